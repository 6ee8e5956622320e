import { adopt, announce, takeEntry } from './cache.ts'
import { freshnessOnMount, type Entry, type LiveLink, type Observer } from './entry.ts'
import { fetchEntry } from './flight.ts'
import { watchPage } from './page-events.ts'
import { createPoll } from './poll.ts'
import { release } from './release.ts'
import type { Store } from './store.ts'
import { needsFetch, seed } from './wait.ts'

/** How the value of the `live` option takes charge of an entry. */
export interface LinksEntry {
  link(store: Store, entry: Entry): LiveLink
}

/** Links an observer to its entry. It runs no listener; `begin` follows, and may. */
export function observe(store: Store, observer: Observer): Entry {
  const entry = takeEntry(store, observer.source)
  entry.observers.add(observer)
  if (observer.isActive) {
    entry.consumers++
    // The page holds a client only while the client is in use.
    if (!store.activeObservers++ && !store.isDisposed) store.stopPageEvents = watchPage(store)
  }
  return entry
}

/** Does what a newly linked observer calls for: seeds, fetches and polls. */
export function begin(store: Store, entry: Entry, observer: Observer, initialData: unknown): void {
  const { source, isActive } = observer
  const isSeeded = seed(store, entry, initialData)
  reconfigure(store, entry, observer)
  for (const extension of store.extensions) extension.onObserve?.(entry)
  if (isActive && needsFetch(store, entry, freshnessOnMount(source)))
    fetchEntry(store, entry, source)
  if (isSeeded) announce(store, entry)
}

/** Applies an observer's current options to the entry that it already watches. */
export function reconfigure(store: Store, entry: Entry, observer: Observer): void {
  adopt(store, entry, observer.source)
  if (observer.isActive && observer.source.options.refetchInterval) {
    entry.poll ??= createPoll(store, entry)
    entry.poll.add(observer)
  } else {
    entry.poll?.delete(observer)
  }
  const feed = observer.source.options.live as LinksEntry | undefined
  if (feed) entry.live ??= feed.link(store, entry)
  entry.live?.follow(observer)
}

export function unobserve(store: Store, entry: Entry, observer: Observer): void {
  entry.observers.delete(observer)
  entry.poll?.delete(observer)
  entry.live?.leave(observer)
  if (observer.isActive) {
    entry.consumers--
    if (!--store.activeObservers) store.stopPageEvents?.()
  }
  release(store, entry)
}
