// `setScope`, `reset` and `dispose`: the three ways in which a client's epoch ends.

import { Epoch, type EpochEnd } from '../http/epoch.ts'
import { abortedError, toRequestError } from '../request/request-error.ts'
import { abort } from './bulk.ts'
import { announce, clearData } from './cache.ts'
import type { Entry } from './entry.ts'
import { UNIDENTIFIED } from './events.ts'
import { abortFlight, closeFlight, invalidateEntry, settleWaiters } from './flight.ts'
import { isolate } from './isolate.ts'
import type { Store } from './store.ts'
import { resetTags } from './tags.ts'

interface Reset {
  readonly refetch: boolean
  readonly relayedAt?: number
}

export function setScope(store: Store, scope: string | undefined): void {
  if (scope === store.epoch.scope) return
  void beginEpoch(store, scope)
  for (const hooks of store.hooks) isolate(() => hooks.onScope?.(scope))
}

/** Wipes memory at once, and resolves when everything else has been wiped or has failed to be. */
export function reset(store: Store, scope: string | undefined, how: Reset): Promise<void> {
  const ended = store.epoch.scope
  const wipes = beginEpoch(store, scope, how)
  wipes.push(...Array.from(store.hooks, async (hooks) => hooks.onReset?.(ended)))
  if (scope !== ended) for (const hooks of store.hooks) isolate(() => hooks.onScope?.(scope))
  return reportFailures(store, wipes)
}

/** Ends all work, and leaves the data as it is. */
export function dispose(store: Store): void {
  if (store.isDisposed) return
  const { epoch } = store
  const entries = [...store.entries.values()]
  store.isDisposed = epoch.isOver = true
  for (const entry of entries) abort(store, entry)
  epoch.announceEnd({ cause: 'dispose', ended: epoch, waitUntil() {} })
  for (const entry of entries) announce(store, entry)
  store.unused.dispose()
  store.cancelLeaving?.()
  store.stopPageEvents?.()
  for (const hooks of store.hooks) isolate(() => hooks.onDispose?.())
  store.events.dispose()
}

/** Replaces the client's epoch, and returns the wipes that the end of the old one has begun. */
function beginEpoch(store: Store, scope: string | undefined, how?: Reset): Promise<unknown>[] {
  // A listener may be what is logging out, and the others must not get its event afterwards.
  store.events.finishDelivering()
  const ended = store.epoch
  ended.isOver = true
  store.epoch = new Epoch(scope, ended, how)
  store.epoch.isOver = store.isDisposed

  // None of the app's code runs until all of the old epoch's data is gone.
  const flights = Array.from(store.fetching, (entry) => ({ entry, flight: entry.flight! }))
  const entries = [...store.entries.values()]
  for (const entry of entries) wipe(store, entry)
  store.wipedAt = store.clock

  const wipes: Promise<unknown>[] = []
  const waitUntil: EpochEnd['waitUntil'] = (work) => void wipes.push(work)
  ended.announceEnd({ cause: how ? 'reset' : 'scope', ended, relayedAt: how?.relayedAt, waitUntil })
  for (const { entry, flight } of flights) abortFlight(store, entry, flight)
  store.events.emit(UNIDENTIFIED, { type: 'clear' })
  for (const entry of entries) announce(store, entry)
  return wipes
}

function wipe(store: Store, entry: Entry): void {
  if (entry.flight) closeFlight(store, entry)
  if (entry.waiters?.size) settleWaiters(entry, abortedError(entry.url))
  entry.hasRestarted = false
  entry.overlay = undefined
  clearData(store, entry)
  resetTags(store, entry)
  store.leaving.delete(entry)
  if (store.epoch.isPaused) entry.invalidatedAt = ++store.clock
  else invalidateEntry(store, entry)
}

async function reportFailures(store: Store, wipes: Promise<unknown>[]): Promise<void> {
  for (const result of await Promise.allSettled(wipes)) {
    if (result.status === 'rejected') store.events.fail(UNIDENTIFIED, toRequestError(result.reason))
  }
}
