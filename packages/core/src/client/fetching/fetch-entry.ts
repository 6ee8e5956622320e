import { abortedError, toRequestError, type RequestError } from '../../errors/request-error.ts'
import type { RequestControls } from '../../retry/retry.ts'
import { notifyEntry, writeData } from '../cache/cache.ts'
import type { ActiveFetch, Entry } from '../cache/entry.ts'
import { queryInUse } from '../cache/observers.ts'
import { confirmedData, deferIfPatched } from '../cache/overlay.ts'
import type { ClientState } from '../client-state.ts'
import { hasKeyChanged } from '../options/reactive-options.ts'
import type { LoadResult, ResolvedQuery } from '../options/resolve-query.ts'
import { abandonFetch, closeFetch, dropFetch, openFetch, settleWaiters } from './active-fetch.ts'
import { delayWhileEdited } from './delay-while-edited.ts'
import { invalidationsEnd } from './invalidations-end.ts'

/** Fetches an entry now, unless a fetch is in flight. */
export function fetchEntry(
  clientState: ClientState,
  entry: Entry,
  resolved: ResolvedQuery,
  pageDirection?: string,
): void {
  const activeFetch = openFetch(clientState, entry, pageDirection)
  if (!activeFetch) return
  startFetch(clientState, entry, activeFetch, resolved)
  notifyEntry(clientState, entry)
}

/**
 * Refetches an entry that is in use once the running code has finished, so that several
 * invalidations cost one request. The caller must call `notifyEntry`.
 */
export function refetchSoon(clientState: ClientState, entry: Entry): void {
  const activeFetch = entry.consumers && openFetch(clientState, entry)
  if (activeFetch)
    void invalidationsEnd(entry).then(() => startIfWanted(clientState, entry, activeFetch))
}

/** Starts the fetch only if the entry still has a consumer. After a logout it may have none. */
function startIfWanted(clientState: ClientState, entry: Entry, activeFetch: ActiveFetch): void {
  if (entry.activeFetch !== activeFetch) return
  for (const waiter of entry.waiters ?? []) {
    if (waiter.resolved && hasKeyChanged(waiter.resolved)) waiter.settle(abortedError(entry.url))
  }
  const resolved = queryInUse(entry)
  if (resolved) return startFetch(clientState, entry, activeFetch, resolved)
  abandonFetch(clientState, entry)
  notifyEntry(clientState, entry)
}

function startFetch(
  clientState: ClientState,
  entry: Entry,
  activeFetch: ActiveFetch,
  resolved: ResolvedQuery,
): void {
  if (clientState.extensions.length)
    void sendAfterExtensions(clientState, entry, activeFetch, resolved)
  else send(clientState, entry, activeFetch, resolved)
}

/** Sends the fetch once the extensions are ready, as `persist` is after it has read storage. */
async function sendAfterExtensions(
  clientState: ClientState,
  entry: Entry,
  activeFetch: ActiveFetch,
  resolved: ResolvedQuery,
) {
  const waits = clientState.extensions.flatMap((extension) => extension.beforeFetch?.(entry) ?? [])
  if (waits.length) await Promise.all(waits)
  if (entry.activeFetch === activeFetch) send(clientState, entry, activeFetch, resolved)
}

