import type { CacheSettings } from '../options.ts'
import type { StoredResponse } from './record-format.ts'

/** How many responses and bytes one key holds, and when it was last used. */
interface KeyUsage {
  readonly entries: number
  readonly bytes: number
  readonly usedAt: number
}

/** How many keys are remembered where the cache has no limits, and so never evicts. */
const MAX_KEYS_WITHOUT_LIMITS = 10_000

/** The keys that this cache knows of, from the least recently used to the most. */
export class LruIndex {
  entries = 0
  bytes = 0
  readonly isLimited: boolean
  #usage = new Map<string, KeyUsage>()

  constructor({ maxEntries, maxBytes }: CacheSettings) {
    this.isLimited = maxEntries < Infinity || maxBytes < Infinity
  }

  has(key: string): boolean {
    return this.#usage.has(key)
  }

  keys(): string[] {
    return [...this.#usage.keys()]
  }

  /** Records what a key holds now. With no responses, the key is forgotten. */
  set(key: string, responses: readonly StoredResponse[], usedAt = Date.now()): void {
    const before = this.#usage.get(key)
    const usage = { entries: responses.length, bytes: sizeOf(responses), usedAt }
    this.entries += usage.entries - (before?.entries ?? 0)
    this.bytes += usage.bytes - (before?.bytes ?? 0)
    this.#usage.delete(key)
    if (responses.length) this.#usage.set(key, usage)
    if (!this.isLimited && this.#usage.size > MAX_KEYS_WITHOUT_LIMITS) {
      this.set(this.#usage.keys().next().value!, [])
    }
  }

  /** Records a read. A known key keeps its size, since a write may have overtaken that read. */
  touch(key: string, responses: readonly StoredResponse[]): void {
    const usage = this.#usage.get(key)
    if (!usage) return this.set(key, responses)
    this.#usage.delete(key)
    this.#usage.set(key, { ...usage, usedAt: Date.now() })
  }

  /** Restores the order after keys with an earlier `usedAt` have been added. */
  sort(): void {
    this.#usage = new Map([...this.#usage].sort(([, a], [, b]) => a.usedAt - b.usedAt))
  }

  /** Forgets the least recently used keys until the rest fit the limits, and returns those keys. */
  trim(maxEntries: number, maxBytes: number): string[] {
    const dropped: string[] = []
    for (const key of this.#usage.keys()) {
      if (this.entries <= maxEntries && this.bytes <= maxBytes) break
      this.set(key, [])
      dropped.push(key)
    }
    return dropped
  }
}

export function sizeOf(responses: readonly StoredResponse[]): number {
  return responses.reduce((total, { size }) => total + size, 0)
}
