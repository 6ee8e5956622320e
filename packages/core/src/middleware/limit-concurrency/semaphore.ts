import { isWorkerd, Lease } from '../../platform/lease.ts'
import { startTimer } from '../../platform/timer.ts'
import { PriorityQueue } from './priority-queue.ts'
import type { Rate } from './rate-limiter.ts'

const CHECK_EVERY = 20

interface Ticket {
  /** Resolves when the slot is this ticket's. */
  readonly granted: Promise<void>
  /** Gives up the slot, or the place in the queue. Calling it again does nothing. */
  readonly release: () => void
}

/** Hands out a limited number of slots, by priority and no faster than a rate. */
export class Slots {
  readonly #queue = new PriorityQueue<() => void>()
  readonly #rate: Rate
  /** How to release each ticket, for when its request has been dropped and cannot. */
  readonly #releases = new Map<Lease, () => void>()
  #free: number
  #checkedAt = 0
  #cancelWake: (() => void) | undefined

  constructor(max: number, rate: Rate) {
    this.#free = max
    this.#rate = rate
  }

  request(priority: number): Ticket {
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
      // One signal may be aborting the whole queue, and none of those should use up the rate.
      queueMicrotask(() => this.#advance())
    }
    this.#releases.set(lease, release)
    this.#queue.add(grant, priority)
    this.#advance()
    return { granted, release }
  }

  #releaseLost(): void {
    // Every waiting request asks, and once in a while is enough for all of them.
    if (Math.abs(Date.now() - this.#checkedAt) < CHECK_EVERY) return
    this.#checkedAt = Date.now()
    for (const [lease, release] of this.#releases) if (lease.isLost) release()
    this.#advance()
  }

  #advance(): void {
    // No timer outlives the queue, so a script can exit.
    this.#cancelWake?.()
    for (let grant = this.#queue.first; grant && this.#free > 0; grant = this.#queue.first) {
      const wait = this.#rate.take()
      if (wait) {
        // On Workers a timer belongs to one incoming request, so each waiter's lease wakes the queue.
        if (!isWorkerd()) this.#cancelWake = startTimer(wait, () => this.#advance())
        return
      }
      grant()
    }
  }
}