function send(
  clientState: ClientState,
  entry: Entry,
  activeFetch: ActiveFetch,
  resolved: ResolvedQuery,
): void {
  activeFetch.sentAt = ++clientState.tick
  clientState.events.emit(entry, { type: 'fetch' })
  const controls: RequestControls = {
    isRead: true,
    revalidate: entry.invalidatedAt > 0,
    isRefill: entry.invalidatedAt >= 1 && entry.invalidatedAt <= clientState.wipedAt,
    onStart(request) {
      if (entry.activeFetch === activeFetch) activeFetch.request = request
      else request.abort()
    },
    onRetry(error, delay) {
      if (entry.activeFetch !== activeFetch) return
      entry.failureCount++
      clientState.events.emit(entry, { type: 'retry', error, delay })
      notifyEntry(clientState, entry)
    },
  }
  const finish = (outcome: FetchOutcome) => {
    // After a change of key, even a fetcher's success may be for the new key, since it may have
    // read reactive state after an `await`.
    if ((outcome.error || resolved.options.fetcher) && hasKeyChanged(resolved)) {
      activeFetch.isSuperseded = true
      // No edit caused this discard, so the next fetch need not be delayed.
      activeFetch.discardCount = 0
    }
    finishFetch(clientState, entry, activeFetch, outcome)
  }
  const fail = (thrown: unknown) => finish({ error: toRequestError(thrown), resolved })
  // `then` is used because with `await` every fetch in progress would hold an async function's
  // frame.
  try {
    resolved.load(controls, confirmedData(entry)).then((loaded) => finish({ loaded }), fail)
  } catch (thrown) {
    Promise.reject(thrown).catch(fail)
  }
}

type FetchOutcome =
  | { loaded: LoadResult; error?: undefined }
  | { error: RequestError; resolved: ResolvedQuery }

/** Writes a fetch's outcome to its entry, unless the fetch has been dropped or superseded. */
function finishFetch(
  clientState: ClientState,
  entry: Entry,
  activeFetch: ActiveFetch,
  outcome: FetchOutcome,
): void {
  if (entry.activeFetch !== activeFetch) return
  if (activeFetch.isSuperseded || (!activeFetch.pageDirection && deferIfPatched(entry)))
    return discardResponse(clientState, entry, activeFetch)
  if (outcome.error) {
    entry.error = outcome.error
    entry.failureCount++
  } else {
    const { data = null, meta, update } = outcome.loaded
    // A first load may or may not include the pending writes, so a refetch must follow them.
    if (entry.overlay && !activeFetch.pageDirection) entry.overlay.missedFetch = true
    const before = confirmedData(entry)
    const fetched = update ? update(before) : data
    const current = entry.live ? entry.live.onAnswer(activeFetch, fetched) : fetched
    writeData(clientState, entry, { data: current, meta, update })
    for (const extension of clientState.extensions)
      extension.onArrival?.(entry, before, activeFetch)
    // Tags that derive from the data were unknown during the fetch, and may have been invalidated.
    for (const tag of entry.tags) {
      const tick = clientState.invalidatedTags.get(tag) ?? 0
      if (tick > activeFetch.sentAt) entry.invalidatedAt = Math.max(entry.invalidatedAt, tick)
    }
  }
  closeFetch(clientState, entry)

  const satisfiedTick = activeFetch.pageDirection ? 0 : activeFetch.sentAt
  if (entry.invalidatedAt > satisfiedTick) {
    settleWaiters(entry, outcome.error ?? null, satisfiedTick)
    refetchSoon(clientState, entry)
  } else {
    entry.hasRestarted = false
    if (!outcome.error) entry.invalidatedAt = 0
  }
  // If no fetch follows, the remaining waiters have nothing to wait for.
  if (!entry.activeFetch) settleWaiters(entry, outcome.error ?? null)

  if (outcome.error) clientState.events.fail(entry, outcome.error, outcome.resolved.options.meta)
  else clientState.events.emit(entry, { type: 'success', data: entry.data })
  notifyEntry(clientState, entry)
}

/** Discards a response and fetches again: at once the first time, and later after a delay. */
function discardResponse(
  clientState: ClientState,
  entry: Entry,
  { discardCount }: ActiveFetch,
): void {
  dropFetch(clientState, entry)
  // While edits keep coming every response is discarded, so the waiters get the edited data.
  if (discardCount) settleWaiters(entry, null)
  const next = entry.consumers && openFetch(clientState, entry)
  if (next) {
    next.discardCount = discardCount + 1
    const start = () =>
      void invalidationsEnd(entry).then(() => startIfWanted(clientState, entry, next))
    if (discardCount) delayWhileEdited(entry, next, start)
    else start()
  }
  if (!entry.activeFetch) settleWaiters(entry, null)
  notifyEntry(clientState, entry)
}
