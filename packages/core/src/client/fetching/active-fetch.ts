import type { RequestError } from '../../errors/request-error.ts'
import type { ActiveFetch, Entry } from '../cache/entry.ts'
import { deferIfPatched } from '../cache/overlay.ts'
import type { ClientState } from '../client-state.ts'

/** Gives an entry an unsent fetch, unless it has one, is patched, or its client is disposed of. */
export function openFetch(
  clientState: ClientState,
  entry: Entry,
  pageDirection?: string,
): ActiveFetch | undefined {
  if (entry.activeFetch || clientState.isDisposed || (!pageDirection && deferIfPatched(entry)))
    return undefined
  const openedAt = clientState.time.now()
  entry.activeFetch = {
    request: undefined,
    sentAt: Infinity,
    isSuperseded: false,
    pageDirection,
    discardCount: 0,
    sendNow: undefined,
    openedAt,
  }
  entry.failureCount = 0
  if (entry.data === undefined) entry.error = null
  clientState.fetching.add(entry)
  return entry.activeFetch
}

/** Detaches an entry's fetch, without aborting it or notifying anything. */
export function closeFetch(clientState: ClientState, entry: Entry): void {
  entry.activeFetch = undefined
  entry.settledAt = clientState.time.now()
  clientState.fetching.delete(entry)
  if (!clientState.fetching.size) clientState.invalidatedTags.clear()
}

/** Closes and aborts an entry's fetch. A response that still arrives is ignored. */
export function dropFetch(clientState: ClientState, entry: Entry): void {
  const { activeFetch } = entry
  if (!activeFetch) return
  closeFetch(clientState, entry)
  abortFetch(clientState, entry, activeFetch)
}

/** Aborts a fetch that has been closed. This may run the app's listeners. */
export function abortFetch(clientState: ClientState, entry: Entry, activeFetch: ActiveFetch): void {
  activeFetch.request?.abort()
  if (activeFetch.sentAt !== Infinity) clientState.events.emit(entry, { type: 'abort' })
}

/** Drops an entry's fetch without a replacement, and resolves its waiters with the current data. */
export function abandonFetch(clientState: ClientState, entry: Entry): void {
  dropFetch(clientState, entry)
  entry.hasRestarted = false
  settleWaiters(entry, null)
}

/** Settles the waiters that a fetch sent at `sentAt` satisfies; by default, all of them. */
export function settleWaiters(entry: Entry, error: RequestError | null, sentAt = Infinity): void {
  if (!entry.waiters) return
  for (const waiter of entry.waiters) if (waiter.since <= sentAt) waiter.settle(error)
}
