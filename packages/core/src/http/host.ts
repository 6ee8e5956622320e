// How a middleware reaches the client that is sending through it. The client puts a `Host` among
// its defaults, and so in the options of each of its requests. No part of this is public.

import type { RequestError } from '../request/request-error.ts'
import type { Identity } from '../request/signature.ts'

export const HOST = Symbol('host')

export interface Host {
  readonly client: {
    readonly scope: string | undefined
    readonly http: object
    on(listener: (event: Identity & { type: string }) => void): () => void
  }
  /** Whatever is here has its plugin hooks called, such as `onReset`. */
  readonly hooks: Set<object>
  readonly events: {
    emit(subject: Identity, happening: { type: 'warning'; error: RequestError }): void
  }
  /** Loads the queries on a URL again, letting HTTP caches answer. Resolves when they have. */
  reload(href: string, isWanted: (signature: string) => boolean): Promise<unknown>
}

export function hostOf(options: object): Host | undefined {
  return (options as { [HOST]?: Host })[HOST]
}

/** What a middleware cannot tell from its own place in the chain. */
export interface Trail {
  /** The URL before any middleware changed it. */
  readonly href?: string
  /** The client's scope as the attempt began. */
  readonly scope?: string | undefined
  /** The request as `fetch` got it, or else as the middleware did that answered it. */
  sent?: Request | undefined
  /** The caller's `cache` mode, where `httpCache` may have passed on another. */
  askedMode?: RequestCache
}

export const TRAIL = Symbol('trail')

export function trailOf(context: object): Trail {
  return (context as { [TRAIL]?: Trail })[TRAIL] ?? {}
}
