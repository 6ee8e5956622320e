import { SteadyClock } from '../../platform/steady-clock.ts'
import type { SharedResponse } from './shared-response.ts'

interface Kept {
  readonly response: SharedResponse
  readonly size: number
  readonly keptAt: number
}

const MAX_ENTRIES = 1000

/** Whole responses, each kept for a window. It has no timer: the oldest go when it is next used. */
export class RecentResponses {
  readonly #kept = new Map<string, Kept>()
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
    const kept = this.#kept.get(key)
    return kept && this.#isLive(kept) ? kept.response : undefined
  }

  set(key: string, response: SharedResponse, bodyBytes: number): void {
    this.delete(key)
    const size = bodyBytes + key.length
    if (size > this.#maxBytes) return
    this.#kept.set(key, { response, size, keptAt: this.#clock.now() })
    this.#bytes += size
    this.#trim()
  }

  delete(key: string): void {
    this.#bytes -= this.#kept.get(key)?.size ?? 0
    this.#kept.delete(key)
  }

  clear(): void {
    this.#kept.clear()
    this.#bytes = 0
  }

  #isLive({ keptAt }: Kept): boolean {
    return !this.#clock.hasPassed(this.#window, keptAt)
  }

  #trim(): void {
    for (const [key, kept] of this.#kept) {
      const fits = this.#kept.size <= MAX_ENTRIES && this.#bytes <= this.#maxBytes
      if (fits && this.#isLive(kept)) return
      this.delete(key)
    }
  }
}
