import { createWrites, type PendingWrite } from '@tidewell/core'
import type { WritesFilter } from '@tidewell/core/internal'
import type { MaybeRefOrGetter, Ref } from 'vue'
import { useClient } from './plugin.ts'
import { useHandle } from './use-handle.ts'

/**
 * The pending writes, oldest first: all of them, or those whose mutation's `key` starts with the
 * filter's `key`.
 *
 * @example
 * const adding = useWrites<Todo>({ key: ['todos', 'add'] })
 */
export function useWrites<Input = unknown>(
  filter?: MaybeRefOrGetter<WritesFilter | undefined>,
): Readonly<Ref<readonly PendingWrite<Input>[]>> {
  return useHandle(createWrites<Input>(useClient()), filter).state
}
