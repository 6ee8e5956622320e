// `fetch` picks a new boundary each time that it sends a form, and a server that compares bodies
// would see one `Idempotency-Key` on two different requests. So the outbox encodes forms itself,
// by the HTML standard's rules. These bytes are a format: a write may be resent by a later release.

import { shortDigest } from '../../../data/digest.ts'

/** A form's bytes, whose `type` names the boundary. A write's `id` is random, so no part holds it. */
export function toMultipart(entries: [string, string | Blob][], id: string): Blob {
  const boundary = `tidewell-${shortDigest(id)}`
  const parts = entries.flatMap(([name, value]) => [
    `--${boundary}\r\n${headersOf(name, value)}\r\n\r\n`,
    typeof value === 'string' ? withCrlf(value) : value,
    '\r\n',
  ])
  const type = `multipart/form-data; boundary=${boundary}`
  return new Blob([...parts, `--${boundary}--\r\n`], { type })
}

function headersOf(name: string, value: string | Blob): string {
  const disposition = `Content-Disposition: form-data; name=${quote(withCrlf(name))}`
  if (typeof value === 'string') return disposition
  const { name: filename = 'blob', type } = value as Partial<File>
  return `${disposition}; filename=${quote(filename)}\r\nContent-Type: ${type || 'application/octet-stream'}`
}

function withCrlf(text: string): string {
  return text.replace(/\r\n?|\n/g, '\r\n')
}

function quote(text: string): string {
  return `"${text.replace(/["\r\n]/g, encodeURIComponent)}"`
}
