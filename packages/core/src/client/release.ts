import { startAbortTimer } from '../http/timer.ts'
import { announce, retire } from './cache.ts'
import type { Entry } from './entry.ts'
import { abandonFlight } from './flight.ts'
import type { Store } from './store.ts'

/**
 * Something has stopped using an entry. What cannot be undone, an abort or a collection with
 * `gcTime: 0`, waits for the end of the task, because StrictMode and route changes come right back.
 */
export function release(store: Store, entry: Entry): void {
  if (entry.consumers) return
  if (store.isDisposed || (!entry.flight && entry.gcTime)) return retire(store, entry)
  store.leaving.add(entry)
  // A new timer each time: the last may have been a test's fake one, discarded before it fired.
  store.cancelLeaving?.()
  store.cancelLeaving = startAbortTimer(0, () => abandonLeaving(store))
}

function abandonLeaving(store: Store): void {
  const entries = [...store.leaving]
  store.leaving.clear()
  store.cancelLeaving = undefined
  for (const entry of entries) {
    if (entry.consumers) continue
    abandonFlight(store, entry)
    announce(store, entry)
  }
}
