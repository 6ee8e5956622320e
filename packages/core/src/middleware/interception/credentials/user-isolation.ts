// Middleware that shares anything between requests must know whose they are. These are the signs
// that `dedupe` and `httpCache` go by. Where they cannot tell, they do not share.

import type { RequestOptions } from '../../../options/request-options.ts'
import { isCredentialName } from './credential-names.ts'
import { isSingleUserRuntime } from './runtime.ts'

/** The `fetchOptions` through which a runtime can add a cookie, a header or a certificate. */
const TRANSPORT_OPTIONS = ['dispatcher', 'agent', 'client', 'tls', 'headers']

/**
 * A request's own `fetch`, `dispatcher` and the like. They run after all middleware, so they may add
 * credentials that no middleware sees. In a runtime with one user that is harmless, and the list is
 * empty.
 */
export function customTransportOf({ fetch, fetchOptions = {} }: RequestOptions): unknown[] {
  const parts = TRANSPORT_OPTIONS.map((name) => (fetchOptions as Record<string, unknown>)[name])
  const own = [fetch, ...parts].filter(Boolean)
  return own.length && isSingleUserRuntime() ? [] : own
}

/** The headers and query parameters of a request that are named like credentials, as text. */
export function namedCredentials({ headers, url }: Request): string[] {
  const pairs = [...headers, ...new URL(url).searchParams]
  return pairs.filter(([name]) => isCredentialName(name)).map((pair) => pair.join('='))
}

/** Whether a response says that it is for one user: it is `private`, or varies by a credential. */
export function isPrivateResponse(headers: Headers): boolean {
  const varies = headers.get('vary')?.split(/\s*,\s*/) ?? []
  return (
    /(^|,)\s*private\s*([,=]|$)/i.test(headers.get('cache-control') ?? '') ||
    varies.some(isCredentialName)
  )
}

/** Whether a response says that it is for everyone. */
export function isPublicResponse(headers: Headers): boolean {
  return (
    /(^|,)\s*(public|s-maxage)\s*([,=]|$)/i.test(headers.get('cache-control') ?? '') &&
    !isPrivateResponse(headers)
  )
}

/**
 * Whether later middleware has added or changed a header, or changed the query, on the way to
 * `sent`.
 */
export function wasChangedLater(
  url: string,
  headers: { get(name: string): unknown },
  sent: Request,
): boolean {
  const isNew = ([name, value]: [string, string]) =>
    !name.startsWith('if-') && headers.get(name) !== value
  return [...sent.headers].some(isNew) || new URL(url).search !== new URL(sent.url).search
}
