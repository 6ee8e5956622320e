import { assertFunction, assertOption } from '../../checks/assert-option.ts'
import { checkEach, type Check } from '../../checks/check-each.ts'
import { toMs } from '../../checks/duration.ts'
import { assertFlag } from '../../checks/flags.ts'
import { DEFAULT_GC_TIME, DEFAULT_MAX_STALE, DEFAULT_STALE_TIME } from './query-defaults.ts'
import type { QueryOptions } from './query-options.ts'

/** In milliseconds. */
export interface CacheTimes {
  readonly staleTime: number
  readonly maxStale: number
  readonly gcTime: number
}

const CHECKS: Record<string, Check> = {
  refetchInterval: (value, name) => value && typeof value !== 'function' && toMs(value, name),
  tags: (value, name) =>
    assertOption(
      !value || Array.isArray(value) || typeof value === 'function',
      name,
      'an array or a function',
    ),
  select: assertFunction,
  keepPreviousData: assertFlag,
  refetchInBackground: assertFlag,
  refetchOnFocus: assertRefetchFlag,
  refetchOnReconnect: assertRefetchFlag,
  refetchOnMount: (value, name) =>
    assertOption(value === !!value || value === 'always', name, "a boolean or 'always'"),
}

function assertRefetchFlag(value: unknown, name: string): void {
  assertFlag(value, name)
  assertOption(value !== 'always', name, 'a boolean; for always, set `staleTime: 0`')
}

/** Throws for invalid cache options. Returns the durations, with their defaults. */
export function checkCacheOptions(options: Partial<QueryOptions>): CacheTimes {
  checkEach(options, CHECKS)
  const {
    staleTime = DEFAULT_STALE_TIME,
    maxStale = DEFAULT_MAX_STALE,
    gcTime = DEFAULT_GC_TIME,
  } = options
  return {
    staleTime: toMs(staleTime, 'staleTime'),
    maxStale: toMs(maxStale, 'maxStale'),
    gcTime: toMs(gcTime, 'gcTime'),
  }
}
