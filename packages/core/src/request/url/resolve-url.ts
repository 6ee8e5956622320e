import { assertOption, detail, throwUsageError } from '../../checks/assert-option.ts'
import type { HttpOptions, RequestOptions } from '../../options/request-options.ts'
import { fillParams } from './path-params.ts'
import { joinSearch, queryString, sortSearch, withoutBasePairs } from './query-string.ts'
import { assertUrlSupported } from './react-native-url.ts'

/** Stands in for the page where there is none, so that relative URLs can still be compared. */
const NO_PAGE = 'http://no-page.invalid'

const HAS_SCHEME = /^[a-z][a-z\d+.-]*:/i
export const IS_ABSOLUTE = /^[a-z][a-z\d+.-]*:\/\//i
const HAS_HOST = /^[/\\]{2}/

/** Parses a URL against the page's. `name` is the option that an error blames. */
function parse(url: string, name: string): URL {
  let parsed: URL
  try {
    parsed = new URL(url, IS_ABSOLUTE.test(url) ? undefined : pageUrl())
  } catch {
    throwUsageError(`\`${name}\` is not a valid URL`)
  }
  return assertUrlSupported(parsed)
}

function pageUrl(): string {
  const page = globalThis.document?.baseURI ?? globalThis.location?.href ?? ''
  // Nothing resolves against `about:blank`, or the `blob:` URL of a worker.
  return IS_ABSOLUTE.test(page) ? page : NO_PAGE
}

let lastBase: { text: string; page: string; url: URL } | undefined

/**
 * Parses `baseUrl`. The last result is reused, since the base rarely changes, so it must not be
 * modified.
 */
function parseBase(text: string): URL {
  const page = pageUrl()
  if (lastBase?.text !== text || lastBase.page !== page) {
    lastBase = { text, page, url: parse(text, 'baseUrl') }
  }
  return lastBase.url
}

/**
 * A URL's scheme and host. `URL.origin` will not do: it is "null" for the custom schemes of desktop
 * and mobile shells.
 */
export function originOf(url: string | URL): string {
  const { protocol, host } = typeof url === 'string' ? new URL(url) : url
  return `${protocol}//${host}`
}

/** The part of a URL's path below `base`, if it lies there. */
function pathBelow(base: URL, url: URL): string | undefined {
  const prefix = base.pathname.replace(/\/+$/, '')
  const { pathname } = url
  const isBelow = pathname.startsWith(prefix) && (pathname[prefix.length] ?? '/') === '/'
  return isBelow && originOf(url) === originOf(base) ? pathname.slice(prefix.length) : undefined
}

/** The part of the base's query that a URL inherits: all of it below the base, and none elsewhere. */
function inheritedSearch(base: URL, url: URL): string {
  return base.search && pathBelow(base, url) !== undefined ? base.search.slice(1) : ''
}

/** Parses a URL that is absolute or relative to `baseUrl`. */
export function joinUrl(baseUrl: string | undefined, url: string): URL {
  if (!baseUrl || HAS_SCHEME.test(url) || HAS_HOST.test(url)) return parse(url, 'url')
  const [base] = baseUrl.split(/[?#]/) as [string]
  const hasPath = /^[^?#]/.test(url)
  return parse(
    hasPath ? `${base.replace(/\/+$/, '')}/${url.replace(/^\//, '')}` : base + url,
    'baseUrl',
  )
}

/** The URL that a request goes to. Refuses one that leaves the allowed origins. */
export function buildUrl(defaults: HttpOptions, own: RequestOptions): URL {
  assertOption(typeof own.url === 'string', 'url', 'a string')
  return completeUrl(defaults, own, fillParams(own.url.trim(), own.params))
}

/** Like `buildUrl`, for a URL that has no placeholders. */
export function completeUrl(defaults: HttpOptions, own: HttpOptions, target: string): URL {
  const { baseUrl = defaults.baseUrl, serializeQuery = defaults.serializeQuery } = own
  assertOption(!baseUrl || typeof baseUrl === 'string', 'baseUrl', 'a string')
  const url = joinUrl(baseUrl, target)
  if (url.username || url.password)
    throwUsageError(`a URL cannot hold credentials${detail('; send them in a header')}`)

  const ownSearch = url.search.slice(1)
  let search = joinSearch(
    ownSearch,
    queryString(defaults.query, own.query, ownSearch, serializeQuery),
  )
  // A request that sets an empty `baseUrl` is still held to the client's origin.
  const effectiveBase = baseUrl || defaults.baseUrl
  if (effectiveBase) {
    const base = parseBase(effectiveBase)
    const origin = originOf(url)
    if (origin !== originOf(base) || HAS_HOST.test(target)) {
      const allowed = own.allowedOrigins ?? defaults.allowedOrigins
      if (!allowed?.some((each) => originOf(parse(each, 'allowedOrigins')) === origin)) {
        throwUsageError(
          `the origin ${origin} is outside \`baseUrl\`; list it in \`allowedOrigins\`${detail(' to allow it')}`,
        )
      }
    }
    search = joinSearch(inheritedSearch(base, url), search)
  }
  // Setting `search` is slow, since it parses the URL again.
  if (search === ownSearch) return url
  url.search = search
  return assertUrlSupported(url)
}

/**
 * The text to give `fetch`. Where there is no page, a relative URL stays relative, since a custom
 * `fetch` may accept it.
 */
export function toHref(url: URL): string {
  const { href } = url
  return href.startsWith(`${NO_PAGE}/`) ? href.slice(NO_PAGE.length) : href
}

/**
 * A URL as signatures and filters see it: relative to the client's base, without the base's own
 * query, and with the rest of the query in order. A URL outside the base stays whole.
 */
export function relativeUrl(baseUrl: string | undefined, url: URL): string {
  const base = parseBase(baseUrl || '/')
  const search = withoutBasePairs(inheritedSearch(base, url), url.search.slice(1))
  return (
    (pathBelow(base, url) ?? originOf(url) + url.pathname) + (search && `?${sortSearch(search)}`)
  )
}

/**
 * Whether a URL drops, repeats or reorders pairs of the base's query. `relativeUrl` leaves those
 * pairs out, so it cannot tell such a URL from one that inherits them.
 */
export function changesBaseQuery(baseUrl: string | undefined, url: URL): boolean {
  const inherited = baseUrl && inheritedSearch(parseBase(baseUrl), url)
  if (!inherited) return false
  const search = url.search.slice(1)
  return (
    sortSearch(joinSearch(inherited, withoutBasePairs(inherited, search))) !== sortSearch(search)
  )
}
