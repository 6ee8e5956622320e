import type { Identity } from '../request/signature.ts'
import { allTermsOf, termsOf } from './entry-index.ts'
import { createEntry, setUpdatedAt, writtenAt, type Entry, type Update } from './entry.ts'
import { share } from './share.ts'
import type { Loaded, Source } from './source.ts'
import type { Store } from './store.ts'
import { addTags, reindex } from './tags.ts'

export function hasExpired(entry: Entry): boolean {
  return entry.expiresAt !== Infinity && entry.expiresAt <= entry.time.now()
}

/** Looks an entry up and changes nothing, so a render may call it. */
export function findEntry(store: Store, signature: string): Entry | undefined {
  const entry = store.entries.get(signature)
  return entry && !hasExpired(entry) ? entry : undefined
}

/** Finds or makes an entry, and marks it as in use until it is retired. */
export function takeEntry(store: Store, identity: Identity): Entry {
  let entry = store.entries.get(identity.signature)
  if (entry && hasExpired(entry)) {
    evict(store, entry)
    return takeEntry(store, identity)
  }
  if (entry) {
    store.unused.delete(entry)
  } else {
    entry = createEntry(identity, store.time)
    store.entries.set(entry.signature, entry)
    store.index.add(entry, termsOf(entry, store.index.hasFields))
  }
  return entry
}

/** Applies the options of a query that belong to its entry. */
export function adopt(
  store: Store,
  entry: Entry,
  source: Pick<Source, 'gcTime' | 'options'>,
): void {
  entry.gcTime = Math.max(entry.gcTime, source.gcTime)
  addTags(store, entry, source.options.tags)
}

/** The one place where data enters an entry. */
export function writeData(store: Store, entry: Entry, loaded: Loaded, at?: number): void {
  const { data, meta = entry.meta, update } = loaded
  entry.data = share(entry.data, entry.overlay ? entry.overlay.rebase(data, update) : data)
  entry.meta = meta
  entry.error = null
  entry.failureCount = 0
  setUpdatedAt(entry, at)
  entry.fetchedAt = undefined
  entry.settledAt ??= writtenAt(entry)
  reindex(store, entry)
}

/** Writes data that was made from the old, and so is no fresher than that. */
export function writeEdit(store: Store, entry: Entry, data: unknown, update?: Update): void {
  const fetchedAt = entry.data === undefined ? undefined : (entry.fetchedAt ?? writtenAt(entry))
  writeData(store, entry, { data, update })
  entry.fetchedAt = fetchedAt
}

export function clearData(store: Store, entry: Entry): void {
  entry.overlay?.rebase(undefined)
  entry.data = entry.meta = entry.view = entry.settledAt = entry.fetchedAt = undefined
  entry.error = null
  entry.failureCount = entry.updatedAt = entry.skew = 0
  reindex(store, entry)
}

/** Tells everything that depends on an entry. Call it last: listeners may use the client. */
export function announce(store: Store, entry: Entry): void {
  entry.live?.update()
  for (const watcher of store.watchers) watcher(entry)
  for (const observer of entry.observers) observer.update()
  entry.poll?.reschedule()
  retire(store, entry)
}

/** Hands an entry over to collection if nothing uses it. */
export function retire(store: Store, entry: Entry): void {
  if (entry.observers.size || entry.waiters?.size || entry.flight || entry.overlay) return
  entry.view = undefined
  if (store.leaving.has(entry) || store.entries.get(entry.signature) !== entry) return
  if (entry.data === undefined && !entry.error) forget(store, entry)
  else store.unused.add(entry)
}

export function evict(store: Store, entry: Entry): void {
  const reason = hasExpired(entry) ? 'expired' : 'overflow'
  forget(store, entry)
  store.events.emit(entry, { type: 'evict', reason })
}

function forget(store: Store, entry: Entry): void {
  store.entries.delete(entry.signature)
  store.index.delete(entry, allTermsOf(entry, store.index.hasFields))
  store.unused.delete(entry)
  for (const extension of store.extensions) extension.onChange?.(entry)
}
