import type { Transport } from '../../client/transport.ts'
import type { Format } from './framer.ts'

/**
 * Gives a chunk's text. Called with no chunk at the body's end, it gives the text that is left
 * over.
 */
type ChunkDecoder = (chunk: Uint8Array | undefined) => string

export function createChunkDecoder(
  { createDecoder }: Transport,
  format: Format,
  contentType: string,
): ChunkDecoder {
  let decoder: TextDecoder | undefined
  let head: Uint8Array = new Uint8Array()

  return (chunk) => {
    const options = { stream: !!chunk }
    if (decoder) return decoder.decode(chunk, options)
    if (chunk) head = head.length ? new Uint8Array([...head, ...chunk]) : chunk
    // The first two bytes tell whether there is a byte-order mark, which decides the charset.
    const mayBeMark = head.length < 2 && (head[0] ?? 0xff) >= 0xef
    if (chunk && mayBeMark) return ''
    // An event stream has no charset to declare. Like plain text, it may hold invalid bytes.
    const isSse = format === 'sse'
    decoder = createDecoder(head, isSse ? '' : contentType, !isSse && format !== 'text')
    return decoder.decode(head, options)
  }
}
