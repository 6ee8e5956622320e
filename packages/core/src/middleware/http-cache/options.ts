import { toMs, type Duration } from '../../checks/duration.ts'
import type { RequestError } from '../../errors/request-error.ts'
import {
  assertOption,
  assertChoice,
  assertCount,
  assertFunctions,
} from '../../checks/assert-option.ts'
import { assertStorage, type KeyValueStorage, type MaybePromise } from '../../storage/storage.ts'
import { assertFactoryOptions } from '../../checks/factory-options.ts'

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
   * How long `network-first` waits before it settles for a stored response.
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
   * Names what a GET request asks for. Scope, credentials and `Vary` still keep responses apart.
   * @default the URL
   */
  key?: ((request: Request) => MaybePromise<string>) | undefined
  /** Has the last word on a response that may be stored. It may read the body. */
  shouldStore?: ((response: Response, request: Request) => MaybePromise<boolean>) | undefined
  /** Labels a response for `cache.delete({ tags })`. It may read the body. */
  tags?: ((response: Response, request: Request) => MaybePromise<readonly string[]>) | undefined
  /** Matches the names of cookies that say nothing of who is asking, such as `/^_ga/`. */
  ignoreCookies?: RegExp | undefined
  /**
   * How long a storage that `expires` keeps a stale response that could still be of use.
   * @default '1d'
   */
  keepStale?: Duration | undefined
  /**
   * The longest wait for the storage. After it, the cache does without for a while.
   * @default '2s'
   */
  storageTimeout?: Duration | undefined
  /** Called when a revalidation in the background has found another body. */
  onUpdate?: ((response: Response, request: Request) => unknown) | undefined
  /**
   * Is given each piece of work that may outlast a response, such as a revalidation, on a platform
   * that would otherwise stop it. The promise never rejects.
   *
   * @example
   * import { waitUntil } from 'cloudflare:workers'
   * const cache = httpCache({ waitUntil })
   */
  waitUntil?: ((promise: Promise<unknown>) => unknown) | undefined
  /** Called for each failure that the cache has kept from a request. */
  onError?: ((error: RequestError) => unknown) | undefined
}

export interface Limits {
  readonly entries: number
  readonly bytes: number
}

/** A cache's options once checked. */
export interface Settings extends HttpCacheOptions {
  readonly storage: KeyValueStorage
  readonly limits: Limits
  readonly largestBody: number
  readonly keepStale: number
  readonly storageTimeout: number
}

const MAX_ENTRIES = 1000
const MAX_BYTES = 50 * 1024 * 1024

export function toSettings(options: HttpCacheOptions): Settings {
  assertFactoryOptions(options, 'httpCache')
  // Records are never changed in place, so they need none of the copying that `memoryStorage` does.
  const storage: KeyValueStorage = options.storage === undefined ? new Map() : options.storage
  const { routes = [], maxEntries, maxBytes, ignoreCookies } = options
  assertStorage(storage, 'memoryStorage()')
  checkPolicy(options)
  assertOption(Array.isArray(routes), 'routes', 'an array')
  routes.forEach(checkRoute)
  assertCount(maxEntries, 'maxEntries')
  assertCount(maxBytes, 'maxBytes')
  assertFunctions(options, 'key', 'shouldStore', 'tags', 'onUpdate', 'onError', 'waitUntil')
  assertOption(!ignoreCookies || 'exec' in Object(ignoreCookies), 'ignoreCookies', 'a RegExp')
  return {
    ...options,
    storage,
    limits: {
      entries: maxEntries ?? (storage.expires ? Infinity : MAX_ENTRIES),
      bytes: maxBytes ?? (storage.expires ? Infinity : MAX_BYTES),
    },
    largestBody: maxBytes ?? MAX_BYTES,
    keepStale: toMs(options.keepStale ?? '1d', 'keepStale'),
    storageTimeout: toMs(options.storageTimeout ?? '2s', 'storageTimeout'),
  }
}

export function checkPolicy({ strategy, ttl = 0, networkTimeout = 0 }: PolicyOptions): void {
  assertChoice(strategy, 'strategy', STRATEGIES)
  toMs(ttl, 'ttl')
  toMs(networkTimeout, 'networkTimeout')
}

function checkRoute(route: CacheRoute, index: number): void {
  const { match, tags = [] } = route ?? {}
  const isMatch = typeof match === 'string' || typeof match === 'function' || !!match?.test
  assertOption(isMatch, `routes[${index}].match`, 'a URL prefix, a pattern or a function')
  demandTags(tags, `routes[${index}].tags`)
  checkPolicy(route)
}

export function demandTags(tags: unknown, name: string): asserts tags is readonly string[] {
  const isList = Array.isArray(tags) && tags.every((tag) => typeof tag === 'string')
  assertOption(isList, name, 'an array of strings')
}
