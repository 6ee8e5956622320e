import type { Client } from '@tidewell/core'
import {
  prefetch,
  createServerEntryReader,
  type Draft,
  type ReadServerEntry,
} from '@tidewell/core/internal'
import { computed, getCurrentInstance, onServerPrefetch, shallowRef } from 'vue'
import type { BoundHandle } from './bound-handle.ts'

/** Updates one query's state, and starts to load the data that it still lacks. */
type LoadMissing = () => Promise<void>[]

/** The queries of each component, which may depend on one another. */
const groups = new WeakMap<object, LoadMissing[]>()

/**
 * Vue's server waits for every query, so all components show the same state for one request, and
 * the reader need not know a component's place in the page.
 */
export function serverEntryReaderOf(client: Client, isServer: boolean): ReadServerEntry {
  return createServerEntryReader(client, { isServer, place: '', showsErrors: true })
}

/**
 * Binds a handle for a server render. It never subscribes, because nothing unmounts on a server, so
 * nothing would stop a poll or a stream.
 */
export function bindOnServer<State>(
  client: Client,
  toDraft: () => Draft<State>,
): BoundHandle<State> {
  const readServerEntry = serverEntryReaderOf(client, true)
  const read = (next: Draft<State>) => next.readServerState?.(readServerEntry) ?? next.read()
  const state = shallowRef(read(toDraft()))
  const tried = new Set<string>()
  const loadMissing: LoadMissing = () => {
    const next = toDraft()
    state.value = read(next)
    return prefetch(client, next, readServerEntry, tried)
  }

  const instance = getCurrentInstance()
  if (instance && !groups.has(instance)) {
    const group: LoadMissing[] = []
    groups.set(instance, group)
    onServerPrefetch(() => loadAll(group))
  }
  if (instance) groups.get(instance)?.push(loadMissing)

  return {
    state: computed(() => state.value),
    commit: () => toDraft().commit(),
    waitWhile: () => loadAll([loadMissing]),
  }
}

/** Loads in rounds until nothing is missing, since one query's data may enable another. */
async function loadAll(group: readonly LoadMissing[]): Promise<void> {
  const loads = group.flatMap((loadMissing) => loadMissing())
  if (!loads.length) return
  await Promise.all(loads)
  return loadAll(group)
}
