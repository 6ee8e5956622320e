'use client'

import type { MutationOptions, MutationState } from '@tidewell/core'
import { MUTATION, type MutationMethods } from '@tidewell/core/internal'
import { useModel } from './use-model.ts'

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
  // The model gets its options at once, because a child's layout effect may write before this
  // component commits. That is safe, since a mutation's options start no work.
  const createModel: typeof MUTATION.createModel = (clientState, publisher) => {
    const model = MUTATION.createModel(clientState, publisher)
    model.draft(options as never).commit()
    return model
  }
  const { state, bound } = useModel({ ...MUTATION, createModel }, options)
  return bound.tracker.view(state, bound.methods) as UseMutationResult<Data, Input>
}
