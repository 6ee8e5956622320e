import { assertFunctions, assertOption } from '../../checks/assert-option.ts'
import { toMs } from '../../checks/duration.ts'
import { assertFlags } from '../../checks/flags.ts'
import { identifyByKey, type Identity } from '../../options/identity.ts'
import { mergeOptions } from '../../options/merge-options.ts'
import { expandUrl, type RequestOptions } from '../../options/request-options.ts'
import type { RetryOptions } from '../../options/retry-policy.ts'
import { withUsageErrors } from '../../options/with-usage-errors.ts'
import type { Identifiable } from '../../request/signature.ts'
import type { RequestControls } from '../../retry/retry.ts'
import { runFetcher } from '../../retry/run-fetcher.ts'
import { transportOf, type ClientConfig } from '../transport.ts'
import { assertNoForeignOptions, FOREIGN_QUERY_OPTIONS } from './foreign-options.ts'
import type { QueryOptions } from './query-options.ts'

export interface Loaded {
  data?: unknown
  meta?: unknown
  /** Set when the data is made from the confirmed data that the entry has. */
  update?: ((data: any) => unknown) | undefined
}

/** A query's options once checked: which entry they name, and how to load it. */
export interface ResolvedQuery extends Identity {
  /** The query's options over the client's. */
  readonly options: QueryOptions
  readonly staleTime: number
  readonly maxStale: number
  readonly gcTime: number
  /** `current` is the entry's confirmed data. */
  load(call: RequestControls, current: unknown): Promise<Loaded>
}

/** How one kind of options names an entry and loads it. */
interface QueryKind {
  identify: (client: ClientConfig, options: any) => Identity
  resolve: (client: ClientConfig, options: any) => ResolvedQuery
}

const PLAIN: QueryKind = {
  identify: identifyRequest,
  resolve: (client, own) => (own.fetcher ? resolveFetcher : resolveRequest)(client, own),
}

let paged: QueryKind | undefined

/**
 * Called as the paging code loads, so that only an app with pages bundles it. Paged options cannot
 * bring it themselves, since a client also takes them as a plain object.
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
  return PLAIN
}

/** The identity of a request, which needs no transport if it has a `key` and no `url`. */
export function identifyRequest(client: ClientConfig, own: Identifiable): Identity {
  if (own.url === undefined && (own.key || !client.transport)) return identifyByKey(own.key!)
  return transportOf(client).identify(client.defaults, own)
}

/** Which entry some options name. It checks no more of them than that needs. */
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
  assertOption(client.transport || own.url, 'fetcher', 'a function')
  const { buildUrl, prepareRequest, identify, send } = transportOf(client)
  const url = buildUrl(defaults, own)
  const request = prepareRequest(defaults, own, url)
  return toResolvedQuery(client, identify(defaults, own, url), request.options, (call) =>
    send(request, call),
  )
}

function resolveFetcher(client: ClientConfig, own: QueryOptions): ResolvedQuery {
  assertFunctions(own, 'fetcher')
  assertOption(own.key, 'key', 'given with a `fetcher`')
  assertOption(own.url === undefined, 'url', 'left out when there is a `fetcher`')
  for (const name of ['params', 'query', 'body'] as const) {
    assertOption(own[name] === undefined, name, 'in the `key`, since a `fetcher` is not given it')
  }
  const options = mergeOptions(client.defaults, own)
  return toResolvedQuery(client, identifyByKey(own.key), options, loadByFetcher)
}

/** A method and not a closure, since a cache may hold a great many sources. */
function loadByFetcher(this: ResolvedQuery, call: RequestControls): Promise<Loaded> {
  const options = this.options as QueryOptions & { retry: RetryOptions }
  return runFetcher(options.fetcher!, options, call, true).then(toLoaded)
}

const toLoaded = (data: unknown): Loaded => ({ data })

/** How the value of the `live` option is checked. It throws a `usage` error. */
export interface ChecksFeed {
  check(client: ClientConfig, query: Identity): void
}

export function toResolvedQuery(
  client: ClientConfig,
  identity: Identity,
  options: QueryOptions,
  load: ResolvedQuery['load'],
): ResolvedQuery {
  const { staleTime, maxStale, gcTime } = checkCacheOptions(options)
  const feed = options.live as ChecksFeed | undefined
  if (feed) {
    assertOption(typeof feed.check === 'function', 'live', 'what liveFeed() returns')
    feed.check(client, identity)
  }
  const { signature, url, key } = identity
  return { signature, url, key, options, load, staleTime, maxStale, gcTime }
}

/** Refuses bad cache options, and gives the durations in milliseconds. */
export function checkCacheOptions(
  options: Partial<QueryOptions>,
): Pick<ResolvedQuery, 'staleTime' | 'maxStale' | 'gcTime'> {
  const { staleTime = 2000, maxStale = Infinity, gcTime = 300_000, refetchInterval, tags } = options
  if (refetchInterval && typeof refetchInterval !== 'function')
    toMs(refetchInterval, 'refetchInterval')
  assertOption(
    !tags || Array.isArray(tags) || typeof tags === 'function',
    'tags',
    'an array or a function',
  )
  assertFunctions(options, 'select')
  assertFlags(
    options,
    'keepPreviousData',
    'refetchOnFocus',
    'refetchOnReconnect',
    'refetchInBackground',
  )
  for (const name of ['refetchOnFocus', 'refetchOnReconnect'] as const) {
    assertOption(
      (options[name] as unknown) !== 'always',
      name,
      'a boolean; for always, set `staleTime: 0`',
    )
  }
  const { refetchOnMount: onMount = true } = options
  assertOption(
    onMount === !!onMount || onMount === 'always',
    'refetchOnMount',
    "a boolean or 'always'",
  )
  return {
    staleTime: toMs(staleTime, 'staleTime'),
    maxStale: toMs(maxStale, 'maxStale'),
    gcTime: toMs(gcTime, 'gcTime'),
  }
}

/** The value of the `initialData` option. */
export function initialDataOf({ options: { initialData } }: ResolvedQuery): unknown {
  return typeof initialData === 'function' ? initialData() : initialData
}
