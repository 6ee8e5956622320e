import type { FrameSink } from './framer.ts'

/** How much of a body is looked at, in characters. */
const MAX_HEAD = 4096
const FIELD_LINE = /^\uFEFF*(data|event|id|retry)(:|$)/m
const COMMENT_LINE = /^\uFEFF*:/m
const JSON_LINE = /^[\t \uFEFF]*[[{]/m
const WHOLE_JSON_LINE = /^[\t \uFEFF]*(\{|\[[\d"[{]).*[\r\n]/m

/**
 * Notices a body that is labelled as an event stream and is something else. The standard skips lines
 * that it does not know, so such a body would pass for a stream with no events.
 */
export function createSseCheck(sink: FrameSink): { feed(text: string): void; end(): void } {
  /** The body so far, until it has shown a field of SSE. */
  let head: string | undefined = ''
  return {
    feed(text) {
      if (head === undefined || head.length >= MAX_HEAD) return
      head += text
      if (FIELD_LINE.test(head)) head = undefined
      // Lines of JSON may go on for ever, so this cannot wait for the end.
      else if (WHOLE_JSON_LINE.test(head)) sink.mislabelled(head)
    },
    end() {
      // Events may have followed the part that was looked at.
      if (head === undefined || sink.count) return
      const text = head.trim()
      const isCutField = ['data', 'event', 'id', 'retry'].some((name) => name.startsWith(text))
      if (JSON_LINE.test(head) || !(isCutField || COMMENT_LINE.test(head))) sink.mislabelled(head)
    },
  }
}
