import { createHttp, type Http } from '../../http/create-http.ts'
import type { Middleware } from '../../options/request-options.ts'
import { httpCacheWithoutWarm } from './create-cache.ts'
import type { CacheFilter } from './management/delete-filter.ts'
import type { CacheExport } from './management/export-import.ts'
import { warm, type WarmRequest, type WarmResult } from './management/warm.ts'
import type { HttpCacheOptions } from './options.ts'
import type { HttpCacheStats } from './stats.ts'

/** A middleware, with methods to manage what it holds. Each method rejects if the storage fails. */
export interface HttpCache extends Middleware {
  /** Removes responses, of every scope and user. Resolves to how many were removed. */
  delete(filter: CacheFilter): Promise<number>
  /** Removes every response, and nothing else that the storage holds. */
  clear(): Promise<void>
  /**
   * Fetches those of `requests` that are missing or stale. Give an `http` that has this cache to
   * send them with its `baseUrl`, headers and scope.
   */
  warm(requests: readonly WarmRequest[], http?: Http): Promise<WarmResult>
  /** What the cache holds, and what it has done so far. */
  stats(): HttpCacheStats
  /** Resolves to the cache's contents, as plain JSON that `import` accepts. */
  export(): Promise<CacheExport>
  /**
   * Adds the responses of an export, or of its JSON text, that are newer than those in the cache.
   * Resolves to how many were added.
   */
  import(data: CacheExport | string): Promise<number>
}

/**
 * An HTTP cache (RFC 9111). Put it after any middleware of yours that adds credentials, so that it
 * can tell users apart, and before middleware that guards the network, such as `circuitBreaker`.
 *
 * @example
 * const cache = httpCache({ storage: indexedDbStorage() })
 * const client = createClient({ middleware: [cache], scope: userId })
 */
export function httpCache(options: HttpCacheOptions = {}): HttpCache {
  const cache = httpCacheWithoutWarm(options)
  return Object.assign(cache, {
    warm: (requests: readonly WarmRequest[], http = createHttp({ middleware: [cache] })) =>
      warm(requests, http),
  })
}
