// Middleware that shares anything between requests must know whose they are. Where it cannot tell,
// it does not share.

import type { RequestOptions } from '../../../options/request-options.ts'
import { isCredentialName } from './credential-names.ts'

/** The `fetchOptions` through which a runtime can add a cookie, a header or a certificate. */
const TRANSPORT_OPTIONS = ['dispatcher', 'agent', 'client', 'tls', 'headers']

let hidesCookies: boolean | undefined

/** Goes by what `fetch` does, since a test's DOM or a server's shims may define `window`. */
export function isBrowser(): boolean {
  hidesCookies ??= !new Request('http://host', { headers: { cookie: 'a=b' } }).headers.has('cookie')
  return hidesCookies
}

/** A page or a mobile app has one user at a time. Any other process may be serving many. */
export function hasOneUser(): boolean {
  return isBrowser() || globalThis.navigator?.product === 'ReactNative'
}

/**
 * What a request passes through after all middleware, and so may get a user's credentials from
 * unseen: its own `fetch`, `dispatcher` and the like. Where there is one user, none of it counts.
 */
export function transportOf({ fetch, fetchOptions = {} }: RequestOptions): unknown[] {
  const parts = TRANSPORT_OPTIONS.map((name) => (fetchOptions as Record<string, unknown>)[name])
  const own = [fetch, ...parts].filter(Boolean)
  return own.length && hasOneUser() ? [] : own
}

/** The headers and query parameters of a request that are named like credentials, as text. */
export function namedCredentials({ headers, url }: Request): string[] {
  const pairs = [...headers, ...new URL(url).searchParams]
  return pairs.filter(([name]) => isCredentialName(name)).map((pair) => pair.join('='))
}

/** Whether a response says that it is for one user: it is `private`, or varies by a credential. */
export function isPersonal(headers: Headers): boolean {
  const varies = headers.get('vary')?.split(/\s*,\s*/) ?? []
  return hasDirective(headers, 'private') || varies.some(isCredentialName)
}

/** Whether a response says that it is for everyone. */
export function isPublic(headers: Headers): boolean {
  return hasDirective(headers, 'public|s-maxage') && !isPersonal(headers)
}

function hasDirective(headers: Headers, names: string): boolean {
  return new RegExp(`(^|,)\\s*(${names})\\s*([,=]|$)`, 'i').test(headers.get('cache-control') ?? '')
}

/** Whether later middleware has added or changed a header, or changed the query. */
export function wasAltered(seen: Pick<Request, 'headers' | 'url'>, sent: Request): boolean {
  const isAdded = ([name, value]: [string, string]) =>
    !name.startsWith('if-') && seen.headers.get(name) !== value
  return [...sent.headers].some(isAdded) || new URL(seen.url).search !== new URL(sent.url).search
}

const ids = /* @__PURE__ */ new WeakMap<object, number>()
let lastId = 0

/** A number that stands for one object. */
export function idOf(object: object): number {
  if (!ids.has(object)) ids.set(object, ++lastId)
  return ids.get(object)!
}

/** A value as JSON, in which functions and class instances are the same only if they are one. */
export function identityText(value: unknown): string {
  return JSON.stringify(value, (_name, part: unknown) => {
    if (Object(part) !== part) return typeof part === 'bigint' ? `${part}n` : part
    if (Array.isArray(part) || Object.getPrototypeOf(part) === Object.prototype) return part
    return { id: idOf(part as object) }
  })
}
