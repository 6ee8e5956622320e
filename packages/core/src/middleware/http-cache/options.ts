import { toMs, type Duration } from '../../checks/duration.ts'
import type { RequestError } from '../../errors/request-error.ts'
import {
  assertOption,
  assertChoice,
  assertCount,
  assertFunctions,
  detail,
} from '../../checks/assert-option.ts'
import { assertStorage, type KeyValueStorage, type MaybePromise } from '../../storage/storage.ts'
import { assertFactoryOptions } from '../../checks/factory-options.ts'
import { isTextList } from '../interception/is-text.ts'
import { DEFAULT_MAX_BYTES, DEFAULT_MAX_ENTRIES } from './limits.ts'

const STRATEGIES = [
  'default',
  'cache-first',
  'network-first',
  'stale-while-revalidate',
  'network-only',
  'cache-only',
] as const

export type CacheStrategy = (typeof STRATEGIES)[number]

/** What a cache, a route and a request can each set. The most specific wins. */
export interface PolicyOptions {
  /**
   * When `httpCache` answers in place of the network. `default` follows the response's headers.
   * @default 'default'
   */
  strategy?: CacheStrategy | undefined
  /** How long `httpCache` counts a successful response as fresh, whatever its headers say. */
  ttl?: Duration | undefined
  /**
   * How long `network-first` waits for the network before it serves a stored response.
   * @default '3s'
   */
  networkTimeout?: Duration | undefined
}

declare module '../../options/request-options.ts' {
  // oxlint-disable-next-line no-unused-vars -- Declarations merge only if their parameters match.
  interface RequestSettings<Data> extends PolicyOptions {
    /** Labels for `httpCache`'s `delete({ tags })`. A query's list of `tags` serves as well. */
    cacheTags?: readonly string[] | undefined
  }
}

export interface CacheRoute extends PolicyOptions {
  /** A URL prefix in whole segments, where `*` and `:name` are wildcards; a pattern; or a test. */
  match: string | { test(url: string): boolean } | ((request: Request) => boolean)
  /** Labels for `cache.delete({ tags })`. */
  tags?: readonly string[] | undefined
}

export interface HttpCacheOptions extends PolicyOptions {
  /**
   * Where responses are kept.
   * @default in memory
   */
  storage?: KeyValueStorage | undefined
  /** Settings by URL. The first route that matches applies. */
  routes?: readonly CacheRoute[] | undefined
  /**
   * Follow the rules for a cache that serves many users: `private`, `s-maxage` and the like.
   * @default false
   */
  shared?: boolean | undefined
  /**
   * How many responses are kept. The least recently used goes first.
   * @default 1000, or no limit on a storage that `expires`
   */
  maxEntries?: number | undefined
  /**
   * How many bytes of bodies are kept. The least recently used goes first.
   * @default 50 MiB, which on a storage that `expires` limits each body alone
   */
  maxBytes?: number | undefined
  /**
   * Gives the cache key of a GET request. Scope, credentials and `Vary` still keep responses apart.
   * @default the URL
   */
  key?: ((request: Request) => MaybePromise<string>) | undefined
  /** Return `false` to keep a cacheable response out of the cache. It may read the body. */
  shouldStore?: ((response: Response, request: Request) => MaybePromise<boolean>) | undefined
  /** Labels a response for `cache.delete({ tags })`. It may read the body. */
  tags?: ((response: Response, request: Request) => MaybePromise<readonly string[]>) | undefined
  /** Matches the names of cookies that do not identify a user, such as `/^_ga/`. */
  ignoreCookies?: RegExp | undefined
  /**
   * How long a storage that `expires` keeps a stale response that could still be revalidated
   * or served.
   * @default '1d'
   */
  keepStale?: Duration | undefined
  /**
   * The longest wait for the storage. After a timeout, requests skip the storage for a while.
   * @default '2s'
   */
  storageTimeout?: Duration | undefined
  /** Called when a revalidation in the background has found a changed body. */
  onUpdate?: ((response: Response, request: Request) => unknown) | undefined
  /**
   * Called with each piece of work that may outlast a response, such as a revalidation, for a
   * platform that would otherwise stop that work. The promise never rejects.
   *
   * @example
   * import { waitUntil } from 'cloudflare:workers'
   * const cache = httpCache({ waitUntil })
   */
  waitUntil?: ((promise: Promise<unknown>) => unknown) | undefined
  /** Called for each failure in the cache, such as a storage error, that did not fail a request. */
  onError?: ((error: RequestError) => unknown) | undefined
}

/** A cache's options, checked and with their defaults. */
export interface CacheSettings extends HttpCacheOptions {
  readonly storage: KeyValueStorage
  readonly maxEntries: number
  readonly maxBytes: number
  /** The largest body that may be stored, which is limited even where the total is not. */
  readonly maxBodyBytes: number
  readonly keepStale: number
  readonly storageTimeout: number
}

export function toSettings(options: HttpCacheOptions): CacheSettings {
  assertFactoryOptions(options, 'httpCache')
  // Records are never changed in place, so they need none of the copying that `memoryStorage` does.
  const storage: KeyValueStorage = options.storage === undefined ? new Map() : options.storage
  const { routes = [], maxEntries, maxBytes, ignoreCookies } = options
  assertStorage(storage, detail('memoryStorage()'))
  resolvePolicyOptions(options)
  assertOption(Array.isArray(routes), 'routes', 'an array')
  routes.forEach((route: CacheRoute, index) => {
    const { match, tags = [] } = route ?? {}
    assertOption(
      typeof match === 'string' || typeof match === 'function' || !!match?.test,
      `routes[${index}].match`,
      'a URL prefix, a pattern or a function',
    )
    assertTags(tags, `routes[${index}].tags`)
    resolvePolicyOptions(route)
  })
  assertCount(maxEntries, 'maxEntries')
  assertCount(maxBytes, 'maxBytes')
  assertFunctions(options, 'key', 'shouldStore', 'tags', 'onUpdate', 'onError', 'waitUntil')
  assertOption(!ignoreCookies || 'exec' in Object(ignoreCookies), 'ignoreCookies', 'a RegExp')
  return {
    ...options,
    storage,
    maxEntries: maxEntries ?? (storage.expires ? Infinity : DEFAULT_MAX_ENTRIES),
    maxBytes: maxBytes ?? (storage.expires ? Infinity : DEFAULT_MAX_BYTES),
    maxBodyBytes: maxBytes ?? DEFAULT_MAX_BYTES,
    keepStale: toMs(options.keepStale ?? '1d', 'keepStale'),
    storageTimeout: toMs(options.storageTimeout ?? '2s', 'storageTimeout'),
  }
}

/** Checks the options that make up a policy, and fills in their defaults. */
export function resolvePolicyOptions({
  strategy = 'default',
  ttl,
  networkTimeout = '3s',
}: PolicyOptions) {
  assertChoice(strategy, 'strategy', STRATEGIES)
  return {
    strategy,
    ttl: ttl === undefined ? ttl : toMs(ttl, 'ttl'),
    networkTimeout: toMs(networkTimeout, 'networkTimeout'),
  }
}

export function assertTags(tags: unknown, name: string): asserts tags is readonly string[] {
  assertOption(isTextList(tags), name, 'an array of strings')
}
