import type { Limits } from '../options.ts'
import type { StoredResponse } from './record-format.ts'

interface Use extends Limits {
  readonly usedAt: number
}

/** How many keys are remembered where there is nothing to evict for. */
const MAX_UNLIMITED = 10_000

/** The records that this cache knows of, from the least recently used to the most. */
export class Inventory {
  entries = 0
  bytes = 0
  readonly #limits: Limits
  #uses = new Map<string, Use>()

  constructor(limits: Limits) {
    this.#limits = limits
  }

  get isLimited(): boolean {
    return this.#limits.entries !== Infinity || this.#limits.bytes !== Infinity
  }

  has(key: string): boolean {
    return this.#uses.has(key)
  }

  keys(): string[] {
    return [...this.#uses.keys()]
  }

  /** Notes what a key holds now, which may be nothing. */
  set(key: string, responses: readonly StoredResponse[], usedAt = Date.now()): void {
    this.#forget(key)
    if (!responses.length) return
    const use = { entries: responses.length, bytes: sizeOf(responses), usedAt }
    this.#uses.set(key, use)
    this.entries += use.entries
    this.bytes += use.bytes
    if (!this.isLimited && this.#uses.size > MAX_UNLIMITED) {
      this.#forget(this.#uses.keys().next().value!)
    }
  }

  /** Notes a use. What was read may be older than a write that has been noted meanwhile. */
  touch(key: string, read: readonly StoredResponse[]): void {
    const use = this.#uses.get(key)
    if (!use) return this.set(key, read)
    this.#uses.delete(key)
    this.#uses.set(key, { ...use, usedAt: Date.now() })
  }

  /** Puts records that were found in the storage in their place among those used since. */
  sort(): void {
    this.#uses = new Map([...this.#uses].sort(([, a], [, b]) => a.usedAt - b.usedAt))
  }

  /** Forgets the oldest keys until the rest fit, and returns them. */
  trim({ entries, bytes } = this.#limits): string[] {
    const dropped: string[] = []
    for (const key of this.#uses.keys()) {
      if (this.entries <= entries && this.bytes <= bytes) break
      this.#forget(key)
      dropped.push(key)
    }
    return dropped
  }

  #forget(key: string): void {
    const use = this.#uses.get(key)
    this.#uses.delete(key)
    this.entries -= use?.entries ?? 0
    this.bytes -= use?.bytes ?? 0
  }
}

export function sizeOf(responses: readonly StoredResponse[]): number {
  return responses.reduce((total, { size }) => total + size, 0)
}
