// A browser's `fetch` hides cookies. For another origin it also hides most response headers, and
// sends a preflight before any unusual request header.

import { originOf } from '../../../request/url/resolve-url.ts'
import { pageCookies } from '../../interception/credentials/page-cookies.ts'
import { fetchHidesCookies } from '../../interception/credentials/runtime.ts'
import { pageOrigin } from '../../interception/origins.ts'

/** Whether CORS applies to a request, which it does only in a browser. */
export function isCrossOrigin(request: Request): boolean {
  return fetchHidesCookies() && originOf(request.url) !== pageOrigin()
}

/** The cookies that go with a request as far as a script can tell, or `null` if none are sent. */
export function cookiesOf(request: Request): string | null {
  if (!fetchHidesCookies()) return request.headers.get('cookie')
  if (isCrossOrigin(request)) return request.credentials === 'include' ? '' : null
  return request.credentials === 'omit' ? null : pageCookies()
}
