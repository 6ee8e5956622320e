import { HTML_TYPE, JSON_TYPE } from '../../data/content-types.ts'
import type { StreamOptions } from '../options.ts'
import type { Format } from './framer.ts'

const NDJSON_TYPE = /^[^;]*(nd-?json|ldjson|jsonl|json-lines|stream\+json)/i
/** The first characters by which a body shows that it has the format that was asked for. */
const FIRST_BYTES = { sse: ':deir', ndjson: '{[' }

/**
 * Decides how a response of this content type divides into events, or gives `undefined` for a web
 * page. `peek` gives its first chunk, and is called only in case of doubt.
 */
export async function detectFormat(
  type: string,
  asked: StreamOptions['format'] = 'auto',
  peek: () => Promise<Uint8Array | undefined>,
): Promise<Format | undefined> {
  const isHtml = HTML_TYPE.test(type)
  const isJson = JSON_TYPE.test(type)
  if (asked === 'text' || (asked === 'ndjson' && !isHtml)) return asked
  if (asked !== 'auto') {
    if (!isHtml && !isJson) return asked
    // Many servers send one of these two types by default, so the body itself decides.
    const first = String.fromCharCode((await peek())?.[0] ?? 0)
    if (FIRST_BYTES[asked].includes(first)) return asked
  }
  if (isHtml) return undefined
  if (NDJSON_TYPE.test(type)) return 'ndjson'
  if (isJson) return 'json'
  return /^text\/event-stream/i.test(type) ? 'sse' : 'text'
}
