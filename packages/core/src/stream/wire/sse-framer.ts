import { createParser, type EventSourceMessage } from 'eventsource-parser'
import { byteLength, type Framer, type Sink } from './framer.ts'
import { createSseCheck } from './sse-check.ts'

/** The parser's count includes a field's name, which is no part of the event. */
const FIELD_ALLOWANCE = 'event: '.length

export function createSseFramer(sink: Sink): Framer {
  const maxBufferSize = sink.maxBytes + FIELD_ALLOWANCE
  /** The size of the unfinished line. The parser skips junk lines without counting them. */
  let lineBytes = 0
  /** The first character of that line, which tells its field. */
  let lineHead = ''
  let leftover: { message?: EventSourceMessage } | undefined

  const check = createSseCheck(sink)

  const parser = createParser({
    maxBufferSize,
    // Ids come at the blank line, so an event that is cut off does not move the id on.
    onId: (id) => leftover ?? sink.id(id),
    onRetry: (ms) => leftover ?? sink.retry(ms),
    onEvent(message) {
      if (leftover) leftover.message = message
      else sink.event(message.data, message.event)
    },
    onError(error) {
      if (error.type === 'max-buffer-size-exceeded') sink.overflow()
    },
  })

  return {
    feed(text) {
      parser.feed(text)
      const lineStart = lastLineStart(text)
      const tail = lineStart < text.length ? byteLength(text.slice(lineStart)) : 0
      if (lineStart || !lineHead) lineHead = text.charAt(lineStart)
      lineBytes = tail + (lineStart ? 0 : lineBytes)
      if (lineBytes > maxBufferSize) sink.overflow()
      check.feed(text)
    },
    end() {
      check.end()
      // One more, empty, data line makes the parser give up whatever it still holds.
      leftover = {}
      parser.feed(lineHead ? '\ndata\n\n' : 'data\n\n')
      const { data = '', event, id } = leftover.message ?? {}
      if (!data) return !event && id === undefined && /^[\s:]?$/.test(lineHead)
      const raw = data.slice(0, -1)
      // With no line end after it, a number or an id may be the beginning of a longer one.
      if (!sink.isWhole(raw) || (lineHead === 'd' && Number.isFinite(Number(raw)))) return false
      if (id !== undefined && lineHead !== 'i') sink.id(id)
      sink.event(raw, event)
      return true
    },
  }
}

function lastLineStart(text: string): number {
  // Most streams have no carriage return, and a search of the whole chunk for one is slow.
  const start = text.lastIndexOf('\n') + 1
  return start + text.slice(start).lastIndexOf('\r') + 1
}
