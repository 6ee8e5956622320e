import { byteLength, type Framer, type Sink } from './framer.ts'

/** One event for each line that is not blank. With `isSingle`, the whole body is one line. */
export function createLineFramer(sink: Sink, isSingle: boolean): Framer {
  let pending = ''
  let pendingBytes = 0

  return {
    feed(text) {
      // JSON holds no raw CR or LF, so either ends a line, and a CRLF only adds a blank one.
      const lines = isSingle ? [text] : text.split(/[\r\n]/)
      const tail = lines.pop() ?? ''
      for (const part of lines) {
        const line = pending + part
        pending = ''
        pendingBytes = 0
        if (line.trim()) sink.event(line)
      }
      pending += tail
      if (tail) pendingBytes += byteLength(tail)
      if (pendingBytes > sink.maxBytes) sink.overflow()
    },
    end() {
      if (!pending.trim()) return true
      if (!isSingle && !sink.isWhole(pending)) return false
      sink.event(pending)
      return true
    },
  }
}
