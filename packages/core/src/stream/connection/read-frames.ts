import { detail } from '../../checks/assert-option.ts'
import type { Transport } from '../../client/transport.ts'
import { JSON_TYPE } from '../../data/content-types.ts'
import { createError, isRequestError, type RequestError } from '../../errors/request-error.ts'
import { isJson } from '../../options/parse-json.ts'
import type { AnyStreamOptions } from '../options.ts'
import { createChunkDecoder } from '../parsing/chunk-decoder.ts'
import { detectFormat } from '../parsing/detect-format.ts'
import {
  byteLength,
  type Format,
  type Frame,
  type Framer,
  type FrameSink,
  type ResumePoint,
} from '../parsing/framer.ts'
import { createJsonOrLineFramer, createLineFramer } from '../parsing/line-framer.ts'
import { createSseFramer } from '../parsing/sse-framer.ts'

export const DEFAULT_DONE_MARKER = '[DONE]'
const DEFAULT_MAX_EVENT_BYTES = 16 * 1024 * 1024

/** Where a body was when it ended cleanly: between events, or in the middle of one. */
export type BodyEnding = 'whole' | 'cut'

export interface FrameReader {
  readonly format: Format
  /** Absent for a `fetcher`. */
  readonly response?: { readonly status: number; readonly headers: [string, string][] } | undefined
  /** Reads one more chunk and gives its frames. After the last, it gives the ending. */
  next(): Promise<Frame[] | BodyEnding>
}

/**
 * Detects a response's format, and returns a reader of its frames. `nextChunk` gives the body's next
 * chunk, or `undefined` at its end.
 */
export async function readFrames(
  transport: Transport,
  label: string,
  response: Response,
  nextChunk: () => Promise<Uint8Array | undefined>,
  options: AnyStreamOptions,
  resumePoint: ResumePoint,
): Promise<FrameReader> {
  const { status, headers } = response
  let peeked: ReturnType<typeof nextChunk> | undefined
  const type = transport.contentTypeOf(response)
  const format = await detectFormat(type, options.format, () => (peeked = nextChunk()))
  if (!format) throw transport.htmlError(label, response)

  const { maxEventBytes = DEFAULT_MAX_EVENT_BYTES, doneMarker = DEFAULT_DONE_MARKER } = options
  const maxBytes = format === 'text' ? Infinity : maxEventBytes
  const frames: Frame[] = []
  const sink: FrameSink = {
    maxBytes,
    resumePoint,
    overflow() {
      throw createError(label, 'limit', `an event is over \`maxEventBytes\` (${maxBytes})`)
    },
    mislabelled(body) {
      const reason = `the response is not an event stream; set \`format\`${detail(" to 'ndjson' or 'text'")}`
      throw createError(label, 'parse', reason, { body })
    },
    event(raw, event = 'message') {
      // No character takes more than three bytes for each of its code units.
      if (raw.length * 3 > maxBytes && byteLength(raw) > maxBytes) sink.overflow()
      frames.push({ format, event, raw, id: resumePoint.lastEventId ?? '' })
    },
    isWhole: (raw) => isJson(raw) || raw.trim() === doneMarker,
  }
  const framer = createFramer(format, type, sink)
  const decode = createChunkDecoder(transport, format, type)
  let ending: BodyEnding | undefined
  /** An error is thrown by the next call, so that the frames before it are still delivered. */
  let pendingError: RequestError | undefined

  async function next(): Promise<Frame[] | BodyEnding> {
    if (pendingError) throw pendingError
    if (ending) return ending
    const chunk = await (peeked ?? nextChunk())
    peeked = undefined
    try {
      framer.feed(decode(chunk))
      if (!chunk) ending = framer.end() ? 'whole' : 'cut'
    } catch (cause) {
      const reason = `the stream is not valid text in its charset${detail('; declare one in its content type')}`
      if (isRequestError(cause)) pendingError = cause
      // Only the decoder throws anything else. At the end, that is a character cut short.
      else if (chunk) pendingError = createError(label, 'parse', reason, { status, headers, cause })
      else ending = 'cut'
    }
    return frames.splice(0)
  }
  return { format, response: { status, headers: [...headers] }, next }
}

function createFramer(format: Format, contentType: string, sink: FrameSink): Framer {
  if (format === 'sse') return createSseFramer(sink)
  // Plain text has no events of its own, so each chunk is one, whatever its size.
  if (format === 'text') return { feed: (text) => text && sink.event(text), end: () => true }
  return format === 'ndjson' && JSON_TYPE.test(contentType)
    ? createJsonOrLineFramer(sink)
    : createLineFramer(sink, format === 'json')
}
