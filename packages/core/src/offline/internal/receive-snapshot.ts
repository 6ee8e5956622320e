// How data from a storage or another tab enters the cache.

import { collectIfUnused, findEntry } from '../../client/cache/cache.ts'
import { setUpdatedAt, type Entry } from '../../client/cache/entry.ts'
import { freshnessOnMount, isStale } from '../../client/cache/freshness.ts'
import { observersOf } from '../../client/cache/observers.ts'
import { isNewer, restore, type Snapshot } from '../../client/cache/snapshot.ts'
import { derivedTags } from '../../client/cache/tags.ts'
import type { ClientState } from '../../client/client-state.ts'
import type { SnapshotSource } from '../../client/extension.ts'
import { dropFetch, settleWaiters } from '../../client/fetching/active-fetch.ts'
import type { ResolvedQuery } from '../../client/options/resolve-query.ts'

/**
 * Puts a snapshot in the cache unless the cache has something newer. If the snapshot is fresh, it
 * cancels a fetch that has not been sent yet.
 */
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
  // `restore` applied the client's `gcTime`, but the entry's queries may have asked for less.
  entry.gcTime = gcTime!
  if (replacesFetch && !entry.activeFetch) settleWaiters(entry, null)
  collectIfUnused(clientState, entry)
}

/** The queries that want an entry's data: its active observers, and the callers who await it. */
export function queriesOf(entry: Entry): ResolvedQuery[] {
  const active = [...observersOf(entry)].filter((observer) => observer.isActive)
  return [...active, ...(entry.waiters ?? [])].flatMap(({ resolved }) => resolved ?? [])
}

/** Whether the entry's fetch is still unsent, and every query would find the snapshot fresh. */
function satisfiesFetch(
  { data, updatedAt, fetchedAt, isInvalid }: Snapshot,
  entry: Entry,
): boolean {
  if (entry.activeFetch?.sentAt !== Infinity || entry.activeFetch.pageDirection || isInvalid)
    return false
  const filled = { ...entry, data, fetchedAt: undefined }
  setUpdatedAt(filled, fetchedAt ?? updatedAt)
  const isMounting = (resolved: ResolvedQuery) =>
    entry.data === undefined &&
    [...observersOf(entry)].some((observer) => observer.resolved === resolved)
  return !queriesOf(entry).some((resolved) =>
    isStale(filled, isMounting(resolved) ? freshnessOnMount(resolved) : resolved.times),
  )
}

/** The snapshot's tags, less those derived from its data, which must go when the data changes. */
function explicitTags({ tags, data }: Snapshot, entry: Entry): string[] {
  const derived = new Set(derivedTags(entry, data))
  return tags.filter((tag) => !derived.has(tag))
}
