import { looksLikeJson } from '../../options/parse-json.ts'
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

/** For NDJSON that is labelled as JSON, and so may be one indented value. Its first line tells. */
export function createJsonOrLineFramer(sink: Sink): Framer {
  let head = ''
  let framer: Framer | undefined

  function choose(isSingle: boolean): Framer {
    framer = createLineFramer(sink, isSingle)
    framer.feed(head)
    head = ''
    return framer
  }

  return {
    feed(text) {
      if (framer) return framer.feed(text)
      head = head ? head + text : text.trimStart()
      const end = /[\r\n]/.test(text) ? head.search(/[\r\n]/) : -1
      if (end >= 0) choose(looksLikeJson(head) && !sink.isWhole(head.slice(0, end)))
      else if (head.length > sink.maxBytes) sink.overflow()
    },
    end: () => (framer ?? choose(false)).end(),
  }
}
