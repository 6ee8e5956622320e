import type { Epoch } from '../epoch/epoch.ts'

/** What a middleware cannot tell from its own place in the chain. */
export interface AttemptInfo {
  /** The URL before any middleware changed it. */
  readonly href?: string
  /** The client's epoch as the attempt began, which says whose request it is. */
  readonly epoch?: Epoch | undefined
  /** A query is loading again only because its client's user or scope has changed. */
  readonly isRefill?: boolean
  /** The request as `fetch` got it, or else as the middleware did that answered it. */
  sent?: Request | undefined
  /** The caller's `cache` mode, where `httpCache` may have passed on another. */
  askedMode?: RequestCache
}

export const ATTEMPT_INFO = Symbol()

export function attemptInfoOf(context: object): AttemptInfo {
  return (context as { [ATTEMPT_INFO]?: AttemptInfo })[ATTEMPT_INFO] ?? {}
}
