import { createQuery, type QueryMethods, type QueryState } from '@tidewell/core'
import type { QueryInput } from '@tidewell/core/internal'
import type { MaybeRefOrGetter } from 'vue'
import { useClient } from './plugin.ts'
import type { WithReactiveEnabled } from './read-options.ts'
import { toAwaitable } from './to-awaitable.ts'
import { toResult, type StateRefs } from './to-result.ts'
import { useQueryHandle } from './use-handle.ts'

export type UseQueryResult<Data = unknown> = StateRefs<QueryState<Data>> & QueryMethods<Data>

/**
 * Watches one request. Its options may be a ref or a getter. Awaiting it waits for the first data
 * or error, and never throws.
 *
 * @example
 * const { data, error } = useQuery<User>(() => `/users/${props.id}`)
 */
export function useQuery<Data = unknown, Selected = Data>(
  options: MaybeRefOrGetter<WithReactiveEnabled<QueryInput<Data, Selected>>>,
): UseQueryResult<Selected> & PromiseLike<UseQueryResult<Selected>> {
  const handle = createQuery<Data, Selected>(useClient(), null)
  const bound = useQueryHandle(handle, options)
  return toAwaitable(bound, toResult(bound, { refetch: handle.refetch }))
}
