import { atom } from 'nanostores'
import type { Entry } from './entry.ts'

/** From this many observers on, one pass saves more time than it takes to set up. */
const MANY = 100

/**
 * Tells an entry's observers that it has changed. nanostores empties its queue of listeners after
 * each atom, unless a listener is running. So many handles are updated from within a listener, and
 * their own listeners then run in one pass.
 */
export function updateObservers({ observers }: Entry): void {
  let isDone = false
  const update = () => {
    if (isDone) return
    isDone = true
    for (const observer of observers) observer.update()
  }
  if (observers.size >= MANY) {
    const trigger = atom(false)
    trigger.listen(update)
    trigger.set(true)
  }
  // If a listener was running already, the trigger's has only been queued.
  update()
}
