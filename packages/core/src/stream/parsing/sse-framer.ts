import type { Framer, FrameSink } from './framer.ts'
import { createLineSplitter } from './line-splitter.ts'
import { FIELD_LINE, isMislabelled, MAX_HEAD, WHOLE_JSON_LINE } from './sse-check.ts'

/** A line begins with a field's name, which is no part of the event's size. */
const FIELD_ALLOWANCE = 'event: '.length

/** Reads server-sent events: https://html.spec.whatwg.org/multipage/server-sent-events.html */
export function createSseFramer(sink: FrameSink): Framer {
  // The fields of the event that is being read.
  let data: string | undefined
  let name: string | undefined
  let id: string | undefined
  /** The start of the body, until it has shown a field or an event. */
  let head: string | undefined = ''

  function onLine(line: string): void {
    if (!line) return dispatch()
    const colon = line.indexOf(':')
    const field = colon < 0 ? line : line.slice(0, colon)
    const value = line.slice(field.length + (line[colon + 1] === ' ' ? 2 : 1))
    if (field === 'data') data = data === undefined ? value : `${data}\n${value}`
    else if (field === 'event') name = value || undefined
    else if (field === 'id' && !value.includes('\0')) id = value
    else if (field === 'retry' && /^\d+$/.test(value)) sink.resumePoint.retry = Number(value)
  }

  /** The id takes effect only here, so a stream never resumes after an event that was cut off. */
  function dispatch(): void {
    if (id !== undefined) sink.resumePoint.lastEventId = id
    if (data !== undefined) {
      head = undefined
      sink.event(data, name)
    }
    data = name = id = undefined
  }

  /** Some servers leave out the last blank line, so a last event counts if it is clearly whole. */
  function onEnd(rest: string): boolean {
    if (head && isMislabelled(head)) sink.mislabelled(head)
    const initial = rest.charAt(0)
    // With no line end after it, a `retry`, an id or a number may be the start of a longer one.
    if (rest && initial !== 'r') onLine(rest)
    if (data === undefined) return !name && id === undefined && /^[\s:]?$/.test(initial)
    if (!sink.isWhole(data) || (initial === 'd' && Number.isFinite(Number(data)))) return false
    if (initial === 'i') id = undefined
    dispatch()
    return true
  }

  const lines = createLineSplitter(sink, { onLine, onEnd, allowance: FIELD_ALLOWANCE })
  return {
    ...lines,
    feed(text) {
      lines.feed(text)
      if (data && data.length > sink.maxBytes) sink.overflow()
      if (head === undefined || head.length >= MAX_HEAD) return
      head += text
      if (FIELD_LINE.test(head)) head = undefined
      else if (WHOLE_JSON_LINE.test(head)) sink.mislabelled(head)
    },
  }
}
