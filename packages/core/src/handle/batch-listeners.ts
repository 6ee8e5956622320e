import { atom } from 'nanostores'

/**
 * Runs `work`, and then the listeners of all the atoms that it has set. nanostores drains its queue
 * of listeners after each atom is set, unless a listener is already running. So `work` runs inside a
 * dummy listener. nanostores' own `batch` makes a `Set` for every listener, which is slower.
 */
export function batchListeners(work: () => void): void {
  let isDone = false
  const runOnce = () => {
    if (isDone) return
    isDone = true
    work()
  }
  const trigger = atom(false)
  trigger.listen(runOnce)
  trigger.set(true)
  // If another listener was already running, the trigger has only queued `runOnce`.
  runOnce()
}
