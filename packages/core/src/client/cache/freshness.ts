import type { CacheTimes } from '../options/cache-options.ts'
import { DEFAULT_REFETCH_ON_MOUNT } from '../options/query-defaults.ts'
import type { ResolvedQuery } from '../options/resolve-query.ts'
import { writtenAt, type Entry } from './entry.ts'
import { isBlockedByPatch } from './overlay.ts'

/** The `staleTime` of `refetchOnMount: 'always'`, under which not even live data is fresh. */
const ALWAYS_STALE = -1

export type FreshnessLimits = Pick<CacheTimes, 'staleTime' | 'maxStale'>

/** Whether an entry's data is missing, invalidated or too old, even if a patch blocks the fetch. */
export function isOutdated(entry: Entry, { staleTime, maxStale }: FreshnessLimits): boolean {
  if (entry.data === undefined || entry.invalidatedAt) return true
  // Live data does not age.
  if (entry.live?.isLive && staleTime !== ALWAYS_STALE) return false
  return entry.time.hasPassed(Math.min(staleTime, maxStale), entry.fetchedAt ?? writtenAt(entry))
}

export function isStale(entry: Entry, freshness: FreshnessLimits): boolean {
  return !isBlockedByPatch(entry) && isOutdated(entry, freshness)
}

/** The limits that apply when a handle begins to watch an entry, given its `refetchOnMount`. */
export function freshnessOnMount(resolved: ResolvedQuery): FreshnessLimits {
  const { refetchOnMount = DEFAULT_REFETCH_ON_MOUNT } = resolved.options
  if (refetchOnMount === true) return resolved.times
  return { staleTime: refetchOnMount ? ALWAYS_STALE : Infinity, maxStale: resolved.times.maxStale }
}
