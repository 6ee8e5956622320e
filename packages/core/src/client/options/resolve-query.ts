import type { RequestControls } from '../../retry/retry.ts'
import { runFetcher } from '../../retry/run-fetcher.ts'
import { send } from '../../http/send.ts'
import { withUsageErrors } from '../../options/with-usage-errors.ts'
import { toMs } from '../../checks/duration.ts'
import { assertFlags } from '../../checks/flags.ts'
import { mergeOptions } from '../../options/merge-options.ts'
import { expandUrl, type HttpOptions, type RequestOptions } from '../../options/request-options.ts'
import { prepareRequest } from '../../request/prepare-request.ts'
import type { RetryOptions } from '../../options/retry-policy.ts'
import type { Identity } from '../../options/identity.ts'
import { identify, type Identifiable } from '../../request/signature.ts'
import { buildUrl } from '../../request/url.ts'
import { assertOption, assertFunctions } from '../../checks/assert-option.ts'
import { FOREIGN_QUERY_OPTIONS, assertNoForeignOptions } from './foreign-options.ts'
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

/** Options that describe their request in a way of their own. */
interface QueryKind {
  accepts(options: object): boolean
  identify: (defaults: HttpOptions, options: any) => Identity
  resolve: (defaults: HttpOptions, options: any) => ResolvedQuery
}

/** A kind's module adds itself here, so only a bundle that uses the kind pays for it. */
export const queryKinds: QueryKind[] = []

function kindOf(options: object): QueryKind | undefined {
  assertOption(!Array.isArray(options), 'options', 'an object, such as { key: [...] }')
  for (const kind of queryKinds) if (kind.accepts(options)) return kind
  assertOption(!('request' in options), 'request', 'given through infiniteQueryOptions()')
  return undefined
}

/** Which entry some options name. It checks no more of them than that needs. */
export function identifyQuery(defaults: HttpOptions, options: unknown): Identity {
  return withUsageErrors(expandUrl(options as Identifiable), (own) => {
    if (!own.url && !own.key) assertNoForeignOptions(own, FOREIGN_QUERY_OPTIONS)
    return (kindOf(own)?.identify ?? identify)(defaults, own)
  })
}

/** Checks a query's options in full. Throws a `usage` error. */
export function resolveQuery(defaults: HttpOptions, input: unknown): ResolvedQuery {
  return withUsageErrors(expandUrl(input as QueryOptions), (own) => {
    assertNoForeignOptions(own, FOREIGN_QUERY_OPTIONS)
    return (kindOf(own)?.resolve ?? (own.fetcher ? resolveFetcher : resolveRequest))(defaults, own)
  })
}

function resolveRequest(defaults: HttpOptions, own: QueryOptions): ResolvedQuery {
  const url = buildUrl(defaults, own as RequestOptions)
  const request = prepareRequest(defaults, own as RequestOptions, url)
  return toResolvedQuery(defaults, identify(defaults, own, url), request.options, (call) =>
    send(request, call),
  )
}

function resolveFetcher(defaults: HttpOptions, own: QueryOptions): ResolvedQuery {
  assertFunctions(own, 'fetcher')
  assertOption(own.key, 'key', 'given with a `fetcher`')
  assertOption(own.url === undefined, 'url', 'left out when there is a `fetcher`')
  for (const name of ['params', 'query', 'body'] as const) {
    assertOption(own[name] === undefined, name, 'in the `key`, since a `fetcher` is not given it')
  }
  const options = mergeOptions(defaults, own)
  return toResolvedQuery(defaults, identify(defaults, own), options, loadByFetcher)
}

/** A method and not a closure, since a cache may hold a great many sources. */
function loadByFetcher(this: ResolvedQuery, call: RequestControls): Promise<Loaded> {
  const options = this.options as QueryOptions & { retry: RetryOptions }
  return runFetcher(options.fetcher!, options, call).then(toLoaded)
}

const toLoaded = (data: unknown): Loaded => ({ data })

/** How the value of the `live` option is checked. It throws a `usage` error. */
export interface ChecksFeed {
  check(defaults: HttpOptions, query: Identity): void
}

export function toResolvedQuery(
  defaults: HttpOptions,
  identity: Identity,
  options: QueryOptions,
  load: ResolvedQuery['load'],
): ResolvedQuery {
  const { staleTime, maxStale, gcTime } = checkCacheOptions(options)
  const feed = options.live as ChecksFeed | undefined
  if (feed) {
    assertOption(typeof feed.check === 'function', 'live', 'what liveFeed() returns')
    feed.check(defaults, identity)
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
