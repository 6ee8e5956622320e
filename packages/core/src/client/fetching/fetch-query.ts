import { controlFlowOf } from '../../errors/control-flow.ts'
import { abortedError } from '../../errors/request-error.ts'
import { isWorkerd } from '../../platform/lease.ts'
import { listen } from '../../platform/listen.ts'
import {
  applyEntryOptions,
  collectIfUnused,
  notifyEntry,
  takeEntry,
  writeData,
} from '../cache/cache.ts'
import type { Entry, Waiter } from '../cache/entry.ts'
import { isOutdated, type FreshnessLimits } from '../cache/freshness.ts'
import { updateObservers } from '../cache/observers.ts'
import { deferIfPatched } from '../cache/overlay.ts'
import type { ClientState } from '../client-state.ts'
import { initialDataOf, type ResolvedQuery } from '../options/resolve-query.ts'
import { settleWaiters } from './active-fetch.ts'
import { watchForDroppedFetch } from './dropped-fetches.ts'
import { fetchEntry } from './fetch-entry.ts'
import { invalidateEntry } from './invalidate-entry.ts'
import { release } from './release.ts'

/** Resolves to fresh data, fetching it if need be. */
export async function fetchQuery(
  clientState: ClientState,
  resolved: ResolvedQuery,
): Promise<unknown> {
  const { signal } = resolved.options
  if (signal?.aborted) throw abortedError(resolved.url, signal.reason)
  const { epoch } = clientState
  const initialData = initialDataOf(resolved)
  const entry = takeEntry(clientState, resolved)
  applyEntryOptions(clientState, entry, resolved)
  if (seedInitialData(clientState, entry, initialData)) updateObservers(entry)
  // The data is read first, since a listener of the `hit` event may remove it or log out.
  const { data } = entry
  const isMiss = needsFetch(clientState, entry, resolved.times)
  if (epoch !== clientState.epoch) throw abortedError(resolved.url)
  if (isMiss) {
    const waiting = waitForFetch(clientState, entry, resolved)
    fetchEntry(clientState, entry, resolved)
    if (isWorkerd()) watchForDroppedFetch(clientState, entry, resolved)
    return waiting
  }
  collectIfUnused(clientState, entry)
  return data
}

/** Fetches again, bypassing HTTP caches, and resolves to the data. */
export function refetch(clientState: ClientState, resolved: ResolvedQuery): Promise<unknown> {
  const entry = takeEntry(clientState, resolved)
  applyEntryOptions(clientState, entry, resolved)
  const waiting = waitForFetch(clientState, entry, resolved, clientState.tick + 1)
  invalidateEntry(clientState, entry)
  entry.live?.reopen()
  if (!entry.activeFetch) settleWaiters(entry, null)
  notifyEntry(clientState, entry)
  return waiting
}

/** Gives an empty entry its `initialData`. Returns whether it did. */
export function seedInitialData(clientState: ClientState, entry: Entry, data: unknown): boolean {
  if (data === undefined || entry.data !== undefined) return false
  writeData(clientState, entry, { data })
  return true
}

/** Whether a new consumer needs a fetch. It also counts the cache hit or miss. */
export function needsFetch(
  clientState: ClientState,
  entry: Entry,
  freshness: FreshnessLimits,
): boolean {
  const isMiss = isOutdated(entry, freshness) && !deferIfPatched(entry)
  clientState.counts[isMiss ? 'misses' : 'hits']++
  if (!isMiss) clientState.events.emit(entry, { type: 'hit' })
  return isMiss
}

/**
 * Waits for a fetch that was sent after the entry's last invalidation. With `resolved`, the waiter
 * counts as a consumer, and that query's `signal` ends the wait.
 */
export function waitForFetch(
  clientState: ClientState,
  entry: Entry,
  resolved?: ResolvedQuery,
  since = entry.invalidatedAt,
): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const signal = resolved?.options.signal
    const stopListening = listen(signal, 'abort', () => {
      waiter.settle(abortedError(entry.url, signal?.reason))
      release(clientState, entry)
    })
    const waiter: Waiter = {
      since,
      resolved,
      settle(error) {
        entry.waiters?.delete(waiter)
        if (resolved) entry.consumers--
        stopListening()
        if (error) reject(controlFlowOf(error) ?? error)
        else resolve(entry.data)
      },
    }
    entry.waiters = (entry.waiters ?? new Set<Waiter>()).add(waiter)
    if (resolved) entry.consumers++
  })
}
