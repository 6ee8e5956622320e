import { detail } from '../../checks/assert-option.ts'
import { toMs } from '../../checks/duration.ts'
import { transportOf, type ClientConfig } from '../../client/transport.ts'
import { createError, type RequestError } from '../../errors/request-error.ts'
import { startAbortTimer } from '../../platform/timer.ts'
import type { PreparedRequest } from '../../request/prepare-request.ts'
import type { Attempt } from '../../retry/attempt.ts'
import type { AnyStreamOptions } from '../options.ts'
import type { ResumePoint } from '../parsing/framer.ts'
import { readFrames, type FrameReader } from './read-frames.ts'

const ACCEPT = {
  auto: 'text/event-stream',
  sse: 'text/event-stream',
  ndjson: 'application/x-ndjson',
  text: '*/*',
}

/** Sends a stream's request, and gives a reader of the response's frames, or none for a 204. */
export async function openResponse(
  client: ClientConfig,
  request: PreparedRequest,
  attempt: Attempt,
  options: AnyStreamOptions,
  resumePoint: ResumePoint,
): Promise<FrameReader | undefined> {
  const transport = transportOf(client)
  const { label, options: sent } = request
  const { format = 'auto', idleTimeout = Infinity } = options
  const { lastEventId } = resumePoint
  // React Native's own `fetch` answers only when the body has ended, which a stream's may never do.
  const send = (sent.fetch ?? globalThis.fetch) as { polyfill?: boolean } | undefined
  if (send?.polyfill) throw cannotStream(label)
  const headers: PreparedRequest['headers'] = { accept: ACCEPT[format], ...request.headers }
  if (lastEventId !== undefined) headers['last-event-id'] = toHeaderBytes(lastEventId) || null
  // `EventSource` also bypasses the cache. A browser would queue a second stream behind a cacheable
  // one.
  const overrides: RequestInit = { cache: sent.cache ?? 'no-store' }
  attempt.isStream = true
  const response = await attempt.wait(
    transport.sendAttempt({ ...request, headers }, attempt, overrides),
  )
  const limits = transport.limitsOf(request)
  if (!response.ok) await transport.throwStatusError(request, response, attempt, limits)
  if (response.body !== null && !response.body?.getReader) {
    // Such a body is read in one piece, so only a stream that ends can be shown.
    attempt.onAbort(startAbortTimer(limits.chunkTimeout, () => attempt.abort(cannotStream(label))))
  }
  const chunkTimeout = toMs(idleTimeout, 'idleTimeout')
  // From here on, an abort closes the body even if nothing has begun to read it.
  const nextChunk = transport.readChunks(
    response,
    attempt,
    { chunkTimeout, maxBytes: Infinity },
    sent.onDownloadProgress,
  )
  if (response.status === 204) return undefined
  return readFrames(transport, label, response, nextChunk, options, resumePoint)
}

function cannotStream(label: string): RequestError {
  const reason = `this \`fetch\` cannot stream; set the \`fetch\` option to ${detail('one that gives a ReadableStream, such as ')}expo/fetch`
  return createError(label, 'usage', reason)
}

/** Encodes an id as UTF-8 with one character for each byte, which is how `fetch` takes a header. */
function toHeaderBytes(text: string): string {
  return Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join('')
}
