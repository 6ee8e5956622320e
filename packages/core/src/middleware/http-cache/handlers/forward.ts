import type { Attempt } from '../../../retry/attempt.ts'
import { discardBody } from '../../../http/response/read-body.ts'
import { withChanges } from '../../interception/copy-request.ts'
import { hasOneUser } from '../../interception/credentials/user-isolation.ts'
import { keptCredentials } from '../matching/credentials.ts'
import { isCrossOrigin } from '../matching/cross-origin.ts'
import { mayVaryByHiddenCookie } from '../rules/freshness.ts'
import { credentialsOf } from '../matching/keys.ts'
import type { Opened } from '../store/record-format.ts'
import type { Visit } from '../cache-request.ts'

/** What the network said. */
export interface Reply {
  readonly response: Response
  /** The stored response that a 304 has confirmed. */
  readonly confirmed?: Opened | undefined
  readonly requestedAt: number
  readonly receivedAt: number
}

/** Sends a read on, asking whether `old` is still good if it can. `own` frees it from its caller. */
export async function forward(visit: Visit, old?: Opened, own?: Attempt): Promise<Reply> {
  const { request } = visit
  const validators = validatorsOf(visit, old)
  const requestedAt = Date.now()
  if (!old || !validators.length) {
    const response = await send(visit, { cache: modeOf(visit, old) }, own)
    return { response, requestedAt, receivedAt: Date.now() }
  }

  const headers = new Headers([...request.headers, ...validators])
  // In the default mode `fetch` would add `Cache-Control: no-cache`, to which Express sends no 304.
  // Redirects are not followed: the validators would mean nothing there, and may cost a preflight.
  const response = await send(visit, { headers, cache: 'no-cache', redirect: 'manual' }, own)
  const { status, type } = response
  const isRedirect = type === 'opaqueredirect' || [301, 302, 303, 307, 308].includes(status)
  const isForAnother =
    status === 304 && !(hasSameTag(response.headers, old.headers) && keptCredentials(visit))
  if (isForAnother || (isRedirect && request.redirect !== 'manual')) {
    discardBody(response)
    return forward(visit, undefined, own)
  }
  return {
    response,
    confirmed: status === 304 ? old : undefined,
    requestedAt,
    receivedAt: Date.now(),
  }
}

/** Compares weakly, since compression on the way weakens a tag. A missing tag contradicts none. */
export function hasSameTag(one: Headers, other: Headers): boolean {
  const [a, b] = [one, other].map((headers) => headers.get('etag')?.replace(/^W\//, ''))
  return !a || !b || a === b
}

function validatorsOf({ request, policy }: Visit, old: Opened | undefined): [string, string][] {
  // For another origin they would cost a preflight, so there the browser adds its own.
  if (!old || old.stored.redirectedTo || request.cache === 'reload' || isCrossOrigin(request))
    return []
  const fields = { 'if-none-match': 'etag', 'if-modified-since': 'last-modified' }
  // Two users' responses can have one date, so that would confirm the last user's for the next.
  const isDateSafe = !mayVaryByHiddenCookie(old.stored, policy)
  return Object.entries(fields).flatMap(([condition, name]) => {
    const value = (name === 'etag' || isDateSafe) && old.headers.get(name)
    return value ? [[condition, value]] : []
  })
}

/** A browser's or a phone's own cache knows nothing of users, scopes or deletions, so it may not answer alone. */
function modeOf({ cache, request }: Visit, old: Opened | undefined): RequestCache {
  if (!hasOneUser() || request.cache === 'reload' || request.cache === 'no-store')
    return request.cache
  // Its copy may be another user's, and a server that goes by dates would confirm that.
  const mayGoByDate = !old || (old.headers.has('last-modified') && !old.headers.has('etag'))
  const hasUser = credentialsOf(cache.settings, request).some((each) => each !== null)
  return mayGoByDate && hasUser ? 'reload' : 'no-cache'
}

function send({ request, next }: Visit, changes: RequestInit, own?: Attempt) {
  return next(withChanges(request, { ...changes, signal: (own ?? request).signal }), own)
}
