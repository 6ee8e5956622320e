import type { ClientBridge } from '../../epoch/client-bridge.ts'
import type { AttemptInfo } from '../../http/sending/attempt-info.ts'
import type { MiddlewareContext, Next } from '../interception/context.ts'
import type { CacheHooks } from './hooks.ts'
import type { VaryFields } from './matching/vary.ts'
import type { CacheSettings } from './options.ts'
import type { Policy } from './rules/policy.ts'
import type { HttpCacheStats } from './stats.ts'
import type { CacheContents, Transaction } from './store/cache-contents.ts'
import type { LruIndex } from './store/lru-index.ts'
import type { ResourceUrl } from './url-matching.ts'

/** One request on its way through a cache. */
export interface CacheRequest extends CacheHooks {
  readonly settings: CacheSettings
  readonly contents: CacheContents
  readonly lruIndex: LruIndex
  readonly counters: HttpCacheStats
  /** Tells the console why responses are not stored. Only the cache's first call prints anything. */
  readonly warnOnce: (reason: string) => void

  /** If a later `bearerAuth` is going to add a token, this has it already. */
  readonly request: Request
  readonly next: Next
  readonly middlewareContext: MiddlewareContext
  readonly attemptInfo: AttemptInfo
  /** The client that sent the request. `createHttp` has none. */
  readonly clientBridge: ClientBridge | undefined
  /** The scope that the request was made in, which the client may have left since. */
  readonly scope: string | undefined
  readonly resourceUrl: ResourceUrl
  readonly policy: Policy
  readonly varyFields: VaryFields
  /** The credentials as they came in, since later middleware may change the request in place. */
  readonly credentials: string
  /** Whether a `bearerAuth` comes later in the chain. */
  readonly hasLaterAuth: boolean
  /** How long the request can wait for the storage and still have time to meet its `deadline`. */
  readonly maxStorageWait: number
}

/** A request that has a cache key, and may store its response under it. */
export type CacheTransaction = CacheRequest & Transaction
