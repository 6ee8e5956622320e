// What to do with a request, given what is stored: the strategies, the `cache` modes of fetch,
// and the request's own `Cache-Control`.

import { ageOf, freshnessOf } from './freshness.ts'
import { directivesOf, parseSeconds } from './header-syntax.ts'
import type { Policy } from './policy.ts'
import type { Opened } from '../store/record-format.ts'
import { isSuccess } from './storable.ts'

/** `fetch-or-serve` falls back on the stored response if the network fails. */
type Decision = 'serve' | 'serve-and-refresh' | 'fetch-or-serve' | 'fetch'

type Asked = Pick<Request, 'cache' | 'headers'>

/** The server must see these, and a stored body would escape the `integrity` check. */
const CONDITIONS = [
  'if-match',
  'if-none-match',
  'if-modified-since',
  'if-unmodified-since',
  'if-range',
]

/** Whether a read neither uses the cache nor fills it. */
export function bypassesCache(request: Request, { strategy }: Policy): boolean {
  const { cache: mode, headers } = request
  if (mode === 'no-store' || directivesOf(headers).has('no-store')) return true
  if (request.integrity || CONDITIONS.some((name) => headers.has(name))) return true
  return strategy === 'network-only' && !takesAnyAge(request)
}

/** Whether a read may not go to the network. */
export function isCacheOnly({ cache: mode }: Request, { strategy }: Policy): boolean {
  if (mode === 'only-if-cached') return true
  return strategy === 'cache-only' && mode !== 'no-store' && mode !== 'reload'
}

function takesAnyAge({ cache: mode }: Asked): boolean {
  return mode === 'force-cache' || mode === 'only-if-cached'
}

export function decide(request: Asked, { stored, headers }: Opened, policy: Policy): Decision {
  if (request.cache === 'reload') return 'fetch'
  if (takesAnyAge(request)) return 'serve'
  const { left, isByTtl, mayBeStale, whileRevalidating, ifError } = freshnessOf(
    stored,
    headers,
    policy,
  )
  // A strategy is for data. It would be no service to keep an error for good.
  const strategy = isSuccess(stored.status) ? policy.strategy : 'default'
  const isWithinTtl = !isByTtl || left > 0
  if (strategy === 'cache-only') return isWithinTtl ? 'serve' : 'fetch'

  const asked = directivesOf(request.headers)
  const bound = (name: string) => parseSeconds(asked.get(name))
  // An invalidated query comes this way, and must never be given back what it had.
  if (demandsValidation(request) || ageOf(stored, headers) >= (bound('max-age') ?? Infinity)) {
    return 'fetch'
  }
  if (strategy === 'network-first' && isWithinTtl) return 'fetch-or-serve'
  if (strategy === 'cache-first' && isWithinTtl) return 'serve'
  if (left > (bound('min-fresh') ?? 0)) return 'serve'
  if (strategy === 'stale-while-revalidate') return 'serve-and-refresh'
  if (!mayBeStale || asked.has('min-fresh')) return 'fetch'

  const staleFor = -left
  if (asked.has('max-stale') && staleFor <= (bound('max-stale') ?? Infinity)) return 'serve'
  if (staleFor < whileRevalidating && strategy !== 'network-first') return 'serve-and-refresh'
  return staleFor < (bound('stale-if-error') ?? ifError) ? 'fetch-or-serve' : 'fetch'
}

function demandsValidation({ cache: mode, headers }: Asked): boolean {
  if (mode === 'no-cache' || directivesOf(headers).has('no-cache')) return true
  return !headers.has('cache-control') && /no-cache/i.test(headers.get('pragma') ?? '')
}
