import type { Call } from '../http/retry.ts'
import { runFetcher } from '../http/run-fetcher.ts'
import { send } from '../http/send.ts'
import { checked } from '../request/checked.ts'
import { toMs } from '../request/duration.ts'
import { demandFlags } from '../request/flags.ts'
import { mergeOptions } from '../request/merge-options.ts'
import { expandUrl, type HttpOptions, type RequestOptions } from '../request/options.ts'
import { prepareRequest } from '../request/prepare-request.ts'
import type { RetryOptions } from '../request/retry-policy.ts'
import { identify, type Identifiable, type Identity } from '../request/signature.ts'
import { buildUrl } from '../request/url.ts'
import { demand, demandFunctions } from '../request/usage.ts'
import { FOREIGN_QUERY_OPTIONS, refuseForeignOptions } from './foreign-options.ts'
import type { QueryOptions } from './query-options.ts'

export interface Loaded {
  data?: unknown
  meta?: unknown
  /** Set when the data is made from the confirmed data that the entry has. */
  update?: ((data: any) => unknown) | undefined
}

/** A query's options once checked: which entry they name, and how to load it. */
export interface Source extends Identity {
  /** The query's options over the client's. */
  readonly options: QueryOptions
  readonly staleTime: number
  readonly maxStale: number
  readonly gcTime: number
  /** `current` is the entry's confirmed data. */
  load(call: Call, current: unknown): Promise<Loaded>
}

/** Options that describe their request in a way of their own. */
interface QueryKind {
  accepts(options: object): boolean
  identify: (defaults: HttpOptions, options: any) => Identity
  resolve: (defaults: HttpOptions, options: any) => Source
}

/** A kind's module adds itself here, so only a bundle that uses the kind pays for it. */
export const queryKinds: QueryKind[] = []

function kindOf(options: object): QueryKind | undefined {
  demand(!Array.isArray(options), 'options', 'an object, such as { key: [...] }')
  for (const kind of queryKinds) if (kind.accepts(options)) return kind
  demand(!('request' in options), 'request', 'given through infiniteQueryOptions()')
  return undefined
}

/** Which entry some options name. It checks no more of them than that needs. */
export function identifyQuery(defaults: HttpOptions, options: unknown): Identity {
  return checked(expandUrl(options as Identifiable), (own) => {
    if (!own.url && !own.key) refuseForeignOptions(own, FOREIGN_QUERY_OPTIONS)
    return (kindOf(own)?.identify ?? identify)(defaults, own)
  })
}

/** Checks a query's options in full. Throws a `usage` error. */
export function resolveSource(defaults: HttpOptions, input: unknown): Source {
  return checked(expandUrl(input as QueryOptions), (own) => {
    refuseForeignOptions(own, FOREIGN_QUERY_OPTIONS)
    return (kindOf(own)?.resolve ?? (own.fetcher ? resolveFetcher : resolveRequest))(defaults, own)
  })
}

function resolveRequest(defaults: HttpOptions, own: QueryOptions): Source {
  const url = buildUrl(defaults, own as RequestOptions)
  const request = prepareRequest(defaults, own as RequestOptions, url)
  return toSource(defaults, identify(defaults, own, url), request.options, (call) =>
    send(request, call),
  )
}

function resolveFetcher(defaults: HttpOptions, own: QueryOptions): Source {
  demandFunctions(own, 'fetcher')
  demand(own.key, 'key', 'given with a `fetcher`')
  demand(own.url === undefined, 'url', 'left out when there is a `fetcher`')
  for (const name of ['params', 'query', 'body'] as const) {
    demand(own[name] === undefined, name, 'in the `key`, since a `fetcher` is not given it')
  }
  const options = mergeOptions(defaults, own)
  return toSource(defaults, identify(defaults, own), options, loadByFetcher)
}

/** A method and not a closure, since a cache may hold a great many sources. */
function loadByFetcher(this: Source, call: Call): Promise<Loaded> {
  const options = this.options as QueryOptions & { retry: RetryOptions }
  return runFetcher(options.fetcher!, options, call).then(toLoaded)
}

const toLoaded = (data: unknown): Loaded => ({ data })

/** How the value of the `live` option is checked. It throws a `usage` error. */
export interface ChecksFeed {
  check(defaults: HttpOptions, query: Identity): void
}

export function toSource(
  defaults: HttpOptions,
  identity: Identity,
  options: QueryOptions,
  load: Source['load'],
): Source {
  const { staleTime, maxStale, gcTime } = checkCacheOptions(options)
  const feed = options.live as ChecksFeed | undefined
  if (feed) {
    demand(typeof feed.check === 'function', 'live', 'what liveFeed() returns')
    feed.check(defaults, identity)
  }
  const { signature, url, key } = identity
  return { signature, url, key, options, load, staleTime, maxStale, gcTime }
}

/** Refuses bad cache options, and gives the durations in milliseconds. */
export function checkCacheOptions(
  options: Partial<QueryOptions>,
): Pick<Source, 'staleTime' | 'maxStale' | 'gcTime'> {
  const { staleTime = 2000, maxStale = Infinity, gcTime = 300_000, refetchInterval, tags } = options
  if (refetchInterval && typeof refetchInterval !== 'function')
    toMs(refetchInterval, 'refetchInterval')
  demand(
    !tags || Array.isArray(tags) || typeof tags === 'function',
    'tags',
    'an array or a function',
  )
  demandFunctions(options, 'select')
  demandFlags(
    options,
    'keepPreviousData',
    'refetchOnFocus',
    'refetchOnReconnect',
    'refetchInBackground',
  )
  for (const name of ['refetchOnFocus', 'refetchOnReconnect'] as const) {
    demand(
      (options[name] as unknown) !== 'always',
      name,
      'a boolean; for always, set `staleTime: 0`',
    )
  }
  const { refetchOnMount: onMount = true } = options
  demand(onMount === !!onMount || onMount === 'always', 'refetchOnMount', "a boolean or 'always'")
  return {
    staleTime: toMs(staleTime, 'staleTime'),
    maxStale: toMs(maxStale, 'maxStale'),
    gcTime: toMs(gcTime, 'gcTime'),
  }
}

/** The value of the `initialData` option. */
export function initialDataOf({ options: { initialData } }: Source): unknown {
  return typeof initialData === 'function' ? initialData() : initialData
}
