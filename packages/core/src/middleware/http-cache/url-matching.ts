import { sortSearch } from '../../request/url/query-string.ts'
import { IS_ABSOLUTE, originOf, relativeUrl } from '../../request/url/resolve-url.ts'

/** Where a request goes, in the two ways that a user may write it. */
export interface Place {
  /** Absolute, with no fragment. */
  readonly url: string
  /** Relative to the request's `baseUrl`. */
  readonly path: string
}

export function placeOf(href: string, baseUrl: string | undefined): Place {
  const url = new URL(href)
  url.hash = ''
  return { url: url.href, path: relativeUrl(baseUrl, url) || '/' }
}

/**
 * Tests for a URL prefix in whole segments. One with no origin may be written from the root or
 * from `baseUrl`. One with a query matches that very path, with at least those pairs.
 */
export function prefixTest(prefix: string, hasWildcards = false): (place: Place) => boolean {
  const { path, pairs } = split(prefix)
  let source = path.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')
  if (hasWildcards) source = source.replace(/\\\*/g, '.*').replace(/\/:\w+/g, '/[^/]+')
  const pattern = new RegExp(`^${source}${pairs.length ? '$' : '(/|$)'}`)
  return (place) =>
    spellingsOf(place).some(
      (own) => pattern.test(own.path) && pairs.every((pair) => own.pairs.includes(pair)),
    )
}

/** Tests for one URL, written in any of the ways that a prefix may be. */
export function exactTest(url: string): (place: Place) => boolean {
  const { path, pairs } = split(url)
  return (place) =>
    spellingsOf(place).some((own) => own.path === path && own.pairs.join() === pairs.join())
}

function spellingsOf({ url, path }: Place): Split[] {
  return [url, url.replace(/^[^/]*\/\/[^/?]*/, ''), path].map(split)
}

interface Split {
  path: string
  pairs: string[]
}

function split(written: string): Split {
  // Parsed, so that the same characters are escaped as in a request's URL.
  const isAbsolute = IS_ABSOLUTE.test(written)
  const url = new URL(isAbsolute ? written : `http://host/${written.replace(/^\//, '')}`)
  const origin = isAbsolute ? originOf(url) : ''
  const pairs = url.search ? sortSearch(url.search.slice(1)).split('&') : []
  return { path: origin + url.pathname.replace(/\/$/, ''), pairs }
}
