import type { Call } from '../http/retry.ts'
import { abortedError, toRequestError, type RequestError } from '../request/request-error.ts'
import { announce, writeData } from './cache.ts'
import { confirmedData, holdsBack, sourceInUse, type Entry, type Flight } from './entry.ts'
import { putOff } from './put-off.ts'
import { hasKeyChanged } from './reactive-options.ts'
import type { Loaded, Source } from './source.ts'
import type { Store } from './store.ts'

/** Fetches an entry now, unless a fetch is in flight. */
export function fetchEntry(store: Store, entry: Entry, source: Source, part?: string): void {
  const flight = openFlight(store, entry, part)
  if (!flight) return
  fly(store, entry, flight, source)
  announce(store, entry)
}

/**
 * Fetches an entry that is in use, once the running code has finished, so that all of its
 * invalidations cost one request. The caller announces the change.
 */
export function refetchSoon(store: Store, entry: Entry): void {
  const flight = entry.consumers && openFlight(store, entry)
  if (flight) void invalidationsEnd(entry).then(() => flyIfWanted(store, entry, flight))
}

/** What asked for it may have left since, as a query that names the last user does at a logout. */
function flyIfWanted(store: Store, entry: Entry, flight: Flight): void {
  if (entry.flight !== flight) return
  for (const waiter of entry.waiters ?? []) {
    if (waiter.source && hasKeyChanged(waiter.source)) waiter.settle(abortedError(entry.url))
  }
  const source = sourceInUse(entry)
  if (source) return fly(store, entry, flight, source)
  abandonFlight(store, entry)
  announce(store, entry)
}

/**
 * Resolves after a few microtasks with no invalidation, so those that an `await` separates count
 * as one. A timer would be exact, but is slowed to a second in a hidden tab.
 */
async function invalidationsEnd(entry: Entry): Promise<void> {
  for (let quietTurns = 0; quietTurns < 4; quietTurns++) {
    const seen = await Promise.resolve(entry.invalidatedAt)
    if (entry.invalidatedAt !== seen) quietTurns = 0
  }
}

/**
 * Marks an entry's data, and any fetch already sent, as out of date. The caller announces it.
 *
 * That fetch is dropped for a new one, but only once in a row: after that it may land, as stale
 * data, before the next is sent. Otherwise a steady run of invalidations would never show anything.
 */
export function invalidateEntry(store: Store, entry: Entry): void {
  entry.invalidatedAt = ++store.clock
  const { flight } = entry
  flight?.hurry?.()
  if (flight && !flight.part && flight.sentAt !== Infinity && !entry.hasRestarted) {
    entry.hasRestarted = true
    dropFlight(store, entry)
  }
  refetchSoon(store, entry)
}

/** An edit has overlapped an entry's fetch, whose answer may lack it. The server is asked again. */
export function supersedeFlight(store: Store, entry: Entry): void {
  const { flight } = entry
  // The answer to one that has yet to leave will be newer, and a part is merged into the edit.
  if (!flight || flight.part || flight.sentAt === Infinity) return
  flight.isSuperseded = true
  invalidateEntry(store, entry)
}

/** Aborts an entry's fetch. Whatever it answers later is written nowhere. */
export function dropFlight(store: Store, entry: Entry): void {
  const { flight } = entry
  if (!flight) return
  closeFlight(store, entry)
  abortFlight(store, entry, flight)
}

/** Aborts a flight that has been closed. This may run the app's listeners. */
export function abortFlight(store: Store, entry: Entry, flight: Flight): void {
  flight.request?.abort()
  if (flight.sentAt !== Infinity) store.events.emit(entry, { type: 'abort' })
}

/** Drops an entry's fetch with none to follow, so those who wait get the data that it has. */
export function abandonFlight(store: Store, entry: Entry): void {
  dropFlight(store, entry)
  entry.hasRestarted = false
  settleWaiters(entry, null)
}

/** Settles the promises that a fetch sent at `sentAt` satisfies; by default, all of them. */
export function settleWaiters(entry: Entry, error: RequestError | null, sentAt = Infinity): void {
  if (!entry.waiters) return
  for (const waiter of entry.waiters) if (waiter.since <= sentAt) waiter.settle(error)
}

function openFlight(store: Store, entry: Entry, part?: string): Flight | undefined {
  if (entry.flight || store.isDisposed || (!part && holdsBack(entry))) return undefined
  const openedAt = store.time.now()
  entry.flight = {
    request: undefined,
    sentAt: Infinity,
    isSuperseded: false,
    part,
    discards: 0,
    hurry: undefined,
    openedAt,
  }
  entry.failureCount = 0
  if (entry.data === undefined) entry.error = null
  store.fetching.add(entry)
  return entry.flight
}

