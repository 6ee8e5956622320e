import type { Identity } from '../../options/identity.ts'
import { applyEntryOptions, notifyEntry, findEntry, takeEntry, writeData } from './cache.ts'
import { confirmedData, isBlockedByPatch, writtenAt, type Entry } from './entry.ts'
import { abandonFetch, supersedeFetch } from '../fetching/active-fetch.ts'
import type { SnapshotSource } from '../extension.ts'
import type { QueryOptions } from '../options/query-options.ts'
import type { ClientState } from '../client-state.ts'

/** An entry's confirmed data, in the form that goes to another client or to storage. */
export interface Snapshot extends Identity {
  readonly data: unknown
  readonly meta: unknown
  readonly tags: readonly string[]
  /** By the wall clock as it is set now. */
  readonly updatedAt: number
  /** Present if the data has been edited since it was given whole, at this time. */
  readonly fetchedAt?: number | undefined
  /** It is known to be out of date, however recent it is. */
  readonly isInvalid: boolean
}

/** An entry's `updatedAt`, moved back as far as the wall clock has been since. */
export function dateOf(entry: Entry): number {
  return entry.time.toWall(writtenAt(entry))
}

/** Moves a snapshot's times back. */
export function backdate<Dated extends Snapshot>(snapshot: Dated, ms: number): Dated {
  const { updatedAt, fetchedAt } = snapshot
  return { ...snapshot, updatedAt: updatedAt - ms, fetchedAt: fetchedAt && fetchedAt - ms }
}

/** `undefined` if the entry has no data. */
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

/** Whether an entry would take a snapshot. Like a response, one cannot land on a held entry. */
export function isNewer({ updatedAt }: Snapshot, entry: Entry | undefined): boolean {
  return entry?.data === undefined || (dateOf(entry) < updatedAt && !isBlockedByPatch(entry))
}

/**
 * Puts a snapshot in the cache unless that has something newer, and returns whether it did. An
 * invalidation that the entry is owed stays owed.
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
    gcTime: clientState.gcTime,
    options: { tags } as QueryOptions,
  })
  writeData(clientState, entry, { data, meta }, updatedAt)

  if (fetchedAt !== undefined) entry.fetchedAt = fetchedAt + entry.skew
  for (const extension of clientState.extensions) extension.onArrival?.(entry, before, snapshot)
  if (isInvalid) {
    // Earlier than any fetch of this client, so one that is in flight satisfies it.
    entry.invalidatedAt ||= Number.MIN_VALUE
  } else if (
    activeFetch &&
    activeFetch.openedAt < writtenAt(entry) &&
    !activeFetch.part &&
    !entry.invalidatedAt
  ) {
    // An edit made elsewhere outdates the answer, but does not take its place.
    if (fetchedAt === undefined) abandonFetch(clientState, entry)
    else supersedeFetch(clientState, entry)
  }
  entry.live?.onRestore()
  for (const extension of clientState.extensions) extension.onRestore?.(entry, source)
  clientState.events.emit(entry, { type: 'set', data: entry.data })
  notifyEntry(clientState, entry)
  return true
}
