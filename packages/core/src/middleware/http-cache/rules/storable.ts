// Which responses, and which of their headers, may be stored (RFC 9111, 3).

import { isEventStream } from '../../interception/body-chunks.ts'
import type { CacheRequest } from '../cache-request.ts'
import { directivesOf, listOf } from './header-syntax.ts'
import type { Policy } from './policy.ts'

/** The platform follows redirects itself. The rest answer one request's conditions or range. */
const NEVER_STORED = [301, 302, 303, 304, 307, 308, 412, 416]

/** Hop-by-hop headers, and credentials. */
const UNSTORED_HEADER =
  /^(connection|keep-alive|te|transfer-encoding|upgrade|proxy-(connection|auth.*)|set-cookie|authorization)$/
/** These headers describe the stored bytes, which a 304 does not change (RFC 9111, 3.2). */
const FIXED_HEADER = /^content-(length|encoding|range)$/

/** Whether a status may be stored without the server's saying so (RFC 9110, 15.1). */
export function isCacheableByDefault(status: number): boolean {
  return [200, 203, 204, 206, 300, 404, 405, 410, 414, 501].includes(status)
}

export function isSuccess(status: number): boolean {
  return status >= 200 && status < 300
}

/** Whether a status says that the server is in trouble, and so says nothing about the resource. */
export function isServerFailure(status: number): boolean {
  return status >= 500 || status === 408 || status === 429
}

type ResponseHead = Pick<Response, 'status' | 'headers'> & { redirected?: boolean }

export function mayStore({ request, policy }: CacheRequest, response: ResponseHead): boolean {
  const { status, headers } = response
  const directives = directivesOf(headers)
  if (status < 200 || status > 599 || NEVER_STORED.includes(status) || isEventStream(response))
    return false
  if (directives.has('no-store') || listOf(headers.get('vary')).includes('*')) return false
  if (directives.has('must-understand') && !isCacheableByDefault(status)) return false
  if (policy.shared) {
    const allowsSharing =
      directives.has('public') || directives.has('s-maxage') || directives.has('must-revalidate')
    if (directives.has('private') || (request.headers.has('authorization') && !allowsSharing))
      return false
  }
  // With a strategy or a `ttl`, the app keeps responses beyond what their headers allow.
  if (isSuccess(status) && (policy.strategy !== 'default' || policy.ttl !== undefined)) return true
  // The headers describe the final URL, and do not say how long the redirect itself holds.
  if (response.redirected) return false
  const isAllowed =
    directives.has('public') || directives.has('private') || hasExplicitLifetime(headers, policy)
  return isAllowed || isCacheableByDefault(status)
}

export function hasExplicitLifetime(headers: Headers, { shared }: Policy): boolean {
  const directives = directivesOf(headers)
  return (
    directives.has('max-age') || (shared && directives.has('s-maxage')) || headers.has('expires')
  )
}

export function headersToStore(headers: Headers): [string, string][] {
  const hopByHop = listOf(headers.get('connection')?.toLowerCase())
  return [...headers].filter(([name]) => !UNSTORED_HEADER.test(name) && !hopByHop.includes(name))
}

/** A stored response's headers, brought up to date by those of a 304. */
export function freshenHeaders(stored: Headers, update: Headers): Headers {
  const headers = new Headers(stored)
  // These two describe the earlier exchange, and would make the response seem old.
  headers.delete('age')
  headers.delete('date')
  for (const [name, value] of headersToStore(update)) {
    if (!FIXED_HEADER.test(name)) headers.set(name, value)
  }
  return headers
}
