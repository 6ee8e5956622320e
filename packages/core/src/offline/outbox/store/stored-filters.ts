// `invalidates` as plain data. What cannot be stored is widened, since a needless refetch costs
// less than stale data.

import type { ClientState } from '../../../client/client-state.ts'
import { invalidate } from '../../../client/filters/bulk-operations.ts'
import { compileFilter, type Filter } from '../../../client/filters/filter.ts'
import { filtersOf, type AnyMutation } from '../../../mutation/prepare-write.ts'
import type { Key } from '../../../options/identity.ts'
import { copyValue } from '../../../storage/internal/copy-value.ts'

export type StoredFilter =
  | { signature: string }
  | { prefix?: string; key?: Key; partial?: boolean; tags?: readonly string[] }

const EVERYTHING: StoredFilter = {}

export function toStoredFilters(
  clientState: ClientState,
  options: AnyMutation,
  input: unknown,
): StoredFilter[] {
  const { invalidates } = options
  if (typeof invalidates === 'function' && invalidates.length > 1) return [EVERYTHING]
  try {
    return filtersOf(options, input, noData()).map((filter) => toStored(clientState, filter))
  } catch {
    return [EVERYTHING]
  }
}

/**
 * A stand-in for `data` that throws on use, to detect a function whose `length` hides that it uses
 * it.
 */
function noData(): object {
  const { proxy, revoke } = Proxy.revocable({}, {})
  revoke()
  return proxy
}

function toStored(clientState: ClientState, filter: Filter): StoredFilter {
  const { signature } = compileFilter(clientState, filter)
  if (signature !== undefined) return { signature }
  if (typeof filter === 'string') return { prefix: filter }
  const fields = Object.entries(filter).filter(([name]) => name !== 'predicate')
  return copyValue(Object.fromEntries(fields)) as StoredFilter
}

export function invalidateStored(clientState: ClientState, filters: readonly StoredFilter[]): void {
  for (const filter of filters) void invalidate(clientState, filter)
}
