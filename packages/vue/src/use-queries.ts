import { createQueries } from '@tidewell/core'
import type { QueryList, QueryStates } from '@tidewell/core/internal'
import type { MaybeRefOrGetter, Ref } from 'vue'
import { useClient } from './plugin.ts'
import { useHandle } from './use-handle.ts'

/**
 * Watches a list of requests as one ref that holds a list of states.
 *
 * @example
 * const users = useQueries(() => ids.value.map(userQuery))
 */
export function useQueries<List extends QueryList>(
  options: MaybeRefOrGetter<List | null>,
): Readonly<Ref<QueryStates<List>>> {
  return useHandle(createQueries<List>(useClient(), null), options).state
}
