import type { Transport } from '../../client/transport.ts'
import { JSON_TYPE } from '../../data/content-types.ts'
import { isJson } from '../../options/parse-json.ts'
import { createError, isRequestError, type RequestError } from '../../errors/request-error.ts'
import type { AnyStreamOptions } from '../options.ts'
import { createChunkDecoder } from './decoder.ts'
import { formatOf } from './format.ts'
import { byteLength, type Format, type Frame, type Framer, type Sink } from './framer.ts'
import { createJsonOrLineFramer, createLineFramer } from './line-framer.ts'
import type { OpenResponse } from './open.ts'
import { createSseFramer } from './sse-framer.ts'

export const DEFAULT_DONE_MARKER = '[DONE]'
const DEFAULT_MAX_EVENT_BYTES = 16 * 1024 * 1024

/** What a stream carries over from one connection to the next. */
export interface Position {
  /** `undefined` until the server has given an id. */
  lastEventId: string | undefined
  /** The server's `retry:`, in milliseconds. */
  retry: number | undefined
}

/** How a body ended that ended cleanly: between events, or in the middle of one. */
export type Ending = 'whole' | 'cut'

export interface FrameReader {
  readonly format: Format
  /** Reads one more chunk and gives its frames. After the last, it gives the ending. */
  next(): Promise<Frame[] | Ending>
}

export async function readFrames(
  transport: Transport,
  label: string,
  { response, nextChunk }: OpenResponse,
  options: AnyStreamOptions,
  position: Position,
): Promise<FrameReader> {
  const { status, headers } = response
  let peeked: ReturnType<typeof nextChunk> | undefined
  const format = await formatOf(
    transport,
    label,
    response,
    options.format,
    () => (peeked = nextChunk()),
  )

  const frames: Frame[] = []
  const type = transport.contentTypeOf(response)
  const framer = createFramer(format, type, createSink(frames, format, label, options, position))
  const decode = createChunkDecoder(transport, format, type)
  let ending: Ending | undefined
  /** Kept for the next call, so that what came before it is still delivered. */
  let fault: RequestError | undefined

  async function next(): Promise<Frame[] | Ending> {
    if (fault) throw fault
    if (ending) return ending
    const chunk = await (peeked ?? nextChunk())
    peeked = undefined
    try {
      framer.feed(decode(chunk))
      if (!chunk) ending = framer.end() ? 'whole' : 'cut'
    } catch (cause) {
      const reason = 'the stream is not valid text in its charset; declare one in its content type'
      if (isRequestError(cause)) fault = cause
      // Only the decoder throws anything else. At the end, that is a character cut short.
      else if (chunk) fault = createError(label, 'parse', reason, { status, headers, cause })
      else ending = 'cut'
    }
    return frames.splice(0)
  }
  return { format, next }
}

function createFramer(format: Format, contentType: string, sink: Sink): Framer {
  if (format === 'sse') return createSseFramer(sink)
  if (format === 'json') return createLineFramer(sink, true)
  if (format === 'ndjson')
    return JSON_TYPE.test(contentType)
      ? createJsonOrLineFramer(sink)
      : createLineFramer(sink, false)
  // Text has no events of its own, so no size of chunk is the server's fault.
  return { feed: (text) => text && sink.event(text), end: () => true }
}

function createSink(
  frames: Frame[],
  format: Format,
  label: string,
  { maxEventBytes = DEFAULT_MAX_EVENT_BYTES, doneMarker = DEFAULT_DONE_MARKER }: AnyStreamOptions,
  position: Position,
): Sink {
  const maxBytes = format === 'text' ? Infinity : maxEventBytes
  const overflow = (): never => {
    throw createError(label, 'limit', `an event is over \`maxEventBytes\` (${maxBytes})`)
  }
  return {
    maxBytes,
    count: 0,
    overflow,
    mislabelled(body) {
      const reason = "the response is not an event stream; set `format` to 'ndjson' or 'text'"
      throw createError(label, 'parse', reason, { body })
    },
    event(raw, event = 'message') {
      // No character takes more than three bytes for each of its code units.
      if (raw.length * 3 > maxBytes && byteLength(raw) > maxBytes) overflow()
      this.count++
      frames.push({ format, event, raw, id: position.lastEventId ?? '' })
    },
    id: (id) => void (position.lastEventId = id),
    retry: (ms) => void (position.retry = ms),
    isWhole: (raw) => isJson(raw) || raw.trim() === doneMarker,
  }
}
