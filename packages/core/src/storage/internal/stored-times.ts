import type { SteadyClock } from '../../platform/steady-clock.ts'

/** Two tabs or servers may disagree by this much without either clock having been set. */
const CLOCK_TOLERANCE = 1000
const MAX_NOTES = 10_000

/** Whether a time was read from a clock that has been set back since. */
export function isFromFuture(time: number): boolean {
  return time > Date.now() + CLOCK_TOLERANCE
}

/** Tells how much older a record is than its date says, once the wall clock has been set back. */
export interface StoredTimes {
  /** Notes that a record was just written, so its `time` is by the wall clock as it is set now. */
  note(key: string, time: number): void
  /**
   * How much older a record is than its `time` says. An ambiguous date that was not noted is taken
   * to be from before the clock was set back.
   */
  hiddenAge(key: string, time: number): number
}

export function createStoredTimes(clock: SteadyClock): StoredTimes {
  /** The clock's skew at each write whose date is ambiguous, because the clock has shown it twice. */
  const skews = new Map<string, number>()
  return {
    note(key, time) {
      clock.now()
      if (time > clock.setBackFrom) return
      skews.set(`${time} ${key}`, clock.skew)
      if (skews.size > MAX_NOTES) skews.delete(skews.keys().next().value!)
    },
    hiddenAge(key, time) {
      clock.now()
      return time > clock.setBackFrom ? 0 : clock.skew - (skews.get(`${time} ${key}`) ?? 0)
    },
  }
}
