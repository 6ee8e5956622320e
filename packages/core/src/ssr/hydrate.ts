import { findEntry } from '../client/cache.ts'
import type { Client } from '../client/client.ts'
import { UNIDENTIFIED } from '../client/events.ts'
import { pinsOf } from '../client/pins.ts'
import { restore, type Snapshot } from '../client/snapshot.ts'
import { storeOf, type Store } from '../client/store.ts'
import type { Epoch } from '../http/epoch.ts'
import { RequestError, toRequestError } from '../request/request-error.ts'
import { checkState, type DehydratedState } from './dehydrated-state.ts'
import { addPlace, MAX_RECORDS, rendersOf, type Given, type Shown } from './renders.ts'
import { isFromBeforeReset } from './seen-states.ts'

/**
 * Puts dehydrated data in a client. It never replaces newer data, and ignores another scope's
 * state, or one that the client saw before a reset. Throws a `parse` error for a damaged state, and then changes nothing.
 *
 * @example
 * hydrate(client, deserialize(document.getElementById('state').textContent))
 */
export function hydrate(client: Client, state: DehydratedState): void {
  const store = storeOf(client)
  const { epoch } = store
  const snapshots = open(store, state)
  const { received } = rendersOf(store)
  if (received.size < MAX_RECORDS) {
    for (const { signature, shown } of snapshots) {
      if (!received.has(signature)) received.set(signature, shown)
    }
  }
  // A listener of one entry may log out.
  for (const snapshot of snapshots) if (!epoch.isOver) admit(store, snapshot)
}

/** A state that came with one part of a page. */
export interface Hydration {
  /** What that part shows in the server's HTML. */
  readonly given: Given
  /** Writes the entries that something watches. The next microtask does, if nothing has by then. */
  readonly finish: () => void
}

/** `hydrate` for use during a render, which must neither throw nor notify another component. */
export function hydrateInRender(client: Client, state: unknown, isServer: boolean): Hydration {
  const store = storeOf(client)
  const { epoch } = store
  const given = new Map<string, Shown & { epoch: Epoch }>()
  const watched: Snapshot[] = []
  const finish = () => {
    for (const snapshot of watched.splice(0)) if (!epoch.isOver) admit(store, snapshot)
  }
  try {
    for (const snapshot of state === null || state === undefined ? [] : open(store, state)) {
      const { signature, shown } = snapshot
      const entry = findEntry(store, signature)
      given.set(signature, { ...shown, epoch })
      if (isServer) rendersOf(store).confined.add(signature)
      if (entry?.observers.size || entry?.flight) watched.push(snapshot)
      else if (!epoch.isOver) admit(store, snapshot)
    }
  } catch (thrown) {
    console.error(thrown)
    queueMicrotask(() => store.events.fail(UNIDENTIFIED, toRequestError(thrown)))
  }
  queueMicrotask(finish)
  return { given, finish }
}

/** Checks a state, notes what its hooks rendered, and gives its entries by this machine's clock. */
function open(store: Store, state: unknown): (Snapshot & { shown: Shown })[] {
  checkState(state)
  if (isFromBeforeReset(store, state)) return []
  if ((state.scope ?? undefined) !== (store.epoch.scope ?? undefined)) return []
  for (const { signature, place, error, ...shown } of state.renders ?? []) {
    addPlace(rendersOf(store), signature, place, {
      ...shown,
      error: error && new RequestError(error.kind, error.message, { status: error.status }),
    })
  }
  const { dehydratedAt } = state
  const lead = leadOf(store, dehydratedAt)
  return state.entries.map((entry) => {
    const { signature, url, key, data, meta, tags = [], isInvalid = false } = entry
    const updatedAt = Math.min(entry.updatedAt, dehydratedAt) - lead
    const fetchedAt = Number.isFinite(entry.fetchedAt) ? entry.fetchedAt! - lead : undefined
    const shown = { data, meta, updatedAt: entry.updatedAt }
    return { signature, url, key, data, meta, tags, updatedAt, fetchedAt, isInvalid, shown }
  })
}

/** A server's clock may be this far ahead of one that is right. */
const USUAL_LEAD = 60_000

/** For each state, what turns its times into those of the steady clock. */
const offsetsByStore = /* @__PURE__ */ new WeakMap<Store, Map<number, number>>()

/**
 * How far a state's clock is ahead of ours, at the least. It is measured once, or the same state
 * would look newer each time it is given.
 */
function leadOf(store: Store, dehydratedAt: number): number {
  const offsets = offsetsByStore.get(store) ?? new Map<number, number>()
  const now = store.time.now()
  const { skew } = store.time
  const ahead = Math.max(dehydratedAt - (now - skew), 0)
  // A state from far ahead goes by the time that our clock had before it was set back.
  const lead = ahead > Math.min(skew / 2, USUAL_LEAD) ? Math.max(ahead, skew) : ahead
  const offset = offsets.get(dehydratedAt) ?? skew - lead
  offsetsByStore.set(store, offsets.set(dehydratedAt, offset))
  if (offsets.size > MAX_RECORDS) offsets.delete(offsets.keys().next().value!)
  return skew - offset
}

function admit(store: Store, snapshot: Snapshot): void {
  // With no `gcTime`, it would be collected before the page could mount.
  if (!store.gcTime && !store.isDisposed) pinsOf(store).add(snapshot)
  restore(store, snapshot)
}
