import { sortSearch } from '../../request/url/query-string.ts'
import { IS_ABSOLUTE, originOf, relativeUrl } from '../../request/url/resolve-url.ts'

/** A request's URL, in the two ways that a user may write it. Both fields are stored. */
export interface ResourceUrl {
  /** The absolute URL, with no fragment. */
  readonly url: string
  /** The URL relative to the request's `baseUrl`. */
  readonly path: string
}

export function toResourceUrl(href: string, baseUrl: string | undefined): ResourceUrl {
  const url = new URL(href)
  url.hash = ''
  return { url: url.href, path: relativeUrl(baseUrl, url) || '/' }
}

/**
 * Returns a test for a URL that a user wrote: absolute, from the root, or from `baseUrl`. A prefix
 * matches whole segments. A prefix with a query matches its own path only, with at least those pairs.
 */
export function urlMatcher(
  written: string,
  mode: 'exact' | 'prefix' | 'wildcard-prefix',
): (resourceUrl: ResourceUrl) => boolean {
  const [path, pairs] = toPathAndPairs(written)
  const isExact = mode === 'exact'
  let source = path.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')
  if (mode === 'wildcard-prefix')
    source = source.replace(/\\\*/g, '.*').replace(/\/:\w+/g, '/[^/]+')
  const pattern = new RegExp(`^${source}${isExact || pairs.length ? '$' : '(/|$)'}`)
  const matchesQuery = (own: string[]) =>
    isExact ? own.join() === pairs.join() : pairs.every((pair) => own.includes(pair))
  return ({ url, path: fromBase }) => {
    const fromRoot = url.replace(/^[^/]*\/\/[^/?]*/, '')
    return [url, fromRoot, fromBase]
      .map(toPathAndPairs)
      .some(([ownPath, ownPairs]) => pattern.test(ownPath) && matchesQuery(ownPairs))
  }
}

function toPathAndPairs(written: string): [path: string, queryPairs: string[]] {
  // Parsing escapes the same characters as in a request's URL.
  const isAbsolute = IS_ABSOLUTE.test(written)
  const url = new URL(isAbsolute ? written : `http://host/${written.replace(/^\//, '')}`)
  const origin = isAbsolute ? originOf(url) : ''
  const pairs = url.search ? sortSearch(url.search.slice(1)).split('&') : []
  return [origin + url.pathname.replace(/\/$/, ''), pairs]
}
