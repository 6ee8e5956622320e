import type { Attempt } from '../../retry/attempt.ts'
import { exchange } from '../../http/exchange.ts'
import { discardBody, NO_LIMITS } from '../../http/read-body.ts'
import { gapOf, limitsOf } from '../../http/send.ts'
import { throwStatusError } from '../../http/status-error.ts'
import { startAbortTimer } from '../../platform/timer.ts'
import type { PreparedRequest } from '../../request/prepare-request.ts'
import { createError, type RequestError } from '../../errors/request-error.ts'
import type { StreamOptions } from '../options.ts'

const ACCEPT = {
  auto: 'text/event-stream',
  sse: 'text/event-stream',
  ndjson: 'application/x-ndjson',
  text: '*/*',
}

/** Sends a stream's request, and resolves to a successful response with its body unread. */
export async function open(
  request: PreparedRequest,
  attempt: Attempt,
  format: StreamOptions['format'] = 'auto',
  lastEventId: string | undefined,
): Promise<Response> {
  const { label, options } = request
  // React Native's own `fetch` answers only when the body has ended, which a stream's may never do.
  const send = (options.fetch ?? globalThis.fetch) as { polyfill?: boolean } | undefined
  if (send?.polyfill) throw cannotStream(label)
  const headers: PreparedRequest['headers'] = { accept: ACCEPT[format], ...request.headers }
  if (lastEventId !== undefined) headers['last-event-id'] = toHeaderBytes(lastEventId) || null
  // As with `EventSource`. A browser would also queue a second stream behind a cacheable first.
  const overrides: RequestInit = { cache: request.options.cache ?? 'no-store' }
  attempt.isStream = true
  const response = await attempt.wait(
    exchange({ ...request, headers }, attempt, NO_LIMITS, overrides),
  )
  if (!response.ok) await throwStatusError(request, response, attempt, limitsOf(request))
  // An abort closes the body even if nothing has begun to read it.
  attempt.onAbort(() => discardBody(response))
  if (response.body !== null && !response.body?.getReader) {
    // Such a body is read in one piece, so only a stream that ends can be shown.
    attempt.onAbort(startAbortTimer(gapOf(options), () => attempt.abort(cannotStream(label))))
  }
  return response
}

function cannotStream(label: string): RequestError {
  const reason =
    'this `fetch` cannot stream; set the `fetch` option to one that gives a ReadableStream, such as expo/fetch'
  return createError(label, 'usage', reason)
}

/** A header value is bytes, one for each character, and an id goes as UTF-8. */
function toHeaderBytes(text: string): string {
  return Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join('')
}
