import { copyResponse } from '../../interception/copy-response.ts'
import { ageOf } from '../rules/freshness.ts'
import type { CachedResponse } from '../store/record-format.ts'
import { isSuccess } from '../rules/storable.ts'

/** How the cache answered a request, as parameters of `Cache-Status` (RFC 9211). */
export type CacheStatus =
  | 'hit'
  | 'hit; detail=stale'
  | 'fwd=stale; detail=fallback'
  | 'fwd=stale; fwd-status=304'

/** Answers a request from a stored response. */
export function answerFromCache(
  cached: CachedResponse,
  request: Request,
  cacheStatus: CacheStatus,
): Response {
  const headers = new Headers(cached.headers)
  headers.set('age', String(Math.floor(ageOf(cached) / 1000)))
  headers.append('cache-status', `Tidewell; ${cacheStatus}`)
  let { stored, bytes } = cached
  const range = rangeOf(cached, request)
  if (request.method === 'HEAD') bytes = new Uint8Array()
  else if (range) {
    headers.set('content-range', `bytes ${range[0]}-${range[1] - 1}/${bytes.length}`)
    bytes = bytes.subarray(...range)
    headers.set('content-length', String(bytes.length))
    stored = { ...stored, status: 206, statusText: 'Partial Content' }
  }
  return toResponse({ stored, headers, bytes })
}

export function toResponse({ stored, headers, bytes }: CachedResponse): Response {
  const { status, statusText, url, redirectedTo } = stored
  const head = {
    ok: isSuccess(status),
    status,
    statusText,
    url: redirectedTo ?? url,
    redirected: !!redirectedTo,
    type: 'basic',
  }
  return copyResponse(head as Response, bytes.length ? bytes : null, headers)
}

/**
 * The start and end of the bytes that a request's `Range` asks for. It is `undefined` if the stored
 * body is to be served as it is, and `null` if only the server can answer.
 */
export function rangeOf({ stored, headers, bytes }: CachedResponse, request: Request) {
  const range = request.headers.get('range')
  if (range === null || stored.status !== 200) return undefined
  const [, first, last] = /^bytes=(\d*)-(\d*)$/i.exec(range) ?? []
  // A range counts the bytes as they were sent, and `fetch` has decoded those.
  if ((!first && !last) || headers.has('content-encoding')) return null
  const start = first ? Number(first) : Math.max(bytes.length - Number(last), 0)
  const end = first && last ? Math.min(Number(last) + 1, bytes.length) : bytes.length
  return start < end ? ([start, end] as const) : null
}
