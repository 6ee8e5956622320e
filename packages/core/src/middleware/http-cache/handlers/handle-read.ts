// A GET or a HEAD: looks it up, decides, and then serves it, fetches it or does both.

import { detail } from '../../../checks/assert-option.ts'
import { rethrowControlFlow } from '../../../errors/control-flow.ts'
import { createError } from '../../../errors/request-error.ts'
import { discardBody } from '../../../http/response/read-body.ts'
import { unlessLate } from '../../../platform/time-limit.ts'
import { callerSignals, onAnyAbort, throwIfAborted } from '../../interception/abort.ts'
import { labelOf } from '../../interception/context.ts'
import { isUnreachable } from '../../interception/outage.ts'
import type { CacheRequest, CacheTransaction } from '../cache-request.ts'
import { isForUnknownUser, lacksCredential } from '../matching/implicit-vary.ts'
import { cacheKeyOf, resourceIdOf } from '../matching/keys.ts'
import { bypassesCache, decide, isCacheOnly } from '../rules/decide.ts'
import { directivesOf } from '../rules/header-syntax.ts'
import { isServerFailure } from '../rules/storable.ts'
import { withTags, type CachedResponse } from '../store/record-format.ts'
import { forwardDetached, type BackgroundRevalidations } from './background-revalidation.ts'
import { forward, hasSameEtag, type NetworkResult } from './forward.ts'
import { storeResponse } from './store-response.ts'
import { answerFromCache, rangeOf } from './to-response.ts'

export async function handleRead(
  cacheRequest: CacheRequest,
  revalidations: BackgroundRevalidations,
): Promise<Response> {
  const {
    settings,
    contents,
    request,
    middlewareContext,
    scope,
    resourceUrl,
    maxStorageWait,
    report,
  } = cacheRequest
  let key: string | undefined
  try {
    if (!bypassesCache(cacheRequest)) {
      const resource = await resourceIdOf(settings, resourceUrl.url, request)
      key = cacheKeyOf(settings, resource, scope, request)
    }
  } catch (thrown) {
    // The app's `key` function has failed, so the request goes past the cache.
    rethrowControlFlow(thrown)
    report(thrown)
  }
  if (!key) return answerWithoutNetwork(cacheRequest) ?? (await forward(cacheRequest)).response
  // A reset aborts the request. A transaction that began afterwards would not know of its wipe.
  throwIfAborted(request, middlewareContext)

  const transaction = contents.beginTransaction(cacheRequest, key)
  try {
    const found = await unlessLate(maxStorageWait, contents.find(transaction))
    const isUsable =
      found &&
      !isForUnknownUser(transaction, found.headers) &&
      !lacksCredential(transaction, found) &&
      (!found.stored.redirectedTo || request.redirect === 'follow') &&
      rangeOf(found, request) !== null &&
      // A retry must reach the server, and not be served the error that it is retrying.
      (middlewareContext.attempt === 1 || found.stored.status < 400)
    return await respond(transaction, revalidations, isUsable ? found : undefined)
  } catch (thrown) {
    transaction.endTransaction()
    throw thrown
  }
}

/** Each branch ends the transaction, or hands it to a function that will. */
async function respond(
  transaction: CacheTransaction,
  revalidations: BackgroundRevalidations,
  cached: CachedResponse | undefined,
): Promise<Response> {
  const {
    contents,
    counters,
    key,
    request,
    middlewareContext,
    attemptInfo,
    policy,
    report,
    endTransaction,
  } = transaction
  let mayFallBack = false
  if (cached) {
    const decideFor = (mode: RequestCache) => decide(mode, request.headers, cached, policy)
    let decision = decideFor(request.cache)
    // A query that reloads for a new scope asks the server, but may fall back on that scope's response.
    if (
      decision === 'fetch' &&
      attemptInfo.isRefill &&
      decideFor(middlewareContext.options.cache ?? 'default') !== 'fetch'
    )
      decision = 'stale-if-error'
    mayFallBack = decision !== 'fetch'
    if (decision === 'serve' || (mayFallBack && revalidations.isReload(transaction))) {
      // A stored response carries the tags of every request that it has answered.
      if (!policy.tags.every((tag) => cached.stored.tags.includes(tag)))
        await contents
          .update(key, (held) => held.map((each) => withTags(each, policy.tags)))
          .catch(report)
      counters.hits++
      endTransaction()
      return answerFromCache(cached, request, 'hit')
    }
    // If the platform dropped the last revalidation it would drop the next, so this request waits.
    const wasDropped = revalidations.forgetDropped(transaction, cached)
    if (
      decision === 'stale-while-revalidate' &&
      request.method === 'GET' &&
      !isCacheOnly(transaction) &&
      !directivesOf(request.headers).has('only-if-cached') &&
      !wasDropped
    ) {
      counters.hits++
      revalidations.start(transaction, cached)
      return answerFromCache(cached, request, 'hit; detail=stale')
    }
  }

  counters.misses++
  let answer = answerWithoutNetwork(transaction)
  if (!answer && request.method === 'HEAD') {
    answer = (await forward(transaction)).response
    // A HEAD has no body to store, but may show that the stored one is outdated (RFC 9111, 4.3.5).
    if (cached && answer.ok && !hasSameEtag(answer, cached))
      await contents.replace(transaction, cached)
  }
  if (answer) {
    endTransaction()
    return answer
  }
  if (cached && mayFallBack) return fetchOrServe(transaction, revalidations, cached)
  return storeResponse(transaction, await forward(transaction, cached), cached)
}

/**
 * Handles a miss that may not go to the network: it is a `cache-miss` error, or a 504 if the request
 * said `Cache-Control: only-if-cached`. For any other request it gives `undefined`.
 */
function answerWithoutNetwork(cacheRequest: CacheRequest): Response | undefined {
  if (isCacheOnly(cacheRequest))
    throw createError(
      labelOf(cacheRequest.request),
      'cache-miss',
      `it is not in the cache${detail(', and may not use the network')}`,
    )
  return directivesOf(cacheRequest.request.headers).has('only-if-cached')
    ? new Response(null, { status: 504 })
    : undefined
}

/** Serves `cached` if the network fails, or under `network-first` if the network is slow. */
async function fetchOrServe(
  transaction: CacheTransaction,
  revalidations: BackgroundRevalidations,
  cached: CachedResponse,
): Promise<Response> {
  const { request, middlewareContext, policy, endTransaction } = transaction
  const detached = forwardDetached(transaction, cached)
  const ignoreCaller = onAnyAbort(callerSignals(request, middlewareContext), detached.abort)
  const fallBack = () => answerFromCache(cached, request, 'fwd=stale; detail=fallback')
  let result: NetworkResult | undefined
  try {
    result = await unlessLate(
      policy.strategy === 'network-first' ? policy.networkTimeout : Infinity,
      detached.networkResult,
    )
    if (!result) {
      ignoreCaller()
      revalidations.start(transaction, cached, detached)
      return fallBack()
    }
  } catch (thrown) {
    if (!isUnreachable(thrown)) throw thrown
  }
  if (result && !isServerFailure(result.response.status))
    return storeResponse(transaction, result, cached)
  discardBody(result?.response)
  endTransaction()
  return fallBack()
}
