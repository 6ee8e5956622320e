import type { Entry } from '../../client/cache/entry.ts'
import type { ClientState } from '../../client/client-state.ts'
import { selectEntries } from '../../client/filters/filter.ts'
import type { Matcher } from '../../client/filters/matcher.ts'
import { callSafely } from '../../platform/call-safely.ts'

/**
 * Watches the filter of a `patch.all` during its write. `withData` are the matches that have data
 * now. The function that it returns gives the matches that have loaded during the write or still
 * are loading, whose data may therefore lack the change.
 */
export function watchOverlaps(
  clientState: ClientState,
  matcher: Matcher,
  withData: readonly Entry[],
): () => Entry[] {
  const isLoading = ({ activeFetch }: Entry) => activeFetch && !activeFetch.pageDirection
  const loadedBefore = new Set(withData.filter((entry) => !isLoading(entry)))
  return () =>
    (callSafely(selectEntries, clientState, matcher) ?? []).filter(
      (entry) => isLoading(entry) || (entry.data !== undefined && !loadedBefore.has(entry)),
    )
}
