'use client'

import type { QueryOptions, QueryState } from '@tidewell/core'
import { createSuspenseQueries, suspend, type QueryStates } from '@tidewell/core/internal'
import { useMemo } from 'react'
import { useClient } from './provider.tsx'
import { mustSuspend, whenShown, type Suspending, type WithData } from './suspense.ts'
import { useHandle } from './use-handle.ts'

/** No member may be `null`. The empty tuple makes a literal list keep the type of each place. */
type SuspenseList = readonly (string | QueryOptions<any, any>)[] | readonly []

type Loaded<States> = {
  readonly [Index in keyof States]: [States[Index]] extends [QueryState<infer Data>]
    ? WithData<QueryState<Data>, Data>
    : never
}

/**
 * Watches a list of requests, and suspends until all have data. Those that lack it are fetched
 * together. If any fail, the first one's error goes to the nearest error boundary.
 *
 * @example
 * const [user, team] = useSuspenseQueries([userQuery(id), teamQuery(teamId)])
 */
export function useSuspenseQueries<List extends SuspenseList>(
  options: List,
): Loaded<QueryStates<List>>
/** With a type argument, every query in the list has that data. */
export function useSuspenseQueries<Data, Selected = Data>(
  options: readonly (string | Suspending<QueryOptions<Data, Selected>>)[],
): readonly WithData<QueryState<Selected>, Selected>[]
export function useSuspenseQueries(options: readonly unknown[]): readonly QueryState[] {
  const client = useClient()
  // `null` would disable the list. Here it is refused, like anything else that is not an array.
  const { state: states, handle, tracker } = useHandle(createSuspenseQueries, options ?? false)
  const views = useMemo(() => states.map((state) => tracker.view(state)), [states, tracker])
  if (views.some((view, at) => mustSuspend(view, states[at]!))) {
    const list = Array.isArray(options) ? options : []
    throw suspend(client, { options: list, states, isMounted: handle.lc > 0, whenShown })
  }
  return views
}
