'use client'

import type { QueryMethods, QueryOptions, QueryState } from '@tidewell/core'
import { suspend, SUSPENSE_QUERY } from '@tidewell/core/internal'
import { useClient } from './provider.tsx'
import { mustSuspend, whenShown, type Suspending, type WithData } from './suspense.ts'
import { useModel } from './use-model.ts'

/** After a failed refetch, `error` is set and `data` keeps its last value. */
export type UseSuspenseQueryResult<Data = unknown> = WithData<QueryState<Data>, Data> &
  QueryMethods<Data>

/**
 * Watches one request, and suspends until it has data. A failure with no data to show goes to the
 * nearest error boundary, and the request is sent again when the boundary retries.
 *
 * @example
 * const { data: user } = useSuspenseQuery<User>({ url: '/users/:id', params: { id } })
 */
export function useSuspenseQuery<Data = unknown, Selected = Data>(
  options: string | Suspending<QueryOptions<Data, Selected>>,
): UseSuspenseQueryResult<Selected> {
  const client = useClient()
  const { state, bound } = useModel(SUSPENSE_QUERY, options, true)
  const result = bound.tracker.view(state, bound.methods)
  if (mustSuspend(result, state)) {
    const isMounted = !!bound.onChange
    throw suspend(client, { options: [options], states: [state], isMounted, whenShown })
  }
  return result as UseSuspenseQueryResult<Selected>
}
