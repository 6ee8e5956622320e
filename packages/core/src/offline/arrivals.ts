// How data that this client did not fetch enters its cache, and how plugins hear of new data.

import { findEntry, retire } from '../client/cache.ts'
import { freshnessOnMount, isStale, setUpdatedAt, type Entry } from '../client/entry.ts'
import { dropFlight, settleWaiters } from '../client/flight.ts'
import { isNewer, restore, restoring, type Snapshot } from '../client/snapshot.ts'
import type { Source } from '../client/source.ts'
import type { Store } from '../client/store.ts'
import { derivedTags } from '../client/tags.ts'

type Origin = 'fetch' | 'set' | 'hydration' | 'storage' | 'tab'

/** Where the snapshots that `receive` restores came from. Any other is hydration. */
const origins = /* @__PURE__ */ new WeakMap<Snapshot, Origin>()

/** Calls back whenever an entry's confirmed data changes. `initialData` does not count. */
export function watchData(store: Store, callback: (entry: Entry, origin: Origin) => void): void {
  let counted: object | undefined
  store.events.on(({ type, signature }) => {
    const entry = (type === 'success' || type === 'set') && store.entries.get(signature)
    if (!entry) return
    const arrival = restoring.get(store)
    // An arrival explains one event only: a listener may set the same entry while it lasts.
    if (type === 'set' && arrival?.signature === signature && arrival !== counted) {
      counted = arrival
      callback(entry, origins.get(arrival) ?? 'hydration')
    } else {
      callback(entry, type === 'set' ? 'set' : 'fetch')
    }
  })
}

/** Puts a snapshot in the cache unless that has something newer. A fresh one saves the request. */
export function receive(store: Store, snapshot: Snapshot, origin: Origin): void {
  const entry = findEntry(store, snapshot.signature)
  if (store.isDisposed || !isNewer(snapshot, entry)) return
  const isAnswer = entry && answersFlight(snapshot, entry)
  const tags = entry ? listedTags(snapshot, entry) : snapshot.tags
  const gcTime = entry?.gcTime
  if (isAnswer) dropFlight(store, entry)

  const arrival = { ...snapshot, tags }
  origins.set(arrival, origin)
  restore(store, arrival)

  if (!entry) return
  // How long it is kept is for its queries to say, and they may ask for less than the client.
  entry.gcTime = gcTime!
  if (isAnswer && !entry.flight) settleWaiters(entry, null)
  retire(store, entry)
}

/** The options of everything that wants an entry's data. */
export function sourcesOf({ observers, waiters = new Set() }: Entry): Source[] {
  const active = [...observers].filter((observer) => observer.isActive)
  return [...active, ...waiters].flatMap(({ source }) => source ?? [])
}

function answersFlight({ data, updatedAt, fetchedAt, isInvalid }: Snapshot, entry: Entry): boolean {
  if (entry.flight?.sentAt !== Infinity || entry.flight.part || isInvalid) return false
  const filled = { ...entry, data, fetchedAt: undefined }
  setUpdatedAt(filled, fetchedAt ?? updatedAt)
  const isMounting = (source: Source) =>
    entry.data === undefined && [...entry.observers].some((observer) => observer.source === source)
  return !sourcesOf(entry).some((source) =>
    isStale(filled, isMounting(source) ? freshnessOnMount(source) : source),
  )
}

/** A tag that the entry derives for itself must be free to go when the data changes. */
function listedTags({ tags, data }: Snapshot, entry: Entry): string[] {
  const derived = new Set(derivedTags(entry, data))
  return tags.filter((tag) => !derived.has(tag))
}
