// How a middleware reaches the client that is sending through it. The client puts a `Host` among
// its defaults, and so in the options of each of its requests. No part of this is public.

import type { RequestError } from '../errors/request-error.ts'
import type { Identity } from '../options/identity.ts'
import type { Epoch, EpochListener } from './epoch.ts'

export const CLIENT_BRIDGE = Symbol('host')

export interface ClientBridge {
  /** The client's current epoch. A request's own is on its trail. */
  epoch(): Epoch
  readonly events: {
    on(listener: (event: Identity & { type: string }) => void): () => void
    emit(subject: Identity, happening: { type: 'warning'; error: RequestError }): void
  }
  /** Loads the queries on a URL again, letting HTTP caches answer. Resolves when they have. */
  reload(href: string, isWanted: (signature: string) => boolean): Promise<unknown>
}

export function clientBridgeOf(options: object): ClientBridge | undefined {
  return (options as { [CLIENT_BRIDGE]?: ClientBridge })[CLIENT_BRIDGE]
}

/** A middleware with this listener hears of its client's epochs even before its first request. */
export interface EpochAware {
  readonly onEpochEnd?: EpochListener
}

/** The current epoch of the client that these options come from. `createHttp` has none. */
export function epochOf(options: object): Epoch | undefined {
  return clientBridgeOf(options)?.epoch()
}
