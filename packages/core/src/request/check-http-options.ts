import {
  assertChoice,
  assertCount,
  assertFunction,
  assertFunctionList,
  assertOption,
} from '../checks/assert-option.ts'
import { checkEach, type Check } from '../checks/check-each.ts'
import type { HttpOptions } from '../options/request-options.ts'

const CHECKS: Record<string, Check> = {
  maxBytes: assertCount,
  responseType: (value, name) =>
    assertChoice(value, name, ['auto', 'json', 'text', 'blob', 'bytes']),
  fetch: assertFunction,
  serializeQuery: assertFunction,
  parseJson: assertFunction,
  stringifyJson: assertFunction,
  onDownloadProgress: assertFunction,
  onUploadProgress: assertFunction,
  allowedOrigins: (value, name) =>
    assertOption(
      Array.isArray(value) && value.every((origin) => /^[^/]+:\/\//.test(origin)),
      name,
      "an array of origins such as 'https://example.com'",
    ),
  middleware: assertFunctionList,
}

/** Throws for a bad value of an option that only a request has. `mergeOptions` checks the others. */
export function checkHttpOptions(options: HttpOptions): void {
  checkEach(options, CHECKS)
}
