'use client'

import { createQuery, type QueryMethods, type QueryState } from '@tidewell/core'
import type { QueryInput } from '@tidewell/core/internal'
import { useHandle } from './use-handle.ts'

export type UseQueryResult<Data = unknown> = QueryState<Data> & QueryMethods<Data>

/**
 * Watches one request. The component renders again only for the fields that it reads.
 *
 * @example
 * const { data, error } = useQuery<User>({ url: '/users/:id', params: { id } })
 */
export function useQuery<Data = unknown, Selected = Data>(
  options: QueryInput<Data, Selected>,
): UseQueryResult<Selected> {
  const { state, handle, tracker } = useHandle(
    (client) => createQuery<Data, Selected>(client, null),
    options,
    true,
  )
  return tracker.view(state, { refetch: handle.refetch })
}
