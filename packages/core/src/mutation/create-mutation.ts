import type { Client } from '../client/client.ts'
import { storeOf } from '../client/store.ts'
import { createHandle, type Handle, type Reactive } from '../handle/create-handle.ts'
import { MutationModel } from './mutation-model.ts'
import type { MutationOptions, MutationState } from './options.ts'
import type { AnyMutation } from './prepare-write.ts'

export interface MutationMethods<Data, Input> {
  /** Starts a write. It never throws: a failure is in the state. */
  mutate: (input: Input) => void
  /** Starts a write, and resolves to the server's answer or rejects with a `RequestError`. */
  mutateAsync: (input: Input) => Promise<Data>
  /** Returns the state to `idle`. A write that is on its way goes on. */
  reset: () => void
}

export interface MutationHandle<Data = unknown, Input = void>
  extends
    Handle<MutationState<Data, Input>, MutationOptions<Data, Input> | null>,
    MutationMethods<Data, Input> {}

/**
 * Sends writes, and shows their results early through patches that need no rollback.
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
  const store = storeOf(client)
  return createHandle(
    options as Reactive<AnyMutation | null>,
    (publish) => new MutationModel(store, publish),
    (handle) => ({
      mutate: (input: Input) => void handle.current().mutate(input),
      async mutateAsync(input: Input) {
        const { data, error } = await handle.current().mutate(input)
        if (error) throw error
        return data
      },
      reset: () => handle.current().reset(),
    }),
  ) as MutationHandle<Data, Input>
}
