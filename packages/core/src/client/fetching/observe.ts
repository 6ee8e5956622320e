import { applyEntryOptions, notifyEntry, takeEntry } from '../cache/cache.ts'
import { freshnessOnMount, type Entry, type LiveConnection, type Observer } from '../cache/entry.ts'
import { fetchEntry } from './active-fetch.ts'
import { watchPage } from './page-events.ts'
import { createPoll } from './poll.ts'
import { release } from './release.ts'
import type { ClientState } from '../client-state.ts'
import { needsFetch, seedInitialData } from './fetch-query.ts'

/** How the value of the `live` option takes charge of an entry. */
export interface LinksEntry {
  link(clientState: ClientState, entry: Entry): LiveConnection
}

/** Links an observer to its entry. It runs no listener; `begin` follows, and may. */
export function observe(clientState: ClientState, observer: Observer): Entry {
  const entry = takeEntry(clientState, observer.resolved)
  entry.observers.add(observer)
  if (observer.isActive) {
    entry.consumers++
    // The page holds a client only while the client is in use.
    if (!clientState.activeObservers++ && !clientState.isDisposed)
      clientState.stopPageEvents = watchPage(clientState)
  }
  return entry
}

/** Does what a newly linked observer calls for: seeds, fetches and polls. */
export function activateObserver(
  clientState: ClientState,
  entry: Entry,
  observer: Observer,
  initialData: unknown,
): void {
  const { resolved, isActive } = observer
  const isSeeded = seedInitialData(clientState, entry, initialData)
  reconfigure(clientState, entry, observer)
  for (const extension of clientState.extensions) extension.onObserve?.(entry)
  if (isActive && needsFetch(clientState, entry, freshnessOnMount(resolved)))
    fetchEntry(clientState, entry, resolved)
  if (isSeeded) notifyEntry(clientState, entry)
}

/** Applies an observer's current options to the entry that it already watches. */
export function reconfigure(clientState: ClientState, entry: Entry, observer: Observer): void {
  applyEntryOptions(clientState, entry, observer.resolved)
  if (observer.isActive && observer.resolved.options.refetchInterval) {
    entry.poll ??= createPoll(clientState, entry)
    entry.poll.add(observer)
  } else {
    entry.poll?.delete(observer)
  }
  const feed = observer.resolved.options.live as LinksEntry | undefined
  if (feed) entry.live ??= feed.link(clientState, entry)
  entry.live?.follow(observer)
}

export function unobserve(clientState: ClientState, entry: Entry, observer: Observer): void {
  entry.observers.delete(observer)
  entry.poll?.delete(observer)
  entry.live?.leave(observer)
  if (observer.isActive) {
    entry.consumers--
    if (!--clientState.activeObservers) clientState.stopPageEvents?.()
  }
  release(clientState, entry)
}
