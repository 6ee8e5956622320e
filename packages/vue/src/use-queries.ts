import { createQueries, type QueryState } from '@tidewell/core'
import type { QueryInput, QueryList, QueryStates } from '@tidewell/core/internal'
import type { MaybeRefOrGetter, Ref } from 'vue'
import { useClient } from './plugin.ts'
import { useQueryHandle } from './use-handle.ts'

/**
 * Watches a list of requests as one ref that holds a list of states.
 *
 * @example
 * const users = useQueries(() => ids.value.map(userQuery))
 */
export function useQueries<List extends QueryList>(
  options: MaybeRefOrGetter<List | null>,
): Readonly<Ref<QueryStates<List>>>
/** With a type argument, every query in the list has that data. */
export function useQueries<Data, Selected = Data>(
  options: MaybeRefOrGetter<readonly QueryInput<Data, Selected>[] | null>,
): Readonly<Ref<readonly QueryState<Selected>[]>>
export function useQueries(options: unknown): Readonly<Ref<readonly QueryState[]>> {
  return useQueryHandle(createQueries<null[]>(useClient(), null), options).state
}
