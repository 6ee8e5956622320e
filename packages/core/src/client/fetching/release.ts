import { startAbortTimer } from '../../platform/timer.ts'
import { notifyEntry, collectIfUnused } from '../cache/cache.ts'
import type { Entry } from '../cache/entry.ts'
import { abandonFetch } from './active-fetch.ts'
import type { ClientState } from '../client-state.ts'

/**
 * Something has stopped using an entry. What cannot be undone, an abort or a collection with
 * `gcTime: 0`, waits for the end of the task, because StrictMode and route changes come right back.
 */
export function release(clientState: ClientState, entry: Entry): void {
  if (entry.consumers) return
  if (clientState.isDisposed || (!entry.activeFetch && entry.gcTime))
    return collectIfUnused(clientState, entry)
  clientState.leaving.add(entry)
  // A new timer each time: the last may have been a test's fake one, discarded before it fired.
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
