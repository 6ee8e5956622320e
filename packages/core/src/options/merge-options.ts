import { toMs } from '../checks/duration.ts'
import type { HttpOptions } from './request-options.ts'
import { toRetryOptions, type RetryOptions } from './retry-policy.ts'
import {
  assertOption,
  assertChoice,
  assertCount,
  assertFunctionList,
  assertFunctions,
} from '../checks/assert-option.ts'

/** Lays `over` on `base`, except where it is `undefined`. */
export function mergeDefined<Base extends object, Over extends object>(
  base: Base,
  over: Over,
): Base & Over {
  const merged = { ...base, ...over } as Record<string, unknown>
  for (const name in over) {
    if (over[name] !== undefined) continue
    if (Object.hasOwn(base, name)) merged[name] = (base as typeof merged)[name]
    else delete merged[name]
  }
  return merged as Base & Over
}

/**
 * Lays a request's options on a client's and refuses bad ones. `query` merges when the URL is
 * built, and `headers` for each attempt.
 */
export function mergeOptions<Own extends HttpOptions>(
  defaults: HttpOptions,
  own: Own,
): Own & { retry: RetryOptions } {
  checkOptions(own)
  const merged: HttpOptions = mergeDefined(defaults, own)
  const retry = toRetryOptions(defaults.retry)
  merged.retry = own.retry === undefined ? retry : mergeDefined(retry, toRetryOptions(own.retry))
  if (defaults.middleware && own.middleware) {
    merged.middleware = [...defaults.middleware, ...own.middleware]
  }
  return merged as Own & { retry: RetryOptions }
}

function checkOptions(options: HttpOptions & { schema?: object }): void {
  const { timeout = 0, deadline = 0, middleware, allowedOrigins, schema, signal } = options
  toMs(timeout, 'timeout')
  toMs(deadline, 'deadline')
  assertCount(options.maxBytes, 'maxBytes')
  assertChoice(options.responseType, 'responseType', ['auto', 'json', 'text', 'blob', 'bytes'])
  assertFunctions(
    options,
    'fetch',
    'serializeQuery',
    'parseJson',
    'stringifyJson',
    'onDownloadProgress',
    'onUploadProgress',
  )
  assertOption(
    allowedOrigins === undefined ||
      (Array.isArray(allowedOrigins) &&
        allowedOrigins.every((origin) => /^[^/]+:\/\//.test(origin))),
    'allowedOrigins',
    "an array of origins such as 'https://example.com'",
  )
  if (middleware !== undefined) assertFunctionList(middleware, 'middleware')
  assertOption(!schema || '~standard' in Object(schema), 'schema', 'a Standard Schema')
  assertOption(!signal || 'aborted' in Object(signal), 'signal', 'an AbortSignal')
}
