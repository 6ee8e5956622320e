import type { Entry } from '../client/cache/entry.ts'
import { selectEntries } from '../client/filters/filter.ts'
import { callSafely } from '../platform/call-safely.ts'
import type { Matcher } from '../client/filters/matcher.ts'
import type { ClientState } from '../client/client-state.ts'

/**
 * Begins to watch a filter for a write. The function that it returns gives the matches whose load
 * has overlapped the write, and so may lack it.
 */
export function watchOverlaps(clientState: ClientState, matcher: Matcher): () => Entry[] {
  const isLoading = ({ activeFetch }: Entry) => !!activeFetch && !activeFetch.part
  const atRest = new Set(
    selectEntries(clientState, matcher).filter(
      (entry) => entry.data !== undefined && !isLoading(entry),
    ),
  )
  return () =>
    (callSafely(selectEntries, clientState, matcher) ?? []).filter(
      (entry) => isLoading(entry) || (entry.data !== undefined && !atRest.has(entry)),
    )
}
