import type { Entry, Observer } from './entry.ts'
import type { Matcher } from './matcher.ts'

/** How a plugin of this package takes part in the cache's work. None of these may throw. */
export interface Extension {
  /** A handle has begun to watch an entry, whether or not it will fetch. */
  onObserve?(entry: Entry): void
  /** A promise holds the entry's flight back, unsent, and may drop it. It must not reject. */
  beforeFetch?(entry: Entry): Promise<void> | undefined
  /** A poll is due. Whoever puts it off must reschedule it. */
  defersPoll?(entry: Entry, observer: Observer): boolean
  /** `invalidate` or `remove` is about to change `entries`, which are the matches in memory. */
  onBulk?(action: BulkAction, matcher: Matcher, entries: Entry[], filter: unknown): void
}

export type BulkAction = 'invalidate' | 'remove'
