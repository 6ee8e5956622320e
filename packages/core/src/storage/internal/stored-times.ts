import type { SteadyClock } from '../../platform/steady-clock.ts'

/** Two tabs or servers may disagree by this much without either clock having been set. */
const CLOCK_TOLERANCE = 1000
const MAX_NOTES = 10_000

/** Whether a time was read from a clock that has been set back since. */
export function isFromFuture(time: number): boolean {
  return time > Date.now() + CLOCK_TOLERANCE
}

/** Tells how much older a record is than its date says, once the wall clock has been set back. */
export class StoredTimes {
  readonly #clock: SteadyClock
  /**
   * The clock's skew at each write whose date is ambiguous, because the clock has shown it twice.
   */
  readonly #skews = new Map<string, number>()

  constructor(clock: SteadyClock) {
    this.#clock = clock
  }

  /** Notes that a record was just written, so its `time` is by the wall clock as it is set now. */
  note(key: string, time: number): void {
    const clock = this.#clock
    clock.now()
    if (time > clock.setBackFrom) return
    this.#skews.set(`${time} ${key}`, clock.skew)
    if (this.#skews.size > MAX_NOTES) this.#skews.delete(this.#skews.keys().next().value!)
  }

  /**
   * How much older a record is than its `time` says. An ambiguous date that was not noted is taken
   * to be from before the clock was set back.
   */
  hiddenAge(key: string, time: number): number {
    const clock = this.#clock
    clock.now()
    return time > clock.setBackFrom ? 0 : clock.skew - (this.#skews.get(`${time} ${key}`) ?? 0)
  }
}
