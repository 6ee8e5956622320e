// The terms under which the entry index lists a URL, and by which a filter's prefix finds it.

import type { HttpOptions } from '../options/request-options.ts'
import { assertLiteralPrefix } from '../request/url/path-params.ts'
import { joinUrl, relativeUrl } from '../request/url/resolve-url.ts'

/** Each prefix of a URL's path in whole segments, starting with the shortest. */
export function pathTerms(url: string): string[] {
  const [path = ''] = url.split('?', 1)
  const terms: string[] = []
  for (let end = path.indexOf('/'); end >= 0; end = path.indexOf('/', end + 1)) {
    terms.push(path.slice(0, end))
  }
  return path.endsWith('/') ? terms : [...terms, path]
}

/** One term for each parameter of a URL's query, such as `/users?page=2`. */
function queryTerms(url: string): string[] {
  const start = url.indexOf('?') + 1
  const pairs = start ? url.slice(start).split('&') : []
  return pairs.map((pair) => url.slice(0, start) + pair)
}

export function urlTerms(url: string): string[] {
  return [...pathTerms(url), ...queryTerms(url)]
}

/**
 * The terms that a filter's prefix requires. A prefix with a query matches only that exact path,
 * with at least those parameters.
 */
export function prefixTerms(defaults: HttpOptions, prefix: string): string[] {
  assertLiteralPrefix(prefix)
  const url = relativeUrl(defaults.baseUrl, joinUrl(defaults.baseUrl, prefix || '/'))
  return url.includes('?') ? queryTerms(url) : pathTerms(url).slice(-1)
}
