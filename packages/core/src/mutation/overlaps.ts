import type { Entry } from '../client/entry.ts'
import { selectEntries } from '../client/filter.ts'
import { isolate } from '../client/isolate.ts'
import type { Matcher } from '../client/matcher.ts'
import type { Store } from '../client/store.ts'

/**
 * Begins to watch a filter for a write. The function that it returns gives the matches whose load
 * has overlapped the write, and so may lack it.
 */
export function watchOverlaps(store: Store, matcher: Matcher): () => Entry[] {
  const isLoading = ({ flight }: Entry) => !!flight && !flight.part
  const atRest = new Set(
    selectEntries(store, matcher).filter((entry) => entry.data !== undefined && !isLoading(entry)),
  )
  return () =>
    (isolate(selectEntries, store, matcher) ?? []).filter(
      (entry) => isLoading(entry) || (entry.data !== undefined && !atRest.has(entry)),
    )
}
