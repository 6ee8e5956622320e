// `setScope`, `reset` and `dispose`: the three ways in which a client's epoch ends.

import { labels } from '../data/canonical.ts'
import { Epoch, type EpochEnd } from '../epoch/epoch.ts'
import { abortedError, toRequestError } from '../errors/request-error.ts'
import { abortEntry } from './filters/bulk-operations.ts'
import { notifyEntry, clearData } from './cache/cache.ts'
import type { Entry } from './cache/entry.ts'
import { UNIDENTIFIED } from './events.ts'
import { abortFetch, closeFetch, settleWaiters } from './fetching/active-fetch.ts'
import { invalidateEntry } from './fetching/invalidate-entry.ts'
import { callSafely } from '../platform/call-safely.ts'
import type { ClientState } from './client-state.ts'
import { resetTags } from './cache/tags.ts'

interface ResetOptions {
  readonly refetch: boolean
  readonly relayedAt?: number
}

export function setScope(clientState: ClientState, scope: string | undefined): void {
  if (scope === clientState.epoch.scope) return
  void beginEpoch(clientState, scope)
  for (const hooks of clientState.hooks) callSafely(() => hooks.onScope?.(scope))
}

/** Wipes memory at once. Resolves when the plugins' and middleware's wipes have settled. */
export function reset(
  clientState: ClientState,
  scope: string | undefined,
  resetOptions: ResetOptions,
): Promise<void> {
  const ended = clientState.epoch.scope
  const wipes = beginEpoch(clientState, scope, resetOptions)
  wipes.push(...Array.from(clientState.hooks, async (hooks) => hooks.onReset?.(ended)))
  if (scope !== ended)
    for (const hooks of clientState.hooks) callSafely(() => hooks.onScope?.(scope))
  return reportFailures(clientState, wipes)
}

/** Ends all work, and leaves the data as it is. */
export function dispose(clientState: ClientState): void {
  if (clientState.isDisposed) return
  const { epoch } = clientState
  const entries = [...clientState.entries.values()]
  clientState.isDisposed = epoch.isOver = true
  for (const entry of entries) abortEntry(clientState, entry)
  epoch.notifyEnd({ cause: 'dispose', ended: epoch, waitUntil() {} })
  for (const entry of entries) notifyEntry(clientState, entry)
  clientState.unused.dispose()
  clientState.cancelLeaving?.()
  clientState.stopPageEvents?.()
  for (const hooks of clientState.hooks) callSafely(() => hooks.onDispose?.())
  clientState.events.dispose()
}

/**
 * Replaces the client's epoch. Returns the storage wipes that the `onEnd` listeners have started.
 */
function beginEpoch(
  clientState: ClientState,
  scope: string | undefined,
  resetOptions?: ResetOptions,
): Promise<unknown>[] {
  // If an event's listener is logging out, the other listeners must get that event first, since it
  // holds the previous user's data.
  clientState.events.finishDelivering()
  const ended = clientState.epoch
  ended.isOver = true
  clientState.epoch = new Epoch(scope, ended, resetOptions)
  clientState.epoch.isOver = clientState.isDisposed

  // None of the app's code runs until all of the old epoch's data is gone.
  const fetches = Array.from(clientState.fetching, (entry) => [entry, entry.activeFetch!] as const)
  const entries = [...clientState.entries.values()]
  for (const entry of entries) wipe(clientState, entry)
  clientState.wipedAt = clientState.tick
  labels.clear()

  const wipes: Promise<unknown>[] = []
  const waitUntil: EpochEnd['waitUntil'] = (work) => void wipes.push(work)
  ended.notifyEnd({
    cause: resetOptions ? 'reset' : 'scope',
    ended,
    relayedAt: resetOptions?.relayedAt,
    waitUntil,
  })
  for (const [entry, activeFetch] of fetches) abortFetch(clientState, entry, activeFetch)
  clientState.events.emit(UNIDENTIFIED, { type: 'clear' })
  for (const entry of entries) notifyEntry(clientState, entry)
  return wipes
}

function wipe(clientState: ClientState, entry: Entry): void {
  if (entry.activeFetch) closeFetch(clientState, entry)
  if (entry.waiters?.size) settleWaiters(entry, abortedError(entry.url))
  entry.hasRestarted = false
  entry.overlay = undefined
  clearData(clientState, entry)
  resetTags(clientState, entry)
  clientState.leaving.delete(entry)
  if (clientState.epoch.isPaused) entry.invalidatedAt = ++clientState.tick
  else invalidateEntry(clientState, entry)
}

async function reportFailures(clientState: ClientState, wipes: Promise<unknown>[]): Promise<void> {
  for (const result of await Promise.allSettled(wipes)) {
    if (result.status === 'rejected')
      clientState.events.fail(UNIDENTIFIED, toRequestError(result.reason))
  }
}
