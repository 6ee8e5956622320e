import type { OutgoingHttpHeaders } from 'node:http'
import { createHttp } from '../../packages/core/src/index.ts'
import { httpCache, type HttpCacheOptions } from '../../packages/core/src/middleware/index.ts'
import { serve, type Received } from './server.ts'

export const FRESH = { 'cache-control': 'max-age=60' }

/** What the origin does. A test may change it between requests. */
interface Behaviour {
  headers: OutgoingHttpHeaders
  status: number
  /** `down` drops each connection, and `held` leaves each request for `release`. */
  state: 'up' | 'down' | 'held'
}

/**
 * A real origin and a cache in front of it. Each body is the number of the request that fetched
 * it, so a repeated number came from the cache. A matching validator gets a 304.
 */
export async function cachedSite(headers: OutgoingHttpHeaders = FRESH, options?: HttpCacheOptions) {
  const origin: Behaviour = { headers, status: 200, state: 'up' }
  function release({ headers: asked, number, response }: Received): void {
    const { etag = null, 'last-modified': date = null } = origin.headers
    const isCurrent = asked['if-none-match'] === etag || asked['if-modified-since'] === date
    // The server's own `Date` would not follow a fake clock.
    const fields = { 'content-type': 'application/json', date: new Date().toUTCString() }
    response.writeHead(isCurrent ? 304 : origin.status, { ...fields, ...origin.headers })
    response.end(String(number))
  }
  const { url, requests } = await serve((request) => {
    if (origin.state === 'up') release(request)
    if (origin.state === 'down') request.response.destroy()
  })
  const cache = httpCache(options)
  const defaults = { baseUrl: url, middleware: [cache], retry: false as const }
  return { url, requests, origin, release, cache, defaults, http: createHttp(defaults) }
}
