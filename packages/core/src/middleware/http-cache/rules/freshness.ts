// How old a response is, and for how long it may be used (RFC 9111, 4.2; RFC 5861).

import { isFromFuture } from '../../../storage/internal/stored-times.ts'
import { fetchHidesCookies } from '../../interception/credentials/runtime.ts'
import { MAX_HEURISTIC_LIFETIME } from '../limits.ts'
import type { CachedResponse, StoredResponse } from '../store/record-format.ts'
import { directivesOf, listOf, parseDate, parseSeconds, type Directives } from './header-syntax.ts'
import type { Policy } from './policy.ts'
import { isCacheableByDefault, isSuccess } from './storable.ts'

/** Durations are in milliseconds. */
interface Freshness {
  /** How much longer the response is fresh. It is stale at zero and below. */
  readonly freshFor: number
  /** Whether `freshFor` comes from a `ttl`, and not from the headers. */
  readonly isByTtl: boolean
  /** Whether the headers ever allow the response to be served stale. */
  readonly mayBeStale: boolean
  /** For how long one of these directives lets the response be served stale. */
  readonly allowance: (directive: 'stale-while-revalidate' | 'stale-if-error') => number
}

/** When the response arrived, by the wall clock as it is set now. */
function receivedAtOf({ stored, hiddenAge }: CachedResponse): number {
  return stored.receivedAt - (hiddenAge?.() ?? 0)
}

function residentTime(cached: CachedResponse): number {
  return Math.max(Date.now() - receivedAtOf(cached), 0)
}

export function ageOf(cached: CachedResponse): number {
  const {
    stored: { requestedAt, receivedAt },
    headers,
  } = cached
  // `Date` has whole seconds, so a response may be up to a second younger than it says.
  const apparent = receivedAt - (parseDate(headers.get('date')) ?? receivedAt) - 1000
  const declared = parseSeconds(listOf(headers.get('age'))[0]) ?? 0
  const initial = Math.max(apparent, declared + Math.max(receivedAt - requestedAt, 0))
  return initial + residentTime(cached)
}

export function freshnessOf(cached: CachedResponse, policy: Policy): Freshness {
  const { stored, headers } = cached
  const directives = directivesOf(headers)
  const ttl = isSuccess(stored.status) ? (policy.ttl ?? stored.ttl) : null
  const mustValidate = directives.has('no-cache') || mayVaryByHiddenCookie(stored, policy)
  const mayBeStale =
    !mustValidate &&
    !directives.has('must-revalidate') &&
    !(policy.shared && (directives.has('proxy-revalidate') || directives.has('s-maxage')))
  const lifetime = mustValidate ? 0 : lifetimeOf(cached, directives, policy)
  const freshFor = ttl === null ? lifetime - ageOf(cached) : ttl - residentTime(cached)
  return {
    // The age of a response that is dated in the future is unknown.
    freshFor:
      isFromFuture(receivedAtOf(cached)) && freshFor < Infinity ? Math.min(freshFor, 0) : freshFor,
    isByTtl: ttl !== null,
    mayBeStale,
    allowance: (name) => (mayBeStale && parseSeconds(directives.get(name))) || 0,
  }
}

/** A browser hides some cookies, so only the server can tell whether they are still the same. */
export function mayVaryByHiddenCookie({ vary }: StoredResponse, policy: Policy): boolean {
  // Another origin's `Vary` is hidden too, unless it is exposed.
  return fetchHidesCookies() && (vary ? vary.includes('cookie') : policy.credentials === 'include')
}

/** The freshness lifetime that the headers give. A value that cannot be parsed counts as zero. */
function lifetimeOf({ stored, headers }: CachedResponse, directives: Directives, policy: Policy) {
  const maxAge =
    (policy.shared ? directives.get('s-maxage') : undefined) ?? directives.get('max-age')
  if (maxAge !== undefined) return parseSeconds(maxAge) ?? 0
  const date = parseDate(headers.get('date')) ?? stored.receivedAt
  if (headers.has('expires')) return (parseDate(headers.get('expires')) ?? date) - date

  if (!isCacheableByDefault(stored.status) && !directives.has('public')) return 0
  const unchangedFor = date - (parseDate(headers.get('last-modified')) ?? date)
  return Math.min(unchangedFor / 10, MAX_HEURISTIC_LIFETIME)
}

/**
 * For how much longer a response is worth keeping: to serve fresh, to serve stale or to revalidate.
 */
export function retentionOf(cached: CachedResponse, policy: Policy, keepStale: number) {
  const { freshFor, isByTtl, allowance } = freshnessOf(cached, policy)
  const isServedStale =
    policy.strategy === 'stale-while-revalidate' || (policy.strategy !== 'default' && !isByTtl)
  const isUsefulStale =
    isServedStale || cached.headers.has('etag') || cached.headers.has('last-modified')
  return Math.max(
    freshFor + Math.max(allowance('stale-while-revalidate'), allowance('stale-if-error')),
    isUsefulStale ? Math.max(freshFor, 0) + keepStale : 0,
  )
}
