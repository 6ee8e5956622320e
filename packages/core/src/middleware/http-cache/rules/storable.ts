// Which responses, and which of their headers, may be stored (RFC 9111, 3).

import { isEventStream } from '../../interception/body-chunks.ts'
import { directivesOf, listOf } from './header-syntax.ts'
import { overridesHeaders, type Policy } from './policy.ts'

/** Statuses that may be stored without the server's saying so (RFC 9110, 15.1). */
const CACHEABLE = [200, 203, 204, 206, 300, 404, 405, 410, 414, 501]
/** Redirects are the platform's to follow, and the others answer the request's conditions. */
const NEVER = [301, 302, 303, 304, 307, 308, 412, 416]

/** About one connection, or else a credential. */
const UNSTORED_HEADER =
  /^(connection|keep-alive|te|transfer-encoding|upgrade|proxy-(connection|auth.*)|set-cookie|authorization)$/
/** They describe the stored bytes, which a 304 does not change (RFC 9111, 3.2). */
const FIXED_HEADER = /^content-(length|encoding|range)$/

export function isCacheableByDefault(status: number): boolean {
  return CACHEABLE.includes(status)
}

export function isSuccess(status: number): boolean {
  return status >= 200 && status < 300
}

type Head = Pick<Response, 'status' | 'headers' | 'redirected'>

export function mayStore(request: Request, response: Head, policy: Policy): boolean {
  const { status, headers } = response
  const directives = directivesOf(headers)
  const has = (...names: string[]) => names.some((name) => directives.has(name))
  if (status < 200 || status > 599 || NEVER.includes(status) || isEventStream(response))
    return false
  if (has('no-store') || (has('must-understand') && !isCacheableByDefault(status))) return false
  if (listOf(headers.get('vary')).includes('*')) return false
  if (policy.isShared) {
    const isPublic = has('public', 's-maxage', 'must-revalidate')
    if (has('private') || (request.headers.has('authorization') && !isPublic)) return false
  }
  if (isSuccess(status) && overridesHeaders(policy)) return true
  // Its headers speak of the URL that it came from, and those of the redirect are unknown.
  if (response.redirected) return false
  const isAllowed = has('public', 'private') || hasOwnLifetime(headers, policy)
  return isAllowed || isCacheableByDefault(status)
}

export function hasOwnLifetime(headers: Headers, { isShared }: Policy): boolean {
  const directives = directivesOf(headers)
  return (
    directives.has('max-age') || (isShared && directives.has('s-maxage')) || headers.has('expires')
  )
}

export function headersToStore(headers: Headers): [string, string][] {
  const ofConnection = listOf(headers.get('connection')).map((name) => name.toLowerCase())
  return [...headers].filter(
    ([name]) => !UNSTORED_HEADER.test(name) && !ofConnection.includes(name),
  )
}

/** A stored response's headers, brought up to date by those of a 304. */
export function freshenHeaders(stored: Headers, update: Headers): Headers {
  const headers = new Headers(stored)
  // These tell the age of the earlier exchange.
  headers.delete('age')
  headers.delete('date')
  for (const [name, value] of headersToStore(update)) {
    if (!FIXED_HEADER.test(name)) headers.set(name, value)
  }
  return headers
}
