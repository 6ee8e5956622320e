// How the entry index files a URL, and finds it by a prefix.

import type { HttpOptions } from '../options/request-options.ts'
import { assertLiteralPrefix } from '../request/url/path-params.ts'
import { joinUrl, relativeUrl } from '../request/url/resolve-url.ts'

/** Each leading run of a URL's segments, from the empty one up. */
export function pathTerms(url: string): string[] {
  const [path = ''] = url.split('?', 1)
  const terms: string[] = []
  for (let end = path.indexOf('/'); end >= 0; end = path.indexOf('/', end + 1)) {
    terms.push(path.slice(0, end))
  }
  return path.endsWith('/') ? terms : [...terms, path]
}

/** Each pair of a URL's query, under its path. */
function queryTerms(url: string): string[] {
  const start = url.indexOf('?') + 1
  const pairs = start ? url.slice(start).split('&') : []
  return pairs.map((pair) => url.slice(0, start) + pair)
}

export function urlTerms(url: string): string[] {
  return [...pathTerms(url), ...queryTerms(url)]
}

/** A prefix with a query matches that very path, with at least those pairs. */
export function prefixTerms(defaults: HttpOptions, prefix: string): string[] {
  assertLiteralPrefix(prefix)
  const url = relativeUrl(defaults.baseUrl, joinUrl(defaults.baseUrl, prefix || '/'))
  return url.includes('?') ? queryTerms(url) : pathTerms(url).slice(-1)
}
