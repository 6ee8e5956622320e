import { listen } from '../http/listen.ts'
import { isStale } from './entry.ts'
import { fetchEntry } from './flight.ts'
import { isPageHidden } from './page.ts'
import type { Store } from './store.ts'

/** Refetches on focus and reconnection. Returns the way to stop. */
export function watchPage(store: Store): () => void {
  const onFocus = () => {
    if (!isPageHidden()) refetchWatched(store, 'refetchOnFocus')
  }
  const stops = [
    listen(globalThis.document, 'visibilitychange', onFocus),
    listen(globalThis.window, 'focus', onFocus),
    listen(globalThis.window ?? globalThis, 'online', () =>
      refetchWatched(store, 'refetchOnReconnect'),
    ),
  ]
  return () => {
    for (const stop of stops) stop()
  }
}

function refetchWatched(store: Store, option: 'refetchOnFocus' | 'refetchOnReconnect'): void {
  for (const entry of Array.from(store.entries.values())) {
    for (const { isActive, source } of entry.observers) {
      if (!isActive || source.options[option] === false) continue
      if (entry.error || isStale(entry, source)) fetchEntry(store, entry, source)
    }
    // A poll that fell due while the page was hidden goes now.
    entry.poll?.reschedule()
  }
}
