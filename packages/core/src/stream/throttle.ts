import { SteadyClock } from '../platform/steady-clock.ts'
import { startTimer } from '../platform/timer.ts'

/** Snapshots may take one part in this many of a stream's time, */
const TIME_PER_SNAPSHOT_TIME = 5
/** averaged over this many milliseconds. */
const WINDOW = 100

/** Decides when a stream's state is published. */
export class Throttle {
  readonly #snapshot: () => void
  readonly #publish: () => void
  readonly #clock = new SteadyClock()
  #publishedAt = -Infinity
  /** When the time that snapshots have taken is paid off. */
  #paidAt = -Infinity
  #cancelTimer: (() => void) | undefined

  constructor(snapshot: () => void, publish: () => void) {
    this.#snapshot = snapshot
    this.#publish = publish
  }

  /**
   * Publishes once `interval` has passed since the last time. A snapshot copies a whole list, so
   * with a short interval a long burst would be quadratic, were dear ones not spaced further apart.
   */
  request(interval: number): void {
    if (this.#cancelTimer) return
    const left = this.#publishedAt + interval - this.#clock.now()
    const wait = Math.max(left, this.#paidAt - performance.now())
    if (wait > 0) this.#cancelTimer = startTimer(wait, () => this.flush())
    else this.flush()
  }

  flush(): void {
    this.cancel()
    const began = performance.now()
    this.#snapshot()
    const cost = performance.now() - began
    this.#paidAt = Math.max(this.#paidAt, began - WINDOW) + cost * TIME_PER_SNAPSHOT_TIME
    this.#publish()
    // Counted from here, or a listener slower than the interval would be called for every chunk.
    this.#publishedAt = this.#clock.now()
  }

  cancel(): void {
    this.#cancelTimer?.()
    this.#cancelTimer = undefined
  }
}
