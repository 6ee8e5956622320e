import type { Client } from '@tidewell/core'
import {
  prefetch,
  createServerEntryReader,
  type Draft,
  type ReadServerEntry,
} from '@tidewell/core/internal'
import { computed, getCurrentInstance, onServerPrefetch, shallowRef } from 'vue'
import type { Binding } from './binding.ts'

/** Brings one state up to date, and starts the loads that it lacks. */
type Advance = () => Promise<void>[]

/** The queries of each component, which may depend on one another. */
const groups = new WeakMap<object, Advance[]>()

/** A server waits for every query, so all of its components show the same for one request. */
export function recallFor(client: Client, isServer: boolean): ReadServerEntry {
  return createServerEntryReader(client, { isServer, place: '', showsErrors: true })
}

/** Never subscribes: a server has no unmounting, so nothing would stop a poll or a stream. */
export function bindOnServer<State>(client: Client, toDraft: () => Draft<State>): Binding<State> {
  const recall = recallFor(client, true)
  const read = (next: Draft<State>) => next.replay?.(recall) ?? next.read()
  const state = shallowRef(read(toDraft()))
  const tried = new Set<string>()
  const advance: Advance = () => {
    const next = toDraft()
    state.value = read(next)
    return prefetch(client, next, recall, tried)
  }

  const instance = getCurrentInstance()
  if (instance && !groups.has(instance)) {
    const group: Advance[] = []
    groups.set(instance, group)
    onServerPrefetch(() => finish(group))
  }
  if (instance) groups.get(instance)?.push(advance)

  return {
    state: computed(() => state.value),
    refresh: () => toDraft().commit(),
    settle: () => finish([advance]),
  }
}

async function finish(group: readonly Advance[]): Promise<void> {
  const loads = group.flatMap((advance) => advance())
  if (!loads.length) return
  await Promise.all(loads)
  return finish(group)
}
