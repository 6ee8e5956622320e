import type { CacheSettings } from '../options.ts'
import type { HttpCacheStats } from '../stats.ts'
import type { StoredResponse } from './record-format.ts'

type Sizes = readonly Pick<StoredResponse, 'size'>[]

/** How many keys are remembered where the cache has no limits, and so never evicts. */
const MAX_KEYS_WITHOUT_LIMITS = 10_000

/** The keys that this cache knows of, from the least recently used to the most. */
export interface LruIndex {
  readonly isLimited: boolean
  has(key: string): boolean
  keys(): string[]
  /** Records what a key holds now. With no responses, the key is forgotten. */
  set(key: string, responses: Sizes, usedAt?: number): void
  /** Records a read. A known key keeps its size, since a write may have overtaken that read. */
  touch(key: string, responses: Sizes): void
  /** Restores the order after keys with an earlier `usedAt` have been added. */
  sort(): void
  /** Forgets the least recently used keys until the rest fit the limits, and returns those keys. */
  trim(maxBytes?: number): string[]
}

/** The index keeps `entries`, `bytes` and `evictions` of `stats` up to date. */
export function createLruIndex(
  { maxEntries, maxBytes }: CacheSettings,
  stats: HttpCacheStats,
): LruIndex {
  const isLimited = maxEntries < Infinity || maxBytes < Infinity
  let usage = new Map<string, [sizes: Sizes, usedAt: number]>()

  const set = (key: string, responses: Sizes, usedAt = Date.now()) => {
    const before = usage.get(key)?.[0] ?? []
    stats.entries += responses.length - before.length
    stats.bytes += sizeOf(responses) - sizeOf(before)
    usage.delete(key)
    // Only the sizes are kept, so that no body stays in memory.
    if (responses.length) usage.set(key, [responses.map(({ size }) => ({ size })), usedAt])
    if (!isLimited && usage.size > MAX_KEYS_WITHOUT_LIMITS) set(usage.keys().next().value!, [])
  }

  return {
    isLimited,
    has: (key) => usage.has(key),
    keys: () => [...usage.keys()],
    set,
    touch: (key, responses) => set(key, usage.get(key)?.[0] ?? responses),
    sort() {
      usage = new Map([...usage].sort(([, [, a]], [, [, b]]) => a - b))
    },
    trim(bytes = maxBytes) {
      const dropped: string[] = []
      for (const [key, [sizes]] of usage) {
        if (stats.entries <= maxEntries && stats.bytes <= bytes) break
        stats.evictions += sizes.length
        set(key, [])
        dropped.push(key)
      }
      return dropped
    },
  }
}

export function sizeOf(responses: Sizes): number {
  return responses.reduce((total, { size }) => total + size, 0)
}
