import type { Identity } from '../../options/identity.ts'
import type { ClientState } from '../client-state.ts'
import type { SnapshotSource } from '../extension.ts'
import { abandonFetch } from '../fetching/active-fetch.ts'
import { supersedeFetch } from '../fetching/invalidate-entry.ts'
import type { QueryOptions } from '../options/query-options.ts'
import { applyEntryOptions, findEntry, notifyEntry, takeEntry, writeData } from './cache.ts'
import { writtenAt, type Entry } from './entry.ts'
import { confirmedData, isBlockedByPatch } from './overlay.ts'

/** An entry's confirmed data, in the form that goes to another client or to storage. */
export interface Snapshot extends Identity {
  readonly data: unknown
  readonly meta: unknown
  readonly tags: readonly string[]
  /** When the data last changed, by the wall clock as it is set now. */
  readonly updatedAt: number
  /** When the data was last fetched or set whole. Present only if it has been edited since. */
  readonly fetchedAt?: number | undefined
  /** Whether the data is known to be out of date, however recent it is. */
  readonly isInvalid: boolean
}

/**
 * When an entry was written, by the wall clock as it is set now, which may have been set back
 * since.
 */
export function dateOf(entry: Entry): number {
  return entry.time.toWall(writtenAt(entry))
}

/** A copy of a snapshot that is `ms` older. */
export function backdate<Dated extends Snapshot>(snapshot: Dated, ms: number): Dated {
  const { updatedAt, fetchedAt } = snapshot
  return { ...snapshot, updatedAt: updatedAt - ms, fetchedAt: fetchedAt && fetchedAt - ms }
}

/** An entry's snapshot, or `undefined` if the entry has no data. */
export function snapshotOf(entry: Entry): Snapshot | undefined {
  const { signature, url, key, meta, tags, fetchedAt } = entry
  const data = confirmedData(entry)
  if (data === undefined) return undefined
  const updatedAt = dateOf(entry)
  const isInvalid = entry.invalidatedAt > 0 || !!entry.overlay
  const snapshot = { signature, url, key, data, meta, tags, updatedAt, isInvalid }
  return fetchedAt === undefined
    ? snapshot
    : { ...snapshot, fetchedAt: entry.time.toWall(fetchedAt) }
}

/** Whether a snapshot may replace an entry's data. It never replaces data that is patched. */
export function isNewer({ updatedAt }: Snapshot, entry: Entry | undefined): boolean {
  return entry?.data === undefined || (dateOf(entry) < updatedAt && !isBlockedByPatch(entry))
}

/**
 * Puts a snapshot in the cache unless the cache has something newer, and returns whether it did. An
 * entry that was invalidated stays invalidated.
 */
export function restore(
  clientState: ClientState,
  snapshot: Snapshot,
  source: SnapshotSource = 'hydration',
): boolean {
  if (clientState.isDisposed || !isNewer(snapshot, findEntry(clientState, snapshot.signature)))
    return false
  const { data, meta, tags, updatedAt, fetchedAt, isInvalid } = snapshot
  const entry = takeEntry(clientState, snapshot)
  const { activeFetch, data: before } = entry
  applyEntryOptions(clientState, entry, {
    times: clientState.times,
    options: { tags } as QueryOptions,
  })
  writeData(clientState, entry, { data, meta }, updatedAt)

  if (fetchedAt !== undefined) entry.fetchedAt = fetchedAt + entry.skew
  for (const extension of clientState.extensions) extension.onArrival?.(entry, before, snapshot)
  if (isInvalid) {
    // This tick is earlier than every fetch, so a fetch in progress makes the entry valid again.
    entry.invalidatedAt ||= Number.MIN_VALUE
  } else if (
    activeFetch &&
    activeFetch.openedAt < writtenAt(entry) &&
    !activeFetch.pageDirection &&
    !entry.invalidatedAt
  ) {
    // A snapshot of fetched data makes the fetch needless. One of edited data restarts the fetch.
    if (fetchedAt === undefined) abandonFetch(clientState, entry)
    else supersedeFetch(clientState, entry)
  }
  entry.live?.onRestore()
  for (const extension of clientState.extensions) extension.onRestore?.(entry, source)
  clientState.events.emit(entry, { type: 'set', data: entry.data })
  notifyEntry(clientState, entry)
  return true
}
