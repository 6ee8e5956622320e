import type { Client } from '../client/client.ts'
import { createHandle, type Handle, type Reactive } from '../handle/create-handle.ts'
import type { HandleKind, ModelAccess } from '../handle/model.ts'
import { createInfiniteModel, type InfiniteModel } from './infinite-model.ts'
import type { InfiniteData, InfiniteQueryOptions, InfiniteQueryState } from './options.ts'

/** Each resolves to the state after its fetch, and never rejects. */
export interface InfiniteQueryMethods<Selected> {
  /** Fetches the pages anew, past HTTP caches. */
  refetch: () => Promise<InfiniteQueryState<Selected>>
  /** Adds a page at the end, if there is one. Calls that overlap fetch it once. */
  fetchNextPage: () => Promise<InfiniteQueryState<Selected>>
  /** Adds a page at the start, if there is one. */
  fetchPreviousPage: () => Promise<InfiniteQueryState<Selected>>
}

export interface InfiniteQueryHandle<
  Page = unknown,
  Param = any,
  Selected = InfiniteData<Page, Param>,
>
  extends
    Handle<InfiniteQueryState<Selected>, InfiniteQueryOptions<Page, Param, Selected> | null>,
    InfiniteQueryMethods<Selected> {}

/**
 * Watches a list that comes in pages.
 *
 * @example
 * const feed = createInfiniteQuery(client, {
 *   request: (page) => ({ url: '/feed', query: { page } }),
 *   initialPageParam: 1,
 *   getNextPageParam: (last: Feed) => last.nextPage,
 * })
 */
export function createInfiniteQuery<
  Page = unknown,
  Param = any,
  Selected = InfiniteData<Page, Param>,
>(
  client: Client,
  options: Reactive<InfiniteQueryOptions<Page, Param, Selected> | null>,
): InfiniteQueryHandle<Page, Param, Selected> {
  return createHandle(INFINITE_QUERY, client, options)
}

export const INFINITE_QUERY: HandleKind<InfiniteModel, InfiniteQueryMethods<any>> = {
  createModel: createInfiniteModel,
  createMethods: createInfiniteMethods,
}

export function createInfiniteMethods(
  access: ModelAccess<InfiniteModel>,
): InfiniteQueryMethods<any> {
  return {
    refetch: () => access.current().refetch(),
    fetchNextPage: () => access.current().fetchPage('next'),
    fetchPreviousPage: () => access.current().fetchPage('previous'),
  }
}
