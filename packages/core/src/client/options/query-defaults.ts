// The defaults of the query and cache options, with durations in milliseconds. An option that is
// not here is off unless it is set. Keep this file free of imports, or esbuild will not inline it.

export const DEFAULT_STALE_TIME = 2000
export const DEFAULT_MAX_STALE = Infinity
export const DEFAULT_GC_TIME = 300_000
export const DEFAULT_ENABLED = true
export const DEFAULT_REFETCH_ON_MOUNT = true
/** For both `refetchOnFocus` and `refetchOnReconnect`. */
export const DEFAULT_REFETCH_ON_PAGE_EVENT = true
export const DEFAULT_MAX_ENTRIES = 10_000
