// A record's key is `http-cache-SCOPE-RESOURCE-USER`. Each part is a digest, so a key reveals
// no secret, and yet a scope or a resource can be removed without reading any record.

import { shortDigest } from '../../../data/digest.ts'
import { assertOption } from '../../../checks/assert-option.ts'
import { cookiesOf } from './cross-origin.ts'
import type { CacheSettings } from '../options.ts'

/** A 128-bit digest of some values, in hex. */
export function fingerprint(...values: unknown[]): string {
  return shortDigest(JSON.stringify(values))
}

/** Whether a key is the cache's own, since a storage may hold other things too. */
export function isCacheKey(key: unknown): key is string {
  return typeof key === 'string' && /^http-cache(-[\da-f]{32}){3}$/.test(key)
}

export function scopePrefix(scope: string | undefined): string {
  return `http-cache-${fingerprint(scope)}-`
}

/** The RESOURCE part of the key for a GET of `url` with the headers of `request`. */
export async function resourceIdOf(settings: CacheSettings, url: string, request: Request) {
  if (!settings.key) return fingerprint(url)
  const name = await settings.key(new Request(url, { headers: request.headers }))
  assertOption(typeof name === 'string', 'key', 'a function that gives a string')
  return fingerprint(name)
}

/** The credentials that the USER part of the key is made from. */
export function keyCredentialsOf(
  { ignoreCookies }: CacheSettings,
  request: Request,
): (string | null)[] {
  const cookies = cookiesOf(request)
    ?.split(/;\s*/)
    .filter((cookie) => !ignoreCookies || cookie.replace(/=.*/, '').search(ignoreCookies) < 0)
  return [
    request.headers.get('authorization'),
    request.headers.get('proxy-authorization'),
    cookies?.join(';') ?? null,
  ]
}

/** With no `request`, this is the key for requests that have no credentials. */
export function cacheKeyOf(
  settings: CacheSettings,
  resource: string,
  scope?: string,
  request?: Request,
): string {
  const credentials = request ? keyCredentialsOf(settings, request) : [null, null, null]
  // A shared cache must not find what a private one has left in the same storage.
  const user = fingerprint(resource, !!settings.shared, credentials)
  return `${scopePrefix(scope)}${resource}-${user}`
}
