'use client'

import type {
  InfiniteData,
  InfiniteQueryMethods,
  InfiniteQueryOptions,
  InfiniteQueryState,
} from '@tidewell/core'
import { INFINITE_QUERY } from '@tidewell/core/internal'
import { useModel } from './use-model.ts'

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
  const { state, bound } = useModel(INFINITE_QUERY, options)
  return bound.tracker.view(state, bound.methods) as UseInfiniteQueryResult<Selected>
}
