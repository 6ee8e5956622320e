import { assertOption } from '../../checks/assert-option.ts'
import { toMs, type Duration } from '../../checks/duration.ts'
import { assertPositiveInteger } from '../interception/option-checks.ts'

export type RateOption =
  | number
  | {
      /** How many requests may start in any one `interval`. */
      limit: number
      /**
       * The stretch of time that `limit` applies to.
       * @default '1s'
       */
      interval?: Duration | undefined
    }

/** A sliding window: no stretch of one interval holds more starts than the limit. */
export class RateLimiter {
  readonly #limit: number
  readonly #interval: number
  /** The times of the latest starts, in a ring buffer whose oldest item is at `#oldest`. */
  readonly #starts: number[] = []
  #oldest = 0

  constructor(rate: RateOption) {
    if (typeof rate === 'number') {
      assertOption(rate > 0, 'rate', 'a number of requests a second above 0')
      // A fraction stretches the interval, so that 0.5 is one request in two seconds.
      this.#limit = Math.max(Math.floor(rate), 1)
      this.#interval = (1000 * this.#limit) / rate
      return
    }
    assertOption(rate && typeof rate === 'object', 'rate', 'a number or { limit, interval }')
    assertPositiveInteger(rate.limit, 'rate.limit')
    this.#limit = rate.limit
    this.#interval = toMs(rate.interval ?? 1000, 'rate.interval')
  }

  /** If a request may start now, counts it and returns 0. Otherwise returns the wait in ms. */
  take(): number {
    if (this.#limit === Infinity) return 0
    const now = performance.now()
    const wait = (this.#starts[this.#oldest] ?? -Infinity) + this.#interval - now
    if (wait > 0) return wait
    this.#starts[this.#oldest] = now
    this.#oldest = (this.#oldest + 1) % this.#limit
    return 0
  }
}
