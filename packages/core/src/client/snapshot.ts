import type { Identity } from '../request/signature.ts'
import { adopt, announce, findEntry, takeEntry, writeData } from './cache.ts'
import { confirmedData, isHeld, writtenAt, type Entry } from './entry.ts'
import { abandonFlight, supersedeFlight } from './flight.ts'
import type { QueryOptions } from './query-options.ts'
import type { Store } from './store.ts'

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
  return entry?.data === undefined || (dateOf(entry) < updatedAt && !isHeld(entry))
}

/** The snapshot that a client is taking, while it tells its listeners. */
export const restoring = /* @__PURE__ */ new WeakMap<Store, Snapshot>()

/**
 * Puts a snapshot in the cache unless that has something newer, and returns whether it did. An
 * invalidation that the entry is owed stays owed.
 */
export function restore(store: Store, snapshot: Snapshot): boolean {
  if (store.isDisposed || !isNewer(snapshot, findEntry(store, snapshot.signature))) return false
  const { data, meta, tags, updatedAt, fetchedAt, isInvalid } = snapshot
  const entry = takeEntry(store, snapshot)
  const { flight, data: before } = entry
  adopt(store, entry, { gcTime: store.gcTime, options: { tags } as QueryOptions })
  writeData(store, entry, { data, meta }, updatedAt)

  if (fetchedAt !== undefined) entry.fetchedAt = fetchedAt + entry.skew
  for (const extension of store.extensions) extension.onArrival?.(entry, before, snapshot)
  if (isInvalid) {
    // Earlier than any fetch of this client, so one that is in flight satisfies it.
    entry.invalidatedAt ||= Number.MIN_VALUE
  } else if (flight && flight.openedAt < writtenAt(entry) && !flight.part && !entry.invalidatedAt) {
    // An edit made elsewhere outdates the answer, but does not take its place.
    if (fetchedAt === undefined) abandonFlight(store, entry)
    else supersedeFlight(store, entry)
  }
  entry.live?.onRestore()
  restoring.set(store, snapshot)
  store.events.emit(entry, { type: 'set', data: entry.data })
  restoring.delete(store)
  announce(store, entry)
  return true
}
