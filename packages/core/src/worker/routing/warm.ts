import { discardBody } from '../../http/read-body.ts'
import { statusError } from '../../http/status-error.ts'
import { labelOf } from '../../middleware/interception/context.ts'
import type { Middleware } from '../../options/request-options.ts'
import { createError } from '../../errors/request-error.ts'
import { assertOption } from '../../checks/assert-option.ts'
import { readCached, fetchThroughCache } from './fetch-through-cache.ts'
import type { CompiledRoute } from './routes.ts'

type RouteOf = (request: Request) => CompiledRoute | undefined

export async function warm(
  cache: Middleware,
  urls: readonly string[],
  routeOf: RouteOf,
): Promise<void> {
  assertOption(Array.isArray(urls), 'urls', 'an array')
  const load = async (url: string) => {
    const request = new Request(url, { cache: 'reload' })
    const label = labelOf(request)
    // A strategy of its own makes the cache keep it whatever the lifetime in its headers.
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
