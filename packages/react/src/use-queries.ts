'use client'

import { createQueries } from '@tidewell/core'
import type { QueryList, QueryStates } from '@tidewell/core/internal'
import { useMemo } from 'react'
import { useHandle } from './use-handle.ts'

/**
 * Watches a list of requests as a list of states. Changes that come together cost one render.
 *
 * @example
 * const users = useQueries(ids.map(userQuery))
 */
export function useQueries<List extends QueryList>(options: List | null): QueryStates<List> {
  const { state, tracker } = useHandle((client) => createQueries<null[]>(client, null), options)
  return useMemo(
    () => state.map((member) => tracker.view(member)),
    [state, tracker],
  ) as QueryStates<List>
}
