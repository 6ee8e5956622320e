// An unsafe method: what it has changed must not be served again (RFC 9111, 4.4).

import { originOf } from '../../../request/url/resolve-url.ts'
import { isUrl } from '../../interception/is-url.ts'
import { keepAlive } from '../keep-alive.ts'
import { bypassesCache } from '../rules/decide.ts'
import { keep } from './store-response.ts'
import { credentialsOf, isKeyOf, keyOf, resourceOf } from '../matching/keys.ts'
import { hasOwnLifetime } from '../rules/storable.ts'
import { unlessLate } from '../../../platform/time-limit.ts'
import { spareTime } from './storage-wait.ts'
import { scopeOf, type Visit } from '../cache-request.ts'

export async function write(visit: Visit): Promise<Response> {
  const { cache, request, context, place, policy, report } = visit
  const requestedAt = Date.now()
  const response = await visit.next(request)
  const reply = { response, requestedAt, receivedAt: Date.now() }
  if (response.status >= 400) return response

  const [location, contentLocation] = ['location', 'content-location'].map((name) =>
    resolve(response.headers.get(name), place.url),
  )
  const urls = [place.url, resolve(response.url || null, place.url), location, contentLocation]
  const key = await invalidate(
    visit,
    [...new Set(urls)].filter((url) => url !== undefined),
  ).catch(report)

  // The answer to a POST may say that it is what a GET would give (RFC 9110, 9.3.3).
  const isForGet =
    request.method === 'POST' &&
    response.status === 200 &&
    contentLocation === place.url &&
    hasOwnLifetime(response.headers, policy)
  if (!key || !isForGet || bypassesCache(request, policy) || context.signal.aborted) return response
  return keep(visit, cache.records.issue(key, visit.fields, report), reply)
}

/** One origin may not empty the cache of another. */
function resolve(reference: string | null, base: string): string | undefined {
  if (reference === null || !isUrl(reference, base)) return undefined
  const { href } = new URL(reference, base)
  return originOf(href) === originOf(base) ? href.replace(/#.*/, '') : undefined
}

/** Removes the URLs' responses, for every scope and user. Resolves to the first URL's key. */
async function invalidate(visit: Visit, urls: string[]): Promise<string | undefined> {
  const { cache, request, report } = visit
  const { settings, records } = cache
  const resources = await Promise.all(urls.map((url) => resourceOf(settings, url, request)))
  const own = resources.map((each) =>
    keyOf(settings, scopeOf(visit), each, credentialsOf(settings, request)),
  )
  const key = (each: string) => resources.some((resource) => isKeyOf(resource, each))
  // A server's keys are too many to list for each write, so there it is those that can be named.
  const anonymous = resources.map((each) => keyOf(settings, undefined, each))
  const keys = settings.storage.expires
    ? [...new Set([...own, ...anonymous, ...records.shelf.inventory.keys().filter(key)])]
    : undefined
  const removing = records.invalidate({ key, keys }, report)
  keepAlive(settings, removing, report)
  await unlessLate(spareTime(visit.context.options), removing)
  return own[0]
}
