import {
  assertChoice,
  assertCount,
  assertFunctionList,
  assertFunctions,
  assertOption,
} from '../checks/assert-option.ts'
import type { HttpOptions } from '../options/request-options.ts'

/** Throws for a bad value of an option that only a request has. `mergeOptions` checks the others. */
export function checkHttpOptions(options: HttpOptions): void {
  const { middleware, allowedOrigins } = options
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
}
