import type { RequestControls } from '../../retry/retry.ts'
import { abortedError, toRequestError, type RequestError } from '../../errors/request-error.ts'
import { notifyEntry, writeData } from '../cache/cache.ts'
import {
  confirmedData,
  deferIfPatched,
  queryInUse,
  type Entry,
  type ActiveFetch,
} from '../cache/entry.ts'
import { delayWhileEdited } from './delay-while-edited.ts'
import { hasKeyChanged } from '../options/reactive-options.ts'
import type { Loaded, ResolvedQuery } from '../options/resolve-query.ts'
import type { ClientState } from '../client-state.ts'

/** Fetches an entry now, unless a fetch is in flight. */
export function fetchEntry(
  clientState: ClientState,
  entry: Entry,
  resolved: ResolvedQuery,
  part?: string,
): void {
  const activeFetch = openFetch(clientState, entry, part)
  if (!activeFetch) return
  startFetch(clientState, entry, activeFetch, resolved)
  notifyEntry(clientState, entry)
}

/**
 * Fetches an entry that is in use, once the running code has finished, so that all of its
 * invalidations cost one request. The caller announces the change.
 */
export function refetchSoon(clientState: ClientState, entry: Entry): void {
  const activeFetch = entry.consumers && openFetch(clientState, entry)
  if (activeFetch)
    void invalidationsEnd(entry).then(() => startIfWanted(clientState, entry, activeFetch))
}

/** What asked for it may have left since, as a query that names the last user does at a logout. */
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

/**
 * Resolves after a few microtasks with no invalidation, so those that an `await` separates count
 * as one. A timer would be exact, but is slowed to a second in a hidden tab.
 */
async function invalidationsEnd(entry: Entry): Promise<void> {
  for (let quietTurns = 0; quietTurns < 4; quietTurns++) {
    const seen = await Promise.resolve(entry.invalidatedAt)
    if (entry.invalidatedAt !== seen) quietTurns = 0
  }
}

/**
 * Marks an entry's data, and any fetch already sent, as out of date. The caller announces it.
 *
 * That fetch is dropped for a new one, but only once in a row: after that it may land, as stale
 * data, before the next is sent. Otherwise a steady run of invalidations would never show anything.
 */
export function invalidateEntry(clientState: ClientState, entry: Entry): void {
  entry.invalidatedAt = ++clientState.tick
  const { activeFetch } = entry
  activeFetch?.hurry?.()
  if (activeFetch && !activeFetch.part && activeFetch.sentAt !== Infinity && !entry.hasRestarted) {
    entry.hasRestarted = true
    dropFetch(clientState, entry)
  }
  refetchSoon(clientState, entry)
}

/** An edit has overlapped an entry's fetch, whose answer may lack it. The server is asked again. */
export function supersedeFetch(clientState: ClientState, entry: Entry): void {
  const { activeFetch } = entry
  // The answer to one that has yet to leave will be newer, and a part is merged into the edit.
  if (!activeFetch || activeFetch.part || activeFetch.sentAt === Infinity) return
  activeFetch.isSuperseded = true
  invalidateEntry(clientState, entry)
}

/** Aborts an entry's fetch. Whatever it answers later is written nowhere. */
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

/** Drops an entry's fetch with none to follow, so those who wait get the data that it has. */
export function abandonFetch(clientState: ClientState, entry: Entry): void {
  dropFetch(clientState, entry)
  entry.hasRestarted = false
  settleWaiters(entry, null)
}

/** Settles the promises that a fetch sent at `sentAt` satisfies; by default, all of them. */
export function settleWaiters(entry: Entry, error: RequestError | null, sentAt = Infinity): void {
  if (!entry.waiters) return
  for (const waiter of entry.waiters) if (waiter.since <= sentAt) waiter.settle(error)
}

function openFetch(clientState: ClientState, entry: Entry, part?: string): ActiveFetch | undefined {
  if (entry.activeFetch || clientState.isDisposed || (!part && deferIfPatched(entry)))
    return undefined
  const openedAt = clientState.time.now()
  entry.activeFetch = {
    request: undefined,
    sentAt: Infinity,
    isSuperseded: false,
    part,
    discards: 0,
    hurry: undefined,
    openedAt,
  }
  entry.failureCount = 0
  if (entry.data === undefined) entry.error = null
  clientState.fetching.add(entry)
  return entry.activeFetch
}

