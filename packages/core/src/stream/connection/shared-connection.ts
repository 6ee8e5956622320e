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
  receive(update: ConnectionUpdate): Promise<void> | undefined
}

/** One connection and the handles that read it. The oldest handle's options govern the connection. */
export interface SharedConnection {
  /** The first subscriber opens the connection. A later one is replayed the recent frames. */
  join(subscriber: Subscriber): void
  /** `status` is how the stream ended for this subscriber. The last to leave closes the connection. */
  leave(subscriber: Subscriber, status: StreamStatus): void
  /** Emits an `error` event. One bad frame fails every handle, but the client hears of it once. */
  report(error: RequestError): void
}

/** Connections that can be joined, by signature. */
type Registry = Map<string, SharedConnection>

/** Each epoch has its own, so no user joins another's connection. */
const registryOf = /* @__PURE__ */ perOwner((_epoch: Epoch): Registry => new Map())

/** The running connection with the stream's signature if the stream is shared, or else a new one. */
export function connectionFor(
  clientState: ClientState,
  resolved: ResolvedStream,
): SharedConnection {
  const registry: Registry = resolved.isShared ? registryOf(clientState.epoch) : new Map()
  return registry.get(resolved.identity.signature) ?? addConnection(clientState, resolved, registry)
}

function addConnection(
  clientState: ClientState,
  resolved: ResolvedStream,
  registry: Registry,
): SharedConnection {
  const { events, counts } = clientState
  const { identity, request, isShared, resumePoint } = resolved
  const subscribers = new Set<Subscriber>()
  const controller = new AbortController()
  const { signal } = controller
  let oldest: Subscriber
  /** The latest frames, of which `capacity` may be replayed. */
  let recent: Frame[] = []
  let capacity = 0
  /** How many frames the stream has had, including those that a relay came too late for. */
  let count = 0
  /** The last update, from which a handle that joins late takes its status. */
  let latest: ConnectionUpdate = { status: 'connecting', frames: [], lastEventId: '', attempts: 0 }
  /** The status and headers of the response that is being read. */
  let response: ConnectionUpdate['response']
  /** The message of the error that was last reported. */
  let reported: string | undefined

  async function read(): Promise<void> {
    const context = { options: () => oldest.options(), state: () => oldest.state() }
    const extensions: StreamExtension[] = isShared ? clientState.extensions : []
    const updates =
      extensions
        .find((each) => each.relayStream)
        ?.relayStream?.({
          ...resolved,
          replay: capacity,
          context,
          signal,
          connect,
          reconnectPolicy,
          resumeRequest,
        }) ?? connect(clientState, request, context, [signal], resumePoint)
    for await (const update of updates) {
      if (signal.aborted) return
      const waits = deliver(update)
      if (waits.length) await Promise.all(waits)
    }
  }

  /** Passes an update to every subscriber, and returns the promises of those that are still busy. */
  function deliver(update: ConnectionUpdate): Promise<void>[] {
    // The list is copied first: a handle that joins from a listener gets these frames by replay.
    const receivers = [...subscribers]
    record(update)
    const waits: Promise<void>[] = []
    for (const subscriber of receivers) {
      const wait = subscriber.receive(update)
      if (wait) waits.push(wait)
    }
    return waits
  }

  /** Keeps an update for the handles that join late, and emits its events. */
  function record(update: ConnectionUpdate): void {
    const { status, frames, error, delay = 0, skipped = 0 } = update
    if (update.isRestart) count = recent.length = 0
    count += skipped + frames.length
    for (const frame of lastOf(frames, capacity)) recent.push(frame)
    // Trimmed in bulk, since dropping a few at a time costs the whole list each time.
    if (recent.length > capacity * 2) recent = lastOf(recent, capacity)
    const isChange = status !== latest.status
    latest = update
    response = status === 'open' ? (update.response ?? response) : undefined
    // The final status is emitted by `leave`, since a handle may find a clean end to be `truncated`.
    if (status === 'done' || status === 'error') stopSharing()
    else {
      if (error) events.emit(identity, { type: 'retry', error, delay })
      // A listener may have closed the connection, as a logout does.
      if (isChange && !signal.aborted) events.emit(identity, { type: 'stream', status })
    }
    if (frames.length && !signal.aborted) events.emit(identity, { type: 'receive', events: frames })
  }

  function stopSharing(): void {
    if (registry.get(identity.signature) === connection) registry.delete(identity.signature)
  }

  const connection: SharedConnection = {
    join(subscriber) {
      const { replay } = subscriber.options()
      if (subscribers.add(subscriber).size > 1) {
        const frames = lastOf(recent, Math.min(replay ?? Infinity, capacity))
        void subscriber.receive({ ...latest, frames, response, skipped: count - frames.length })
        return
      }
      oldest = subscriber
      if (isShared) capacity = replay ?? DEFAULT_REPLAY
      counts.streams++
      void read()
      events.emit(identity, { type: 'stream', status: 'connecting' })
    },
    leave(subscriber, status) {
      subscribers.delete(subscriber)
      const [next] = subscribers
      oldest = next ?? oldest
      if (next) return
      stopSharing()
      counts.streams--
      controller.abort()
      events.emit(identity, { type: 'stream', status })
    },
    report(error) {
      if (error.message !== reported) events.fail(identity, error, request.options.meta)
      reported = error.message
    },
  }
  registry.set(identity.signature, connection)
  return connection
}
