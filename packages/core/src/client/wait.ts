import { isWorkerd } from '../http/lease.ts'
import { listen } from '../http/listen.ts'
import { controlFlowOf } from '../request/control-flow.ts'
import { abortedError } from '../request/request-error.ts'
import { adopt, announce, retire, takeEntry, writeData } from './cache.ts'
import { watchFlight } from './dropped-flights.ts'
import { holdsBack, isOutdated, type Entry, type Freshness, type Waiter } from './entry.ts'
import { fetchEntry, invalidateEntry, settleWaiters } from './flight.ts'
import { release } from './release.ts'
import { initialDataOf, type Source } from './source.ts'
import type { Store } from './store.ts'

/** Resolves to fresh data, fetching it if need be. */
export async function query(store: Store, source: Source): Promise<unknown> {
  const { signal } = source.options
  if (signal?.aborted) throw abortedError(source.url, signal.reason)
  const { epoch } = store
  const initialData = initialDataOf(source)
  const entry = takeEntry(store, source)
  adopt(store, entry, source)
  if (seed(store, entry, initialData)) for (const observer of entry.observers) observer.update()
  // Taken first, since a listener of the hit may remove it, or log out.
  const { data } = entry
  const isMiss = needsFetch(store, entry, source)
  if (epoch !== store.epoch) throw abortedError(source.url)
  if (isMiss) {
    const waiting = waitForFetch(store, entry, source)
    fetchEntry(store, entry, source)
    if (isWorkerd()) watchFlight(store, entry, source)
    return waiting
  }
  retire(store, entry)
  return data
}

/** Fetches anew, past HTTP caches, and resolves to the data. */
export function refetch(store: Store, source: Source): Promise<unknown> {
  const entry = takeEntry(store, source)
  adopt(store, entry, source)
  const waiting = waitForFetch(store, entry, source, store.clock + 1)
  invalidateEntry(store, entry)
  entry.live?.reopen()
  if (!entry.flight) settleWaiters(entry, null)
  announce(store, entry)
  return waiting
}

/** Gives an empty entry its `initialData`. Returns whether it did. */
export function seed(store: Store, entry: Entry, data: unknown): boolean {
  if (data === undefined || entry.data !== undefined) return false
  writeData(store, entry, { data })
  return true
}

/** Whether a new consumer must wait for a fetch, which is what counts as a miss. */
export function needsFetch(store: Store, entry: Entry, freshness: Freshness): boolean {
  const isMiss = isOutdated(entry, freshness) && !holdsBack(entry)
  store.counts[isMiss ? 'misses' : 'hits']++
  if (!isMiss) store.events.emit(entry, { type: 'hit' })
  return isMiss
}

/**
 * Waits for a fetch sent after the entry's last invalidation. With a `source` the wait is a
 * consumer, and the source's `signal` releases it.
 */
export function waitForFetch(
  store: Store,
  entry: Entry,
  source?: Source,
  since = entry.invalidatedAt,
): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const signal = source?.options.signal
    const stopListening = listen(signal, 'abort', () => {
      waiter.settle(abortedError(entry.url, signal?.reason))
      release(store, entry)
    })
    const waiter: Waiter = {
      since,
      source,
      settle(error) {
        entry.waiters?.delete(waiter)
        if (source) entry.consumers--
        stopListening()
        if (error) reject(controlFlowOf(error) ?? error)
        else resolve(entry.data)
      },
    }
    entry.waiters = (entry.waiters ?? new Set<Waiter>()).add(waiter)
    if (source) entry.consumers++
  })
}
