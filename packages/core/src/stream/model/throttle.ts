import { SteadyClock } from '../../platform/steady-clock.ts'
import { startTimer } from '../../platform/timer.ts'

/** Building snapshots may take at most a fifth of the time. */
const TIME_PER_SNAPSHOT_TIME = 5
/** That share is averaged over this many milliseconds. */
const WINDOW = 100

/** Decides when a stream's state is published. */
export class Throttle {
  readonly #snapshot: () => void
  readonly #publish: () => void
  readonly #clock = new SteadyClock()
  #publishedAt = -Infinity
  /** When snapshots are back within their share of the time. */
  #affordableAt = -Infinity
  #cancelTimer: (() => void) | undefined

  constructor(snapshot: () => void, publish: () => void) {
    this.#snapshot = snapshot
    this.#publish = publish
  }

  /**
   * Publishes once `interval` has passed since the last time. Slow snapshots are spaced further
   * apart: each copies a whole list, so with a short interval a long burst would take quadratic time.
   */
  request(interval: number): void {
    if (this.#cancelTimer) return
    const left = this.#publishedAt + interval - this.#clock.now()
    const wait = Math.max(left, this.#affordableAt - performance.now())
    if (wait > 0) this.#cancelTimer = startTimer(wait, () => this.flush())
    else this.flush()
  }

  flush(): void {
    this.cancel()
    const began = performance.now()
    this.#snapshot()
    const cost = performance.now() - began
    this.#affordableAt =
      Math.max(this.#affordableAt, began - WINDOW) + cost * TIME_PER_SNAPSHOT_TIME
    this.#publish()
    // The interval starts after the listeners have run, or a slow one would be called for every
    // chunk.
    this.#publishedAt = this.#clock.now()
  }

  cancel(): void {
    this.#cancelTimer?.()
    this.#cancelTimer = undefined
  }
}
