import { createQuery, type QueryState } from '@tidewell/core'
import type { QueryInput, QueryMethods } from '@tidewell/core/internal'
import type { MaybeRefOrGetter } from 'vue'
import { useClient } from './plugin.ts'
import { toResult, type StateRefs } from './to-result.ts'
import { useHandle } from './use-handle.ts'

export type UseQueryResult<Data = unknown> = StateRefs<QueryState<Data>> & QueryMethods<Data>

/**
 * Watches one request. Its options may be a ref or a getter.
 *
 * @example
 * const { data, error } = useQuery<User>(() => `/users/${props.id}`)
 */
export function useQuery<Data = unknown, Selected = Data>(
  options: MaybeRefOrGetter<QueryInput<Data, Selected>>,
): UseQueryResult<Selected> {
  const handle = createQuery<Data, Selected>(useClient(), null)
  return toResult(useHandle(handle, options), { refetch: handle.refetch })
}
