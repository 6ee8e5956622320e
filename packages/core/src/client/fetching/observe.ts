import { applyEntryOptions, notifyEntry, takeEntry } from '../cache/cache.ts'
import type { Entry, LiveConnection, Observer } from '../cache/entry.ts'
import { freshnessOnMount } from '../cache/freshness.ts'
import { addObserver, deleteObserver } from '../cache/observers.ts'
import type { ClientState } from '../client-state.ts'
import { fetchEntry } from './fetch-entry.ts'
import { needsFetch, seedInitialData } from './fetch-query.ts'
import { watchPage } from './page-events.ts'
import { createPoll } from './poll.ts'
import { release } from './release.ts'

/** The part of a `liveFeed()` value that connects the feed to an entry. */
export interface FeedConnector {
  link(clientState: ClientState, entry: Entry): LiveConnection
}

/** Adds an observer to its entry. This runs none of the app's listeners; `activateObserver` may. */
export function observe(clientState: ClientState, observer: Observer): Entry {
  const entry = takeEntry(clientState, observer.resolved)
  addObserver(entry, observer)
  if (observer.isActive) {
    entry.consumers++
    // Page listeners exist only while the client is in use, so that an unused one can be collected.
    if (!clientState.activeObservers++ && !clientState.isDisposed)
      clientState.stopPageEvents = watchPage(clientState)
  }
  return entry
}

/** Does the work that a new observer needs: writes `initialData`, fetches and starts to poll. */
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
  const feed = observer.resolved.options.live as FeedConnector | undefined
  if (feed) entry.live ??= feed.link(clientState, entry)
  entry.live?.follow(observer)
}

export function unobserve(clientState: ClientState, entry: Entry, observer: Observer): void {
  deleteObserver(entry, observer)
  entry.poll?.delete(observer)
  entry.live?.leave(observer)
  if (observer.isActive) {
    entry.consumers--
    if (!--clientState.activeObservers) clientState.stopPageEvents?.()
  }
  release(clientState, entry)
}
