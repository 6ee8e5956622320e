// How a middleware reaches the client that is sending through it. The client puts a `ClientBridge`
// in its defaults, and so in the options of each of its requests. None of this is public.

import type { RequestError } from '../errors/request-error.ts'
import type { Identity } from '../options/identity.ts'
import type { Epoch, EpochListener } from './epoch.ts'

export const CLIENT_BRIDGE = Symbol('bridge')

export interface ClientBridge {
  /** The client's current epoch. The epoch in which a request began is in its `AttemptInfo`. */
  epoch(): Epoch
  readonly events: {
    on(listener: (event: Identity & { type: string }) => void): () => void
    emit(identity: Identity, event: { type: 'warning'; error: RequestError }): void
  }
  /**
   * Loads the queries for a URL again, and lets HTTP caches answer. Resolves when they have loaded.
   */
  reload(href: string, isWanted: (signature: string) => boolean): Promise<unknown>
}

export function clientBridgeOf(options: object): ClientBridge | undefined {
  return (options as { [CLIENT_BRIDGE]?: ClientBridge })[CLIENT_BRIDGE]
}

/** A middleware with `onEpochEnd` is told when its client's epochs end, even before any request. */
export interface EpochAware {
  readonly onEpochEnd?: EpochListener
}

/** The current epoch of the client that these options come from. `createHttp` has none. */
export function epochOf(options: object): Epoch | undefined {
  return clientBridgeOf(options)?.epoch()
}
