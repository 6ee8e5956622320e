import type { Identity } from '../../options/identity.ts'
import type { ClientState } from '../client-state.ts'
import type { LoadResult, ResolvedQuery } from '../options/resolve-query.ts'
import { createEntry, setUpdatedAt, writtenAt, type Entry } from './entry.ts'
import { isObserved, updateObservers } from './observers.ts'
import type { Update } from './overlay.ts'
import { shareStructure } from './structural-sharing.ts'
import { addTags, reindex } from './tags.ts'

/** With at least this many observers, batching saves more time than it takes to set up. */
const BATCH_THRESHOLD = 100

export function hasExpired(entry: Entry): boolean {
  return entry.expiresAt !== undefined && entry.expiresAt <= entry.time.now()
}

/** Finds an entry that has not expired. It changes nothing, so a render may call it. */
export function findEntry(clientState: ClientState, signature: string): Entry | undefined {
  const entry = clientState.entries.get(signature)
  return entry && !hasExpired(entry) ? entry : undefined
}

/**
 * Finds or creates an entry. The entry counts as in use until `collectIfUnused` is called for it.
 */
export function takeEntry(clientState: ClientState, identity: Identity): Entry {
  let entry = clientState.entries.get(identity.signature)
  if (entry && hasExpired(entry)) {
    evict(clientState, entry)
    return takeEntry(clientState, identity)
  }
  if (entry) {
    clientState.unused.delete(entry)
  } else {
    entry = createEntry(identity, clientState.time)
    clientState.entries.set(entry.signature, entry)
    clientState.index.add(entry)
  }
  return entry
}

/** Applies the query options that are kept on the entry: `gcTime` and `tags`. */
export function applyEntryOptions(
  clientState: ClientState,
  entry: Entry,
  resolved: Pick<ResolvedQuery, 'times' | 'options'>,
): void {
  entry.gcTime = Math.max(entry.gcTime, resolved.times.gcTime)
  addTags(clientState, entry, resolved.options.tags)
}

/** The one place where data enters an entry. */
export function writeData(
  clientState: ClientState,
  entry: Entry,
  loaded: LoadResult,
  at?: number,
): void {
  const { data, meta = entry.meta, update } = loaded
  entry.data = shareStructure(entry.data, entry.overlay ? entry.overlay.rebase(data, update) : data)
  entry.meta = meta
  entry.error = null
  entry.failureCount = 0
  setUpdatedAt(entry, at)
  entry.fetchedAt = undefined
  entry.settledAt ??= writtenAt(entry)
  reindex(clientState, entry)
}

/** Writes data that an updater made from the old data. The entry keeps the old data's age. */
export function writeEdit(
  clientState: ClientState,
  entry: Entry,
  data: unknown,
  update?: Update,
): void {
  const fetchedAt = entry.data === undefined ? undefined : (entry.fetchedAt ?? writtenAt(entry))
  writeData(clientState, entry, { data, update })
  entry.fetchedAt = fetchedAt
}

export function clearData(clientState: ClientState, entry: Entry): void {
  entry.overlay?.rebase(undefined)
  entry.data = entry.meta = entry.sharedState = entry.settledAt = entry.fetchedAt = undefined
  entry.error = null
  entry.failureCount = entry.updatedAt = entry.skew = 0
  reindex(clientState, entry)
}

/**
 * Notifies everything that depends on an entry. Call it last, since listeners may use the client.
 */
export function notifyEntry(clientState: ClientState, entry: Entry): void {
  entry.live?.update()
  for (const watcher of clientState.watchers) watcher(entry)
  if (clientState.batchListeners && (entry.manyObservers?.size ?? 0) >= BATCH_THRESHOLD)
    clientState.batchListeners(() => updateObservers(entry))
  else updateObservers(entry)
  entry.poll?.reschedule()
  collectIfUnused(clientState, entry)
}

/** Starts an entry's `gcTime` if nothing uses it. An unused empty entry is deleted at once. */
export function collectIfUnused(clientState: ClientState, entry: Entry): void {
  if (isObserved(entry) || entry.waiters?.size || entry.activeFetch || entry.overlay) return
  entry.sharedState = undefined
  if (clientState.leaving.has(entry) || clientState.entries.get(entry.signature) !== entry) return
  if (entry.data === undefined && !entry.error) deleteEntry(clientState, entry)
  else clientState.unused.add(entry)
}

export function evict(clientState: ClientState, entry: Entry): void {
  const reason = hasExpired(entry) ? 'expired' : 'overflow'
  deleteEntry(clientState, entry)
  clientState.events.emit(entry, { type: 'evict', reason })
}

function deleteEntry(clientState: ClientState, entry: Entry): void {
  clientState.entries.delete(entry.signature)
  clientState.index.delete(entry)
  clientState.unused.delete(entry)
  for (const extension of clientState.extensions) extension.onChange?.(entry)
}
