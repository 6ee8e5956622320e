import type { Entry } from '../../client/cache/entry.ts'
import type { ClientState } from '../../client/client-state.ts'
import type { Edit } from '../../client/editing/update-all.ts'
import { selectEntries } from '../../client/filters/filter.ts'
import type { Matcher } from '../../client/filters/matcher.ts'
import type { Epoch } from '../../epoch/epoch.ts'
import { callSafely } from '../../platform/call-safely.ts'

/** Whether an entry is fetching all of its data, and not just one more page. */
export function isLoading({ activeFetch }: Entry): boolean | undefined {
  return activeFetch && !activeFetch.pageDirection
}

/**
 * Watches the filter of a `patch.all` during its write. `edits` are those of the matches that have
 * data now. After a success, the function that it returns gives the matches that have loaded during
 * the write or still are loading, whose data may therefore lack the change.
 */
export function watchOverlaps(
  clientState: ClientState,
  epoch: Epoch,
  matcher: Matcher,
  edits: readonly Edit[],
): (hasSucceeded: boolean) => Entry[] {
  const loadedBefore = new Set(edits.map((edit) => edit.entry).filter((entry) => !isLoading(entry)))
  return (hasSucceeded) =>
    (
      (hasSucceeded && !epoch.isOver && callSafely(selectEntries, clientState, matcher)) ||
      []
    ).filter((entry) => isLoading(entry) || (entry.data !== undefined && !loadedBefore.has(entry)))
}
