import type { Entry, ActiveFetch, Observer } from './cache/entry.ts'
import type { Matcher } from './filters/matcher.ts'

/**
 * The hooks through which this package's plugins take part in the cache's work. None may throw.
 * `StreamExtension` and `OutboxExtension` add members whose types belong to higher layers.
 */
export interface Extension {
  /** Called when a handle begins to watch an entry, whether or not it will fetch. */
  onObserve?(entry: Entry): void
  /**
   * Called before a fetch is sent. The fetch waits for a returned promise, which must not reject,
   * and the extension may drop the fetch meanwhile.
   */
  beforeFetch?(entry: Entry): Promise<unknown> | undefined
  /** Called when an entry's data or tags change or it leaves the cache, before any notification. */
  onChange?(entry: Entry): void
  /** Called when a fetch, a snapshot or a feed has replaced `before`, before any notification. */
  onArrival?(entry: Entry, before: unknown, origin: ActiveFetch | { updatedAt: number }): void
  /** Called when a snapshot has been restored, just before its `set` event. */
  onRestore?(entry: Entry, source: SnapshotSource): void
  /** Called when a poll is due. An extension that returns `true` must reschedule the poll later. */
  defersPoll?(entry: Entry, observer: Observer): boolean
  /** Called before `invalidate` or `remove` changes `entries`, which are the matches in memory. */
  onBulk?(action: BulkAction, matcher: Matcher, entries: Entry[], filter: unknown): void
  /**
   * Lets the outbox evict the entries that `persist` has stored, since a durable write matters
   * more.
   */
  readonly makeRoom?: MakeRoom
}

/**
 * Evicts stored entries after the write of `key` failed for `cause`. Resolves to whether `retry`
 * worked.
 */
export type MakeRoom = (
  key: string,
  retry: () => Promise<unknown>,
  cause: unknown,
) => Promise<boolean>

/** Where a snapshot came from. */
export type SnapshotSource = 'hydration' | 'storage' | 'tab'

export type BulkAction = 'invalidate' | 'remove'
