import {
  createInfiniteQuery,
  type InfiniteData,
  type InfiniteQueryMethods,
  type InfiniteQueryOptions,
  type InfiniteQueryState,
} from '@tidewell/core'
import type { MaybeRefOrGetter } from 'vue'
import { useClient } from './plugin.ts'
import type { WithReactiveEnabled } from './read-options.ts'
import { toAwaitable } from './to-awaitable.ts'
import { toResult, type StateRefs } from './to-result.ts'
import { useQueryHandle } from './use-handle.ts'

export type UseInfiniteQueryResult<Data = InfiniteData> = StateRefs<InfiniteQueryState<Data>> &
  InfiniteQueryMethods<Data>

/**
 * Watches a list that comes in pages. Its options may be a ref or a getter. Awaiting it waits for
 * the first page or error, and never throws.
 *
 * @example
 * const { data, hasNextPage, fetchNextPage } = useInfiniteQuery({
 *   request: (page) => ({ url: '/feed', query: { page } }),
 *   initialPageParam: 1,
 *   getNextPageParam: (last: Feed) => last.nextPage,
 * })
 */
export function useInfiniteQuery<Page = unknown, Param = any, Selected = InfiniteData<Page, Param>>(
  options: MaybeRefOrGetter<WithReactiveEnabled<
    InfiniteQueryOptions<Page, Param, Selected>
  > | null>,
): UseInfiniteQueryResult<Selected> & PromiseLike<UseInfiniteQueryResult<Selected>> {
  const handle = createInfiniteQuery<Page, Param, Selected>(useClient(), null)
  const { refetch, fetchNextPage, fetchPreviousPage } = handle
  const bound = useQueryHandle(handle, options)
  return toAwaitable(bound, toResult(bound, { refetch, fetchNextPage, fetchPreviousPage }))
}
