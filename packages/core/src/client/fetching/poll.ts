import { startTimer } from '../../platform/timer.ts'
import type { Entry, Observer, Poll } from '../cache/entry.ts'
import { fetchEntry } from './fetch-entry.ts'
import { isPageHidden } from '../../platform/page.ts'
import type { ClientState } from '../client-state.ts'

/**
 * Creates an entry's one poll timer, which runs at the shortest interval among its observers.
 *
 * Adding an observer can only bring the timer forward. Removing one leaves the timer alone, since
 * it checks the observers again when it fires. So both take constant time.
 */
export function createPoll(clientState: ClientState, entry: Entry): Poll {
  const observers = new Set<Observer>()
  let armedFor = Infinity
  let cancelTimer: (() => void) | undefined

  function dueAt(observer: Observer): number {
    if (entry.activeFetch || entry.settledAt === undefined || clientState.isDisposed)
      return Infinity
    if (isPageHidden() && !observer.resolved.options.refetchInBackground) return Infinity
    return entry.settledAt + observer.pollInterval()
  }

  function arm(time: number): void {
    cancelTimer?.()
    armedFor = time
    cancelTimer = startTimer(time - clientState.time.now(), () =>
      advance(Math.max(time, clientState.time.now())),
    )
  }

  function advance(now: number): void {
    let soonest = Infinity
    for (const observer of observers) {
      const time = dueAt(observer)
      if (time > now) soonest = Math.min(soonest, time)
      else if (!clientState.extensions.some((extension) => extension.defersPoll?.(entry, observer)))
        return fetchEntry(clientState, entry, observer.resolved)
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
