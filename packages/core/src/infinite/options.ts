import type { QueryFields } from '../client/options/query-options.ts'
import type { QueryState } from '../client/options/query-state.ts'
import type { Optional, RequestOptions, RequestSettings } from '../options/request-options.ts'
import type { Key } from '../options/identity.ts'

/** The pages that are held, in order, and the parameter that fetched each. */
export interface InfiniteData<Page = unknown, Param = any> {
  pages: Page[]
  pageParams: Param[]
}

/** Gives the parameter of the page beyond `page`, or `null` or `undefined` if there is none. */
type GetPageParam<Page, Param> = (
  page: Page,
  context: {
    readonly pages: Page[]
    /** The parameter that fetched `page`. */
    readonly pageParam: Param
    /** The headers of the response that `page` came in. */
    readonly headers: Headers
  },
) => Param | null | undefined

interface Paging<Page, Param> {
  /** The parameter of the first page to load. */
  initialPageParam: Param
  /** Gives the parameter that follows the last page, or `null` or `undefined` at the end. */
  getNextPageParam: GetPageParam<Page, Param>
  /** The same for the first page, in a list that also grows backwards. */
  getPreviousPageParam?: GetPageParam<Page, Param> | undefined
  /**
   * The most pages to hold. A page beyond that pushes one out at the other end.
   * @default Infinity
   */
  maxPages?: number | undefined
  /**
   * A refetch loads `all` the pages that are held, one after another, and swaps them in at once.
   * With `first` it loads the first alone and drops the rest, which may no longer follow from it.
   * @default 'all'
   */
  refetchPages?: 'all' | 'first' | undefined
}

interface FromRequest<Page, Param> {
  /** The request for one page. */
  request: (pageParam: Param) => string | RequestOptions<Page>
  /** Replaces the signature that is derived from the first request. */
  key?: Key | undefined
  fetcher?: undefined
}

interface FromFetcher<Page, Param> {
  /** Names the list in the cache. It must hold all that `fetcher` depends on but the page. */
  key: Key
  /** Loads one page in place of a `request`, through any SDK. */
  fetcher: (context: { pageParam: Param; signal: AbortSignal }) => Page | Promise<Page>
  request?: undefined
}

/** A list that comes in pages. Request options given here apply to each page. */
export type InfiniteQueryOptions<
  Page = unknown,
  Param = any,
  Selected = InfiniteData<Page, Param>,
> = (FromRequest<Page, Param> | FromFetcher<Page, Param>) &
  Paging<Page, Param> &
  Pick<RequestSettings<Page>, 'retry' | 'timeout' | 'deadline' | 'signal' | 'schema' | 'meta'> &
  Optional<QueryFields<InfiniteData<Page, Param>, Selected>>

export type AnyInfiniteQuery = InfiniteQueryOptions<unknown, unknown, unknown>

export type Direction = 'next' | 'previous'

export type InfiniteQueryState<Data = InfiniteData> = QueryState<Data> & {
  readonly hasNextPage: boolean
  readonly hasPreviousPage: boolean
  readonly isFetchingNextPage: boolean
  readonly isFetchingPreviousPage: boolean
}
