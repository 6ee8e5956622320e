// Middleware after the cache may add or change credentials. The cache detects that by comparing the
// request that came in with the one that was sent.

import { namedCredentials } from '../../interception/credentials/user-isolation.ts'
import type { CacheRequest } from '../cache-request.ts'
import type { CacheSettings } from '../options.ts'
import { keyCredentialsOf } from './keys.ts'

/** Every credential that a request shows, as text to compare. */
export function allCredentialsOf(settings: CacheSettings, request: Request): string {
  // Cookies are left to `keyCredentialsOf`, which applies `ignoreCookies`.
  const named = namedCredentials(request).filter((pair) => !pair.startsWith('cookie='))
  return JSON.stringify([keyCredentialsOf(settings, request), named])
}

/** The request as the last middleware passed it on. */
export function sentRequestOf({ request, attemptInfo }: CacheRequest): Request {
  return attemptInfo.sent ?? request
}

/** Whether the request was sent with the credentials that it was looked up by. */
export function wasSentAsSameUser(cacheRequest: CacheRequest): boolean {
  const { settings, credentials } = cacheRequest
  return credentials === allCredentialsOf(settings, sentRequestOf(cacheRequest))
}
