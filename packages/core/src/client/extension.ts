import type { Entry, ActiveFetch, Observer } from './cache/entry.ts'
import type { Matcher } from './filters/matcher.ts'

/**
 * How a plugin of this package takes part in the cache's work. None of these may throw.
 * `StreamExtension` and `OutboxExtension` add members whose types belong to higher layers.
 */
export interface Extension {
  /** A handle has begun to watch an entry, whether or not it will fetch. */
  onObserve?(entry: Entry): void
  /** A promise holds the entry's fetch back, unsent, and may drop it. It must not reject. */
  beforeFetch?(entry: Entry): Promise<unknown> | undefined
  /** An entry's data or tags have changed, or it has left the cache. Nobody has been told yet. */
  onChange?(entry: Entry): void
  /** A fetch, a snapshot or a feed has brought data in place of `before`. Nobody has been told yet. */
  onArrival?(entry: Entry, before: unknown, origin: ActiveFetch | { updatedAt: number }): void
  /** The `set` event that is about to be emitted for this entry reports a restored snapshot. */
  onRestore?(entry: Entry, source: SnapshotSource): void
  /** A poll is due. Whoever puts it off must reschedule it. */
  defersPoll?(entry: Entry, observer: Observer): boolean
  /** `invalidate` or `remove` is about to change `entries`, which are the matches in memory. */
  onBulk?(action: BulkAction, matcher: Matcher, entries: Entry[], filter: unknown): void
  /** `persist` gives up stored entries here, since a durable write is worth more than any of them. */
  readonly makeRoom?: MakeRoom
}

/** Evicts stored entries after the write of `key` failed for `cause`. Resolves to whether `retry` worked. */
export type MakeRoom = (
  key: string,
  retry: () => Promise<unknown>,
  cause: unknown,
) => Promise<boolean>

/** Where a snapshot came from. */
export type SnapshotSource = 'hydration' | 'storage' | 'tab'

export type BulkAction = 'invalidate' | 'remove'
