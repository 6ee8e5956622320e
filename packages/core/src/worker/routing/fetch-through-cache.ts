import { isRequestError } from '../../errors/request-error.ts'
import { networkError } from '../../http/sending/fetch-errors.ts'
import { labelOf } from '../../middleware/interception/context.ts'
import type { Middleware } from '../../options/request-options.ts'
import type { CompiledRoute } from './routes.ts'

/** The part of a service worker's `ExtendableEvent` that is used. */
export interface ExtendableEventLike {
  waitUntil?(work: Promise<unknown>): void
}

/**
 * Calls the cache as the only middleware. There is no retry and no timeout here: the page has its
 * own, and must see the network as it is.
 */
export async function fetchThroughCache(
  cache: Middleware,
  request: Request,
  route: Partial<CompiledRoute> = {},
  event?: ExtendableEventLike,
): Promise<Response> {
  let isAnswered = false
  const next = (sent: Request) => {
    const response = fetch(sent).catch((thrown: unknown) => {
      throw sent.signal.aborted ? thrown : networkError(labelOf(sent), thrown)
    })
    // A revalidation outlasts its answer, and the browser may stop a worker that seems idle.
    const received = response.then((own) =>
      isAnswered ? own.clone().body?.pipeTo(new WritableStream()) : undefined,
    )
    const ended = received.catch(() => {})
    event?.waitUntil?.(ended)
    return response
  }
  // The matched route is passed as options, since a copy of a navigation would no longer match it.
  const { strategy, ttl, networkTimeout, tags } = route
  const options = { url: request.url, strategy, ttl, networkTimeout, cacheTags: tags }
  const context = { options, attempt: 1, signal: request.signal, isRead: false, isStream: false }
  try {
    return await cache(request, next, context)
  } catch (thrown) {
    throw isRequestError(thrown, 'network') ? thrown.cause : thrown
  } finally {
    isAnswered = true
  }
}

/** The stored response for a URL, whatever its age. Rejects if there is none. */
export function readCached(cache: Middleware, url: URL | string): Promise<Response> {
  return fetchThroughCache(
    cache,
    new Request(url, { cache: 'only-if-cached', mode: 'same-origin' }),
  )
}
