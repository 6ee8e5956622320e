import { toMs } from '../../checks/duration.ts'
import { clientBridgeOf } from '../../epoch/client-bridge.ts'
import type { EpochListener } from '../../epoch/epoch.ts'
import { controlFlowOf } from '../../errors/control-flow.ts'
import { toRequestError, type RequestError } from '../../errors/request-error.ts'
import { attemptInfoOf } from '../../http/sending/attempt-info.ts'
import { bareIdentity } from '../../options/identity.ts'
import type { Middleware } from '../../options/request-options.ts'
import { labelOf } from '../interception/context.ts'
import { middlewareAfter, previewLaterToken } from '../interception/credentials/token-provider.ts'
import type { CacheRequest } from './cache-request.ts'
import { createBackgroundRevalidations } from './handlers/background-revalidation.ts'
import { handleRead } from './handlers/handle-read.ts'
import { handleWrite } from './handlers/handle-write.ts'
import { createHooks } from './hooks.ts'
import { deleteResponses, type CacheFilter } from './management/delete-filter.ts'
import { exportRecords, importRecords } from './management/export-import.ts'
import { allCredentialsOf } from './matching/credentials.ts'
import { varyFieldsOf } from './matching/implicit-vary.ts'
import { scopePrefix } from './matching/keys.ts'
import { toSettings, type HttpCacheOptions } from './options.ts'
import { createPolicyLookup } from './rules/policy.ts'
import type { HttpCacheStats } from './stats.ts'
import { createCacheContents } from './store/cache-contents.ts'
import { createLruIndex } from './store/lru-index.ts'
import { createResponseStore } from './store/response-store.ts'
import { toResourceUrl } from './url-matching.ts'

/** A service worker warms its cache with `fetch`, so it uses this and bundles no `createHttp`. */
export function httpCacheWithoutWarm(options: HttpCacheOptions) {
  const settings = toSettings(options)
  const policyOf = createPolicyLookup(settings)
  const counters: HttpCacheStats = {
    entries: 0,
    bytes: 0,
    hits: 0,
    misses: 0,
    revalidated: 0,
    errors: 0,
    evictions: 0,
  }
  const lruIndex = createLruIndex(settings, counters)
  const store = createResponseStore(settings, lruIndex)
  const contents = createCacheContents(store, lruIndex, counters)
  const revalidations = createBackgroundRevalidations()
  let hasWarned = false
  const warnOnce = (reason: string) => {
    if (!hasWarned) console.warn(`Tidewell cannot store responses: ${reason}`)
    hasWarned = true
  }
  const cacheHooks = createHooks(settings, counters)

  const middleware: Middleware = async (request, next, middlewareContext) => {
    const { options: requestOptions, isStream } = middlewareContext
    const { method } = request
    const attemptInfo = attemptInfoOf(middlewareContext)
    const clientBridge = clientBridgeOf(requestOptions)
    // A client knows its own middleware from the start, but a request's middleware only from now.
    clientBridge?.epoch().onEnd(onEpochEnd)
    const isRead = method === 'GET' || method === 'HEAD'
    if (isRead ? isStream : /^(OPTIONS|TRACE|QUERY)$/.test(method)) return next(request)
    attemptInfo.askedMode ??= request.cache

    const hasLaterAuth = middlewareAfter(middleware, middlewareContext).some(
      (layer) => layer.previewToken,
    )
    const preview = hasLaterAuth
      ? await previewLaterToken(middleware, request, middlewareContext)
      : undefined
    const authorized = preview?.applyTo(next) ?? { request, next }
    const resourceUrl = toResourceUrl(request.url, requestOptions.baseUrl)
    const warnClient = (error: RequestError) => {
      if (!attemptInfo.epoch?.isOver)
        clientBridge?.events.emit(bareIdentity(method, resourceUrl.path), {
          type: 'warning',
          error,
        })
    }
    const cacheRequest: CacheRequest = {
      settings,
      contents,
      lruIndex,
      counters,
      warnOnce,
      ...authorized,
      ...createHooks(settings, counters, labelOf(request), warnClient),
      middlewareContext,
      attemptInfo,
      clientBridge,
      scope: attemptInfo.epoch?.scope,
      resourceUrl,
      hasLaterAuth,
      policy: policyOf(request, resourceUrl, requestOptions),
      varyFields: varyFieldsOf(authorized.request, middlewareContext),
      credentials: allCredentialsOf(settings, authorized.request),
      maxStorageWait: toMs(requestOptions.deadline ?? Infinity, 'deadline') / 4,
    }
    return isRead ? handleRead(cacheRequest, revalidations) : handleWrite(cacheRequest)
  }

  const onEpochEnd: EpochListener = (end) => {
    if (end.cause !== 'reset') return
    // A user may have had several scopes, such as none before signing in, or one for each language.
    const prefixes = Array.from(end.ended.usedScopes, scopePrefix)
    const wipe = contents.removeResponses({
      matchesKey: (key) => prefixes.some((prefix) => key.startsWith(prefix)),
    })
    end.waitUntil(wipe)
    cacheHooks.keepAlive(wipe)
  }

  return Object.assign(middleware, {
    onEpochEnd,
    delete: (filter: CacheFilter) => withRequestErrors(deleteResponses(settings, contents, filter)),
    async clear() {
      await withRequestErrors(contents.removeResponses({}))
    },
    stats: () => ({ ...counters }),
    export: () => withRequestErrors(exportRecords(store, contents, cacheHooks)),
    import: (data: unknown) => withRequestErrors(importRecords(store, contents, cacheHooks, data)),
  })
}

/** What a storage throws reaches the caller as a `RequestError`, like any other failure. */
function withRequestErrors<Result>(work: Promise<Result>): Promise<Result> {
  return work.catch((thrown: unknown) => {
    throw controlFlowOf(thrown) ?? toRequestError(thrown, 'the HTTP cache')
  })
}
