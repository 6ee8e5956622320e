import { discardBody } from '../../../http/response/read-body.ts'
import type { Attempt } from '../../../retry/attempt.ts'
import { withChanges } from '../../interception/copy-request.ts'
import { isSingleUserRuntime } from '../../interception/credentials/runtime.ts'
import type { CacheRequest } from '../cache-request.ts'
import { wasSentAsSameUser } from '../matching/credentials.ts'
import { isCrossOrigin } from '../matching/cross-origin.ts'
import { keyCredentialsOf } from '../matching/keys.ts'
import { mayVaryByHiddenCookie } from '../rules/freshness.ts'
import type { CachedResponse } from '../store/record-format.ts'

/** A response from the network, with the times that its age is calculated from. */
export interface NetworkResult {
  readonly response: Response
  /** The stored response that a 304 has confirmed. */
  readonly confirmed?: CachedResponse | undefined
  readonly requestedAt: number
  readonly receivedAt: number
}

/**
 * Sends a read to the network, as a conditional request if `cached` has validators. With an
 * `attempt`, the request is aborted by that attempt and no longer by its caller.
 */
export async function forward(
  cacheRequest: CacheRequest,
  cached?: CachedResponse,
  attempt?: Attempt,
): Promise<NetworkResult> {
  const { request, next } = cacheRequest
  const conditions = conditionalHeaders(cacheRequest, cached)
  const validated = conditions.length ? cached : undefined
  // In the default mode `fetch` would add `Cache-Control: no-cache`, to which Express sends no 304.
  // Redirects are not followed: the validators would mean nothing there, and may cost a preflight.
  const changes: RequestInit = validated
    ? {
        headers: new Headers([...request.headers, ...conditions]),
        cache: 'no-cache',
        redirect: 'manual',
      }
    : { cache: cacheModeOf(cacheRequest, cached) }
  const requestedAt = Date.now()
  const response = await next(
    withChanges(request, { ...changes, signal: (attempt ?? request).signal }),
    attempt,
  )

  const { status, type } = response
  const confirmed = status === 304 ? validated : undefined
  const isRedirect = type === 'opaqueredirect' || [301, 302, 303, 307, 308].includes(status)
  // A 304 is of no use if it confirms another version, or another user's response.
  const mustResend = confirmed
    ? !hasSameEtag(response, confirmed) || !wasSentAsSameUser(cacheRequest)
    : validated && isRedirect && request.redirect !== 'manual'
  if (!mustResend) return { response, confirmed, requestedAt, receivedAt: Date.now() }
  discardBody(response)
  return forward(cacheRequest, undefined, attempt)
}

/** Compares weakly, since a proxy that compresses weakens an ETag. A missing ETag matches any. */
export function hasSameEtag(response: Response, cached: CachedResponse): boolean {
  const [a, b] = [response, cached].map(({ headers }) => headers.get('etag')?.replace(/^W\//, ''))
  return !a || !b || a === b
}

function conditionalHeaders(
  { request, policy }: CacheRequest,
  cached: CachedResponse | undefined,
): [string, string][] {
  // To another origin these headers would cost a preflight, so there the browser adds its own.
  if (!cached || cached.stored.redirectedTo || request.cache === 'reload' || isCrossOrigin(request))
    return []
  const { stored, headers } = cached
  // Two users' responses can have the same date, so a date could confirm the wrong user's.
  const date = !mayVaryByHiddenCookie(stored, policy) && headers.get('last-modified')
  const conditions = [
    ['if-none-match', headers.get('etag')],
    ['if-modified-since', date],
  ]
  return conditions.filter((pair): pair is [string, string] => !!pair[1])
}

/**
 * The `cache` mode to send. A browser's or a phone's own HTTP cache knows nothing of users, scopes
 * or deletions, so it must not answer without asking the server.
 */
function cacheModeOf(
  { settings, request }: CacheRequest,
  cached: CachedResponse | undefined,
): RequestCache {
  if (!isSingleUserRuntime() || request.cache === 'reload' || request.cache === 'no-store')
    return request.cache
  // The platform's copy may be another user's, which a server that compares dates would confirm.
  const mayValidateByDate =
    !cached || (cached.headers.has('last-modified') && !cached.headers.has('etag'))
  const hasCredentials = keyCredentialsOf(settings, request).some((each) => each !== null)
  return mayValidateByDate && hasCredentials ? 'reload' : 'no-cache'
}
