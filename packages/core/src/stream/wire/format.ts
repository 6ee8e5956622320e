import type { Transport } from '../../client/transport.ts'
import { HTML_TYPE, JSON_TYPE } from '../../data/content-types.ts'
import type { StreamOptions } from '../options.ts'
import type { Format } from './framer.ts'

const NDJSON_TYPE = /^[^;]*(nd-?json|ldjson|jsonl|json-lines|stream\+json)/i
/** What a body of each format begins with, and neither an HTML page nor a JSON answer does. */
const FIRST_BYTES = { sse: ':deir', ndjson: '{[' }

/** How to read a response. `peek` gives its first chunk, and is called only in case of doubt. */
export async function formatOf(
  { contentTypeOf, htmlError }: Transport,
  label: string,
  response: Response,
  asked: StreamOptions['format'] = 'auto',
  peek: () => Promise<Uint8Array | undefined>,
): Promise<Format> {
  const type = contentTypeOf(response)
  const isHtml = HTML_TYPE.test(type)
  const isJson = JSON_TYPE.test(type)
  if (asked === 'text' || (asked === 'ndjson' && !isHtml)) return asked
  if (asked !== 'auto') {
    if (!isHtml && !isJson) return asked
    // Many servers give these types to whatever they were not told the type of.
    const first = String.fromCharCode((await peek())?.[0] ?? 0)
    if (FIRST_BYTES[asked].includes(first)) return asked
  }
  if (isHtml) throw htmlError(label, response)
  if (NDJSON_TYPE.test(type)) return 'ndjson'
  if (isJson) return 'json'
  return /^text\/event-stream/i.test(type) ? 'sse' : 'text'
}
