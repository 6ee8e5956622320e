import { demand, refuse } from './usage.ts'

/** `HeadersInit`, where an `undefined` value inherits and `null` removes. */
export type HeadersOption = HeadersInit | Record<string, string | null | undefined>

/** Values by lower-case name. `null` stands for a removed header. */
export type HeaderRecord = Record<string, string | null>

/** Normalises headers, so that they merge by name and sign the same however they were written. */
export function toHeaderRecord(headers: HeadersOption = {}): HeaderRecord {
  demand(
    headers && typeof headers === 'object',
    'headers',
    'an object (or a function, on a client)',
  )
  const record: HeaderRecord = {}
  const pairs = Symbol.iterator in headers ? headers : Object.entries(headers)
  for (const [written, value] of pairs as Iterable<[string, string | number | null | undefined]>) {
    if (value === undefined) continue
    // The platform's own errors quote the value, which may be a credential.
    if (!/^[\w!#$%&'*+.^`|~-]+$/.test(written)) refuse('a header has an invalid name')
    const name = written.toLowerCase()
    const text = value === null ? null : String(value).replace(/^[\t\n\r ]+|[\t\n\r ]+$/g, '')
    if (text && /[^\t -\xFF]/.test(text)) refuse(`the header ${name} has an invalid character`)
    record[name] = text && Object.hasOwn(record, name) ? `${record[name]}, ${text}` : text
  }
  return record
}
