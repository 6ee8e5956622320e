import { toRequestError, type RequestError } from '../request/request-error.ts'
import { announce, writeData } from './cache.ts'
import { sourceInUse, type Entry, type Flight } from './entry.ts'
import type { Loaded, Source } from './source.ts'
import type { Store } from './store.ts'

/** Fetches an entry now, unless a fetch is in flight. */
export function fetchEntry(store: Store, entry: Entry, source: Source): void {
  const flight = openFlight(store, entry)
  if (!flight) return
  void fly(store, entry, flight, source)
  announce(store, entry)
}

/**
 * Fetches an entry that is in use, once the running code has finished, so that all of its
 * invalidations cost one request. The caller announces the change.
 */
export function refetchSoon(store: Store, entry: Entry): void {
  const source = sourceInUse(entry)
  const flight = source && openFlight(store, entry)
  if (!flight) return
  void Promise.resolve().then(() => fly(store, entry, flight, sourceInUse(entry) ?? source))
}

/**
 * Marks an entry's data, and any fetch already sent, as out of date. The caller announces it.
 *
 * That fetch is dropped for a new one, but only once in a row: after that it may land, as stale
 * data, before the next is sent. Otherwise a steady run of invalidations would never show anything.
 */
export function invalidateEntry(store: Store, entry: Entry): void {
  entry.invalidatedAt = ++store.clock
  if (entry.flight && entry.flight.sentAt !== Infinity && !entry.hasRestarted) {
    entry.hasRestarted = true
    dropFlight(store, entry)
  }
  refetchSoon(store, entry)
}

/** Aborts an entry's fetch. Whatever it answers later is written nowhere. */
export function dropFlight(store: Store, entry: Entry): void {
  const { flight } = entry
  if (!flight) return
  closeFlight(store, entry)
  flight.controller.abort()
  if (flight.sentAt !== Infinity) store.events.emit(entry, { type: 'abort' })
}

/** Settles the promises that a fetch sent at `sentAt` satisfies; by default, all of them. */
export function settleWaiters(entry: Entry, error: RequestError | null, sentAt = Infinity): void {
  for (const waiter of entry.waiters ?? []) if (waiter.since <= sentAt) waiter.settle(error)
}

function openFlight(store: Store, entry: Entry): Flight | undefined {
  if (entry.flight || store.isDisposed) return undefined
  entry.flight = { controller: new AbortController(), sentAt: Infinity, isSuperseded: false }
  entry.failureCount = 0
  if (entry.data === undefined) entry.error = null
  store.fetching.add(entry)
  return entry.flight
}

function closeFlight(store: Store, entry: Entry): void {
  entry.flight = undefined
  entry.settledAt = Date.now()
  store.fetching.delete(entry)
  if (!store.fetching.size) store.invalidatedTags.clear()
}

async function fly(store: Store, entry: Entry, flight: Flight, source: Source): Promise<void> {
  if (entry.flight !== flight) return
  flight.sentAt = ++store.clock
  store.events.emit(entry, { type: 'fetch' })
  const onRetry = (error: RequestError, delay: number) => {
    if (entry.flight !== flight) return
    entry.failureCount++
    store.events.emit(entry, { type: 'retry', error, delay })
    announce(store, entry)
  }
  let outcome: Outcome
  try {
    const signals = [flight.controller.signal]
    const revalidate = entry.invalidatedAt > 0
    outcome = { loaded: await source.load({ signals, isRead: true, revalidate, onRetry }) }
  } catch (thrown) {
    outcome = { error: toRequestError(thrown) }
  }
  if (entry.flight === flight) land(store, entry, flight, outcome)
}

type Outcome = { loaded: Loaded; error?: undefined } | { error: RequestError }

function land(store: Store, entry: Entry, flight: Flight, outcome: Outcome): void {
  if (flight.isSuperseded) {
    dropFlight(store, entry)
    refetchSoon(store, entry)
    return announce(store, entry)
  }

  if (outcome.error) {
    entry.error = outcome.error
    entry.failureCount++
  } else {
    writeData(store, entry, { ...outcome.loaded, data: outcome.loaded.data ?? null })
    // Tags that come from the data were not known while it was in flight.
    for (const tag of entry.tags) {
      entry.invalidatedAt = Math.max(entry.invalidatedAt, store.invalidatedTags.get(tag) ?? 0)
    }
  }
  closeFlight(store, entry)
  settleWaiters(entry, outcome.error ?? null, flight.sentAt)

  if (entry.invalidatedAt > flight.sentAt) {
    refetchSoon(store, entry)
    // With no consumer left there is no next fetch for the other waiters.
    if (!entry.flight) settleWaiters(entry, outcome.error ?? null)
  } else {
    entry.hasRestarted = false
    if (!outcome.error) entry.invalidatedAt = 0
  }

  if (outcome.error) store.events.fail(entry, outcome.error)
  else store.events.emit(entry, { type: 'success', data: entry.data })
  announce(store, entry)
}
