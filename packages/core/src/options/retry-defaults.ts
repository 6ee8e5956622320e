// The defaults of the `retry` option. Keep this file free of imports, or esbuild will not inline
// its constants.

export const DEFAULT_RETRY_LIMIT = 3
export const DEFAULT_DELAY = 500
export const DEFAULT_MAX_DELAY = 30_000
export const DEFAULT_FACTOR = 2
/** The share of a wait that `jitter: true`, the default, may take off. */
export const DEFAULT_JITTER = 0.5
export const DEFAULT_STATUSES = [408, 425, 429, 500, 502, 503, 504]
