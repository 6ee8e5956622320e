import type { Middleware } from '../../options/request-options.ts'
import { fetchThroughCache, readCached, type ExtendableEventLike } from './fetch-through-cache.ts'
import type { CompiledRoute } from './routes.ts'

/** The part of a service worker's `FetchEvent` that is used. */
export interface RoutedEvent extends ExtendableEventLike {
  readonly request: Request
  respondWith(response: Promise<Response>): void
}

/**
 * Tags the responses to scripts' requests, which a logout removes. Pages and assets stay cached.
 */
export const SESSION_TAG = 'tidewell:session'

/** Answers as the route says, or else with its fallback. */
export async function respond(
  cache: Middleware,
  event: RoutedEvent,
  route: CompiledRoute,
): Promise<Response> {
  const { request } = event
  const tags = request.destination ? route.tags : [...(route.tags ?? []), SESSION_TAG]
  try {
    return await fetchThroughCache(cache, withoutReload(request), { ...route, tags }, event)
  } catch (thrown) {
    if (!route.fallback || request.method !== 'GET' || request.signal.aborted) throw thrown
    const url = new URL(route.fallback, globalThis.location?.href ?? request.url)
    return readCached(cache, url).catch(() => Promise.reject(thrown))
  }
}

/**
 * A reload asks caches not to answer for a page or its assets, which would leave nothing offline.
 */
function withoutReload(request: Request): Request {
  if (!request.destination || request.cache !== 'no-cache') return request
  const { referrer, referrerPolicy } = request
  return new Request(request, { cache: 'default', referrer, referrerPolicy })
}
