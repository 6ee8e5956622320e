import { assertOption } from '../../checks/assert-option.ts'
import type { CacheRoute } from '../../middleware/http-cache/options.ts'
import { toResourceUrl, urlMatcher } from '../../middleware/http-cache/url-matching.ts'

export interface WorkerRoute extends CacheRoute {
  /** A URL, such as the app's shell, whose response answers when a request cannot be served. */
  fallback?: string | undefined
}

export interface CompiledRoute extends WorkerRoute {
  match: (request: Request) => boolean
}

/**
 * Makes a route's `match` a function. The fields that it shares with `httpCache` are checked
 * already.
 */
export function compileRoute(route: WorkerRoute, index: number): CompiledRoute {
  const { match, fallback = '' } = route
  assertOption(typeof fallback === 'string', `routes[${index}].fallback`, 'a URL')
  return { ...route, match: toMatchFunction(match) }
}

/**
 * A worker sees a page's requests to every origin, so a bare path matches only the worker's own.
 */
function toMatchFunction(match: WorkerRoute['match']): CompiledRoute['match'] {
  if (typeof match === 'function') return match
  if (typeof match === 'string') {
    const test = urlMatcher(match, 'wildcard-prefix')
    const isAbsolute = match.includes('://')
    return ({ url }) => (isAbsolute || isSameOrigin(url)) && test(toResourceUrl(url, undefined))
  }
  if (!(match instanceof RegExp)) return ({ url }) => match.test(url)
  return ({ url }) => {
    const { pathname, search } = new URL(url)
    return url.search(match) >= 0 || (isSameOrigin(url) && (pathname + search).search(match) >= 0)
  }
}

function isSameOrigin(url: string): boolean {
  return !globalThis.location || new URL(url).origin === location.origin
}
