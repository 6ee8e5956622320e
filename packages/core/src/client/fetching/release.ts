import { startAbortTimer } from '../../platform/timer.ts'
import { notifyEntry, collectIfUnused } from '../cache/cache.ts'
import type { Entry } from '../cache/entry.ts'
import { abandonFetch } from './active-fetch.ts'
import type { ClientState } from '../client-state.ts'

/**
 * Called when something stops using an entry. An abort, or a collection with `gcTime: 0`, cannot be
 * undone. So both wait for the end of the task, in which StrictMode or a route change may subscribe
 * again.
 */
export function release(clientState: ClientState, entry: Entry): void {
  if (entry.consumers) return
  if (clientState.isDisposed || (!entry.activeFetch && entry.gcTime))
    return collectIfUnused(clientState, entry)
  clientState.leaving.add(entry)
  // The timer is restarted each time, since the last one may be a fake that a test has discarded.
  clientState.cancelLeaving?.()
  clientState.cancelLeaving = startAbortTimer(0, () => abandonLeaving(clientState))
}

function abandonLeaving(clientState: ClientState): void {
  const entries = [...clientState.leaving]
  clientState.leaving.clear()
  clientState.cancelLeaving = undefined
  for (const entry of entries) {
    if (entry.consumers) continue
    abandonFetch(clientState, entry)
    notifyEntry(clientState, entry)
  }
}
