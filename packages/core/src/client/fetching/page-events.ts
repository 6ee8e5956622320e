import { onOnline } from '../../platform/app-state.ts'
import { stopAll } from '../../platform/listen.ts'
import { onFocus } from '../../platform/page.ts'
import { isOutdated } from '../cache/freshness.ts'
import { isObserved, observersOf } from '../cache/observers.ts'
import type { ClientState } from '../client-state.ts'
import { DEFAULT_REFETCH_ON_PAGE_EVENT } from '../options/query-defaults.ts'
import { fetchEntry } from './fetch-entry.ts'

/** Refetches on focus and on reconnection. Returns a function that stops listening. */
export function watchPage(clientState: ClientState): () => void {
  return stopAll([
    onFocus(() => refetchWatched(clientState, 'refetchOnFocus')),
    onOnline(() => refetchWatched(clientState, 'refetchOnReconnect')),
  ])
}

function refetchWatched(
  clientState: ClientState,
  option: 'refetchOnFocus' | 'refetchOnReconnect',
): void {
  for (const entry of Array.from(clientState.entries.values())) {
    if (!isObserved(entry)) continue
    for (const { isActive, resolved } of observersOf(entry)) {
      if (!isActive || (resolved.options[option] ?? DEFAULT_REFETCH_ON_PAGE_EVENT) === false)
        continue
      if (entry.error || isOutdated(entry, resolved.times)) fetchEntry(clientState, entry, resolved)
      entry.live?.reopen()
    }
    // A poll that fell due while the page was hidden is sent now.
    entry.poll?.reschedule()
  }
}
