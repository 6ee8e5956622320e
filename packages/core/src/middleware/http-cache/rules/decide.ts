// What to do with a request, given what is stored: the strategies, the `cache` modes of fetch,
// and the request's own `Cache-Control`.

import type { CacheRequest } from '../cache-request.ts'
import { ageOf, freshnessOf } from './freshness.ts'
import { directivesOf, parseSeconds } from './header-syntax.ts'
import type { Policy } from './policy.ts'
import type { CachedResponse } from '../store/record-format.ts'
import { isSuccess } from './storable.ts'

/**
 * `stale-while-revalidate` serves the stored response and revalidates it in the background.
 * `stale-if-error` fetches, and falls back on the stored response if the network fails.
 */
type Decision = 'serve' | 'stale-while-revalidate' | 'stale-if-error' | 'fetch'

/** A request with one of its own is asking the server, so the cache does not answer it. */
const CONDITIONAL_HEADERS = [
  'if-match',
  'if-none-match',
  'if-modified-since',
  'if-unmodified-since',
  'if-range',
]

/** Whether a read neither uses the cache nor fills it. */
export function bypassesCache({ request, policy }: CacheRequest): boolean {
  const { cache: mode, headers } = request
  if (mode === 'no-store' || directivesOf(headers).has('no-store')) return true
  // A stored body would escape the `integrity` check.
  if (request.integrity || CONDITIONAL_HEADERS.some((name) => headers.has(name))) return true
  return policy.strategy === 'network-only' && !acceptsAnyAge(mode)
}

/** Whether a read may not go to the network. */
export function isCacheOnly({ request, policy }: CacheRequest): boolean {
  const { cache: mode } = request
  if (mode === 'only-if-cached') return true
  return policy.strategy === 'cache-only' && mode !== 'no-store' && mode !== 'reload'
}

function acceptsAnyAge(mode: RequestCache): boolean {
  return mode === 'force-cache' || mode === 'only-if-cached'
}

export function decide(
  mode: RequestCache,
  headers: Headers,
  cached: CachedResponse,
  policy: Policy,
): Decision {
  if (mode === 'reload') return 'fetch'
  if (acceptsAnyAge(mode)) return 'serve'
  const { freshFor, isByTtl, mayBeStale, allowance } = freshnessOf(cached, policy)
  // Strategies apply to successful responses only, or `cache-first` would serve an error for good.
  const strategy = isSuccess(cached.stored.status) ? policy.strategy : 'default'
  const isWithinTtl = !isByTtl || freshFor > 0
  if (strategy === 'cache-only') return isWithinTtl ? 'serve' : 'fetch'

  const directives = directivesOf(headers)
  const limit = (name: string) => parseSeconds(directives.get(name))
  // An invalidated query sends `no-cache`, and must never be given its old data again.
  if (mode === 'no-cache' || directives.has('no-cache')) return 'fetch'
  if (!headers.has('cache-control') && /no-cache/i.test(headers.get('pragma') ?? '')) return 'fetch'
  if (ageOf(cached) >= (limit('max-age') ?? Infinity)) return 'fetch'
  if (strategy === 'network-first' && isWithinTtl) return 'stale-if-error'
  if (strategy === 'cache-first' && isWithinTtl) return 'serve'
  if (freshFor > (limit('min-fresh') ?? 0)) return 'serve'
  if (strategy === 'stale-while-revalidate') return 'stale-while-revalidate'
  if (!mayBeStale || directives.has('min-fresh')) return 'fetch'

  const staleFor = -freshFor
  if (directives.has('max-stale') && staleFor <= (limit('max-stale') ?? Infinity)) return 'serve'
  if (staleFor < allowance('stale-while-revalidate') && strategy !== 'network-first')
    return 'stale-while-revalidate'
  return staleFor < (limit('stale-if-error') ?? allowance('stale-if-error'))
    ? 'stale-if-error'
    : 'fetch'
}
