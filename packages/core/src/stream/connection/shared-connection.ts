import type { ClientState } from '../../client/client-state.ts'
import type { StreamStatus } from '../../client/events.ts'
import { lastOf } from '../../data/last-of.ts'
import type { Epoch } from '../../epoch/epoch.ts'
import type { RequestError } from '../../errors/request-error.ts'
import { perOwner } from '../../platform/per-owner.ts'
import type { Frame } from '../parsing/framer.ts'
import type { ResolvedStream } from '../resolve/resolve-stream.ts'
import { connect, type ConnectionUpdate } from './connection.ts'
import { reconnectPolicy, resumeRequest, type ReaderContext } from './reconnect.ts'
import type { StreamExtension } from './relay.ts'

const DEFAULT_REPLAY = 1000

/** One handle's end of a shared connection. */
export interface Subscriber extends ReaderContext {
  /** Takes an update. If this returns a promise, the connection reads no more until it settles. */
  receive(update: ConnectionUpdate, skipped?: number): Promise<void> | undefined
}

/**
 * The connections that can be joined, by signature. Each epoch has its own, so no user joins
 * another's.
 */
const connectionsOf = /* @__PURE__ */ perOwner(
  (_epoch: Epoch) => new Map<string, SharedConnection>(),
)

/** The running connection with the stream's signature if the stream is shared, or else a new one. */
export function connectionFor(
  clientState: ClientState,
  resolved: ResolvedStream,
): SharedConnection {
  if (!resolved.isShared) return new SharedConnection(clientState, resolved)
  const registry = connectionsOf(clientState.epoch)
  const name = resolved.identity.signature
  const connection =
    registry.get(name) ?? new SharedConnection(clientState, resolved, () => registry.delete(name))
  registry.set(name, connection)
  return connection
}

/** One connection and the handles that read it. The oldest handle's options govern the connection. */
export class SharedConnection {
  readonly #clientState: ClientState
  readonly #resolved: ResolvedStream
  /** Present while other handles may join. */
  #unregister: (() => void) | undefined
  readonly #subscribers = new Set<Subscriber>()
  readonly #controller = new AbortController()
  /** The latest frames, of which `#capacity` may be replayed. */
  #recent: Frame[] = []
  #capacity = 0
  /** How many frames the stream has had, including those that a relay came too late for. */
  #count = 0
  #oldest!: Subscriber
  /** The last update, from which a handle that joins late takes its status. */
  #latest: ConnectionUpdate = { status: 'connecting', frames: [], lastEventId: '', attempts: 0 }
  /** The status and headers of the response that is being read. */
  #response: ConnectionUpdate['response']
  /** The message of the error that was last reported. */
  #reported: string | undefined

  constructor(clientState: ClientState, resolved: ResolvedStream, unregister?: () => void) {
    this.#clientState = clientState
    this.#resolved = resolved
    this.#unregister = unregister
  }

  /** The first subscriber opens the connection. A later one is replayed the recent frames. */
  join(subscriber: Subscriber): void {
    if (this.#subscribers.add(subscriber).size === 1) {
      this.#oldest = subscriber
      if (this.#unregister) this.#capacity = subscriber.options().replay ?? DEFAULT_REPLAY
      this.#clientState.counts.streams++
      void this.#read()
      return this.#emit({ type: 'stream', status: 'connecting' })
    }
    const { replay = Infinity } = subscriber.options()
    const frames = lastOf(this.#recent, Math.min(replay, this.#capacity))
    const update = { ...this.#latest, frames, response: this.#response }
    void subscriber.receive(update, this.#count - frames.length)
  }

  /** Emits an `error` event. One bad frame fails every handle, but the client hears of it once. */
  report(error: RequestError): void {
    if (error.message !== this.#reported)
      this.#clientState.events.fail(
        this.#resolved.identity,
        error,
        this.#resolved.request.options.meta,
      )
    this.#reported = error.message
  }

  /**
   * `status` is how the stream ended for this subscriber. The last one to leave closes the
   * connection.
   */
  leave(subscriber: Subscriber, status: StreamStatus): void {
    this.#subscribers.delete(subscriber)
    if (!this.#subscribers.size) this.#close(status)
    else if (subscriber === this.#oldest) this.#oldest = this.#subscribers.values().next().value!
  }

  async #read(): Promise<void> {
    const context = { options: () => this.#oldest.options(), state: () => this.#oldest.state() }
    const { request, resumePoint, isShared } = this.#resolved
    const { signal } = this.#controller
    const extensions: StreamExtension[] = this.#clientState.extensions
    const relay = isShared && extensions.find((each) => each.relayStream)
    const updates =
      (relay &&
        relay.relayStream!({
          ...this.#resolved,
          replay: this.#capacity,
          context,
          signal,
          connect,
          reconnectPolicy,
          resumeRequest,
        })) ||
      connect(this.#clientState, request, context, [signal], resumePoint)
    for await (const update of updates) {
      if (signal.aborted) return
      const waits = this.#deliver(update)
      if (waits.length) await Promise.all(waits)
    }
  }

  /** Passes an update to every subscriber, and returns the promises of those that are still busy. */
  #deliver(update: ConnectionUpdate): Promise<void>[] {
    // The list is copied first: a handle that joins from a listener below gets these frames by
    // replay.
    const subscribers = [...this.#subscribers]
    this.#record(update)
    // A listener may have closed the connection, as a logout does.
    if (update.frames.length && !this.#controller.signal.aborted)
      this.#emit({ type: 'receive', events: update.frames })
    const waits: Promise<void>[] = []
    for (const subscriber of subscribers) {
      const wait = subscriber.receive(update, update.skipped)
      if (wait) waits.push(wait)
    }
    return waits
  }

  #record(update: ConnectionUpdate): void {
    const { status, frames, error, delay = 0, skipped = 0 } = update
    if (update.isRestart) this.#count = this.#recent.length = 0
    this.#count += skipped + frames.length
    for (const frame of frames) this.#recent.push(frame)
    // Trimmed in bulk, since dropping a few at a time costs the whole list each time.
    if (this.#recent.length > this.#capacity * 2)
      this.#recent = lastOf(this.#recent, this.#capacity)
    const isChange = status !== this.#latest.status
    this.#latest = update
    this.#response = status === 'open' ? (update.response ?? this.#response) : undefined
    // The final status is emitted by `leave`, since a handle may find a clean end to be `truncated`.
    if (status === 'done' || status === 'error') return this.#stopSharing()
    if (error) this.#emit({ type: 'retry', error, delay })
    if (isChange && !this.#controller.signal.aborted) this.#emit({ type: 'stream', status })
  }

  #stopSharing(): void {
    this.#unregister?.()
    this.#unregister = undefined
  }

  #close(status: StreamStatus): void {
    this.#stopSharing()
    this.#clientState.counts.streams--
    this.#controller.abort()
    this.#emit({ type: 'stream', status })
  }

  #emit(event: Parameters<ClientState['events']['emit']>[1]): void {
    this.#clientState.events.emit(this.#resolved.identity, event)
  }
}
