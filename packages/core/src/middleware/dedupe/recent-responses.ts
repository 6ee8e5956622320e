import { SteadyClock } from '../../platform/steady-clock.ts'
import type { SharedResponse } from './shared-response.ts'

interface RecentResponse {
  readonly response: SharedResponse
  readonly size: number
  readonly arrivedAt: number
}

const MAX_ENTRIES = 1000

/** Whole responses, each kept for a window. It has no timer: each use drops what has expired. */
export class RecentResponses {
  readonly #responses = new Map<string, RecentResponse>()
  readonly #clock = new SteadyClock()
  readonly #window: number
  readonly #maxBytes: number
  #bytes = 0

  constructor(window: number, maxBytes: number) {
    this.#window = window
    this.#maxBytes = maxBytes
  }

  get(key: string): SharedResponse | undefined {
    this.#trim()
    const recent = this.#responses.get(key)
    return recent && this.#isInWindow(recent) ? recent.response : undefined
  }

  set(key: string, response: SharedResponse, bodyBytes: number): void {
    this.delete(key)
    const size = bodyBytes + key.length
    if (size > this.#maxBytes) return
    this.#responses.set(key, { response, size, arrivedAt: this.#clock.now() })
    this.#bytes += size
    this.#trim()
  }

  delete(key: string): void {
    this.#bytes -= this.#responses.get(key)?.size ?? 0
    this.#responses.delete(key)
  }

  clear(): void {
    this.#responses.clear()
    this.#bytes = 0
  }

  #isInWindow({ arrivedAt }: RecentResponse): boolean {
    return !this.#clock.hasPassed(this.#window, arrivedAt)
  }

  #trim(): void {
    for (const [key, recent] of this.#responses) {
      const fits = this.#responses.size <= MAX_ENTRIES && this.#bytes <= this.#maxBytes
      if (fits && this.#isInWindow(recent)) return
      this.delete(key)
    }
  }
}
