import { looksLikeJson } from '../../options/parse-json.ts'
import type { Framer, FrameSink } from './framer.ts'
import { createLineSplitter } from './line-splitter.ts'

/** Makes an event of each line that is not blank. With `isSingle`, the whole body is one line. */
export function createLineFramer(sink: FrameSink, isSingle: boolean): Framer {
  const onLine = (line: string) => line.trim() && sink.event(line)
  return createLineSplitter(sink, {
    isSingle,
    onLine,
    onEnd(rest) {
      const isWhole = isSingle || !rest.trim() || sink.isWhole(rest)
      if (isWhole) onLine(rest)
      return isWhole
    },
  })
}

/**
 * Reads NDJSON that is labelled as JSON. If its first line is no whole value, the body is one
 * event.
 */
export function createJsonOrLineFramer(sink: FrameSink): Framer {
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
