import type { Entry, ActiveFetch, Observer } from './cache/entry.ts'
import type { Matcher } from './filters/matcher.ts'

/** How a plugin of this package takes part in the cache's work. None of these may throw. */
export interface Extension {
  /** A handle has begun to watch an entry, whether or not it will fetch. */
  onObserve?(entry: Entry): void
  /** A promise holds the entry's fetch back, unsent, and may drop it. It must not reject. */
  beforeFetch?(entry: Entry): Promise<void> | undefined
  /** An entry's data or tags have changed, or it has left the cache. Nobody has been told yet. */
  onChange?(entry: Entry): void
  /** A fetch, a snapshot or a feed has brought data in place of `before`. Nobody has been told yet. */
  onArrival?(entry: Entry, before: unknown, origin: ActiveFetch | { updatedAt: number }): void
  /** A poll is due. Whoever puts it off must reschedule it. */
  defersPoll?(entry: Entry, observer: Observer): boolean
  /** `invalidate` or `remove` is about to change `entries`, which are the matches in memory. */
  onBulk?(action: BulkAction, matcher: Matcher, entries: Entry[], filter: unknown): void
}

export type BulkAction = 'invalidate' | 'remove'
