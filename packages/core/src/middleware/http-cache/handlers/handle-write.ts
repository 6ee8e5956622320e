// A request with an unsafe method: what it has changed must not be served again (RFC 9111, 4.4).

import { unlessLate } from '../../../platform/time-limit.ts'
import { originOf } from '../../../request/url/resolve-url.ts'
import { isUrl } from '../../interception/is-url.ts'
import type { CacheRequest } from '../cache-request.ts'
import { cacheKeyOf, resourceIdOf } from '../matching/keys.ts'
import { bypassesCache } from '../rules/decide.ts'
import { hasExplicitLifetime } from '../rules/storable.ts'
import { storeResponse } from './store-response.ts'

export async function handleWrite(cacheRequest: CacheRequest): Promise<Response> {
  const {
    settings,
    contents,
    lruIndex,
    request,
    middlewareContext,
    scope,
    resourceUrl: { url },
    policy,
    maxStorageWait,
    report,
    keepAlive,
  } = cacheRequest
  const requestedAt = Date.now()
  const response = await cacheRequest.next(request)
  const result = { response, requestedAt, receivedAt: Date.now() }
  const { status, headers } = response
  if (status >= 400) return response

  /** Gives `undefined` for a URL on another origin, whose responses this one may not invalidate. */
  const resolve = (reference: string | null) => {
    if (reference === null || !isUrl(reference, url)) return undefined
    const { href } = new URL(reference, url)
    return originOf(href) === originOf(url) ? href.replace(/#.*/, '') : undefined
  }
  const contentLocation = resolve(headers.get('content-location'))
  const urls = [
    ...new Set([
      url,
      contentLocation,
      resolve(headers.get('location')),
      resolve(response.url || null),
    ]),
  ].filter((each) => each !== undefined)

  /** Removes the URLs' responses for every user. Resolves to this user's key for the first URL. */
  const invalidate = async () => {
    const ids = await Promise.all(urls.map((each) => resourceIdOf(settings, each, request)))
    const ownKeys = ids.map((id) => cacheKeyOf(settings, id, scope, request))
    const anonymousKeys = ids.map((id) => cacheKeyOf(settings, id))
    const matchesKey = (key: string) => ids.some((id) => key.includes(id))
    // A storage that expires is a server, with too many keys to list for each write.
    const knownKeys = settings.storage.expires
      ? [...new Set([...ownKeys, ...anonymousKeys, ...lruIndex.keys().filter(matchesKey)])]
      : undefined
    const removing = contents.removeResponses({ matchesKey, knownKeys }, true).catch(report)
    keepAlive(removing)
    await unlessLate(maxStorageWait, removing)
    return ownKeys[0]
  }
  const key = await invalidate().catch(report)

  // The answer to a POST may say that it is what a GET would give (RFC 9110, 9.3.3).
  const answersGet =
    request.method === 'POST' &&
    status === 200 &&
    contentLocation === url &&
    hasExplicitLifetime(headers, policy)
  if (!key || !answersGet || bypassesCache(cacheRequest) || middlewareContext.signal.aborted)
    return response
  return storeResponse(contents.beginTransaction(cacheRequest, key), result)
}
