import { assertOption } from '../../checks/assert-option.ts'
import { createError } from '../../errors/request-error.ts'
import { discardBody } from '../../http/response/read-body.ts'
import { statusError } from '../../http/response/status-error.ts'
import { labelOf } from '../../middleware/interception/context.ts'
import type { Middleware } from '../../options/request-options.ts'
import { fetchThroughCache, readCached } from './fetch-through-cache.ts'
import type { CompiledRoute } from './routes.ts'

type RouteOf = (request: Request) => CompiledRoute | undefined

/** Fetches URLs into the cache. Rejects unless every one of them has been stored. */
export async function warm(
  cache: Middleware,
  urls: readonly string[],
  routeOf: RouteOf,
): Promise<void> {
  assertOption(Array.isArray(urls), 'urls', 'an array')
  const load = async (url: string) => {
    const request = new Request(url, { cache: 'reload' })
    const label = labelOf(request)
    // An explicit strategy makes the cache keep the response, whatever lifetime its headers give.
    const response = await fetchThroughCache(cache, request, {
      ...routeOf(request),
      strategy: 'cache-first',
    })
    await response.body?.pipeTo(new WritableStream())
    if (!response.ok) throw statusError(label, response)
    const stored = await readCached(cache, url).catch(() => {
      const reason = 'it could not be stored; check `no-store`, `maxBytes` and the storage'
      throw createError(label, 'cache-miss', reason)
    })
    discardBody(stored)
  }
  await Promise.all(urls.map(load))
}
