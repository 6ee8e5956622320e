import type { SteadyClock } from '../../platform/steady-clock.ts'
import { startTimer } from '../../platform/timer.ts'
import type { Entry, RingNode } from './entry.ts'

/** A sweep visits every unused entry, so the next one waits a millisecond for each this many. */
const ENTRIES_PER_MS_OF_PAUSE = 10

/**
 * The entries that nothing uses, least recently used first, and their garbage collection.
 *
 * They form a linked ring, because repeatedly taking the first item of a `Set` is linear in V8.
 * Lookups check `expiresAt` themselves, so a sweep only frees memory and may run late.
 */
export class UnusedEntries {
  readonly #ring: RingNode = {}
  readonly #max: number
  readonly #time: SteadyClock
  readonly #evict: (entry: Entry) => void
  #size = 0
  #nextExpiry = Infinity
  #noSweepBefore = 0
  #cancelTimer: (() => void) | undefined
  #isDisposed = false

  /** `evict` must call `delete`. */
  constructor(max: number, time: SteadyClock, evict: (entry: Entry) => void) {
    this.#max = max
    this.#time = time
    this.#evict = evict
    this.#ring.older = this.#ring.newer = this.#ring
  }

  /** Starts an entry's `gcTime`, unless that is already running. */
  add(entry: Entry): void {
    if (entry.older) return
    const now = this.#time.now()
    entry.expiresAt = now + entry.gcTime
    this.#link(entry)
    if (entry.expiresAt < this.#nextExpiry) this.#scheduleSweep(entry.expiresAt)
    while (this.#size > this.#max) this.#evict(this.#ring.newer as Entry)
    if (now >= this.#noSweepBefore) this.sweep()
  }

  delete(entry: Entry): void {
    if (!entry.older) return
    this.#unlink(entry)
    entry.expiresAt = undefined
    if (!this.#size) this.#scheduleSweep(Infinity)
  }

  /** Marks an entry as the most recently used, without restarting its `gcTime`. */
  touch(entry: Entry): void {
    if (!entry.older) return
    this.#unlink(entry)
    this.#link(entry)
  }

  /** Evicts whatever has expired. */
  sweep(now = this.#time.now()): void {
    if (now < this.#nextExpiry) return
    const expired: Entry[] = []
    let nextExpiry = Infinity
    for (
      let entry = this.#ring.newer as Entry;
      entry !== this.#ring;
      entry = entry.newer as Entry
    ) {
      if (entry.expiresAt! <= now) expired.push(entry)
      else nextExpiry = Math.min(nextExpiry, entry.expiresAt!)
    }
    this.#noSweepBefore = now + Math.floor(this.#size / ENTRIES_PER_MS_OF_PAUSE)
    this.#scheduleSweep(nextExpiry)
    // A listener of one eviction may put the next entry back in use.
    for (const entry of expired) if (entry.expiresAt! <= now) this.#evict(entry)
  }

  dispose(): void {
    this.#isDisposed = true
    this.#cancelTimer?.()
  }

  #scheduleSweep(expiry: number): void {
    this.#nextExpiry = expiry
    this.#cancelTimer?.()
    // On a server, a timer would keep the process running and the client from being collected.
    if (typeof window === 'undefined' || this.#isDisposed) return
    this.#cancelTimer = startTimer(Math.max(expiry, this.#noSweepBefore) - this.#time.now(), () => {
      this.#nextExpiry = 0
      this.sweep(Math.max(expiry, this.#time.now()))
    })
  }

  #link(entry: RingNode): void {
    entry.older = this.#ring.older
    entry.newer = this.#ring
    entry.older!.newer = this.#ring.older = entry
    this.#size++
  }

  #unlink(entry: RingNode): void {
    entry.older!.newer = entry.newer
    entry.newer!.older = entry.older
    entry.older = entry.newer = undefined
    this.#size--
  }
}
