import { createMutation, type MutationOptions, type MutationState } from '@tidewell/core'
import type { MutationMethods } from '@tidewell/core/internal'
import type { MaybeRefOrGetter } from 'vue'
import { copyInput } from './copy-input.ts'
import { useClient } from './plugin.ts'
import type { WithReactiveEnabled } from './read-options.ts'
import { toResult, type StateRefs } from './to-result.ts'
import { useHandle } from './use-handle.ts'

export type UseMutationResult<Data = unknown, Input = void> = StateRefs<
  MutationState<Data, Input>
> &
  MutationMethods<Data, Input>

/**
 * Sends writes. The end of the effect scope does not abort them, and their callbacks still run.
 *
 * @example
 * const { mutate: add } = useMutation({
 *   request: (todo: Todo) => ({ url: '/todos', method: 'POST', body: todo }),
 *   optimistic: (todo, patch) => patch(todosQuery, (todos) => [...todos, todo]),
 * })
 */
export function useMutation<Data = unknown, Input = void>(
  options: MaybeRefOrGetter<WithReactiveEnabled<MutationOptions<Data, Input>> | null>,
): UseMutationResult<Data, Input> {
  const handle = createMutation<Data, Input>(useClient(), null)
  const { mutate, mutateAsync, reset } = handle
  return toResult(useHandle(handle, options), {
    mutate: withCopiedInput(mutate),
    mutateAsync: withCopiedInput(mutateAsync),
    reset,
  })
}

function withCopiedInput<Write extends (...args: any[]) => unknown>(write: Write): Write {
  return ((input: unknown, ...rest: unknown[]) => write(copyInput(input), ...rest)) as Write
}
