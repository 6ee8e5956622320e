import { assertOption, detail, throwUsageError } from '../../../checks/assert-option.ts'
import { isPlainObject, typeName } from '../../../data/plain-data.ts'
import type { RequestOptions } from '../../../options/request-options.ts'
import { assertLiteralPrefix } from '../../../request/url/path-params.ts'
import { buildUrl, toHref } from '../../../request/url/resolve-url.ts'
import { isUrl } from '../../interception/is-url.ts'
import { resourceIdOf } from '../matching/keys.ts'
import { assertTags, type CacheSettings } from '../options.ts'
import type { CacheContents } from '../store/cache-contents.ts'
import { urlMatcher } from '../url-matching.ts'

/** A URL prefix in whole segments, exactly one request, or fields that must all hold. */
export type CacheFilter =
  | string
  | Request
  | URL
  | RequestOptions<any>
  | { prefix?: string | undefined; tags?: readonly string[] | undefined }

/**
 * Resolves to how many responses were removed. Unless a custom `key` must be awaited, the removal
 * takes effect before this call returns. A filter that is mistyped, which would match too much or
 * nothing, is a `usage` error.
 */
export async function deleteResponses(
  settings: CacheSettings,
  contents: CacheContents,
  filter: CacheFilter,
): Promise<number> {
  const deleteRequest = async (url: string, request?: Request) => {
    const hasUrl = urlMatcher(url, 'exact')
    // With a custom key, another URL's response may be the one that answers this request.
    const resource =
      settings.key && isUrl(url) && (await resourceIdOf(settings, url, request ?? new Request(url)))
    return contents.removeResponses({
      matchesResponse: (stored, key) => hasUrl(stored) || (!!resource && key.includes(resource)),
    })
  }

  const fields: unknown = typeof filter === 'string' ? { prefix: filter } : filter
  if (typeName(filter) === 'URL') return deleteRequest((filter as URL).href)
  if (typeName(filter) === 'Request')
    return deleteRequest((filter as Request).url, filter as Request)
  assertOption(isPlainObject(fields), 'filter', 'a URL prefix, a request, or `{ prefix, tags }`')
  if ('url' in fields) return deleteRequest(hrefOf(filter as RequestOptions))

  const { prefix, tags, ...rest } = fields
  for (const name of Object.keys(rest))
    throwUsageError(`a filter has no \`${name}\`${detail('; use `url`, `prefix` or `tags`')}`)
  if (prefix === undefined && tags === undefined)
    throwUsageError(`the filter is empty; ${detail('to remove everything, ')}use \`clear()\``)
  assertOption(prefix === undefined || typeof prefix === 'string', 'prefix', 'a string')
  if (tags !== undefined) assertTags(tags, 'tags')
  if (prefix) assertLiteralPrefix(prefix)
  const hasPrefix = prefix === undefined ? undefined : urlMatcher(prefix, 'prefix')
  return contents.removeResponses({
    matchesResponse: (stored) =>
      (hasPrefix?.(stored) ?? true) && (tags?.some((tag) => stored.tags.includes(tag)) ?? true),
  })
}

/** A relative URL stays relative, since it is meant for a client's `baseUrl` and not for the page. */
function hrefOf(options: RequestOptions): string {
  const url = buildUrl({}, options)
  const isAbsolute = options.baseUrl || /^[a-z][a-z\d+.-]*:|^\/\//i.test(options.url)
  if (isAbsolute) return toHref(url)
  const rooted = buildUrl({}, { ...options, url: options.url.replace(/^\/?/, '/') })
  return rooted.pathname + rooted.search
}
