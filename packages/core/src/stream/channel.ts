import type { StreamStatus } from '../client/events.ts'
import type { ClientState } from '../client/client-state.ts'
import type { RequestError } from '../errors/request-error.ts'
import type { Identity } from '../options/identity.ts'
import type { Target } from './plan.ts'
import { relay } from './relay.ts'
import { Connection, type Reader, type Update } from './wire/connection.ts'
import type { Frame } from './wire/framer.ts'

const DEFAULT_REPLAY = 1000

export interface Subscriber extends Reader {
  /** If it returns a promise, the connection reads on only when that has settled. */
  receive(update: Update, skipped?: number): Promise<void> | undefined
}

/** Each client's shared channels, by epoch and signature. */
const registries = new WeakMap<ClientState, Map<string, Channel>>()

/** The channel to join for a stream: the running one if it is shared, otherwise a new one. */
export function channelFor(clientState: ClientState, target: Target): Channel {
  if (!target.isShared) return new Channel(clientState, target)
  const registry = registries.get(clientState) ?? new Map<string, Channel>()
  registries.set(clientState, registry)
  // After a reset, a handle that restarts must not join one that has yet to hear of it.
  const name = `${clientState.epoch.id} ${target.identity.signature}`
  const channel =
    registry.get(name) ?? new Channel(clientState, target, () => registry.delete(name))
  registry.set(name, channel)
  return channel
}

/** One connection and the handles that read it. The first of them decides how it is read. */
export class Channel {
  readonly #clientState: ClientState
  readonly #identity: Identity
  readonly #target: Target
  /** Present when the channel is shared. */
  #unregister: (() => void) | undefined
  readonly #subscribers = new Set<Subscriber>()
  readonly #controller = new AbortController()
  /** The latest frames, as a ring whose next place is `#count` modulo `#capacity`. */
  readonly #recent: Frame[] = []
  #capacity = 0
  #count = 0
  /** Frames that a relay came too late for. */
  #missed = 0
  #lead!: Subscriber
  /** What a handle that joins now is told, apart from the frames. */
  #latest: Update = { status: 'connecting', frames: [], lastEventId: '', attempts: 0 }
  /** That of the connection that is open. */
  #response: Update['response']
  #reported: string | undefined

  constructor(clientState: ClientState, target: Target, unregister?: () => void) {
    this.#clientState = clientState
    this.#identity = target.identity
    this.#target = target
    this.#unregister = unregister
  }

  join(subscriber: Subscriber): void {
    if (this.#subscribers.add(subscriber).size === 1) {
      this.#lead = subscriber
      if (this.#unregister)
        this.#capacity = Math.floor(subscriber.options().replay ?? DEFAULT_REPLAY)
      this.#clientState.counts.streams++
      void this.#run()
      return this.#clientState.events.emit(this.#identity, { type: 'stream', status: 'connecting' })
    }
    const oldest = this.#count > this.#capacity ? this.#count % this.#capacity : 0
    const kept = [...this.#recent.slice(oldest), ...this.#recent.slice(0, oldest)]
    const { replay = Infinity } = subscriber.options()
    const frames = kept.slice(Math.max(kept.length - Math.floor(replay), 0))
    const update = { ...this.#latest, frames, response: this.#response }
    void subscriber.receive(update, this.#missed + this.#count - frames.length)
  }

  /** Each handle makes its own error of a bad event, but the client hears of one failure. */
  report(error: RequestError): void {
    if (error.message !== this.#reported)
      this.#clientState.events.fail(this.#identity, error, this.#target.request.options.meta)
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
    const { request, position } = this.#target
    // A source is never relayed: its values may not survive a copy, and a socket also sends.
    const connection =
      (this.#unregister &&
        !('fetcher' in request) &&
        relay(
          this.#clientState,
          { identity: this.#identity, request, replay: this.#capacity },
          reader,
        )) ||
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
      this.#clientState.events.emit(this.#identity, { type: 'receive', events: update.frames })
    const waits: Promise<void>[] = []
    for (const subscriber of subscribers) {
      const wait = subscriber.receive(update, update.skipped)
      if (wait) waits.push(wait)
    }
    return waits
  }

  #record(update: Update): void {
    const { status, frames, error, delay = 0, skipped = 0 } = update
    if (update.isRestart) this.#count = this.#missed = this.#recent.length = 0
    this.#missed += skipped
    for (let at = Math.max(frames.length - this.#capacity, 0); at < frames.length; at++) {
      this.#recent[(this.#count + at) % this.#capacity] = frames[at]!
    }
    this.#count += frames.length
    const isChange = status !== this.#latest.status
    this.#latest = update
    this.#response = status === 'open' ? (update.response ?? this.#response) : undefined
    // The handles say how it ended: a body that ends cleanly may yet be `truncated`.
    if (status === 'done' || status === 'error') return this.#stopSharing()
    if (error) this.#clientState.events.emit(this.#identity, { type: 'retry', error, delay })
    if (isChange && !this.#controller.signal.aborted)
      this.#clientState.events.emit(this.#identity, { type: 'stream', status })
  }

  #stopSharing(): void {
    this.#unregister?.()
    this.#unregister = undefined
  }

  #close(status: StreamStatus): void {
    this.#stopSharing()
    this.#clientState.counts.streams--
    this.#controller.abort()
    this.#clientState.events.emit(this.#identity, { type: 'stream', status })
  }
}
