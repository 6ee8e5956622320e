import { controlFlowOf } from '../errors/control-flow.ts'
import type { RequestError } from '../errors/request-error.ts'
import type { Identity } from '../options/identity.ts'
import { callSafely } from '../platform/call-safely.ts'

export type StreamStatus =
  | 'idle'
  | 'connecting'
  | 'open'
  | 'reconnecting'
  | 'done'
  | 'stopped'
  | 'error'

type EventDetails =
  /** A query's fetch was sent. It ends with `success`, `error` or `abort`. */
  | { readonly type: 'fetch' }
  /** A query found fresh data, so nothing was sent. */
  | { readonly type: 'hit' }
  | { readonly type: 'retry'; readonly error: RequestError; readonly delay: number }
  | { readonly type: 'success'; readonly data: unknown }
  /** A final failure of any kind of work. */
  | {
      readonly type: 'error'
      readonly error: RequestError
      /** The request's `meta`. */
      readonly meta?: Record<string, any> | undefined
    }
  /** Something failed without failing a request, such as a cache's storage. */
  | { readonly type: 'warning'; readonly error: RequestError }
  /** A fetch was aborted, or its response was discarded for something newer. */
  | { readonly type: 'abort' }
  /** An entry's data was set without a fetch: by `setData`, a confirmed patch or hydration. */
  | { readonly type: 'set'; readonly data: unknown }
  /** An entry's data left the cache. */
  | { readonly type: 'evict'; readonly reason: 'expired' | 'overflow' | 'removed' }
  /** `reset` or `setScope` emptied the cache. The event belongs to no request. */
  | { readonly type: 'clear' }
  /** A write's status changed. `id` is the same for all of its events. */
  | {
      readonly type: 'write'
      readonly id: number
      readonly status: 'queued' | 'pending' | 'success' | 'error'
      /** The signatures of the entries that it patches. */
      readonly patches: readonly string[]
    }
  /** A stream's status changed. */
  | { readonly type: 'stream'; readonly status: StreamStatus }
  /**
   * A stream's connection read some events. They are unparsed, since each handle parses its own.
   */
  | {
      readonly type: 'receive'
      readonly events: readonly (Readonly<Record<'event' | 'raw' | 'id', string>> & {
        /** The value, if a `fetcher` gave it. */
        readonly data?: unknown
      })[]
    }

/** Something that the client did, and the request it concerns. Later releases may add types. */
export type ClientEvent = EventDetails & Identity

/** The identity for an event that has no request, or whose options were too invalid to identify. */
export const UNIDENTIFIED: Identity = { signature: '', url: undefined, key: undefined }

export class Events {
  readonly #listeners = new Set<(event: ClientEvent) => void>()
  /** For each event that is being delivered, a function that calls its remaining listeners. */
  readonly #deliveries: (() => void)[] = []
  readonly #reported = new WeakSet<RequestError>()

  on(listener: (event: ClientEvent) => void): () => void {
    const own = (event: ClientEvent) => listener(event)
    this.#listeners.add(own)
    return () => void this.#listeners.delete(own)
  }

  emit({ signature, url, key }: Identity, details: EventDetails): void {
    if (!this.#listeners.size) return
    const event = { ...details, signature, url, key }
    const waiting = Array.from(this.#listeners).values()
    const deliver = () => {
      for (const listener of waiting) if (this.#listeners.has(listener)) callSafely(listener, event)
    }
    this.#deliveries.push(deliver)
    deliver()
    this.#deliveries.pop()
  }

  /**
   * When called from a listener, delivers the current events to the listeners that still lack them.
   */
  finishDelivering(): void {
    for (const deliver of this.#deliveries) deliver()
  }

  /** Reports a final failure once, however many handles or dependent queries it reaches. */
  fail(identity: Identity, error: RequestError, meta?: Record<string, any>): void {
    if (this.#reported.has(error) || controlFlowOf(error)) return
    this.#reported.add(error)
    this.emit(identity, { type: 'error', error, ...(meta && { meta }) })
  }

  dispose(): void {
    this.#listeners.clear()
  }
}
