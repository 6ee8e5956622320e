import type { Handle } from '@tidewell/core'
import { draft } from '@tidewell/core/internal'
import { inject, ssrContextKey } from 'vue'
import { bindLive } from './bind-live.ts'
import { bindOnServer } from './bind-on-server.ts'
import type { Binding } from './binding.ts'
import { useClient } from './plugin.ts'
import { readOptions } from './read-options.ts'

/** Binds a handle to the current effect scope, and follows a ref or getter of its options. */
export function useHandle<State>(handle: Handle<State, any>, options: unknown): Binding<State> {
  const client = useClient()
  const toDraft = () => draft(handle, readOptions(options))
  return inject(ssrContextKey, null)
    ? bindOnServer(client, toDraft)
    : bindLive(client, handle, toDraft)
}
