import { createParser, type EventSourceMessage } from 'eventsource-parser'
import { byteLength, type Framer, type Sink } from './framer.ts'

/** The parser's count includes a field's name, which is no part of the event. */
const FIELD_ALLOWANCE = 'event: '.length

export function createSseFramer(sink: Sink): Framer {
  const maxBufferSize = sink.maxBytes + FIELD_ALLOWANCE
  /** The size of the unfinished line. The parser skips junk lines without counting them. */
  let lineBytes = 0
  let ending: { message?: EventSourceMessage; hasJunk?: boolean } | undefined

  const parser = createParser({
    maxBufferSize,
    // Ids come at the blank line, so an event that is cut off does not move the id on.
    onId: (id) => ending ?? sink.id(id),
    onRetry: (ms) => ending ?? sink.retry(ms),
    onEvent(message) {
      if (ending) ending.message = message
      else sink.event(message.data, message.event)
    },
    onError(error) {
      if (error.type === 'max-buffer-size-exceeded') sink.overflow()
      if (ending) ending.hasJunk = true
    },
  })

  return {
    feed(text) {
      parser.feed(text)
      const lineStart = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1
      const tail = lineStart < text.length ? byteLength(text.slice(lineStart)) : 0
      lineBytes = tail + (lineStart ? 0 : lineBytes)
      if (lineBytes > maxBufferSize) sink.overflow()
    },
    end() {
      // One more, empty, data line makes the parser give up whatever it still holds.
      ending = {}
      parser.feed(lineBytes ? '\ndata\n\n' : 'data\n\n')
      const { data = '', event, id } = ending.message ?? {}
      if (!data) return !ending.hasJunk && !event
      const raw = data.slice(0, -1)
      if (!sink.isWhole(raw, !lineBytes)) return false
      if (id !== undefined) sink.id(id)
      sink.event(raw, event)
      return true
    },
  }
}
