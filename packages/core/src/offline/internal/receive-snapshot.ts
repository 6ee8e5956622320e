// How data from a storage or another tab enters the cache.

import { findEntry, collectIfUnused } from '../../client/cache/cache.ts'
import { freshnessOnMount, isStale, setUpdatedAt, type Entry } from '../../client/cache/entry.ts'
import { dropFetch, settleWaiters } from '../../client/fetching/active-fetch.ts'
import { isNewer, restore, type Snapshot } from '../../client/cache/snapshot.ts'
import type { SnapshotSource } from '../../client/extension.ts'
import type { ResolvedQuery } from '../../client/options/resolve-query.ts'
import type { ClientState } from '../../client/client-state.ts'
import { derivedTags } from '../../client/cache/tags.ts'

/** Puts a snapshot in the cache unless that has something newer. A fresh one saves the request. */
export function receiveSnapshot(
  clientState: ClientState,
  snapshot: Snapshot,
  source: SnapshotSource,
): void {
  const entry = findEntry(clientState, snapshot.signature)
  if (clientState.isDisposed || !isNewer(snapshot, entry)) return
  const replacesFetch = entry && satisfiesFetch(snapshot, entry)
  const tags = entry ? explicitTags(snapshot, entry) : snapshot.tags
  const gcTime = entry?.gcTime
  if (replacesFetch) dropFetch(clientState, entry)

  restore(clientState, { ...snapshot, tags }, source)

  if (!entry) return
  // How long it is kept is for its queries to say, and they may ask for less than the client.
  entry.gcTime = gcTime!
  if (replacesFetch && !entry.activeFetch) settleWaiters(entry, null)
  collectIfUnused(clientState, entry)
}

/** The options of everything that wants an entry's data. */
export function queriesOf({ observers, waiters = new Set() }: Entry): ResolvedQuery[] {
  const active = [...observers].filter((observer) => observer.isActive)
  return [...active, ...waiters].flatMap(({ resolved }) => resolved ?? [])
}

function satisfiesFetch(
  { data, updatedAt, fetchedAt, isInvalid }: Snapshot,
  entry: Entry,
): boolean {
  if (entry.activeFetch?.sentAt !== Infinity || entry.activeFetch.part || isInvalid) return false
  const filled = { ...entry, data, fetchedAt: undefined }
  setUpdatedAt(filled, fetchedAt ?? updatedAt)
  const isMounting = (resolved: ResolvedQuery) =>
    entry.data === undefined &&
    [...entry.observers].some((observer) => observer.resolved === resolved)
  return !queriesOf(entry).some((resolved) =>
    isStale(filled, isMounting(resolved) ? freshnessOnMount(resolved) : resolved),
  )
}

/** A tag that the entry derives for itself must be free to go when the data changes. */
function explicitTags({ tags, data }: Snapshot, entry: Entry): string[] {
  const derived = new Set(derivedTags(entry, data))
  return tags.filter((tag) => !derived.has(tag))
}
