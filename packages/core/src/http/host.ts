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
