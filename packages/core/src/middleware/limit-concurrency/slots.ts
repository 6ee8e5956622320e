import { startTimer } from '../../http/timer.ts'
import { PriorityQueue } from './priority-queue.ts'
import type { Rate } from './rate.ts'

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
  #free: number
  #cancelWake: (() => void) | undefined

  constructor(max: number, rate: Rate) {
    this.#free = max
    this.#rate = rate
  }

  request(priority: number): Ticket {
    let isHeld = false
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
      this.#queue.delete(grant, priority)
      if (isHeld) this.#free++
      isHeld = false
      // One signal may be aborting the whole queue, and none of those should use up the rate.
      queueMicrotask(() => this.#advance())
    }
    this.#queue.add(grant, priority)
    this.#advance()
    return { granted, release }
  }

  #advance(): void {
    // No timer outlives the queue, so a script can exit.
    this.#cancelWake?.()
    for (let grant = this.#queue.first; grant && this.#free > 0; grant = this.#queue.first) {
      const wait = this.#rate.take()
      if (wait) {
        this.#cancelWake = startTimer(wait, () => this.#advance())
        return
      }
      grant()
    }
  }
}
