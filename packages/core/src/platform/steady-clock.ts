/**
 * `Date.now()` and `performance.now()` may drift this far apart from a browser's rounding alone.
 */
const ROUNDING_TOLERANCE = 250

/** Fake timers mark each global that they replace with the clock that drives it. */
type MaybeFake = { clock?: unknown }

/**
 * A clock that never goes back: the wall clock, plus all the time by which that has been set back.
 * It does follow a jump forward, which cannot be told from the device sleeping. Readings of
 * different instances cannot be compared, and are never stored.
 */
export class SteadyClock {
  /** How far this clock is ahead of the wall clock, as of the last reading. */
  skew = 0
  /** The latest time from which the wall clock has been set back. */
  setBackFrom = 0
  #wall = -Infinity
  #ticks = 0
  #fake: unknown
  /**
   * The age of an earlier reading is unknown, since the clock went back by an unmeasured amount.
   */
  #knownSince = -Infinity

  now(): number {
    const wall = Date.now()
    // Only under fake timers can the clock go back and then catch up to the very millisecond.
    if (wall !== this.#wall || this.#fake) this.#advance(wall)
    return wall + this.skew
  }

  /** Whether `ms` may have passed since the reading `since`. */
  hasPassed(ms: number, since: number): boolean {
    return this.now() - since >= ms || (since < this.#knownSince && ms < Infinity)
  }

  /** What the wall clock, as it is set now, would have shown at a reading. */
  toWall(reading: number): number {
    this.now()
    return reading - this.skew
  }

  #advance(wall: number): void {
    const ticks = performance.now()
    const fake = (Date as MaybeFake).clock
    // Real time must not age anything under a fake `Date`.
    const isMeasured = fake === this.#fake && fake === (performance as MaybeFake).clock
    const expected = this.#wall + (isMeasured ? Math.round(ticks - this.#ticks) : 0)
    if (wall < this.#wall || expected - wall > ROUNDING_TOLERANCE) {
      this.skew += Math.max(expected, this.#wall) - wall
      this.setBackFrom = Math.max(this.setBackFrom, expected)
      if (!isMeasured) this.#knownSince = wall + ++this.skew
    }
    this.#wall = wall
    this.#ticks = ticks
    this.#fake = fake
  }
}
