// How old a response is, and for how long it may be used (RFC 9111, 4.2; RFC 5861).

import { isFromFuture } from '../../../storage/internal/stored-times.ts'
import { isBrowser } from '../../interception/credentials/user-isolation.ts'
import { directivesOf, listOf, parseDate, parseSeconds, type Directives } from './header-syntax.ts'
import type { Policy } from './policy.ts'
import type { StoredResponse } from '../store/record-format.ts'
import { isCacheableByDefault, isSuccess } from './storable.ts'

const LONGEST_GUESS = 86_400_000

/** All in milliseconds. */
interface Freshness {
  /** How long it stays fresh. It is stale at zero and below. */
  readonly left: number
  /** Whether that comes from a `ttl`, and not from the headers. */
  readonly isByTtl: boolean
  /** Whether it may ever be used stale. */
  readonly mayBeStale: boolean
  readonly whileRevalidating: number
  readonly ifError: number
}

type Timed = Pick<StoredResponse, 'status' | 'requestedAt' | 'receivedAt' | 'ttl' | 'vary'>

/** How far the clock has been set back since each response that was read from storage came. */
export const hiddenAges = /* @__PURE__ */ new WeakMap<Timed, number>()

/** By the wall clock as it is set now. */
export function receivedAtOf(stored: Timed): number {
  return stored.receivedAt - (hiddenAges.get(stored) ?? 0)
}

function timeSinceReceived(stored: Timed): number {
  return Math.max(Date.now() - receivedAtOf(stored), 0)
}

export function ageOf(stored: Timed, headers: Headers): number {
  const { requestedAt, receivedAt } = stored
  // `Date` has whole seconds, so a response may be up to one younger than it says.
  const apparent = receivedAt - (parseDate(headers.get('date')) ?? receivedAt) - 1000
  const declared = parseSeconds(listOf(headers.get('age'))[0]) ?? 0
  const initial = Math.max(apparent, declared + Math.max(receivedAt - requestedAt, 0))
  return initial + timeSinceReceived(stored)
}

export function freshnessOf(stored: Timed, headers: Headers, policy: Policy): Freshness {
  const directives = directivesOf(headers)
  const ttl = isSuccess(stored.status) ? (policy.ttl ?? stored.ttl) : null
  const mustValidate = directives.has('no-cache') || mayVaryByHiddenCookie(stored, policy)
  const mayBeStale =
    !mustValidate &&
    !directives.has('must-revalidate') &&
    !(policy.isShared && (directives.has('proxy-revalidate') || directives.has('s-maxage')))
  const lifetime = mustValidate ? 0 : lifetimeOf(stored, headers, directives, policy)
  const allowance = (name: string) => (mayBeStale && parseSeconds(directives.get(name))) || 0
  const left = ttl === null ? lifetime - ageOf(stored, headers) : ttl - timeSinceReceived(stored)
  return {
    // The age of a response from the future is unknown.
    left: isFromFuture(receivedAtOf(stored)) && left < Infinity ? Math.min(left, 0) : left,
    isByTtl: ttl !== null,
    mayBeStale,
    whileRevalidating: allowance('stale-while-revalidate'),
    ifError: allowance('stale-if-error'),
  }
}

/** A browser hides some cookies, so only the server can tell whether they are still the same. */
export function mayVaryByHiddenCookie({ vary }: Pick<Timed, 'vary'>, policy: Policy): boolean {
  // Another origin's `Vary` is hidden too, unless it is exposed.
  return isBrowser() && (vary ? vary.includes('cookie') : policy.includesCookies)
}

/** A lifetime that cannot be read is none. */
function lifetimeOf(stored: Timed, headers: Headers, directives: Directives, policy: Policy) {
  const maxAge =
    (policy.isShared ? directives.get('s-maxage') : undefined) ?? directives.get('max-age')
  if (maxAge !== undefined) return parseSeconds(maxAge) ?? 0
  const date = parseDate(headers.get('date')) ?? stored.receivedAt
  if (headers.has('expires')) return (parseDate(headers.get('expires')) ?? date) - date

  if (!isCacheableByDefault(stored.status) && !directives.has('public')) return 0
  const unchangedFor = date - (parseDate(headers.get('last-modified')) ?? date)
  return Math.min(unchangedFor / 10, LONGEST_GUESS)
}

/** For how much longer a response can be of any use. */
export function retentionOf(stored: Timed, headers: Headers, policy: Policy, keepStale: number) {
  const { left, isByTtl, whileRevalidating, ifError } = freshnessOf(stored, headers, policy)
  const { strategy } = policy
  const isUsedStale = strategy === 'stale-while-revalidate' || (strategy !== 'default' && !isByTtl)
  const isWanted = isUsedStale || headers.has('etag') || headers.has('last-modified')
  return Math.max(
    left + Math.max(whileRevalidating, ifError),
    isWanted ? Math.max(left, 0) + keepStale : 0,
  )
}
