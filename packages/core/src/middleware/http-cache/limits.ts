// The cache's defaults and fixed limits. Bundlers inline the numbers of a module that has no imports.

export const DEFAULT_MAX_ENTRIES = 1000
export const DEFAULT_MAX_BYTES = 50 * 1024 * 1024

/** How many responses one key may hold. */
export const MAX_VARIANTS = 16
/** How many keys are worked on at a time. */
export const KEYS_PER_BATCH = 32
/** Beyond this many failed removals, it is cheaper to remove everything once. */
export const MAX_FAILED_REMOVALS = 1000

/**
 * After a timeout, requests skip the storage for this many `storageTimeout`s, or until it answers.
 */
export const COOLDOWN_TIMEOUTS = 5
/** Listing a server's keys takes many round trips, so it gets this many `storageTimeout`s. */
export const LISTING_TIMEOUTS = 15

/** The cap on a lifetime that is guessed from `Last-Modified`: one day. */
export const MAX_HEURISTIC_LIFETIME = 86_400_000
/** Long enough to stand for `Infinity`, and still a number in JSON and a time to live in Redis. */
export const FOREVER = 2 ** 31 * 1000

/** `warm` sends as many requests at a time as a browser has connections to one server. */
export const WARM_CONCURRENCY = 6
