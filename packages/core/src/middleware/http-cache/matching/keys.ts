// A record's key is `http-cache-SCOPE-RESOURCE-USER`. Each part is a digest, so a key shows
// nothing, and yet a scope or a resource can be removed without reading a record.

import { shortDigest } from '../../../data/digest.ts'
import { assertOption } from '../../../checks/assert-option.ts'
import { cookiesOf } from './cross-origin.ts'
import type { Settings } from '../options.ts'

const KEY = /^http-cache(-[\da-f]{32}){3}$/

/** 128 bits that stand for some values. */
export function fingerprint(...values: unknown[]): string {
  return shortDigest(JSON.stringify(values))
}

/** A storage may hold other things too. */
export function isCacheKey(key: unknown): key is string {
  return typeof key === 'string' && KEY.test(key)
}

export function scopePrefix(scope: string | undefined): string {
  return `http-cache-${fingerprint(scope)}-`
}

/** What a GET of `url` with the headers of `request` asks for. */
export async function resourceOf(settings: Settings, url: string, request: Request) {
  if (!settings.key) return fingerprint(url)
  const name = await settings.key(new Request(url, { headers: request.headers }))
  assertOption(typeof name === 'string', 'key', 'a function that gives a string')
  return fingerprint(name)
}

/** Who is asking. */
export function credentialsOf({ ignoreCookies }: Settings, request: Request): (string | null)[] {
  const cookies = cookiesOf(request)
    ?.split(/;\s*/)
    .filter((cookie) => !ignoreCookies || cookie.replace(/=.*/, '').search(ignoreCookies) < 0)
  const { headers } = request
  return [
    headers.get('authorization'),
    headers.get('proxy-authorization'),
    cookies?.join(';') ?? null,
  ]
}

export function keyOf(
  settings: Settings,
  scope: string | undefined,
  resource: string,
  credentials: (string | null)[] = [null, null, null],
): string {
  // A shared cache must not find what a private one has left in the same storage.
  const user = fingerprint(resource, !!settings.shared, credentials)
  return `${scopePrefix(scope)}${resource}-${user}`
}

export function isKeyOf(resource: string, key: string): boolean {
  return key.includes(resource)
}
