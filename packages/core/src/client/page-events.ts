import { onOnline } from '../http/app-state.ts'
import { stopAll } from '../http/listen.ts'
import { isOutdated } from './entry.ts'
import { fetchEntry } from './flight.ts'
import { onFocus } from './page.ts'
import type { Store } from './store.ts'

/** Refetches on focus and reconnection. Returns the way to stop. */
export function watchPage(store: Store): () => void {
  return stopAll([
    onFocus(() => refetchWatched(store, 'refetchOnFocus')),
    onOnline(() => refetchWatched(store, 'refetchOnReconnect')),
  ])
}

function refetchWatched(store: Store, option: 'refetchOnFocus' | 'refetchOnReconnect'): void {
  for (const entry of Array.from(store.entries.values())) {
    for (const { isActive, source } of entry.observers) {
      if (!isActive || source.options[option] === false) continue
      if (entry.error || isOutdated(entry, source)) fetchEntry(store, entry, source)
      entry.live?.reopen()
    }
    // A poll that fell due while the page was hidden goes now.
    entry.poll?.reschedule()
  }
}
