import { createDecoder } from '../../http/decode.ts'
import { concatBytes } from '../../http/read-body.ts'
import type { Format } from './framer.ts'

/** Gives the text of each chunk, and of what is left over when called with none. */
type ChunkDecoder = (chunk: Uint8Array | undefined) => string

export function createChunkDecoder(format: Format, contentType: string): ChunkDecoder {
  let decoder: TextDecoder | undefined
  let head: Uint8Array = new Uint8Array()

  return (chunk) => {
    const options = { stream: !!chunk }
    if (decoder) return decoder.decode(chunk, options)
    if (chunk) head = concatBytes([head, chunk])
    const mayBeMark = head.length < 2 && (head[0] ?? 0xff) >= 0xef
    if (chunk && mayBeMark) return ''
    decoder =
      format === 'sse'
        ? createSseDecoder(head)
        : createDecoder(head, contentType, format !== 'text')
    return decoder.decode(head, options)
  }
}

/** An event stream has no charset to declare, and its parser strips the one byte-order mark. */
function createSseDecoder(head: Uint8Array): TextDecoder {
  return new TextDecoder(createDecoder(head, '', false).encoding, { ignoreBOM: true })
}
