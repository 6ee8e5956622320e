import { rethrowControlFlow } from '../errors/control-flow.ts'
import type { RequestOptions } from './request-options.ts'
import {
  createError,
  isRequestError,
  messageOf,
  type RequestError,
} from '../errors/request-error.ts'
import { barePath } from '../errors/bare-path.ts'
import { assertOption } from '../checks/assert-option.ts'

/** Runs `read` on a user's options. Whatever it throws becomes an error that names the request. */
export function withUsageErrors<Options, Result>(
  options: Options,
  read: (options: Options) => Result,
): Result {
  try {
    assertOption(options && typeof options === 'object', 'options', 'a URL or an object')
    return read(options)
  } catch (thrown) {
    rethrowControlFlow(thrown)
    throw nameRequest(thrown, options ?? {})
  }
}

function nameRequest(thrown: unknown, { method, url }: Partial<RequestOptions>): RequestError {
  const verb = typeof method === 'string' ? method.toUpperCase() : 'GET'
  const label = typeof url === 'string' ? `${verb} ${barePath(url)}` : undefined
  return isRequestError(thrown)
    ? createError(label, thrown.kind, thrown.message, thrown)
    : createError(label, 'usage', messageOf(thrown), { cause: thrown })
}
