import { assertChoice, assertFunctions, assertOption } from '../checks/assert-option.ts'
import type { NamesEntry } from '../client/client.ts'
import { PAGED } from '../client/filters/entry-name.ts'
import { assertNoForeignOptions, FOREIGN_QUERY_OPTIONS } from '../client/options/foreign-options.ts'
import type { QueryOptions } from '../client/options/query-options.ts'
import { hasKeyChanged } from '../client/options/reactive-options.ts'
import {
  identifyRequest,
  setPagedKind,
  toResolvedQuery,
  type ResolvedQuery,
} from '../client/options/resolve-query.ts'
import { transportOf, type ClientConfig } from '../client/transport.ts'
import { abortedError, toRequestError } from '../errors/request-error.ts'
import type { Identity } from '../options/identity.ts'
import { mergeDefined, mergeOptions } from '../options/merge-options.ts'
import { expandUrl, type RequestOptions } from '../options/request-options.ts'
import { withUsageErrors } from '../options/with-usage-errors.ts'
import type { PreparedRequest } from '../request/prepare-request.ts'
import { runFetcher } from '../retry/run-fetcher.ts'
import { throwPositionalArguments } from './cursors.ts'
import { loadAllPages, type Pager } from './load-pages.ts'
import type { AnyInfiniteQuery, InfiniteData, InfiniteQueryOptions } from './options.ts'

/** An infinite query's options once checked. */
export interface ResolvedPagedQuery extends ResolvedQuery {
  readonly pager: Pager
}

// This is what lets `client.query`, filters and patches take an infinite query's options. A bundler
// keeps it exactly when it keeps one of this module's exports.
setPagedKind({ identify: identifyPaged, resolve: resolvePaged })

/**
 * Gives an infinite query its types, which then follow it into `client.query`, `getData` and patches.
 *
 * @example
 * const feedQuery = infiniteQueryOptions({
 *   request: (page) => requestOptions<Feed>({ url: '/feed', query: { page } }),
 *   initialPageParam: 1,
 *   getNextPageParam: (last) => last.nextPage,
 * })
 */
export function infiniteQueryOptions<
  Page = unknown,
  Param = any,
  Selected = InfiniteData<Page, Param>,
>(
  options: InfiniteQueryOptions<Page, Param, Selected>,
): InfiniteQueryOptions<Page, Param, Selected> & NamesEntry<InfiniteData<Page, Param>> {
  // If this returned its argument, a minifier would inline the call and drop `setPagedKind` above.
  return { ...options } as typeof options & NamesEntry<InfiniteData<Page, Param>>
}

/** Checks an infinite query's options in full. Throws a `usage` error. */
export function resolvePaged(client: ClientConfig, input: unknown): ResolvedPagedQuery {
  const own = withUsageErrors(input as AnyInfiniteQuery, checkPaging)
  const first = own.request && requestFor(own, own.initialPageParam)
  if (first) preparePage(client, first)
  return withUsageErrors(own, () => {
    // A generated endpoint puts tags on its request, and those describe the whole list.
    const endpointTags = (first as QueryOptions | undefined)?.tags
    const tags = own.tags ?? (Array.isArray(endpointTags) ? endpointTags : undefined)
    const options: object = mergeOptions(client.defaults, {
      ...own,
      tags,
      meta: first?.meta ?? own.meta,
    })
    const pager: Pager = { options: own, loadPage: toPageLoader(client, own) }
    const load: ResolvedQuery['load'] = (call, data) =>
      loadAllPages(pager, call, data as InfiniteData)
    const identity = identifyPaged(client, own, first)
    return { ...toResolvedQuery(client, identity, options as QueryOptions, load), pager }
  })
}

function checkPaging(options: AnyInfiniteQuery): AnyInfiniteQuery {
  const { request, fetcher, key, maxPages = 1 } = options
  assertNoForeignOptions(options, FOREIGN_QUERY_OPTIONS)
  assertOption(!request !== !fetcher, 'request', 'given, or else `fetcher`, but not both')
  assertOption(!fetcher || key, 'key', 'given with a `fetcher`')
  assertOption(options.getNextPageParam, 'getNextPageParam', 'a function')
  assertFunctions(options, 'request', 'fetcher', 'getNextPageParam', 'getPreviousPageParam')
  const readers = [options.getNextPageParam, options.getPreviousPageParam]
  if (readers.some((read) => read && read.length > 2)) throwPositionalArguments()
  assertOption(typeof maxPages === 'number' && maxPages >= 1, 'maxPages', 'a number >= 1')
  assertChoice(options.refetchPages, 'refetchPages', ['all', 'first'])
  return options
}

/**
 * A list is signed as its first request or its key, plus a mark that sets it apart from a plain
 * query.
 */
function identifyPaged(
  client: ClientConfig,
  own: AnyInfiniteQuery,
  first = own.request && requestFor(own, own.initialPageParam),
): Identity {
  const identity = identifyRequest(client, { ...first, key: own.key })
  return { ...identity, signature: identity.signature + PAGED }
}

function requestFor(options: AnyInfiniteQuery, pageParam: unknown): RequestOptions {
  let request: RequestOptions | undefined
  try {
    request = expandUrl(options.request?.(pageParam))
  } catch (thrown) {
    throw toRequestError(thrown)
  }
  assertOption(
    request && typeof request === 'object',
    'request',
    'a function that returns a request',
  )
  return mergeDefined(options, request)
}

function preparePage(client: ClientConfig, request: RequestOptions): PreparedRequest {
  return withUsageErrors(request, () =>
    transportOf(client).prepareRequest(client.defaults, request),
  )
}

function toPageLoader(client: ClientConfig, options: AnyInfiniteQuery): Pager['loadPage'] {
  const { fetcher } = options
  return async (pageParam, call) => {
    if (!fetcher) {
      if (hasKeyChanged({ options })) throw abortedError(undefined)
      return transportOf(client).send(preparePage(client, requestFor(options, pageParam)), call)
    }
    const settings = mergeOptions(client.defaults, options)
    const data = await runFetcher(({ signal }) => fetcher({ pageParam, signal }), settings, call)
    return { data: data ?? null }
  }
}
