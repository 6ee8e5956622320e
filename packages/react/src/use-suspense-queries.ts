'use client'

import type { QueryOptions, QueryState } from '@tidewell/core'
import { suspend, SUSPENSE_QUERIES, type QueryStates } from '@tidewell/core/internal'
import { useMemo } from 'react'
import { useClient } from './provider.tsx'
import { mustSuspend, whenShown, type Suspending, type WithData } from './suspense.ts'
import { useModel } from './use-model.ts'

/** A list without `null`. The empty tuple makes TypeScript infer a literal list as a tuple. */
type SuspenseList = readonly (string | QueryOptions<any, any>)[] | readonly []

type StatesWithData<States> = {
  readonly [Index in keyof States]: [States[Index]] extends [QueryState<infer Data>]
    ? WithData<QueryState<Data>, Data>
    : never
}

/**
 * Watches a list of requests, and suspends until all have data. The missing ones are fetched in
 * parallel. If any fail, the first error goes to the nearest error boundary.
 *
 * @example
 * const [user, team] = useSuspenseQueries([userQuery(id), teamQuery(teamId)])
 */
export function useSuspenseQueries<List extends SuspenseList>(
  options: List,
): StatesWithData<QueryStates<List>>
/** With a type argument, every query in the list has that data. */
export function useSuspenseQueries<Data, Selected = Data>(
  options: readonly (string | Suspending<QueryOptions<Data, Selected>>)[],
): readonly WithData<QueryState<Selected>, Selected>[]
export function useSuspenseQueries(options: readonly unknown[]): readonly QueryState[] {
  const client = useClient()
  // `null` would disable the list, so it is replaced by `false`, which is a `usage` error like any
  // other value that is not an array.
  const { state: states, bound } = useModel(SUSPENSE_QUERIES, options ?? false)
  const { tracker } = bound
  const views = useMemo(() => states.map((state) => tracker.view(state)), [states, tracker])
  if (views.some((view, at) => mustSuspend(view, states[at]!))) {
    const list = Array.isArray(options) ? options : []
    throw suspend(client, { options: list, states, isMounted: !!bound.onChange, whenShown })
  }
  return views
}
