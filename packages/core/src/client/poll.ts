import { startTimer } from '../http/timer.ts'
import type { Entry, Observer, Poll } from './entry.ts'
import { fetchEntry } from './flight.ts'
import { isPageHidden } from './page.ts'
import type { Store } from './store.ts'

/**
 * An entry's one poll timer, at the shortest interval of its observers.
 *
 * Adding an observer can only bring the timer forward, and removing one leaves it alone: it looks
 * again when it fires. So neither costs more when there are many observers.
 */
export function createPoll(store: Store, entry: Entry): Poll {
  const observers = new Set<Observer>()
  let armedFor = Infinity
  let cancelTimer: (() => void) | undefined

  function dueAt(observer: Observer): number {
    if (entry.flight || entry.settledAt === undefined || store.isDisposed) return Infinity
    if (isPageHidden() && !observer.source.options.refetchInBackground) return Infinity
    return entry.settledAt + observer.pollInterval()
  }

  function arm(time: number): void {
    cancelTimer?.()
    armedFor = time
    cancelTimer = startTimer(time - store.time.now(), () =>
      advance(Math.max(time, store.time.now())),
    )
  }

  function advance(now: number): void {
    let soonest = Infinity
    for (const observer of observers) {
      const time = dueAt(observer)
      if (time > now) soonest = Math.min(soonest, time)
      else if (!store.extensions.some((extension) => extension.defersPoll?.(entry, observer)))
        return fetchEntry(store, entry, observer.source)
    }
    arm(soonest)
  }

  return {
    add(observer) {
      observers.add(observer)
      const time = dueAt(observer)
      if (time < armedFor) arm(time)
    },
    delete(observer) {
      if (observers.delete(observer) && !observers.size) arm(Infinity)
    },
    reschedule: () => advance(-Infinity),
  }
}
