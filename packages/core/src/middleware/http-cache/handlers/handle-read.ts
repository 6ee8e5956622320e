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
import { cacheKeyOf, keyCredentialsOf, resourceIdOf } from '../matching/keys.ts'
import { bypassesCache, decide, isCacheOnly } from '../rules/decide.ts'
import { directivesOf } from '../rules/header-syntax.ts'
import { isServerFailure } from '../rules/storable.ts'
import { withTags, type CachedResponse } from '../store/record-format.ts'
import { forwardDetached } from './background-revalidation.ts'
import { forward, hasSameEtag, type NetworkResult } from './forward.ts'
import { storeResponse } from './store-response.ts'
import { answerFromCache, coversRange } from './to-response.ts'

export async function handleRead(
  cacheRequest: CacheRequest,
): Promise<Response> {
  const { contents, request, middlewareContext, policy, maxStorageWait } = cacheRequest
  const key = !bypassesCache(request, policy) && (await keyFor(cacheRequest))
  if (!key) return answerWithoutNetwork(cacheRequest) ?? (await forward(cacheRequest)).response
  // A reset aborts the request. A transaction that began afterwards would not know of its wipe.
  throwIfAborted(request, middlewareContext)

  const transaction = contents.beginTransaction(cacheRequest, key)
  try {
    const found = await unlessLate(
      maxStorageWait,
      contents.find(transaction),
    )
    return await respond(
      transaction,
      found && isUsable(transaction, found) ? found : undefined,
    )
  } catch (thrown) {
    transaction.endTransaction()
    throw thrown
  }
}

/** Resolves to `undefined` if the app's `key` function fails. */
async function keyFor(cacheRequest: CacheRequest): Promise<string | undefined> {
  const { settings, request, resourceUrl, report } = cacheRequest
  try {
    const id = await resourceIdOf(settings, resourceUrl.url, request)
    return cacheKeyOf(settings, cacheRequest.scope, id, keyCredentialsOf(settings, request))
  } catch (thrown) {
    rethrowControlFlow(thrown)
    report(thrown)
    return undefined
  }
}

function isUsable(cacheRequest: CacheRequest, cached: CachedResponse): boolean {
  const { request, middlewareContext } = cacheRequest
  const { stored, headers } = cached
  if (isForUnknownUser(cacheRequest, headers) || lacksCredential(cacheRequest, cached)) return false
  if (stored.redirectedTo && request.redirect !== 'follow') return false
  // A retry must reach the server, and not be served the error that it is retrying.
  return coversRange(cached, request) && (middlewareContext.attempt === 1 || stored.status < 400)
}

/**
 * A query that reloads for a new scope asks the server, but may fall back on that scope's response.
 */
function decideFor({ request, middlewareContext, attemptInfo, policy }: CacheRequest, cached: CachedResponse) {
  const decision = decide(request, cached, policy)
  if (decision !== 'fetch' || !attemptInfo.isRefill) return decision
  const asWritten = {
    headers: request.headers,
    cache: middlewareContext.options.cache ?? 'default',
  }
  return decide(asWritten, cached, policy) === 'fetch' ? 'fetch' : 'stale-if-error'
}

/** Each branch ends the transaction, or hands it to a function that will. */
async function respond(
  transaction: CacheTransaction,
  cached: CachedResponse | undefined,
): Promise<Response> {
  const { revalidations, counters, request, endTransaction } = transaction
  let mayFallBack = false
  if (cached) {
    const decision = decideFor(transaction, cached)
    if (decision === 'serve' || (decision !== 'fetch' && revalidations.isReload(transaction))) {
      await addTags(transaction, cached)
      counters.hits++
      endTransaction()
      return answerFromCache(cached, request, 'hit')
    }
    // If the platform dropped the last revalidation it would drop the next, so this request waits.
    const wasDropped = revalidations.forgetDropped(transaction, cached)
    if (
      decision === 'stale-while-revalidate' &&
      request.method === 'GET' &&
      mayUseNetwork(transaction) &&
      !wasDropped
    ) {
      counters.hits++
      revalidations.start(transaction, cached)
      return answerFromCache(cached, request, 'hit; detail=stale')
    }
    mayFallBack = decision !== 'fetch'
  }

  counters.misses++
  const answer =
    answerWithoutNetwork(transaction) ??
    (request.method === 'HEAD' && (await forwardHead(transaction, cached)))
  if (answer) {
    endTransaction()
    return answer
  }
  if (cached && mayFallBack) return fetchOrServe(transaction, cached)
  return storeResponse(transaction, await forward(transaction, cached), cached)
}

function mayUseNetwork({ request, policy }: CacheRequest): boolean {
  return !isCacheOnly(request, policy) && !directivesOf(request.headers).has('only-if-cached')
}

/**
 * Handles a miss that may not go to the network: it is a `cache-miss` error, or a 504 if the request
 * said `Cache-Control: only-if-cached`. For any other request it gives `undefined`.
 */
function answerWithoutNetwork(cacheRequest: CacheRequest): Response | undefined {
  const { request, policy } = cacheRequest
  if (mayUseNetwork(cacheRequest)) return undefined
  if (!isCacheOnly(request, policy)) return new Response(null, { status: 504 })
  throw createError(
    labelOf(request),
    'cache-miss',
    `it is not in the cache${detail(', and may not use the network')}`,
  )
}

/** A stored response carries the tags of every request that it has answered. */
async function addTags(
  { contents, key, policy: { tags }, report }: CacheTransaction,
  { stored }: CachedResponse,
) {
  if (tags.every((tag) => stored.tags.includes(tag))) return
  await contents.update(key, (held) => held.map((each) => withTags(each, tags))).catch(report)
}

/** A HEAD has no body to store, but may show that the stored one is outdated (RFC 9111, 4.3.5). */
async function forwardHead(
  transaction: CacheTransaction,
  cached: CachedResponse | undefined,
): Promise<Response> {
  const { response } = await forward(transaction)
  if (cached && response.ok && !hasSameEtag(response, cached)) {
    await transaction.contents.replace(transaction, cached)
  }
  return response
}

/** Serves `cached` if the network fails, or under `network-first` if the network is slow. */
async function fetchOrServe(
  transaction: CacheTransaction,
  cached: CachedResponse,
): Promise<Response> {
  const { revalidations, request, middlewareContext, policy, endTransaction } = transaction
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
