import { atom } from 'nanostores'
import type { Entry } from './entry.ts'

/** With at least this many observers, batching saves more time than it takes to set up. */
const BATCH_THRESHOLD = 100

/**
 * Notifies an entry's observers. nanostores drains its queue of listeners after each atom is set,
 * unless a listener is already running. So many observers are updated from inside a dummy listener,
 * and their handles' listeners then run in one batch.
 */
export function updateObservers({ observers }: Entry): void {
  let isDone = false
  const update = () => {
    if (isDone) return
    isDone = true
    for (const observer of observers) observer.update()
  }
  if (observers.size >= BATCH_THRESHOLD) {
    const trigger = atom(false)
    trigger.listen(update)
    trigger.set(true)
  }
  // If another listener was already running, the trigger has only queued `update`.
  update()
}