/** Takes an entry's flight from it, and tells nobody. */
export function closeFlight(store: Store, entry: Entry): void {
  entry.flight = undefined
  entry.settledAt = store.time.now()
  store.fetching.delete(entry)
  if (!store.fetching.size) store.invalidatedTags.clear()
}

function fly(store: Store, entry: Entry, flight: Flight, source: Source): void {
  if (store.extensions.length) void sendWhenFree(store, entry, flight, source)
  else send(store, entry, flight, source)
}

async function sendWhenFree(store: Store, entry: Entry, flight: Flight, source: Source) {
  const holds = store.extensions.flatMap((extension) => extension.beforeFetch?.(entry) ?? [])
  if (holds.length) await Promise.all(holds)
  if (entry.flight === flight) send(store, entry, flight, source)
}

function send(store: Store, entry: Entry, flight: Flight, source: Source): void {
  flight.sentAt = ++store.clock
  store.events.emit(entry, { type: 'fetch' })
  const call: Call = {
    isRead: true,
    revalidate: entry.invalidatedAt > 0,
    isRefill: entry.invalidatedAt >= 1 && entry.invalidatedAt <= store.wipedAt,
    onStart(request) {
      if (entry.flight === flight) flight.request = request
      else request.abort()
    },
    onRetry(error, delay) {
      if (entry.flight !== flight) return
      entry.failureCount++
      store.events.emit(entry, { type: 'retry', error, delay })
      announce(store, entry)
    },
  }
  const finish = (outcome: Outcome) => {
    // A fetcher may read reactive state after an `await`, so even its answer is in doubt.
    if ((outcome.error || source.options.fetcher) && hasKeyChanged(source)) {
      flight.isSuperseded = true
      // No edit is to blame, so the next fetch need not wait.
      flight.discards = 0
    }
    land(store, entry, flight, outcome)
  }
  const fail = (thrown: unknown) => finish({ error: toRequestError(thrown), source })
  // Not `await`: each of many flights would hold an async function's frame.
  try {
    source.load(call, confirmedData(entry)).then((loaded) => finish({ loaded }), fail)
  } catch (thrown) {
    Promise.reject(thrown).catch(fail)
  }
}

type Outcome = { loaded: Loaded; error?: undefined } | { error: RequestError; source: Source }

function land(store: Store, entry: Entry, flight: Flight, outcome: Outcome): void {
  if (entry.flight !== flight) return
  if (flight.isSuperseded || (!flight.part && holdsBack(entry)))
    return discard(store, entry, flight)
  if (outcome.error) {
    entry.error = outcome.error
    entry.failureCount++
  } else {
    const { data = null, meta, update } = outcome.loaded
    // A first load may or may not contain the writes that are outstanding.
    if (entry.overlay && !flight.part) entry.overlay.missedFetch = true
    const before = confirmedData(entry)
    const answer = update ? update(before) : data
    const current = entry.live ? entry.live.onAnswer(flight, answer) : answer
    writeData(store, entry, { data: current, meta, update })
    for (const extension of store.extensions) extension.onArrival?.(entry, before, flight)
    // Tags that come from the data were not known while it was in flight.
    for (const tag of entry.tags) {
      const tick = store.invalidatedTags.get(tag) ?? 0
      if (tick > flight.sentAt) entry.invalidatedAt = Math.max(entry.invalidatedAt, tick)
    }
  }
  closeFlight(store, entry)

  const satisfies = flight.part ? 0 : flight.sentAt
  if (entry.invalidatedAt > satisfies) {
    settleWaiters(entry, outcome.error ?? null, satisfies)
    refetchSoon(store, entry)
  } else {
    entry.hasRestarted = false
    if (!outcome.error) entry.invalidatedAt = 0
  }
  // With no next fetch, there is nothing left for anyone to wait for.
  if (!entry.flight) settleWaiters(entry, outcome.error ?? null)

  if (outcome.error) store.events.fail(entry, outcome.error, outcome.source.options.meta)
  else store.events.emit(entry, { type: 'success', data: entry.data })
  announce(store, entry)
}

/** Throws an answer away, and asks again: at once the first time, and after that with a wait. */
function discard(store: Store, entry: Entry, { discards }: Flight): void {
  dropFlight(store, entry)
  // While edits keep coming no answer can land, so those who wait are given the edited data.
  if (discards) settleWaiters(entry, null)
  const next = entry.consumers && openFlight(store, entry)
  if (next) {
    next.discards = discards + 1
    const start = () => void invalidationsEnd(entry).then(() => flyIfWanted(store, entry, next))
    if (discards) putOff(entry, next, start)
    else start()
  }
  if (!entry.flight) settleWaiters(entry, null)
  announce(store, entry)
}
