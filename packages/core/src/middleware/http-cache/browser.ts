// In a browser `fetch` hides cookies and most response headers, has a cache of its own, and asks
// other origins before it sends them an unusual header.

import { originOf } from '../../request/url.ts'
import { pageOrigin } from '../origins.ts'
import { pageCookies } from '../page-cookies.ts'

let hidesCookies: boolean | undefined

/** Goes by what `fetch` does, since a test's DOM or a server's shims may define `window`. */
export function isBrowser(): boolean {
  hidesCookies ??= !new Request('http://host', { headers: { cookie: 'a=b' } }).headers.has('cookie')
  return hidesCookies
}

export function isCrossOrigin(request: Request): boolean {
  return isBrowser() && originOf(request.url) !== pageOrigin()
}

/** The cookies that go with a request as far as a script can tell, or `null` if none can. */
export function cookiesOf(request: Request): string | null {
  if (!isBrowser()) return request.headers.get('cookie')
  if (isCrossOrigin(request)) return request.credentials === 'include' ? '' : null
  return request.credentials === 'omit' ? null : pageCookies()
}
