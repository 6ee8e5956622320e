'use client'

import { createMutation, type MutationOptions, type MutationState } from '@tidewell/core'
import type { MutationMethods } from '@tidewell/core/internal'
import { useHandle } from './use-handle.ts'

export type UseMutationResult<Data = unknown, Input = void> = MutationState<Data, Input> &
  MutationMethods<Data, Input>

/**
 * Sends writes. Unmounting does not abort them, and their callbacks still run.
 *
 * @example
 * const add = useMutation({
 *   request: (todo: Todo) => ({ url: '/todos', method: 'POST', body: todo }),
 *   optimistic: (todo, patch) => patch(todosQuery, (todos) => [...todos, todo]),
 * })
 */
export function useMutation<Data = unknown, Input = void>(
  options: MutationOptions<Data, Input> | null,
): UseMutationResult<Data, Input> {
  // The handle gets its options at once, because a child's layout effect may write before this
  // component commits. That is safe, since a mutation's options start no work.
  const { state, handle, tracker } = useHandle((client) => createMutation(client, options), options)
  const { mutate, mutateAsync, reset } = handle
  return tracker.view(state, { mutate, mutateAsync, reset })
}
