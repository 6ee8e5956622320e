import { detail } from '../../checks/assert-option.ts'
import { toMs } from '../../checks/duration.ts'
import type { Transport } from '../../client/transport.ts'
import { createError, type RequestError } from '../../errors/request-error.ts'
import { startAbortTimer } from '../../platform/timer.ts'
import type { PreparedRequest } from '../../request/prepare-request.ts'
import type { Attempt } from '../../retry/attempt.ts'
import type { AnyStreamOptions } from '../options.ts'

const ACCEPT = {
  auto: 'text/event-stream',
  sse: 'text/event-stream',
  ndjson: 'application/x-ndjson',
  text: '*/*',
}

/** A successful response, and the way to read its body. */
export interface OpenResponse {
  readonly response: Response
  /** Gives the body's next chunk, or `undefined` at its end. */
  readonly nextChunk: () => Promise<Uint8Array | undefined>
}

/** Sends a stream's request, and resolves to a successful response with its body unread. */
export async function openResponse(
  { sendAttempt, limitsOf, readChunks, throwStatusError }: Transport,
  request: PreparedRequest,
  attempt: Attempt,
  { format = 'auto', idleTimeout = Infinity }: AnyStreamOptions,
  lastEventId: string | undefined,
): Promise<OpenResponse> {
  const { label, options } = request
  // React Native's own `fetch` answers only when the body has ended, which a stream's may never do.
  const send = (options.fetch ?? globalThis.fetch) as { polyfill?: boolean } | undefined
  if (send?.polyfill) throw cannotStream(label)
  const headers: PreparedRequest['headers'] = { accept: ACCEPT[format], ...request.headers }
  if (lastEventId !== undefined) headers['last-event-id'] = toHeaderBytes(lastEventId) || null
  // `EventSource` also bypasses the cache. A browser would queue a second stream behind a cacheable
  // one.
  const overrides: RequestInit = { cache: request.options.cache ?? 'no-store' }
  attempt.isStream = true
  const response = await attempt.wait(sendAttempt({ ...request, headers }, attempt, overrides))
  const limits = limitsOf(request)
  if (!response.ok) await throwStatusError(request, response, attempt, limits)
  if (response.body !== null && !response.body?.getReader) {
    // Such a body is read in one piece, so only a stream that ends can be shown.
    attempt.onAbort(startAbortTimer(limits.chunkTimeout, () => attempt.abort(cannotStream(label))))
  }
  const chunkTimeout = toMs(idleTimeout, 'idleTimeout')
  // From here on, an abort closes the body even if nothing has begun to read it.
  return {
    response,
    nextChunk: readChunks(response, attempt, { chunkTimeout, maxBytes: Infinity }),
  }
}

function cannotStream(label: string): RequestError {
  const reason = `this \`fetch\` cannot stream; set the \`fetch\` option to ${detail('one that gives a ReadableStream, such as ')}expo/fetch`
  return createError(label, 'usage', reason)
}

/** Encodes an id as UTF-8 with one character for each byte, which is how `fetch` takes a header. */
function toHeaderBytes(text: string): string {
  return Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join('')
}
