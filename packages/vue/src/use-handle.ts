import type { Handle } from '@tidewell/core'
import { draft, clientStateOf } from '@tidewell/core/internal'
import { inject, ssrContextKey } from 'vue'
import { bindLive } from './bind-live.ts'
import { bindOnServer } from './bind-on-server.ts'
import type { Binding } from './binding.ts'
import { useClient } from './plugin.ts'
import { QueryReader } from './query-reader.ts'
import { readOptions } from './read-options.ts'

/** Binds a handle to the current effect scope, and follows a ref or getter of its options. */
export function useHandle<State>(handle: Handle<State, any>, options: unknown): Binding<State> {
  return bind(handle, () => readOptions(options))
}

/** The same for a handle that loads entries, none of which may take data meant for another. */
export function useQueryHandle<State>(
  handle: Handle<State, any>,
  options: unknown,
): Binding<State> {
  const reader = new QueryReader(clientStateOf(useClient()), () => readOptions(options))
  return bind(handle, (isResting) => reader.read(isResting))
}

function bind<State>(
  handle: Handle<State, any>,
  read: (isResting: () => boolean) => unknown,
): Binding<State> {
  const client = useClient()
  const toDraft = (isResting = () => false) => draft(handle, read(isResting))
  return inject(ssrContextKey, null)
    ? bindOnServer(client, toDraft)
    : bindLive(client, handle, toDraft)
}
