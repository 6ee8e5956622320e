import { assertOption, throwUsageError } from '../checks/assert-option.ts'
import { typeName } from '../data/plain-data.ts'
import type { HeadersOption } from '../options/request-options.ts'

/** Values by lower-case name. `null` stands for a removed header. */
export type HeaderRecord = Record<string, string | null>

/** A valid name of a header or a cookie. */
export const HTTP_NAME = /^[\w!#$%&'*+.^`|~-]+$/

/**
 * Normalises headers, so that they merge by name and give the same signature however they were
 * written.
 */
export function toHeaderRecord(headers: HeadersOption | null | undefined): HeaderRecord {
  const record: HeaderRecord = {}
  if (headers === undefined || headers === null) return record
  assertOption(
    typeof headers === 'object' && typeName(headers) !== 'Promise',
    'headers',
    'an object (or a function, on a client)',
  )
  const pairs = Symbol.iterator in headers ? headers : Object.entries(headers)
  for (const pair of pairs as Iterable<[string, string | number | null | undefined]>) {
    assertOption(Array.isArray(pair), 'headers', 'an object or [name, value] pairs')
    const [givenName, value] = pair
    if (value === undefined) continue
    // The platform's own errors quote the value, which may be a credential.
    if (!HTTP_NAME.test(givenName)) throwUsageError('a header has an invalid name')
    const name = givenName.toLowerCase()
    assertOption(!/Function|Promise|Object/.test(typeName(value)), `headers.${name}`, 'a string')
    const text = value === null ? null : String(value).replace(/^[\t\n\r ]+|[\t\n\r ]+$/g, '')
    if (text && /[^\t -\xFF]/.test(text))
      throwUsageError(`the header ${name} has an invalid character`)
    const earlier = Object.hasOwn(record, name) && record[name]
    record[name] = text && earlier ? `${earlier}, ${text}` : text
  }
  return record
}
