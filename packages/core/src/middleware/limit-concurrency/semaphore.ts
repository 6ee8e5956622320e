import { isWorkerd, Lease } from '../../platform/lease.ts'
import { startTimer } from '../../platform/timer.ts'
import { PriorityQueue } from './priority-queue.ts'
import type { RateLimiter } from './rate-limiter.ts'

const CHECK_INTERVAL_MS = 20

interface Permit {
  /** Resolves when the slot is this permit's. */
  readonly granted: Promise<void>
  /** Gives up the slot, or the place in the queue. Calling it again does nothing. */
  readonly release: () => void
}

/** Hands out a limited number of slots, by priority and no faster than a rate. */
export class Semaphore {
  readonly #queue = new PriorityQueue<() => void>()
  readonly #rate: RateLimiter
  /** The `release` of each permit, for when Cloudflare Workers drop a request that holds one. */
  readonly #releases = new Map<Lease, () => void>()
  #free: number
  #checkedAt = 0
  #cancelTimer: (() => void) | undefined

  constructor(max: number, rate: RateLimiter) {
    this.#free = max
    this.#rate = rate
  }

  acquire(priority: number): Permit {
    let isHeld = false
    const lease = new Lease(() => isHeld || this.#releaseLost())
    let grant!: () => void
    const granted = new Promise<void>((resolve) => {
      grant = () => {
        this.#queue.delete(grant, priority)
        this.#free--
        isHeld = true
        resolve()
      }
    })
    const release = () => {
      lease.end()
      this.#releases.delete(lease)
      this.#queue.delete(grant, priority)
      if (isHeld) this.#free++
      isHeld = false
      // This waits, since one signal may be aborting the whole queue, which must not use up the rate.
      queueMicrotask(() => this.#grantWaiting())
    }
    this.#releases.set(lease, release)
    this.#queue.add(grant, priority)
    this.#grantWaiting()
    return { granted, release }
  }

  #releaseLost(): void {
    // Every waiting request calls this on its own timer, and one check in a while serves them all.
    if (Math.abs(Date.now() - this.#checkedAt) < CHECK_INTERVAL_MS) return
    this.#checkedAt = Date.now()
    for (const [lease, release] of this.#releases) if (lease.isLost) release()
    this.#grantWaiting()
  }

  #grantWaiting(): void {
    // No timer outlives the queue, so a script can exit.
    this.#cancelTimer?.()
    for (let grant = this.#queue.first; grant && this.#free > 0; grant = this.#queue.first) {
      const wait = this.#rate.take()
      if (wait) {
        // On Workers a timer belongs to one incoming request, so each waiter's lease wakes the queue.
        if (!isWorkerd()) this.#cancelTimer = startTimer(wait, () => this.#grantWaiting())
        return
      }
      grant()
    }
  }
}
