import { setTimeout } from 'node:timers/promises'

/** Does the work once, checks its result, and gives its cost. Lower is better. */
export type Contender = () => Promise<number>

export interface Case {
  readonly title: string
  readonly unit: 'ms' | 'µs' | 'B'
  /** Needs a DOM. Every other case gets a bare `window`, so both sides arm their browser timers. */
  readonly needsDom?: boolean
  /** `Tidewell` is the one that the others are compared with. */
  readonly contenders: { Tidewell: Contender } & Record<string, Contender>
  /** For each contender named, the least that its cost divided by Tidewell's should be. */
  readonly targets: Record<string, number>
}

/** The CPU time of `work` in milliseconds, on all threads, so it includes collecting its garbage. */
export async function cpuTime(work: () => unknown): Promise<number> {
  collectGarbage()
  // Other threads go on sweeping after a collection, and that is no part of the work.
  await setTimeout(200)
  const before = process.cpuUsage()
  await work()
  const { user, system } = process.cpuUsage(before)
  return (user + system) / 1000
}

/** The same cost as Tidewell's here means that it grows linearly. */
export const TENFOLD = 'Tidewell at ten times the size, ÷ 10'

export function aTenth(contender: Contender): Contender {
  return async () => (await contender()) / 10
}

export function collectGarbage(): void {
  if (!globalThis.gc) throw new Error('run Node with --expose-gc')
  globalThis.gc()
}

export function range(length: number): number[] {
  return Array.from({ length }, (_, index) => index)
}

/** A promise that resolves when `tick` has been called `count` times. */
export function countdown(count: number): { done: Promise<void>; tick: () => void } {
  let tick!: () => void
  const done = new Promise<void>((resolve) => (tick = () => --count || resolve()))
  return { done, tick }
}
