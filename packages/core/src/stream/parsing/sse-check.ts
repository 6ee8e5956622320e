// Notices a body that is labelled as an event stream and is something else. The standard skips lines
// that it does not know, so such a body would pass for a stream with no events.

/** How much of a body is looked at, in characters. */
export const MAX_HEAD = 4096
/** Shows that a body is an event stream. */
export const FIELD_LINE = /^\uFEFF*(data|event|id|retry)(:|$)/m
/** Shows that a body is lines of JSON. Those may go on for ever, so this cannot wait for the end. */
export const WHOLE_JSON_LINE = /^[\t \uFEFF]*(\{|\[[\d"[{]).*[\r\n]/m

const COMMENT_LINE = /^\uFEFF*:/m
const JSON_LINE = /^[\t \uFEFF]*[[{]/m

/** Whether a body that has ended without showing a field is something other than an event stream. */
export function isMislabelled(head: string): boolean {
  const isCutField = ['data', 'event', 'id', 'retry'].some((name) => name.startsWith(head.trim()))
  return JSON_LINE.test(head) || !(isCutField || COMMENT_LINE.test(head))
}
