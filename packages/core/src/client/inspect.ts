import type { RequestError } from '../errors/request-error.ts'
import type { Entry } from './cache/entry.ts'
import { isStale, type FreshnessLimits } from './cache/freshness.ts'
import { observersOf } from './cache/observers.ts'
import { confirmedData } from './cache/overlay.ts'
import { clientStateOf } from './client-state.ts'
import type { Client } from './client.ts'
import { compileFilter, selectEntries, type EntryInfo, type Filter } from './filters/filter.ts'
import { checkCacheOptions } from './options/cache-options.ts'

/** An entry as it was when `inspect` was called. Its data is the cache's own: do not change it. */
export interface EntryDescription extends EntryInfo {
  readonly error: RequestError | null
  readonly failureCount: number
  readonly isFetching: boolean
  /** How many handles watch the entry, disabled ones included. */
  readonly subscribers: number
  /**
   * Whether an enabled handle or a `query` call uses the entry, so an invalidation refetches it.
   */
  readonly isInUse: boolean
  /**
   * Whether it is stale for any enabled handle or, if there is none, by the client's `staleTime`.
   */
  readonly isStale: boolean
  /** Whether the entry has been invalidated and not yet refetched. */
  readonly isInvalidated: boolean
  /** Whether a pending write has patched the entry. */
  readonly isPatched: boolean
  /** `data` without the patches of pending writes. */
  readonly confirmedData: unknown
}

/**
 * Describes the entries that a filter matches. It fetches nothing and keeps nothing alive.
 *
 * @example
 * const failed = inspect(client, '/users').filter((entry) => entry.error)
 */
export function inspect(client: Client, filter?: Filter): EntryDescription[] {
  const clientState = clientStateOf(client)
  const byDefault = checkCacheOptions(clientState.defaults as object)
  const entries = selectEntries(clientState, compileFilter(clientState, filter))
  return entries.map((entry) => describe(entry, byDefault))
}

function describe(entry: Entry, byDefault: FreshnessLimits): EntryDescription {
  const { signature, url, key, tags, data, updatedAt, error, failureCount } = entry
  return {
    signature,
    url,
    key,
    tags,
    data,
    updatedAt,
    error,
    failureCount,
    isFetching: !!entry.activeFetch,
    subscribers: observersOf(entry).size,
    isInUse: entry.consumers > 0,
    isStale: isStaleForAny(entry, byDefault),
    isInvalidated: entry.invalidatedAt > 0,
    isPatched: !!entry.overlay,
    confirmedData: confirmedData(entry),
  }
}

function isStaleForAny(entry: Entry, byDefault: FreshnessLimits): boolean {
  const enabled = [...observersOf(entry)].filter((observer) => observer.isActive)
  if (!enabled.length) return isStale(entry, byDefault)
  return enabled.some(({ resolved }) => isStale(entry, resolved.times))
}
