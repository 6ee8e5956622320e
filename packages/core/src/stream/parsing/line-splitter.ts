import { byteLength, type Framer, type FrameSink } from './framer.ts'

interface LineHandlers {
  /** Called for each line, without its line end. */
  onLine(this: void, line: string): void
  /** Called with the text after the last line end. Returns whether no event is left unfinished. */
  onEnd(this: void, rest: string): boolean
  /** How many bytes a line may have beyond the largest event. */
  readonly allowance?: number
  /** Takes the whole body as one unfinished line. */
  readonly isSingle?: boolean
}

/** Divides text at each CR, LF or CRLF, and fails if an unfinished line grows too large. */
export function createLineSplitter(
  sink: FrameSink,
  { onLine, onEnd, allowance = 0, isSingle }: LineHandlers,
): Framer {
  let rest = ''
  let restBytes = 0
  let endedInCr = false

  return {
    feed(chunk) {
      // A CRLF that is cut in two is still one line end.
      const text = endedInCr && chunk[0] === '\n' ? chunk.slice(1) : chunk
      if (chunk) endedInCr = !isSingle && chunk.endsWith('\r')
      // Most streams have no CR, and splitting at a string is much faster than at a pattern.
      const lines = isSingle ? [text] : text.split(text.includes('\r') ? /\r\n?|\n/ : '\n')
      const tail = lines.pop()!
      // An iterator would allocate for every line.
      for (let at = 0; at < lines.length; at++) {
        onLine(rest + lines[at])
        rest = ''
        restBytes = 0
      }
      rest += tail
      if (tail) restBytes += byteLength(tail)
      if (restBytes > sink.maxBytes + allowance) sink.overflow()
    },
    end: () => onEnd(rest),
  }
}
