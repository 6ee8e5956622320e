import type { Middleware } from '../../options/request-options.ts'
import type { Attempt } from '../../retry/attempt.ts'

/** The third argument of a middleware. */
export type MiddlewareContext = Parameters<Middleware>[2]

/**
 * A middleware's `next`, with its private second parameter. Given an `attempt`, the request is
 * aborted by that attempt and no longer by this caller, so it can outlive the caller.
 */
export type Next = (request: Request, attempt?: Attempt) => Promise<Response>

/** Names a request in errors: its method and path, never its query. */
export function labelOf({ method, url }: Request): string {
  return `${method} ${new URL(url).pathname}`
}
