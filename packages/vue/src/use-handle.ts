import type { Handle } from '@tidewell/core'
import { draft, clientStateOf } from '@tidewell/core/internal'
import { inject, ssrContextKey } from 'vue'
import { bindInBrowser } from './bind-in-browser.ts'
import { bindOnServer } from './bind-on-server.ts'
import type { BoundHandle } from './bound-handle.ts'
import { useClient } from './plugin.ts'
import { QueryReader } from './query-reader.ts'
import { readOptions } from './read-options.ts'

/** Binds a handle to the current effect scope, and follows a ref or getter of its options. */
export function useHandle<State>(handle: Handle<State, any>, options: unknown): BoundHandle<State> {
  return bind(handle, () => readOptions(options))
}

/** Like `useHandle`, for queries. It also keeps one key's data from being cached under another. */
export function useQueryHandle<State>(
  handle: Handle<State, any>,
  options: unknown,
): BoundHandle<State> {
  const reader = new QueryReader(clientStateOf(useClient()), () => readOptions(options))
  return bind(handle, (isInactive) => reader.read(isInactive))
}

function bind<State>(
  handle: Handle<State, any>,
  read: (isInactive: () => boolean) => unknown,
): BoundHandle<State> {
  const client = useClient()
  const toDraft = (isInactive = () => false) => draft(handle, read(isInactive))
  return inject(ssrContextKey, null)
    ? bindOnServer(client, toDraft)
    : bindInBrowser(client, handle, toDraft)
}
