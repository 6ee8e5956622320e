import { createHttp, type Http } from '../../http/create-http.ts'
import type { EpochListener } from '../../epoch/epoch.ts'
import { clientBridgeOf } from '../../epoch/client-bridge.ts'
import { attemptInfoOf } from '../../http/sending/attempt-info.ts'
import { rethrowControlFlow } from '../../errors/control-flow.ts'
import type { Middleware } from '../../options/request-options.ts'
import { toRequestError } from '../../errors/request-error.ts'
import { andThen } from '../../storage/internal/keyed-queue.ts'
import { hasLaterAuth, laterToken } from '../interception/credentials/token-provider.ts'
import { allCredentialsOf } from './matching/credentials.ts'
import { fieldsOf } from './matching/implicit-vary.ts'
import { keepAlive } from './keep-alive.ts'
import { toSelection, type CacheFilter } from './management/delete-filter.ts'
import { scopePrefix } from './matching/keys.ts'
import { toSettings, type HttpCacheOptions } from './options.ts'
import { placeOf } from './url-matching.ts'
import { createPolicies } from './rules/policy.ts'
import { read } from './handlers/handle-read.ts'
import { Records } from './store/cache-contents.ts'
import { Refreshes } from './handlers/background-revalidation.ts'
import { exportRecords, importRecords, type CacheExport } from './management/export-import.ts'
import { reporter, type Cache } from './cache-request.ts'
import { warm, type WarmRequest, type WarmResult } from './management/warm.ts'
import { write } from './handlers/handle-write.ts'

export interface HttpCacheStats {
  /** Stored responses that this cache knows of. Those of earlier runs are counted on first use. */
  entries: number
  /** The size of their bodies. */
  bytes: number
  /** Reads that were answered without waiting for the network. */
  hits: number
  /** Reads that found nothing, or had to ask the server. */
  misses: number
  /** Stored responses that a 304 confirmed. */
  revalidated: number
  evictions: number
  /** Failures that were reported in place of failing a request. */
  errors: number
}

/** A middleware, with methods to manage what it holds. They reject if the storage fails. */
export interface HttpCache extends Middleware {
  /** Removes responses, of every scope and user. Resolves to how many. */
  delete(filter: CacheFilter): Promise<number>
  /** Removes every response, and nothing else that the storage holds. */
  clear(): Promise<void>
  /**
   * Fetches those of `requests` that are missing or stale. Give an `http` that has this cache to
   * send them with its `baseUrl`, headers and scope.
   */
  warm(requests: readonly WarmRequest[], http?: Http): Promise<WarmResult>
  stats(): HttpCacheStats
  export(): Promise<CacheExport>
  /** Adds an export, or its JSON text, where it is newer. Resolves to how many responses that was. */
  import(data: CacheExport | string): Promise<number>
}

/**
 * An HTTP cache (RFC 9111). Put it after any middleware of yours that adds credentials, so that it
 * can tell users apart, and before those that guard the network.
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

/** A service worker warms its cache with `fetch`, so it uses this and bundles no `createHttp`. */
export function httpCacheWithoutWarm(
  options: HttpCacheOptions,
): Middleware & Omit<HttpCache, 'warm'> {
  const settings = toSettings(options)
  const policyOf = createPolicies(settings)
  const records = new Records(settings)
  const refreshes = new Refreshes()
  const counts = { hits: 0, misses: 0, revalidated: 0, errors: 0 }
  const cache: Cache = { settings, records, counts, hasWarned: false }

  const middleware: Middleware = async (request, next, context) => {
    const host = clientBridgeOf(context.options)
    // A client knows its own middleware from the start, and that of a request only from now.
    host?.epoch().onEnd(onEpochEnd)
    const isRead = request.method === 'GET' || request.method === 'HEAD'
    if (isRead ? context.isStream : /^(OPTIONS|TRACE|QUERY)$/.test(request.method))
      return next(request)
    attemptInfoOf(context).askedMode ??= request.cache
    const knowsToken = hasLaterAuth(self, context)
    const preview = knowsToken ? await laterToken(self, request, context) : undefined
    const asked = preview?.applyTo(next) ?? { request, next }
    const place = placeOf(request.url, context.options.baseUrl)
    const policy = policyOf(request, place, context.options)
    const report = reporter(cache, { request, place, host, context })
    const user = {
      fields: fieldsOf(asked.request, context),
      credentials: allCredentialsOf(settings, asked.request),
      knowsToken,
    }
    const visit = { ...asked, ...user, cache, context, host, place, policy, report }
    return isRead ? read(visit, refreshes) : write(visit)
  }

  // A user may have had several scopes, such as none before signing in, or one for each language.
  const onEpochEnd: EpochListener = (end) => {
    if (end.cause !== 'reset') return
    const prefixes = Array.from(end.ended.usedScopes, scopePrefix)
    const key = (each: string) => prefixes.some((prefix) => each.startsWith(prefix))
    const wipe = records.remove({ key })
    end.waitUntil(wipe)
    keepAlive(settings, wipe, reporter(cache))
  }

  const self = Object.assign(middleware, {
    onEpochEnd,
    delete: (filter: CacheFilter) =>
      manage(() =>
        andThen(toSelection(settings, filter), (selection) => records.remove(selection)),
      ),
    async clear() {
      await manage(() => records.remove({}))
    },
    stats() {
      const { inventory, evictions } = records.shelf
      return { entries: inventory.entries, bytes: inventory.bytes, ...counts, evictions }
    },
    export: () => manage(() => exportRecords(records, reporter(cache))),
    import: (data: unknown) => manage(() => importRecords(records, data, reporter(cache))),
  })
  return self
}

/** What a storage throws reaches the caller as a `RequestError`, like any other failure. */
async function manage<Result>(work: () => Result): Promise<Awaited<Result>> {
  try {
    return await work()
  } catch (thrown) {
    rethrowControlFlow(thrown)
    throw toRequestError(thrown, 'the HTTP cache')
  }
}
