import type { Epoch } from '../../epoch/epoch.ts'

/** Facts about an attempt that the built-in middleware share, hidden in their `context`. Not public. */
export interface AttemptInfo {
  /** The URL before any middleware changed it. */
  readonly href?: string
  /** The client's epoch when the attempt began, which tells which user the request belongs to. */
  readonly epoch?: Epoch | undefined
  /** Whether a query is loading again only because its client's user or scope has changed. */
  readonly isRefill?: boolean
  /** The request that reached `fetch`, or the middleware that answered in its place. */
  sent?: Request | undefined
  /** The `cache` mode that the caller asked for. `httpCache` may pass a different one on. */
  askedMode?: RequestCache
  /** Set by `fallbackOrigins`, so that later middleware knows whether a mirror may get credentials. */
  mirroring?: { primary: string; mirrors: readonly string[]; forwardCredentials: boolean }
}

export const ATTEMPT_INFO = Symbol()

export function attemptInfoOf(context: object): AttemptInfo {
  return (context as { [ATTEMPT_INFO]?: AttemptInfo })[ATTEMPT_INFO] ?? {}
}
