import type { RequestOptions } from '../../../options/request-options.ts'
import { assertLiteralPrefix } from '../../../request/url/path-params.ts'
import { isPlainObject, typeName } from '../../../data/plain-data.ts'
import { buildUrl, toHref } from '../../../request/url/resolve-url.ts'
import { assertOption, detail, throwUsageError } from '../../../checks/assert-option.ts'
import { isUrl } from '../../interception/is-url.ts'
import { isKeyOf, resourceOf } from '../matching/keys.ts'
import { demandTags, type Settings } from '../options.ts'
import { exactTest, prefixTest } from '../url-matching.ts'
import type { Selection } from '../store/pending-removals.ts'

/** A URL prefix in whole segments, exactly one request, or fields that must all hold. */
export type CacheFilter =
  | string
  | Request
  | URL
  | RequestOptions<any>
  | { prefix?: string | undefined; tags?: readonly string[] | undefined }

/** Throws a `usage` error for a filter that is mistyped, which would match too much or nothing. */
export function toSelection(
  settings: Settings,
  filter: CacheFilter,
): Selection | Promise<Selection> {
  if (typeof filter === 'string') return toSelection(settings, { prefix: filter })
  if (typeName(filter) === 'URL') return exactly(settings, (filter as URL).href)
  if (typeName(filter) === 'Request')
    return exactly(settings, (filter as Request).url, filter as Request)
  const fields: unknown = filter
  assertOption(isPlainObject(fields), 'filter', 'a URL prefix, a request, or `{ prefix, tags }`')
  if ('url' in fields) return exactly(settings, hrefOf(filter as RequestOptions))

  const { prefix, tags, ...rest } = fields
  for (const name of Object.keys(rest))
    throwUsageError(`a filter has no \`${name}\`${detail('; use `url`, `prefix` or `tags`')}`)
  if (prefix === undefined && tags === undefined)
    throwUsageError(`the filter is empty; ${detail('to remove everything, ')}use \`clear()\``)
  assertOption(prefix === undefined || typeof prefix === 'string', 'prefix', 'a string')
  if (tags !== undefined) demandTags(tags, 'tags')
  if (prefix) assertLiteralPrefix(prefix)
  const isBelow = prefix === undefined ? undefined : prefixTest(prefix)
  return {
    response: (stored) =>
      (isBelow?.(stored) ?? true) && (tags?.some((tag) => stored.tags.includes(tag)) ?? true),
  }
}

/** A relative URL stays so, since it is meant for a client's `baseUrl` and not for the page. */
function hrefOf(options: RequestOptions): string {
  const url = buildUrl({}, options)
  const isAbsolute = options.baseUrl || /^[a-z][a-z\d+.-]*:|^\/\//i.test(options.url)
  if (isAbsolute) return toHref(url)
  const rooted = buildUrl({}, { ...options, url: options.url.replace(/^\/?/, '/') })
  return rooted.pathname + rooted.search
}

function exactly(
  settings: Settings,
  url: string,
  request?: Request,
): Selection | Promise<Selection> {
  const isAt = exactTest(url)
  if (!settings.key || !isUrl(url)) return { response: isAt }
  // With a custom key, another URL's response may be the one that answers this request.
  return resourceOf(settings, url, request ?? new Request(url)).then((resource) => ({
    response: (stored, key) => isAt(stored) || isKeyOf(resource, key),
  }))
}
