import { typeName } from './plain-data.ts'
import { demand, refuse } from './usage.ts'

/** `HeadersInit`, where an `undefined` value inherits and `null` removes. */
export type HeadersOption = HeadersInit | Record<string, string | null | undefined>

/** Values by lower-case name. `null` stands for a removed header. */
export type HeaderRecord = Record<string, string | null>

/** What can name a header or a cookie. */
export const HTTP_NAME = /^[\w!#$%&'*+.^`|~-]+$/

/** Normalises headers, so that they merge by name and sign the same however they were written. */
export function toHeaderRecord(headers: HeadersOption | undefined): HeaderRecord {
  if (headers === undefined) return {}
  demand(
    headers && typeof headers === 'object' && typeName(headers) !== 'Promise',
    'headers',
    'an object (or a function, on a client)',
  )
  const record: HeaderRecord = {}
  const pairs = Symbol.iterator in headers ? headers : Object.entries(headers)
  for (const pair of pairs as Iterable<[string, string | number | null | undefined]>) {
    demand(Array.isArray(pair), 'headers', 'an object or [name, value] pairs')
    const [written, value] = pair
    if (value === undefined) continue
    // The platform's own errors quote the value, which may be a credential.
    if (!HTTP_NAME.test(written)) refuse('a header has an invalid name')
    const name = written.toLowerCase()
    demand(!/Function|Promise|Object/.test(typeName(value)), `headers.${name}`, 'a string')
    const text = value === null ? null : String(value).replace(/^[\t\n\r ]+|[\t\n\r ]+$/g, '')
    if (text && /[^\t -\xFF]/.test(text)) refuse(`the header ${name} has an invalid character`)
    const earlier = Object.hasOwn(record, name) && record[name]
    record[name] = text && earlier ? `${earlier}, ${text}` : text
  }
  return record
}
