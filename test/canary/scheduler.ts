import { setImmediate } from 'node:timers/promises'
import { vi } from 'vitest'

/** Seeded choices, and gates that open in a seeded order. */
export class Scheduler {
  #state: number
  readonly #gates: (() => void)[] = []

  constructor(seed: number) {
    this.#state = seed
  }

  /** A whole number below `count`. */
  below(count: number): number {
    this.#state = (this.#state + 0x9e3779b9) | 0
    let mixed = Math.imul(this.#state ^ (this.#state >>> 16), 0x21f0aaad)
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97)
    return ((mixed ^ (mixed >>> 15)) >>> 0) % count
  }

  oneIn(count: number): boolean {
    return this.below(count) === 0
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)]!
  }

  /** Resolves at some later step. */
  gate(): Promise<void> {
    return new Promise((resolve) => this.#gates.push(resolve))
  }

  /** A gate, or else no wait at all. */
  async maybeGate(oneIn = 3): Promise<void> {
    if (this.oneIn(oneIn)) await this.gate()
  }

  /** Opens some gates, and lets none, a few or all of the microtasks that follow run. */
  async step(): Promise<void> {
    for (let count = this.below(4); count && this.#gates.length; count--) {
      this.#gates.splice(this.below(this.#gates.length), 1)[0]!()
    }
    if (!this.oneIn(3)) return setImmediate()
    for (let count = this.below(40); count; count--) await Promise.resolve()
  }

  /** Opens every gate and passes time, until nothing waits or the rounds are used up. */
  async finish(rounds = 40): Promise<void> {
    for (let quiet = 0; rounds && quiet < 2; rounds--) {
      quiet = this.#gates.length ? 0 : quiet + 1
      if (quiet && vi.isFakeTimers()) vi.advanceTimersByTime(300)
      for (const open of this.#gates.splice(0)) open()
      await setImmediate()
    }
  }
}

/** Plays one sequence for each seed. `CANARY_RUNS` and `CANARY_SEED` choose which. */
export async function playAll(
  runs: number,
  play: (scheduler: Scheduler) => Promise<string[]>,
): Promise<string[]> {
  const first = Number(process.env.CANARY_SEED ?? 1)
  for (let seed = first; seed < first + Number(process.env.CANARY_RUNS ?? runs); seed++) {
    const leaks = await play(new Scheduler(Math.imul(seed, 0x85ebca6b)))
    if (leaks.length) return leaks.slice(0, 3).map((leak) => `seed ${seed}: ${leak}`)
  }
  return []
}
