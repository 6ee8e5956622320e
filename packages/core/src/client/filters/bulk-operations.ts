import { abortedError, toRequestError } from '../../errors/request-error.ts'
import { clearData, notifyEntry } from '../cache/cache.ts'
import type { Entry } from '../cache/entry.ts'
import type { ClientState } from '../client-state.ts'
import { UNIDENTIFIED } from '../events.ts'
import { dropFetch, settleWaiters } from '../fetching/active-fetch.ts'
import { invalidateEntry } from '../fetching/invalidate-entry.ts'
import { waitForFetch } from '../fetching/fetch-query.ts'
import { compileFilter, selectEntries, type Filter } from './filter.ts'
import type { Matcher } from './matcher.ts'

// Each operation here changes all of its entries before it notifies any, so that no listener sees
// it half done. A plugin that knows only a signature passes `compiled` in place of a filter.

export async function invalidate(
  clientState: ClientState,
  filter: Filter | undefined,
  compiled?: Matcher,
): Promise<void> {
  let entries: Entry[]
  try {
    const matcher = compiled ?? compileFilter(clientState, filter)
    entries = selectEntries(clientState, matcher)
    matcher.record?.track(clientState)(true)
    for (const each of clientState.extensions) each.onBulk?.('invalidate', matcher, entries, filter)
    if (clientState.fetching.size) {
      for (const tag of matcher.tags ?? []) clientState.invalidatedTags.set(tag, ++clientState.tick)
    }
  } catch (thrown) {
    // `invalidate` never rejects, so an invalid filter is logged and reported as an event.
    console.error(thrown)
    return clientState.events.fail(UNIDENTIFIED, toRequestError(thrown))
  }
  // An entry that is already waiting to refetch does not change, so its observers are not notified.
  const changed = entries.filter(
    (entry) => !(entry.invalidatedAt && entry.activeFetch?.sentAt === Infinity),
  )
  for (const entry of entries) invalidateEntry(clientState, entry)
  const refetches = entries
    .filter((entry) => entry.activeFetch)
    .map((entry) => waitForFetch(clientState, entry))
  for (const entry of changed) notifyEntry(clientState, entry)
  await Promise.allSettled(refetches)
}

export function cancel(clientState: ClientState, filter: Filter | undefined): void {
  const matcher = compileFilter(clientState, filter)
  const entries = selectEntries(clientState, matcher).filter((entry) => entry.activeFetch)
  const streams = [...clientState.cancellables].filter(
    ({ identity }) => identity && matcher.matches(identity),
  )
  for (const entry of entries) abortEntry(clientState, entry)
  for (const stream of streams) stream.cancel()
  for (const entry of entries) notifyEntry(clientState, entry)
}

export function remove(
  clientState: ClientState,
  filter: Filter | undefined,
  compiled?: Matcher,
): void {
  const matcher = compiled ?? compileFilter(clientState, filter)
  const entries = selectEntries(clientState, matcher)
  matcher.record?.track(clientState)(true)
  for (const each of clientState.extensions) each.onBulk?.('remove', matcher, entries, filter)
  for (const entry of entries) {
    abortEntry(clientState, entry)
    clearData(clientState, entry)
    invalidateEntry(clientState, entry)
  }
  for (const entry of entries) {
    clientState.events.emit(entry, { type: 'evict', reason: 'removed' })
    notifyEntry(clientState, entry)
  }
}

/** Aborts an entry's fetch, and rejects its waiters. */
export function abortEntry(clientState: ClientState, entry: Entry): void {
  dropFetch(clientState, entry)
  entry.hasRestarted = false
  if (entry.waiters?.size) settleWaiters(entry, abortedError(entry.url))
}
