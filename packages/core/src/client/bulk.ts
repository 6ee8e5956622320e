import { abortedError, toRequestError } from '../request/request-error.ts'
import { announce, clearData } from './cache.ts'
import type { Entry } from './entry.ts'
import { UNIDENTIFIED } from './events.ts'
import { compileFilter, selectEntries, type Filter } from './filter.ts'
import { dropFlight, invalidateEntry, settleWaiters } from './flight.ts'
import type { Matcher } from './matcher.ts'
import type { Store } from './store.ts'
import { waitForFetch } from './wait.ts'

// Each operation here changes all of its entries before it announces any, so that no listener
// sees it half done. `compiled` stands in for a filter, where a plugin knows only a signature.

export async function invalidate(
  store: Store,
  filter: Filter | undefined,
  compiled?: Matcher,
): Promise<void> {
  let entries: Entry[]
  try {
    const matcher = compiled ?? compileFilter(store.defaults, filter)
    entries = selectEntries(store, matcher)
    matcher.record?.track(store)(true)
    for (const each of store.extensions) each.onBulk?.('invalidate', matcher, entries, filter)
    if (store.fetching.size) {
      for (const tag of matcher.tags ?? []) store.invalidatedTags.set(tag, ++store.clock)
    }
  } catch (thrown) {
    // It never rejects, so a bad filter has to be heard of some other way.
    console.error(thrown)
    return store.events.fail(UNIDENTIFIED, toRequestError(thrown))
  }
  // Once more changes nothing that an entry's subscribers can see, and they may be many.
  const changed = entries.filter(
    (entry) => !(entry.invalidatedAt && entry.flight?.sentAt === Infinity),
  )
  for (const entry of entries) invalidateEntry(store, entry)
  const refetches = entries
    .filter((entry) => entry.flight)
    .map((entry) => waitForFetch(store, entry))
  for (const entry of changed) announce(store, entry)
  await Promise.allSettled(refetches)
}

export function cancel(store: Store, filter: Filter | undefined): void {
  const matcher = compileFilter(store.defaults, filter)
  const entries = selectEntries(store, matcher).filter((entry) => entry.flight)
  const streams = [...store.cancellables].filter(
    ({ identity }) => identity && matcher.matches(identity),
  )
  for (const entry of entries) abort(store, entry)
  for (const stream of streams) stream.cancel()
  for (const entry of entries) announce(store, entry)
}

export function remove(store: Store, filter: Filter | undefined, compiled?: Matcher): void {
  const matcher = compiled ?? compileFilter(store.defaults, filter)
  const entries = selectEntries(store, matcher)
  matcher.record?.track(store)(true)
  for (const each of store.extensions) each.onBulk?.('remove', matcher, entries, filter)
  for (const entry of entries) {
    abort(store, entry)
    clearData(store, entry)
    invalidateEntry(store, entry)
  }
  for (const entry of entries) {
    store.events.emit(entry, { type: 'evict', reason: 'removed' })
    announce(store, entry)
  }
}

/** Aborts an entry's fetch, and fails those who wait for it. */
export function abort(store: Store, entry: Entry): void {
  dropFlight(store, entry)
  entry.hasRestarted = false
  if (entry.waiters?.size) settleWaiters(entry, abortedError(entry.url))
}
