import { setUpdatedAt, writtenAt, type Entry } from '../../client/cache/entry.ts'
import { shareStructure } from '../../client/cache/structural-sharing.ts'
import { reindex } from '../../client/cache/tags.ts'
import type { ClientState } from '../../client/client-state.ts'
import { dropFetch, settleWaiters } from '../../client/fetching/active-fetch.ts'
import { invalidateEntry } from '../../client/fetching/invalidate-entry.ts'
import { Layers, type Layer } from './layers.ts'

/** How a write ended. An `exact` one succeeded, and changed no more than its patches show. */
export type WriteResult = 'confirmed' | 'exact' | 'failed'

export function layersOf(entry: Entry): Layers {
  return (entry.overlay ??= new Layers(entry.data)) as Layers
}

/** Works out an entry's visible data again from its layers. */
export function recompute(clientState: ClientState, entry: Entry): void {
  entry.data = shareStructure(entry.data, layersOf(entry).visible())
  reindex(clientState, entry)
}

/**
 * Confirms or withdraws one write's layers, and invalidates the entry unless it is known to be
 * current.
 */
export function settleEntry(
  clientState: ClientState,
  entry: Entry,
  own: readonly Layer[],
  result: WriteResult,
): void {
  const layers = layersOf(entry)
  const isConfirmed = result !== 'failed' && entry.data !== undefined
  const isStillPatched = layers.settle(own, isConfirmed)
  recompute(clientState, entry)
  if (!isStillPatched) entry.overlay = undefined

  if (isConfirmed) {
    entry.fetchedAt ??= writtenAt(entry)
    setUpdatedAt(entry)
  } else if (result !== 'failed') {
    // A first load that overlaps the write may lack it, and no patch is left to make up for that.
    dropFetch(clientState, entry)
  }
  const isCurrent = result === 'exact' && isConfirmed && !layers.missedFetch && !entry.invalidatedAt
  // Even a failed write may have reached the server. If other patches remain, the refetch waits for
  // them.
  if (!isCurrent) invalidateEntry(clientState, entry)
  if (!entry.activeFetch) settleWaiters(entry, null)
  if (isConfirmed) clientState.events.emit(entry, { type: 'set', data: entry.data })
}
