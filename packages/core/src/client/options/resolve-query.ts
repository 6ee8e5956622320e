import { assertFunction, assertOption } from '../../checks/assert-option.ts'
import { checkEach, type Check } from '../../checks/check-each.ts'
import { reuseIfSame } from '../../data/reuse-if-same.ts'
import { identifyByKey, type Identity } from '../../options/identity.ts'
import { inheritDefined, mergeOptions } from '../../options/merge-options.ts'
import { expandUrl, type RequestOptions } from '../../options/request-options.ts'
import type { RetryOptions } from '../../options/retry-policy.ts'
import { withUsageErrors } from '../../options/with-usage-errors.ts'
import type { Identifiable } from '../../request/signature.ts'
import type { RequestControls } from '../../retry/retry.ts'
import { runFetcher } from '../../retry/run-fetcher.ts'
import { transportOf, type ClientConfig } from '../transport.ts'
import { checkCacheOptions, type CacheTimes } from './cache-options.ts'
import { assertNoForeignOptions, FOREIGN_QUERY_OPTIONS } from './foreign-options.ts'
import type { QueryOptions } from './query-options.ts'

/** What a query's `load` resolves to. */
export interface LoadResult {
  data?: unknown
  meta?: unknown
  /** Set if the new data is made from the entry's confirmed data, as when a page is added. */
  update?: ((data: any) => unknown) | undefined
}

/** A query's options once checked: which entry they name, and how to load it. */
export interface ResolvedQuery extends Identity {
  /** The query's options, merged over the client's. Some may be inherited, so do not spread it. */
  readonly options: QueryOptions
  /** The client's own object, unless the query changes one of them. */
  readonly times: CacheTimes
  /** Loads the data. `current` is the entry's confirmed data. */
  load(controls: RequestControls, current: unknown): Promise<LoadResult>
}

/** How one kind of options names an entry and loads it. */
interface QueryKind {
  identify: (client: ClientConfig, options: any) => Identity
  resolve: (client: ClientConfig, options: any) => ResolvedQuery
}

const PLAIN_KIND: QueryKind = {
  identify: identifyRequest,
  resolve: (client, own) => (own.fetcher ? resolveFetcher : resolveRequest)(client, own),
}

let paged: QueryKind | undefined

/**
 * Registers infinite queries. Their module calls this when it loads, so that only an app which uses
 * them bundles them. The options cannot carry the code, since they may be a plain object.
 */
export function setPagedKind(kind: QueryKind): void {
  paged = kind
}

function kindOf(options: object): QueryKind {
  assertOption(!Array.isArray(options), 'options', 'an object, such as { key: [...] }')
  const hasRequest = 'request' in options
  if (paged && (hasRequest || 'initialPageParam' in options || 'getNextPageParam' in options))
    return paged
  assertOption(!hasRequest, 'request', 'given through infiniteQueryOptions()')
  return PLAIN_KIND
}

/** The identity of a request, which needs no transport if it has a `key` and no `url`. */
export function identifyRequest(client: ClientConfig, own: Identifiable): Identity {
  if (own.url === undefined && (own.key || !client.transport)) return identifyByKey(own.key!)
  return transportOf(client).identify(client.defaults, own)
}

/** Identifies the entry that some options name, and checks only the options needed for that. */
export function identifyQuery(client: ClientConfig, options: unknown): Identity {
  return withUsageErrors(expandUrl(options as Identifiable), (own) => {
    if (!own.url && !own.key) assertNoForeignOptions(own, FOREIGN_QUERY_OPTIONS)
    return kindOf(own).identify(client, own)
  })
}

/** Checks a query's options in full. Throws a `usage` error. */
export function resolveQuery(client: ClientConfig, input: unknown): ResolvedQuery {
  return withUsageErrors(expandUrl(input as QueryOptions), (own) => {
    assertNoForeignOptions(own, FOREIGN_QUERY_OPTIONS)
    return kindOf(own).resolve(client, own)
  })
}

function resolveRequest(client: ClientConfig, own: RequestOptions): ResolvedQuery {
  const { defaults } = client
  const isRequest = own.url !== undefined || (client.transport && !(own as QueryOptions).key)
  assertOption(isRequest, 'fetcher', 'a function')
  const { buildUrl, prepareRequest, identify, send } = transportOf(client)
  const url = buildUrl(defaults, own)
  const request = prepareRequest(defaults, own, url)
  return toResolvedQuery(client, identify(defaults, own, url), request.options, (controls) =>
    send(request, controls),
  )
}

const refuse: Check = (_, name) =>
  assertOption(
    false,
    name,
    name === 'url'
      ? 'left out when there is a `fetcher`'
      : 'in the `key`, since a `fetcher` is not given it',
  )

const BESIDE_FETCHER: Record<string, Check> = {
  url: refuse,
  params: refuse,
  query: refuse,
  body: refuse,
}

function resolveFetcher(client: ClientConfig, own: QueryOptions): ResolvedQuery {
  assertFunction(own.fetcher, 'fetcher')
  assertOption(own.key, 'key', 'given with a `fetcher`')
  checkEach(own, BESIDE_FETCHER)
  const options = mergeOptions(client.defaults, own, inheritDefined)
  return toResolvedQuery(client, identifyByKey(own.key), options, loadByFetcher)
}

/** This uses `this` and not a closure, to save memory when there are many queries. */
function loadByFetcher(this: ResolvedQuery, controls: RequestControls): Promise<LoadResult> {
  const options = this.options as QueryOptions & { retry: RetryOptions }
  return runFetcher(options.fetcher!, options, controls, true).then(toLoadResult)
}

const toLoadResult = (data: unknown): LoadResult => ({ data })

/** The part of a `liveFeed()` value that checks it against a query, and throws a `usage` error. */
export interface FeedValidator {
  check(client: ClientConfig, query: Identity): void
}

export function toResolvedQuery(
  client: ClientConfig,
  identity: Identity,
  options: QueryOptions,
  load: ResolvedQuery['load'],
): ResolvedQuery {
  const times = reuseIfSame(client.times, checkCacheOptions(options))
  const feed = options.live as FeedValidator | undefined
  if (feed) {
    assertOption(typeof feed.check === 'function', 'live', 'what liveFeed() returns')
    feed.check(client, identity)
  }
  const { signature, url, key } = identity
  return { signature, url, key, options, load, times }
}

/** The value of the `initialData` option. */
export function initialDataOf({ options: { initialData } }: ResolvedQuery): unknown {
  return typeof initialData === 'function' ? initialData() : initialData
}
