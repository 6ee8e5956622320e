import type { StreamStatus } from '../client/events.ts'
import type { ClientState } from '../client/client-state.ts'
import type { RequestError } from '../errors/request-error.ts'
import type { Epoch } from '../epoch/epoch.ts'
import { perOwner } from '../platform/per-owner.ts'
import { lastOf } from './last-of.ts'
import type { Target } from './plan.ts'
import { relay } from './relay.ts'
import { Connection, type Reader, type Update } from './wire/connection.ts'
import type { Frame } from './wire/framer.ts'

const DEFAULT_REPLAY = 1000

export interface Subscriber extends Reader {
  /** If it returns a promise, the connection reads on only when that has settled. */
  receive(update: Update, skipped?: number): Promise<void> | undefined
}

/** The shared channels by signature. Each epoch has its own, so no user joins another's. */
const channelsOf = /* @__PURE__ */ perOwner((_: Epoch) => new Map<string, Channel>())

/** The channel to join for a stream: the running one if it is shared, otherwise a new one. */
export function channelFor(clientState: ClientState, target: Target): Channel {
  if (!target.isShared) return new Channel(clientState, target)
  const registry = channelsOf(clientState.epoch)
  const name = target.identity.signature
  const channel =
    registry.get(name) ?? new Channel(clientState, target, () => registry.delete(name))
  registry.set(name, channel)
  return channel
}

/** One connection and the handles that read it. The first of them decides how it is read. */
export class Channel {
  readonly #clientState: ClientState
  readonly #target: Target
  /** Present when the channel is shared. */
  #unregister: (() => void) | undefined
  readonly #subscribers = new Set<Subscriber>()
  readonly #controller = new AbortController()
  /** The latest frames, of which `#capacity` may be replayed. */
  #recent: Frame[] = []
  #capacity = 0
  /** How many frames the stream has had, including those that a relay came too late for. */
  #count = 0
  #lead!: Subscriber
  /** What a handle that joins now is told, apart from the frames. */
  #latest: Update = { status: 'connecting', frames: [], lastEventId: '', attempts: 0 }
  /** That of the connection that is open. */
  #response: Update['response']
  #reported: string | undefined

  constructor(clientState: ClientState, target: Target, unregister?: () => void) {
    this.#clientState = clientState
    this.#target = target
    this.#unregister = unregister
  }

  join(subscriber: Subscriber): void {
    if (this.#subscribers.add(subscriber).size === 1) {
      this.#lead = subscriber
      if (this.#unregister) this.#capacity = subscriber.options().replay ?? DEFAULT_REPLAY
      this.#clientState.counts.streams++
      void this.#run()
      return this.#emit({ type: 'stream', status: 'connecting' })
    }
    const { replay = Infinity } = subscriber.options()
    const frames = lastOf(this.#recent, Math.min(replay, this.#capacity))
    const update = { ...this.#latest, frames, response: this.#response }
    void subscriber.receive(update, this.#count - frames.length)
  }

  /** Each handle makes its own error of a bad event, but the client hears of one failure. */
  report(error: RequestError): void {
    if (error.message !== this.#reported)
      this.#clientState.events.fail(this.#target.identity, error, this.#target.request.options.meta)
    this.#reported = error.message
  }

  /** `status` is how it ended for this subscriber. The last one to leave closes the connection. */
  leave(subscriber: Subscriber, status: StreamStatus): void {
    this.#subscribers.delete(subscriber)
    if (!this.#subscribers.size) this.#close(status)
    else if (subscriber === this.#lead) this.#lead = this.#subscribers.values().next().value!
  }

  async #run(): Promise<void> {
    const reader = { options: () => this.#lead.options(), state: () => this.#lead.state() }
    const { identity, request, position } = this.#target
    // A source is never relayed: its values may not survive a copy, and a socket also sends.
    const connection =
      (this.#unregister &&
        !('fetcher' in request) &&
        relay(this.#clientState, { identity, request, replay: this.#capacity }, reader)) ||
      new Connection(this.#clientState, request, reader, position)
    const { signal } = this.#controller
    for await (const update of connection.updates([signal])) {
      if (signal.aborted) return
      const waits = this.#deliver(update)
      if (waits.length) await Promise.all(waits)
    }
  }

  /** Gives what the subscribers are still busy with. */
  #deliver(update: Update): Promise<void>[] {
    // Taken first: one that joins from a listener below is replayed these frames instead.
    const subscribers = [...this.#subscribers]
    this.#record(update)
    // A listener may have closed it, as a logout does.
    if (update.frames.length && !this.#controller.signal.aborted)
      this.#emit({ type: 'receive', events: update.frames })
    const waits: Promise<void>[] = []
    for (const subscriber of subscribers) {
      const wait = subscriber.receive(update, update.skipped)
      if (wait) waits.push(wait)
    }
    return waits
  }

  #record(update: Update): void {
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
    // The handles say how it ended: a body that ends cleanly may yet be `truncated`.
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
    this.#clientState.events.emit(this.#target.identity, event)
  }
}
