import { createDecoder } from '../../http/decode.ts'
import { concatBytes } from '../../http/read-body.ts'
import type { Format } from './framer.ts'

/** Gives the text of each chunk, and of what is left over when called with none. */
export type ChunkDecoder = (chunk: Uint8Array | undefined) => string

export function createChunkDecoder(format: Format, contentType: string): ChunkDecoder {
  // An event stream is always UTF-8, and its parser strips the one byte-order mark itself.
  let decoder = format === 'sse' ? new TextDecoder('utf-8', { ignoreBOM: true }) : undefined
  let head: Uint8Array = new Uint8Array()

  return (chunk) => {
    const options = { stream: !!chunk }
    if (decoder) return decoder.decode(chunk, options)
    if (chunk) head = concatBytes([head, chunk])
    const mayBeMark = head.length < 2 && (head[0] ?? 0xff) >= 0xef
    if (chunk && mayBeMark) return ''
    decoder = createDecoder(head, contentType, format !== 'text')
    return decoder.decode(head, options)
  }
}