/** Takes an entry's fetch from it, and tells nobody. */
export function closeFetch(clientState: ClientState, entry: Entry): void {
  entry.activeFetch = undefined
  entry.settledAt = clientState.time.now()
  clientState.fetching.delete(entry)
  if (!clientState.fetching.size) clientState.invalidatedTags.clear()
}

function startFetch(
  clientState: ClientState,
  entry: Entry,
  activeFetch: ActiveFetch,
  resolved: ResolvedQuery,
): void {
  if (clientState.extensions.length) void sendWhenFree(clientState, entry, activeFetch, resolved)
  else send(clientState, entry, activeFetch, resolved)
}

async function sendWhenFree(
  clientState: ClientState,
  entry: Entry,
  activeFetch: ActiveFetch,
  resolved: ResolvedQuery,
) {
  const holds = clientState.extensions.flatMap((extension) => extension.beforeFetch?.(entry) ?? [])
  if (holds.length) await Promise.all(holds)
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
  const call: RequestControls = {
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
  const finish = (outcome: Outcome) => {
    // A fetcher may read reactive state after an `await`, so even its answer is in doubt.
    if ((outcome.error || resolved.options.fetcher) && hasKeyChanged(resolved)) {
      activeFetch.isSuperseded = true
      // No edit is to blame, so the next fetch need not wait.
      activeFetch.discards = 0
    }
    finishFetch(clientState, entry, activeFetch, outcome)
  }
  const fail = (thrown: unknown) => finish({ error: toRequestError(thrown), resolved })
  // Not `await`: each of many fetches would hold an async function's frame.
  try {
    resolved.load(call, confirmedData(entry)).then((loaded) => finish({ loaded }), fail)
  } catch (thrown) {
    Promise.reject(thrown).catch(fail)
  }
}

type Outcome =
  | { loaded: Loaded; error?: undefined }
  | { error: RequestError; resolved: ResolvedQuery }

function finishFetch(
  clientState: ClientState,
  entry: Entry,
  activeFetch: ActiveFetch,
  outcome: Outcome,
): void {
  if (entry.activeFetch !== activeFetch) return
  if (activeFetch.isSuperseded || (!activeFetch.part && deferIfPatched(entry)))
    return discard(clientState, entry, activeFetch)
  if (outcome.error) {
    entry.error = outcome.error
    entry.failureCount++
  } else {
    const { data = null, meta, update } = outcome.loaded
    // A first load may or may not contain the writes that are outstanding.
    if (entry.overlay && !activeFetch.part) entry.overlay.missedFetch = true
    const before = confirmedData(entry)
    const answer = update ? update(before) : data
    const current = entry.live ? entry.live.onAnswer(activeFetch, answer) : answer
    writeData(clientState, entry, { data: current, meta, update })
    for (const extension of clientState.extensions)
      extension.onArrival?.(entry, before, activeFetch)
    // Tags that come from the data were not known while it was in flight.
    for (const tag of entry.tags) {
      const tick = clientState.invalidatedTags.get(tag) ?? 0
      if (tick > activeFetch.sentAt) entry.invalidatedAt = Math.max(entry.invalidatedAt, tick)
    }
  }
  closeFetch(clientState, entry)

  const satisfies = activeFetch.part ? 0 : activeFetch.sentAt
  if (entry.invalidatedAt > satisfies) {
    settleWaiters(entry, outcome.error ?? null, satisfies)
    refetchSoon(clientState, entry)
  } else {
    entry.hasRestarted = false
    if (!outcome.error) entry.invalidatedAt = 0
  }
  // With no next fetch, there is nothing left for anyone to wait for.
  if (!entry.activeFetch) settleWaiters(entry, outcome.error ?? null)

  if (outcome.error) clientState.events.fail(entry, outcome.error, outcome.resolved.options.meta)
  else clientState.events.emit(entry, { type: 'success', data: entry.data })
  notifyEntry(clientState, entry)
}

/** Throws an answer away, and asks again: at once the first time, and after that with a wait. */
function discard(clientState: ClientState, entry: Entry, { discards }: ActiveFetch): void {
  dropFetch(clientState, entry)
  // While edits keep coming no answer can land, so those who wait are given the edited data.
  if (discards) settleWaiters(entry, null)
  const next = entry.consumers && openFetch(clientState, entry)
  if (next) {
    next.discards = discards + 1
    const start = () =>
      void invalidationsEnd(entry).then(() => startIfWanted(clientState, entry, next))
    if (discards) delayWhileEdited(entry, next, start)
    else start()
  }
  if (!entry.activeFetch) settleWaiters(entry, null)
  notifyEntry(clientState, entry)
}
