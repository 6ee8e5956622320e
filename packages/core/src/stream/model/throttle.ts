import { SteadyClock } from '../../platform/steady-clock.ts'
import { startTimer } from '../../platform/timer.ts'

/** Building snapshots may take at most a fifth of the time. */
const TIME_PER_SNAPSHOT_TIME = 5
/** That share is averaged over this many milliseconds. */
const WINDOW = 100

/** Decides when a stream's state is published. */
export interface Throttle {
  /**
   * Publishes once `interval` has passed since the last time. Slow snapshots are spaced further
   * apart: each copies a whole list, so with a short interval a long burst would take quadratic time.
   */
  request(interval: number): void
  flush(): void
  cancel(): void
}

export function createThrottle(snapshot: () => void, publish: () => void): Throttle {
  const clock = new SteadyClock()
  let publishedAt = -Infinity
  /** When snapshots are back within their share of the time. */
  let affordableAt = -Infinity
  let cancelTimer: (() => void) | undefined

  function request(interval: number): void {
    if (cancelTimer) return
    const wait = Math.max(publishedAt + interval - clock.now(), affordableAt - performance.now())
    if (wait > 0) cancelTimer = startTimer(wait, flush)
    else flush()
  }

  function flush(): void {
    cancel()
    const began = performance.now()
    snapshot()
    const cost = performance.now() - began
    affordableAt = Math.max(affordableAt, began - WINDOW) + cost * TIME_PER_SNAPSHOT_TIME
    publish()
    // The interval starts after the listeners have run, or a slow one would be called for every
    // chunk.
    publishedAt = clock.now()
  }

  function cancel(): void {
    cancelTimer?.()
    cancelTimer = undefined
  }

  return { request, flush, cancel }
}
