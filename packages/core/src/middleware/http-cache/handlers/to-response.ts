import { copyResponse } from '../../interception/copy-response.ts'
import { ageOf } from '../rules/freshness.ts'
import type { Opened } from '../store/record-format.ts'
import { isSuccess } from '../rules/storable.ts'

/** How the cache came by a response, as parameters of `Cache-Status` (RFC 9211). */
export type CacheStatus =
  | 'hit'
  | 'hit; detail=stale'
  | 'fwd=stale; detail=fallback'
  | 'fwd=stale; fwd-status=304'

/** Whether a stored response holds what a request's `Range`, if any, asks for. */
export function covers(opened: Opened, request: Request): boolean {
  return rangeOf(opened, request) !== null
}

/** Answers a request from a stored response. */
export function answer(opened: Opened, request: Request, cacheStatus: CacheStatus): Response {
  const headers = new Headers(opened.headers)
  headers.set('age', String(Math.floor(ageOf(opened.stored, headers) / 1000)))
  headers.append('cache-status', `Tidewell; ${cacheStatus}`)
  if (request.method === 'HEAD') return toResponse({ ...opened, headers, bytes: new Uint8Array() })
  const range = rangeOf(opened, request)
  if (!range) return toResponse({ ...opened, headers })

  const bytes = opened.bytes.subarray(...range)
  headers.set('content-range', `bytes ${range[0]}-${range[1] - 1}/${opened.bytes.length}`)
  headers.set('content-length', String(bytes.length))
  const stored = { ...opened.stored, status: 206, statusText: 'Partial Content' }
  return toResponse({ stored, headers, bytes })
}

export function toResponse({ stored, headers, bytes }: Opened): Response {
  const { status, statusText, url, redirectedTo } = stored
  const fields = { ok: isSuccess(status), status, statusText, type: 'basic' }
  const model = { ...fields, url: redirectedTo ?? url, redirected: !!redirectedTo } as Response
  return copyResponse(model, bytes.length ? bytes : null, headers)
}

/** The bytes to cut from a whole body: `undefined` for no cut, `null` if only the server can say. */
function rangeOf({ stored, headers, bytes }: Opened, request: Request) {
  const range = request.headers.get('range')
  if (range === null || stored.status !== 200) return undefined
  const [, first, last] = /^bytes=(\d*)-(\d*)$/i.exec(range) ?? []
  // A range counts the bytes as they were sent, and `fetch` has decoded those.
  if ((!first && !last) || headers.has('content-encoding')) return null
  const start = first ? Number(first) : Math.max(bytes.length - Number(last), 0)
  const end = first && last ? Math.min(Number(last) + 1, bytes.length) : bytes.length
  return start < end ? ([start, end] as const) : null
}
