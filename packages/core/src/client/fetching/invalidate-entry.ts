import type { Entry } from '../cache/entry.ts'
import type { ClientState } from '../client-state.ts'
import { dropFetch } from './active-fetch.ts'
import { refetchSoon } from './fetch-entry.ts'

/**
 * Marks an entry as out of date, and refetches it if in use. The caller must call `notifyEntry`.
 *
 * A fetch that was already sent is replaced by a new one, but only once in a row. After that its
 * response is written as stale data before the next fetch is sent. Otherwise a steady run of
 * invalidations would never show any data.
 */
export function invalidateEntry(clientState: ClientState, entry: Entry): void {
  entry.invalidatedAt = ++clientState.tick
  const { activeFetch } = entry
  activeFetch?.sendNow?.()
  if (
    activeFetch &&
    !activeFetch.pageDirection &&
    activeFetch.sentAt !== Infinity &&
    !entry.hasRestarted
  ) {
    entry.hasRestarted = true
    dropFetch(clientState, entry)
  }
  refetchSoon(clientState, entry)
}

/**
 * Discards the response to a fetch that an edit has overlapped and may be missing, and refetches.
 */
export function supersedeFetch(clientState: ClientState, entry: Entry): void {
  const { activeFetch } = entry
  // An unsent fetch will bring newer data than the edit, and a page is merged into the edited data.
  if (!activeFetch || activeFetch.pageDirection || activeFetch.sentAt === Infinity) return
  activeFetch.isSuperseded = true
  invalidateEntry(clientState, entry)
}
