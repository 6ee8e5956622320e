import type { Client } from '../client/client.ts'
import { controlFlowOf } from '../errors/control-flow.ts'
import { createHandle, type Handle, type Reactive } from '../handle/create-handle.ts'
import type { HandleKind } from '../handle/model.ts'
import { createMutationModel, type MutationModel } from './mutation-model.ts'
import type { MutationOptions, MutationState } from './options.ts'

/**
 * The overload with one argument comes last, because that is the one that `forEach(mutate)` sees.
 * This is a type alias because an app's declaration files can inline one, but not a private
 * interface.
 */
type Mutate<Data, Input, Result> = {
  /**
   * These callbacks run after the mutation's own, unless the handle has lost its last listener by
   * then.
   */
  (
    input: Input,
    callbacks:
      | Pick<MutationOptions<Data, Input>, 'onSuccess' | 'onError' | 'onSettled'>
      | undefined,
  ): Result
  (input: Input): Result
}

export interface MutationMethods<Data, Input> {
  /** Starts a write. It never throws: a failure is in the state. */
  mutate: Mutate<Data, Input, void>
  /** Starts a write, and resolves to the server's answer or rejects with a `RequestError`. */
  mutateAsync: Mutate<Data, Input, Promise<Data>>
  /** Returns the state to `idle`. It does not abort a pending write. */
  reset: () => void
}

export interface MutationHandle<Data = unknown, Input = void>
  extends
    Handle<MutationState<Data, Input>, MutationOptions<Data, Input> | null>,
    MutationMethods<Data, Input> {}

/**
 * Sends writes, and shows their results early through patches, which are withdrawn on failure.
 *
 * @example
 * const add = createMutation(client, {
 *   request: (todo: Todo) => ({ url: '/todos', method: 'POST', body: todo }),
 *   optimistic: (todo, patch) => patch(todosQuery, (todos) => [...todos, todo]),
 * })
 */
export function createMutation<Data = unknown, Input = void>(
  client: Client,
  options: Reactive<MutationOptions<Data, Input> | null>,
): MutationHandle<Data, Input> {
  return createHandle(MUTATION, client, options)
}

export const MUTATION: HandleKind<MutationModel, MutationMethods<any, any>> = {
  createModel: createMutationModel,
  createMethods: (access) => ({
    mutate: (input: unknown, second?: unknown) => void access.current().mutate(input, second),
    async mutateAsync(input: unknown, second?: unknown) {
      const { data, error } = await access.current().mutate(input, second)
      if (error) throw controlFlowOf(error) ?? error
      return data
    },
    reset: () => access.current().reset(),
  }),
}
