'use client'

import type {
  InfiniteData,
  InfiniteQueryMethods,
  InfiniteQueryOptions,
  InfiniteQueryState,
} from '@tidewell/core'
import { SUSPENSE_INFINITE_QUERY, suspendPaged } from '@tidewell/core/internal'
import { useClient } from './provider.tsx'
import { mustSuspend, whenShown, type Suspending, type WithData } from './suspense.ts'
import { useModel } from './use-model.ts'

/** `error` is set when a refetch or a later page has failed, and `data` then keeps its pages. */
export type UseSuspenseInfiniteQueryResult<Data = InfiniteData> = WithData<
  InfiniteQueryState<Data>,
  Data
> &
  InfiniteQueryMethods<Data>

/**
 * Watches a list that comes in pages. It suspends until the first page has loaded, and never for
 * later pages.
 *
 * @example
 * const { data, hasNextPage, fetchNextPage } = useSuspenseInfiniteQuery(feedQuery)
 */
export function useSuspenseInfiniteQuery<
  Page = unknown,
  Param = any,
  Selected = InfiniteData<Page, Param>,
>(
  options: Suspending<InfiniteQueryOptions<Page, Param, Selected>>,
): UseSuspenseInfiniteQueryResult<Selected> {
  const client = useClient()
  const { state, bound } = useModel(SUSPENSE_INFINITE_QUERY, options)
  const result = bound.tracker.view(state, bound.methods)
  if (mustSuspend(result, state)) {
    const isMounted = !!bound.onChange
    throw suspendPaged(client, { options: [options], states: [state], isMounted, whenShown })
  }
  return result as UseSuspenseInfiniteQueryResult<Selected>
}
