// Turns a response from the network into a stored response, if the rules and the app allow it.

import { detail } from '../../../checks/assert-option.ts'
import { RequestError } from '../../../errors/request-error.ts'
import { timeoutOf } from '../../../http/response/limits.ts'
import { unlessLate } from '../../../platform/time-limit.ts'
import { originOf } from '../../../request/url/resolve-url.ts'
import type { CacheRequest, CacheTransaction } from '../cache-request.ts'
import { FOREVER } from '../limits.ts'
import { sentRequestOf, wasSentAsSameUser } from '../matching/credentials.ts'
import { isForUnknownUser, varyFieldsOf } from '../matching/implicit-vary.ts'
import { variantOf } from '../matching/variant.ts'
import { matchesVariant } from '../matching/vary.ts'
import { retentionOf } from '../rules/freshness.ts'
import {
  freshenHeaders,
  headersToStore,
  isServerFailure,
  isSuccess,
  mayStore,
} from '../rules/storable.ts'
import { toBodyText } from '../store/body-text.ts'
import { withTags, type CachedResponse, type StoredResponse } from '../store/record-format.ts'
import { captureBody } from './capture-body.ts'
import type { NetworkResult } from './forward.ts'
import { answerFromCache, toResponse } from './to-response.ts'

/**
 * Resolves to the caller's response, and stores it in place of `old` as its body arrives. It ends
 * the transaction.
 */
export async function storeResponse(
  transaction: CacheTransaction,
  result: NetworkResult,
  old?: CachedResponse,
): Promise<Response> {
  const {
    settings: { maxBodyBytes },
    counters,
    request,
    endTransaction,
  } = transaction
  const { response, confirmed } = result
  const { status, statusText, headers, redirected, url } = response

  if (confirmed) {
    const fresh = toCached(
      transaction,
      result,
      confirmed.stored,
      freshenHeaders(confirmed.headers, headers),
      confirmed.bytes,
    )
    counters.revalidated++
    await commit(
      transaction,
      old,
      mayStore(transaction, { status: confirmed.stored.status, headers: fresh.headers })
        ? fresh
        : undefined,
    )
    const answer = answerFromCache(fresh, request, 'fwd=stale; fwd-status=304')
    for (const [name, value] of headers)
      if (name === 'set-cookie') answer.headers.append(name, value)
    return answer
  }
  // These statuses say nothing about the resource, so a good stored response stays.
  if ((isServerFailure(status) || status === 416) && old && isSuccess(old.stored.status)) {
    endTransaction()
    return response
  }
  if (Number(headers.get('content-length')) > maxBodyBytes || !mayStore(transaction, response)) {
    await commit(transaction, old)
    return response
  }
  return captureBody(response, maxBodyBytes, transaction, async (bytes) => {
    if (bytes === 'too-large') return commit(transaction, old)
    // If the new body breaks off, the stored one stays.
    if (!bytes) return endTransaction()
    const content = {
      status,
      statusText,
      redirectedTo: redirected ? url : null,
      tags: [],
      ttl: null,
      ...toBodyText(bytes),
    }
    return commit(
      transaction,
      old,
      toCached(transaction, result, content, new Headers(headersToStore(headers)), bytes),
    )
  })
}

/** The fields of a stored response that a 304 leaves as they are, or only adds to. */
type UnchangedFields = Pick<
  StoredResponse,
  'status' | 'statusText' | 'redirectedTo' | 'tags' | 'ttl' | 'body' | 'encoding' | 'size'
>

function toCached(
  cacheRequest: CacheRequest,
  { requestedAt, receivedAt }: NetworkResult,
  content: UnchangedFields,
  headers: Headers,
  bytes: CachedResponse['bytes'],
): CachedResponse {
  const { settings, resourceUrl, policy } = cacheRequest
  const stored = {
    ...withTags(content, policy.tags),
    ...resourceUrl,
    ...variantOf(cacheRequest, content.status, headers),
    headers: [...headers],
    requestedAt,
    receivedAt,
    ttl: policy.ttl === undefined ? content.ttl : Math.min(policy.ttl, FOREVER),
    keepUntil: Date.now(),
  }
  const cached: CachedResponse = { stored, headers, bytes }
  stored.keepUntil += Math.min(retentionOf(cached, policy, settings.keepStale), FOREVER)
  return cached
}

/** Replaces `old` by `fresh`, or by nothing, and ends the transaction. The wait is limited. */
function commit(
  transaction: CacheTransaction,
  old?: CachedResponse,
  fresh?: CachedResponse,
): Promise<void> {
  const {
    settings: { shouldStore, tags },
    contents,
    request,
    middlewareContext,
    maxStorageWait,
    report,
    keepAlive,
    endTransaction,
  } = transaction
  /** Resolves to what may be stored, after the app's `shouldStore` and `tags` have seen it. */
  const approve = async (cached: CachedResponse) => {
    if (!isUserKnown(transaction, cached)) return undefined
    if (shouldStore && !(await shouldStore(toResponse(cached), request))) return undefined
    return withTags(
      cached.stored,
      tags ? (await tags(toResponse(cached), request)).map(String) : [],
    )
  }
  const work = async () => {
    const approved = fresh && (await approve(fresh).catch(report))
    await contents.replace(transaction, old, approved || undefined)
    endTransaction()
  }
  const storing = work()
  keepAlive(storing)
  // To the caller this wait is a gap in the body, which must not become a timeout.
  return unlessLate(Math.min(timeoutOf(middlewareContext.options) / 2, maxStorageWait), storing)
}

/** Whether the cache can tell whose response this is. If the app's setup is why not, it warns. */
function isUserKnown(cacheRequest: CacheRequest, { stored, headers }: CachedResponse): boolean {
  const { request, middlewareContext, hasLaterAuth, warnOnce, report } = cacheRequest
  const sent = sentRequestOf(cacheRequest)
  const isSameUser = wasSentAsSameUser(cacheRequest)
  const isSameRequest =
    isSameUser && (!stored.vary || matchesVariant(varyFieldsOf(sent, middlewareContext), stored))
  if (isSameRequest) {
    if (!isForUnknownUser(cacheRequest, headers)) return true
  } else if ((hasLaterAuth && !isSameUser) || originOf(sent.url) !== originOf(request.url)) {
    // Neither is a mistake: `bearerAuth` may renew a token, and a mirror may get fewer credentials.
    return false
  }
  const reason = isSameRequest
    ? `a response is for one user${detail(', and only its `fetch` or a later middleware knows which')}; add credentials in \`headers\`, or set \`scope\``
    : `a later middleware adds credentials${detail(' or a varying header')}; put httpCache() after it`
  warnOnce(reason)
  report(new RequestError('usage', reason))
  return false
}
