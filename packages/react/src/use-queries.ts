'use client'

import type { QueryState } from '@tidewell/core'
import { QUERIES, type QueryInput, type QueryList, type QueryStates } from '@tidewell/core/internal'
import { useMemo } from 'react'
import { useModel } from './use-model.ts'

/**
 * Watches a list of requests as a list of states. Changes that come together cost one render.
 *
 * @example
 * const users = useQueries(ids.map(userQuery))
 */
export function useQueries<List extends QueryList>(options: List | null): QueryStates<List>
/** With a type argument, every query in the list has that data. */
export function useQueries<Data, Selected = Data>(
  options: readonly QueryInput<Data, Selected>[] | null,
): readonly QueryState<Selected>[]
export function useQueries(options: QueryList | null): readonly QueryState[] {
  const { state, bound } = useModel(QUERIES, options)
  const { tracker } = bound
  return useMemo(() => state.map((member) => tracker.view(member)), [state, tracker])
}
