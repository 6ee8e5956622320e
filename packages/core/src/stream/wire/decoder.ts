import type { Transport } from '../../client/transport.ts'
import type { Format } from './framer.ts'

/** Gives the text of each chunk, and of what is left over when called with none. */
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
    const mayBeMark = head.length < 2 && (head[0] ?? 0xff) >= 0xef
    if (chunk && mayBeMark) return ''
    // An event stream has no charset to declare, and its parser strips the one byte-order mark.
    decoder =
      format === 'sse'
        ? new TextDecoder(createDecoder(head, '', false).encoding, { ignoreBOM: true })
        : createDecoder(head, contentType, format !== 'text')
    return decoder.decode(head, options)
  }
}
