import type { Duration } from '../../checks/duration.ts'
import { expandUrl, type Optional, type RequestSettings } from '../../options/request-options.ts'
import type { Key } from '../../options/identity.ts'
import type { QueryState } from './query-state.ts'

/** The cache options that both a client and a query can set. */
export interface CacheFields<Data> {
  /**
   * How long data counts as fresh. Stale data is shown while it is fetched again.
   * @default '2s'
   */
  staleTime: Duration
  /**
   * Data older than this is not shown while it is fetched again.
   * @default Infinity
   */
  maxStale: Duration
  /**
   * How long an entry is kept once nothing uses it. If queries differ, the longest time applies.
   * @default '5m'
   */
  gcTime: Duration
  /**
   * Show the last request's data, as a placeholder, until the new request has its own.
   * @default false
   */
  keepPreviousData: boolean
  /**
   * Whether a handle that begins to watch cached data fetches it: if it is stale (`true`), only if
   * it was invalidated (`false`), or even if it is fresh (`'always'`).
   * @default true
   */
  refetchOnMount: boolean | 'always'
  /**
   * Refetch stale data when the page is shown or focused.
   * @default true
   */
  refetchOnFocus: boolean
  /**
   * Refetch stale and failed queries when the network comes back.
   * @default true
   */
  refetchOnReconnect: boolean
  /**
   * The polling interval, counted from the end of the last fetch. A function sees the data before
   * `select`.
   * @default false
   * @example
   * refetchInterval: ({ data }) => (data?.done ? false : '1s')
   */
  refetchInterval: Duration | false | ((state: QueryState<Data>) => Duration | false | undefined)
  /**
   * Keep polling while the page is hidden.
   * @default false
   */
  refetchInBackground: boolean
}

/** What `liveFeed` returns. */
export interface LiveFeed<Data = any> {
  /** The options of the stream that it reads. */
  readonly stream: object
  /** Carries the data's type. It has no value at run time. */
  readonly '~data'?: Data
}

export interface QueryFields<Data, Selected> extends CacheFields<NoInfer<Data>> {
  /** Labels for filters: a list, or a function of the data. */
  tags: readonly string[] | ((data: Data) => readonly string[])
  /** A feed that keeps the data current while it is in use. Make one with `liveFeed`. */
  live: LiveFeed<Data>
  /** Transforms the data for this handle only. The cache keeps the original. */
  select: (data: Data) => Selected
  /** Shown until there is data, and never cached. A function gets the last request's data. */
  placeholderData:
    | NoInfer<Data>
    | ((previous: NoInfer<Data> | undefined) => NoInfer<Data> | undefined)
  /** Cached as if it had just been fetched, when the entry has no data. */
  initialData: Data | (() => Data | undefined)
  /**
   * A disabled query shows what the cache has, and fetches only on `refetch()`.
   * @default true
   */
  enabled: boolean
}

interface FromUrl {
  /** Absolute, or relative to `baseUrl`. */
  url: string
  /** Replaces the signature that is derived from the request. */
  key?: Key | undefined
  fetcher?: undefined
}

interface FromFetcher<Data> {
  /** Names the data in the cache. It must hold everything that `fetcher` depends on. */
  key: Key
  /** Loads the data in place of a `url`, through any SDK. */
  fetcher: (context: { signal: AbortSignal }) => Data | Promise<Data>
  url?: undefined
}

/** A request for data, and how to cache and show it. */
export type QueryOptions<Data = unknown, Selected = Data> = (FromUrl | FromFetcher<Data>) &
  RequestSettings<Data> &
  Optional<QueryFields<Data, Selected>>

/** The options of a query that has a `url`, which therefore serve as a request's too. */
export type UrlQueryOptions<Data = unknown, Selected = Data> = FromUrl &
  RequestSettings<Data> &
  Optional<QueryFields<Data, Selected>>

/**
 * Gives a query its data type, which then follows it wherever options go.
 *
 * @example
 * const userQuery = (id: number) => queryOptions<User>({ url: '/users/:id', params: { id } })
 */
export function queryOptions<Data = unknown, Selected = Data>(
  options: string | UrlQueryOptions<Data, Selected>,
): UrlQueryOptions<Data, Selected>
export function queryOptions<Data = unknown, Selected = Data>(
  options: string | QueryOptions<Data, Selected>,
): QueryOptions<Data, Selected>
export function queryOptions(options: string | QueryOptions): QueryOptions {
  return expandUrl(options)
}
