import { onOnline } from '../../platform/app-state.ts'
import { stopAll } from '../../platform/listen.ts'
import { isOutdated } from '../cache/entry.ts'
import { fetchEntry } from './active-fetch.ts'
import { onFocus } from '../../platform/page.ts'
import type { ClientState } from '../client-state.ts'

/** Refetches on focus and reconnection. Returns the way to stop. */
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
    for (const { isActive, resolved } of entry.observers) {
      if (!isActive || resolved.options[option] === false) continue
      if (entry.error || isOutdated(entry, resolved)) fetchEntry(clientState, entry, resolved)
      entry.live?.reopen()
    }
    // A poll that fell due while the page was hidden goes now.
    entry.poll?.reschedule()
  }
}
