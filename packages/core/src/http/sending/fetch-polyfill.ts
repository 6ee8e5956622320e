// React Native's `Request`, `Response` and `fetch` are whatwg-fetch, which has no streams. It also
// forgets a request's `cache` and adds `_=<time>` to the URL for it, and sends `URLSearchParams` empty.

import { typeName } from '../../data/plain-data.ts'

export function isFetchPolyfilled(): boolean {
  return !!globalThis.Response && '_initBody' in Response.prototype
}

/** The body that a polyfilled request was given. There is no public way to read a form back. */
export function polyfilledBodyOf(request: Request): BodyInit | undefined {
  return (request as { _bodyInit?: BodyInit })._bodyInit
}

/**
 * Like `new Request`, but under the polyfill it also keeps the `cache` mode and leaves the URL
 * alone.
 */
export function createRequest(input: Request | string, init: RequestInit): Request {
  if (!isFetchPolyfilled()) return new Request(input, init)
  const cache = init.cache ?? (input as Partial<Request>).cache ?? 'default'
  const request = new Request(input, { ...init, cache: 'default' })
  const clone = () => createRequest(request, { body: polyfilledBodyOf(request) })
  return Object.assign(request, { cache, clone })
}

/**
 * Rewrites a call as a URL and plain options, since a streaming `fetch` cannot read the polyfill's
 * `Request`.
 */
export function toUrlAndInit(input: Request | string, init: RequestInit): [string, RequestInit] {
  const request = createRequest(input, init)
  const { url, method, credentials, cache } = request
  const headers = Object.fromEntries(request.headers)
  // The headers that a browser sends for these modes.
  if (cache === 'no-cache') headers['cache-control'] ??= 'max-age=0'
  if (cache === 'no-store' || cache === 'reload') headers['cache-control'] ??= 'no-cache'
  let body = polyfilledBodyOf(request)
  if (typeName(body) === 'URLSearchParams') body = (body as URLSearchParams).toString()
  return [
    url,
    { ...init, method, credentials, headers, body, cache: undefined, referrer: undefined },
  ]
}
