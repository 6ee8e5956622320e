// A request with an unsafe method: what it has changed must not be served again (RFC 9111, 4.4).

import { unlessLate } from '../../../platform/time-limit.ts'
import { originOf } from '../../../request/url/resolve-url.ts'
import { isUrl } from '../../interception/is-url.ts'
import type { CacheRequest } from '../cache-request.ts'
import { cacheKeyOf, isKeyOfResource, keyCredentialsOf, resourceIdOf } from '../matching/keys.ts'
import { bypassesCache } from '../rules/decide.ts'
import { hasExplicitLifetime } from '../rules/storable.ts'
import { storeResponse } from './store-response.ts'

export async function handleWrite(cacheRequest: CacheRequest): Promise<Response> {
  const {
    contents,
    request,
    middlewareContext,
    resourceUrl: { url },
    policy,
    report,
  } = cacheRequest
  const requestedAt = Date.now()
  const response = await cacheRequest.next(request)
  const result = { response, requestedAt, receivedAt: Date.now() }
  const { status, headers } = response
  if (status >= 400) return response

  const named = [
    headers.get('content-location'),
    headers.get('location'),
    response.url || null,
  ].map((reference) => resolveOnSameOrigin(reference, url))
  const urls = [...new Set([url, ...named])].filter((each) => each !== undefined)
  const key = await invalidate(cacheRequest, urls).catch(report)

  // The answer to a POST may say that it is what a GET would give (RFC 9110, 9.3.3).
  const [contentLocation] = named
  const answersGet =
    request.method === 'POST' &&
    status === 200 &&
    contentLocation === url &&
    hasExplicitLifetime(headers, policy)
  if (!key || !answersGet || bypassesCache(request, policy) || middlewareContext.signal.aborted)
    return response
  return storeResponse(contents.beginTransaction(cacheRequest, key), result)
}

/** Gives `undefined` for a URL on another origin, whose responses this origin may not invalidate. */
function resolveOnSameOrigin(reference: string | null, base: string): string | undefined {
  if (reference === null || !isUrl(reference, base)) return undefined
  const { href } = new URL(reference, base)
  return originOf(href) === originOf(base) ? href.replace(/#.*/, '') : undefined
}

/** Removes the URLs' responses for every user. Resolves to this user's key for the first URL. */
async function invalidate(cacheRequest: CacheRequest, urls: string[]): Promise<string | undefined> {
  const { settings, contents, lruIndex, request, scope, maxStorageWait, report, keepAlive } = cacheRequest
  const ids = await Promise.all(urls.map((url) => resourceIdOf(settings, url, request)))
  const ownKeys = ids.map((id) =>
    cacheKeyOf(settings, scope, id, keyCredentialsOf(settings, request)),
  )
  const anonymousKeys = ids.map((id) => cacheKeyOf(settings, undefined, id))
  const matchesKey = (key: string) => ids.some((id) => isKeyOfResource(id, key))
  // A storage that expires is a server, with too many keys to list for each write.
  const knownKeys = settings.storage.expires
    ? [
        ...new Set([
          ...ownKeys,
          ...anonymousKeys,
          ...lruIndex.keys().filter(matchesKey),
        ]),
      ]
    : undefined
  const removing = contents.removeResponses({ matchesKey, knownKeys }, true).catch(report)
  keepAlive(removing)
  await unlessLate(maxStorageWait, removing)
  return ownKeys[0]
}
