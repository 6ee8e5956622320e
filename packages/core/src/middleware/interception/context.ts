import type { Attempt } from '../../retry/attempt.ts'
import type { Middleware } from '../../options/request-options.ts'

export type MiddlewareContext = Parameters<Middleware>[2]

/** Given an attempt, `next` answers to that in place of this caller's. */
export type Next = (request: Request, own?: Attempt) => Promise<Response>

/** Names a request in errors: its method and path, never its query. */
export function labelOf({ method, url }: Request): string {
  return `${method} ${new URL(url).pathname}`
}
