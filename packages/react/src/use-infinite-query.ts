'use client'

import {
  createInfiniteQuery,
  type InfiniteData,
  type InfiniteQueryMethods,
  type InfiniteQueryOptions,
  type InfiniteQueryState,
} from '@tidewell/core'
import { useHandle } from './use-handle.ts'

export type UseInfiniteQueryResult<Data = InfiniteData> = InfiniteQueryState<Data> &
  InfiniteQueryMethods<Data>

/**
 * Watches a list that comes in pages.
 *
 * @example
 * const { data, hasNextPage, fetchNextPage } = useInfiniteQuery({
 *   request: (page) => ({ url: '/feed', query: { page } }),
 *   initialPageParam: 1,
 *   getNextPageParam: (last: Feed) => last.nextPage,
 * })
 */
export function useInfiniteQuery<Page = unknown, Param = any, Selected = InfiniteData<Page, Param>>(
  options: InfiniteQueryOptions<Page, Param, Selected> | null,
): UseInfiniteQueryResult<Selected> {
  const { state, handle, tracker } = useHandle(
    (client) => createInfiniteQuery<Page, Param, Selected>(client, null),
    options,
  )
  const { refetch, fetchNextPage, fetchPreviousPage } = handle
  return tracker.view(state, { refetch, fetchNextPage, fetchPreviousPage })
}
