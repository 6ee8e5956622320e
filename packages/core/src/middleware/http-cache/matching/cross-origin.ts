// In a browser `fetch` hides cookies and most response headers, has a cache of its own, and asks
// other origins before it sends them an unusual header.

import { originOf } from '../../../request/url/resolve-url.ts'
import { pageOrigin } from '../../interception/origins.ts'
import { pageCookies } from '../../interception/credentials/page-cookies.ts'
import { isBrowser } from '../../interception/credentials/user-isolation.ts'

export function isCrossOrigin(request: Request): boolean {
  return isBrowser() && originOf(request.url) !== pageOrigin()
}

/** The cookies that go with a request as far as a script can tell, or `null` if none can. */
export function cookiesOf(request: Request): string | null {
  if (!isBrowser()) return request.headers.get('cookie')
  if (isCrossOrigin(request)) return request.credentials === 'include' ? '' : null
  return request.credentials === 'omit' ? null : pageCookies()
}
