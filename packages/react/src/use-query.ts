'use client'

import type { QueryMethods, QueryState } from '@tidewell/core'
import { QUERY, type QueryInput } from '@tidewell/core/internal'
import { useModel } from './use-model.ts'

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
  const { state, bound } = useModel(QUERY, options, true)
  return bound.tracker.view(state, bound.methods) as UseQueryResult<Selected>
}
