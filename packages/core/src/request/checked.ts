import { rethrowControlFlow } from './control-flow.ts'
import type { RequestOptions } from './options.ts'
import { failure, isRequestError, messageOf, type RequestError } from './request-error.ts'
import { barePath } from './url.ts'
import { demand } from './usage.ts'

/** Runs `read` on a user's options. Whatever it throws becomes an error that names the request. */
export function checked<Options, Result>(
  options: Options,
  read: (options: Options) => Result,
): Result {
  try {
    demand(options && typeof options === 'object', 'options', 'a URL or an object')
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
    ? failure(label, thrown.kind, thrown.message, thrown)
    : failure(label, 'usage', messageOf(thrown), { cause: thrown })
}
