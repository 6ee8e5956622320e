import type { Attempt } from '../../http/attempt.ts'
import { contentTypeOf, HTML_TYPE, htmlError, JSON_TYPE } from '../../http/decode.ts'
import { detailsOf, readChunks } from '../../http/read-body.ts'
import { toMs } from '../../request/duration.ts'
import { failure, isRequestError } from '../../request/request-error.ts'
import type { StreamOptions } from '../options.ts'
import { createChunkDecoder } from './decoder.ts'
import { byteLength, type Format, type Frame, type Framer, type Sink } from './framer.ts'
import { createLineFramer } from './line-framer.ts'
import { createSseFramer } from './sse-framer.ts'

export const DEFAULT_DONE_MARKER = '[DONE]'
const DEFAULT_MAX_EVENT_BYTES = 16 * 1024 * 1024
const NDJSON_TYPE = /^[^;]*(nd-?json|ldjson|jsonl|json-lines|stream\+json)/i

/** What a stream carries over from one connection to the next. */
export interface Position {
  /** `undefined` until the server has given an id. */
  lastEventId: string | undefined
  /** The server's `retry:`, in milliseconds. */
  retry: number | undefined
}

export function formatOf(
  label: string,
  response: Response,
  asked: StreamOptions['format'] = 'auto',
): Format {
  const type = contentTypeOf(response)
  if (asked === 'text') return asked
  if (HTML_TYPE.test(type)) throw htmlError(label, response)
  if (asked === 'ndjson') return asked
  if (asked === 'auto' && NDJSON_TYPE.test(type)) return 'ndjson'
  if (JSON_TYPE.test(type)) return 'json'
  return asked === 'sse' || /^text\/event-stream/i.test(type) ? 'sse' : 'text'
}

/**
 * Yields the frames of each chunk of one response, and reads on only when asked for more. Returns
 * whether the body ended with nothing unfinished.
 */
export async function* readFrames(
  response: Response,
  format: Format,
  attempt: Attempt,
  options: StreamOptions,
  position: Position,
): AsyncGenerator<Frame[], boolean> {
  const frames: Frame[] = []
  const framer = createFramer(format, createSink(frames, format, attempt, options, position))
  const decode = createChunkDecoder(format, contentTypeOf(response))
  const gap = toMs(options.idleTimeout ?? Infinity, 'idleTimeout')
  const next = readChunks(response, attempt, { gap, maxBytes: Infinity })

  for (;;) {
    const chunk = await next()
    try {
      framer.feed(decode(chunk))
      if (!chunk) return framer.end()
    } catch (cause) {
      if (isRequestError(cause)) throw cause
      // Only the decoder throws anything else. At the end, that is a character cut short.
      if (!chunk) return false
      const reason = 'the stream is not valid text in its charset; declare one in its content type'
      throw failure(attempt.label, 'parse', reason, { ...detailsOf(response), cause })
    } finally {
      // What came before a fault is still delivered.
      yield frames.splice(0)
    }
  }
}

function createFramer(format: Format, sink: Sink): Framer {
  if (format === 'sse') return createSseFramer(sink)
  if (format !== 'text') return createLineFramer(sink, format === 'json')
  // Text has no events of its own, so no size of chunk is the server's fault.
  return { feed: (text) => text && sink.event(text), end: () => true }
}

function createSink(
  frames: Frame[],
  format: Format,
  { label }: Attempt,
  { maxEventBytes = DEFAULT_MAX_EVENT_BYTES, doneMarker = DEFAULT_DONE_MARKER }: StreamOptions,
  position: Position,
): Sink {
  const maxBytes = format === 'text' ? Infinity : maxEventBytes
  const overflow = (): never => {
    throw failure(label, 'limit', `an event is over \`maxEventBytes\` (${maxBytes})`)
  }
  return {
    maxBytes,
    overflow,
    event(raw, event = 'message') {
      // No character takes more than three bytes for each of its code units.
      if (raw.length * 3 > maxBytes && byteLength(raw) > maxBytes) overflow()
      frames.push({ format, event, raw, id: position.lastEventId ?? '' })
    },
    id: (id) => void (position.lastEventId = id),
    retry: (ms) => void (position.retry = ms),
    isWhole(raw, hasLineEnd) {
      if (raw.trim() === doneMarker) return true
      try {
        // A number that is cut short is still a number.
        return typeof JSON.parse(raw) !== 'number' || hasLineEnd
      } catch {
        return false
      }
    },
  }
}
