import { assertOption } from '../checks/assert-option.ts'
import { httpCacheWithoutWarm } from '../middleware/http-cache/create-cache.ts'
import type { HttpCache } from '../middleware/http-cache/http-cache.ts'
import { toSettings, type HttpCacheOptions } from '../middleware/http-cache/options.ts'
import { RESET_MESSAGE } from '../offline/internal/worker-reset.ts'
import { cacheApiStorage } from '../storage/cache-api-storage.ts'
import type { ExtendableEventLike } from './routing/fetch-through-cache.ts'
import { respond, SESSION_TAG, type RoutedEvent } from './routing/respond.ts'
import { compileRoute, type WorkerRoute } from './routing/routes.ts'
import { warm } from './routing/warm.ts'

export interface RouterOptions extends Omit<HttpCacheOptions, 'routes'> {
  /**
   * Where responses are kept.
   * @default cacheApiStorage('worker')
   */
  storage?: HttpCacheOptions['storage']
}

/** The listener for `fetch` events, with methods to manage what it holds. */
export interface Router extends Pick<HttpCache, 'delete' | 'clear' | 'stats'> {
  (event: RoutedEvent): void
  /** Fetches and stores URLs afresh. It rejects if any is not stored, and so fails an install. */
  warm(urls: readonly string[]): Promise<void>
}

/**
 * Makes a service worker answer requests by `httpCache`'s strategies. The first route that matches
 * applies, and other requests are left alone. Call it as the worker starts: it adds its listeners.
 *
 * @example
 * const router = routeRequests([
 *   { match: '/assets', strategy: 'cache-first' },
 *   { match: (request) => request.mode === 'navigate', strategy: 'network-first', fallback: '/' },
 * ])
 * self.addEventListener('install', (event) => event.waitUntil(router.warm(['/'])))
 */
export function routeRequests(routes: readonly WorkerRoute[], options: RouterOptions = {}): Router {
  assertOption(Array.isArray(routes), 'routes', 'an array')
  // Called only to check the routes and options, so that an error names them as they were written.
  toSettings({ ...options, routes })
  const compiled = routes.map(compileRoute)
  const { storage = globalThis.caches ? cacheApiStorage('worker') : undefined } = options
  const cache = httpCacheWithoutWarm({ ...options, storage })
  const routeOf = (request: Request) => compiled.find(({ match }) => match(request))

  const listener = (event: RoutedEvent) => {
    const route = isRoutable(event.request) && routeOf(event.request)
    if (route) event.respondWith(respond(cache, event, route))
  }
  globalThis.addEventListener?.('fetch', listener as never)
  globalThis.addEventListener?.('message', (event: MessageEvent & ExtendableEventLike) => {
    if (event.data?.type !== RESET_MESSAGE) return
    const wiped = cache.delete({ tags: [SESSION_TAG] }).catch(console.error)
    event.waitUntil?.(wiped)
  })

  return Object.assign(listener, {
    delete: (filter: Parameters<HttpCache['delete']>[0]) => cache.delete(filter),
    clear: () => cache.clear(),
    stats: () => cache.stats(),
    warm: (urls: readonly string[]) => warm(cache, urls, routeOf),
  })
}

/** An event stream would keep the worker busy for good, and an extension's URL is not the app's. */
function isRoutable({ url, headers }: Request): boolean {
  return /^https?:/.test(url) && !headers.get('accept')?.includes('text/event-stream')
}
