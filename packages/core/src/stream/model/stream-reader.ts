import { toMs } from '../../checks/duration.ts'
import type { ClientState } from '../../client/client-state.ts'
import type { StreamStatus } from '../../client/events.ts'
import { reuseIfSame } from '../../data/reuse-if-same.ts'
import type { Epoch } from '../../epoch/epoch.ts'
import { createError, toRequestError, type RequestError } from '../../errors/request-error.ts'
import { ifRejected } from '../../platform/if-rejected.ts'
import { onAbort } from '../../platform/listen.ts'
import { LATEST } from '../collectors/latest.ts'
import type { ConnectionUpdate } from '../connection/connection.ts'
import {
  connectionFor,
  type SharedConnection,
  type Subscriber,
} from '../connection/shared-connection.ts'
import type { AnyStreamOptions, StreamEvent, StreamState } from '../options.ts'
import type { Frame } from '../parsing/framer.ts'
import {
  callOnOpen,
  ControlEvent,
  errorOf,
  isDoneMarker,
  isEmpty,
  readEvent,
} from '../parsing/read-event.ts'
import type { ResolvedStream } from '../resolve/resolve-stream.ts'
import { toStreamState } from './state.ts'
import { createThrottle } from './throttle.ts'

const DEFAULT_THROTTLE = 16

/**
 * Reads one stream for one handle: it turns the connection's frames into events, and those into
 * state.
 */
export interface StreamReader extends Subscriber {
  readonly resolved: ResolvedStream
  readonly epoch: Epoch
  /** The `data` before any event. */
  readonly emptyData: unknown
  /** Resolves to the final state. */
  readonly ended: Promise<StreamState>
  /** The state as last published, which lags by up to `throttle`. */
  published: StreamState
  begin(): void
  /** Takes newer callbacks and settings. The request stays as it was sent. */
  setOptions(options: AnyStreamOptions): void
  end(status: StreamStatus, error?: RequestError): void
}

export function createStreamReader(
  clientState: ClientState,
  resolved: ResolvedStream,
  publish: () => void,
): StreamReader {
  const { epoch } = clientState
  const { label } = resolved.request
  const throttle = createThrottle(snapshot, publish)
  let { options } = resolved
  let collector = options.collect ?? LATEST
  let progress: unknown = collector.create()
  let status: StreamStatus = 'connecting'
  let failure: RequestError | undefined
  let lastEventId = ''
  let skipped = 0
  let attempts = 0
  let isOver = false
  let connection: SharedConnection | undefined
  /** The updates that are waiting for an asynchronous schema. */
  let backlog: Promise<void> | undefined
  let stopListening: (() => void) | undefined
  let resolveEnded: (state: StreamState) => void

  function state(): StreamState {
    return toStreamState(status, collector.read(progress), failure, lastEventId, skipped)
  }

  function snapshot(): void {
    reader.published = reuseIfSame(reader.published, state())
  }

  function end(lastStatus: StreamStatus, error?: RequestError): void {
    if (isOver) return
    isOver = true
    status = lastStatus
    failure = error
    if (error) error.attempts ||= attempts
    stopListening?.()
    throttle.cancel()
    snapshot()
    connection?.leave(reader, status)
    // The microtask lets the other handles on the connection end first. Otherwise a listener that
    // restarts the stream would join them, and be replayed the same ending for ever.
    if (status === 'done' || error) queueMicrotask(announceEnd)
    else announceEnd()
  }

  function announceEnd(): void {
    const isCurrent = epoch === clientState.epoch
    resolveEnded(isCurrent ? reader.published : toStreamState('stopped', reader.emptyData))
    if (failure && isCurrent) connection?.report(failure)
    publish()
  }

  function complete(): void {
    if (collector.finish?.(progress) ?? true) end('done')
    else fail(createError(undefined, 'truncated', 'the stream ended in the middle of its JSON'))
  }

  function fail(thrown: unknown): void {
    const error = toRequestError(thrown, label)
    // A collector's errors do not name the request, so the name is added here.
    const isNamed = error.message.startsWith(label)
    end('error', isNamed ? error : createError(label, error.kind, error.message, error))
  }

  /** Reads an update's frames from the index `from` on. It gives a promise only if the schema does. */
  function readUpdate(update: ConnectionUpdate, from = 0): Promise<void> | undefined {
    try {
      if (!from && update.isRestart) progress = collector.create()
      if (!from && !isOver) ifRejected(callOnOpen(update, options), fail)
      const { frames } = update
      // A closure in this loop would cost an allocation for every event.
      for (let at = from; at < frames.length && !isOver; at++) {
        const frame = frames[at]!
        lastEventId = frame.id
        if (isDoneMarker(frame, options)) complete()
        else {
          const event = readEvent(frame, options, label, clientState.defaults)
          if (event instanceof Promise) return resume(event, update, at)
          collect(event, frame)
        }
      }
      if (!isOver) applyStatus(update)
    } catch (thrown) {
      fail(thrown)
    }
    return undefined
  }

  function resume(
    event: Promise<StreamEvent | ControlEvent>,
    update: ConnectionUpdate,
    at: number,
  ): Promise<void> {
    return event
      .then((valid) => collect(valid, update.frames[at]!))
      .then(() => readUpdate(update, at + 1), fail)
  }

  /** Takes on the connection's status once an update's frames have been read, and publishes it. */
  function applyStatus(update: ConnectionUpdate): void {
    lastEventId = update.lastEventId
    const error = errorOf(update, options, label)
    if (error) return end('error', error)
    if (update.status === 'done') return complete()
    status = update.status
    if (status !== reader.published.status) throttle.flush()
    else if (update.frames.length || update.skipped || lastEventId !== reader.published.lastEventId)
      throttle.request(toMs(options.throttle ?? DEFAULT_THROTTLE, 'throttle'))
  }

  function collect(event: StreamEvent | ControlEvent, frame: Frame): void {
    if (isOver) return
    if (event instanceof ControlEvent) {
      if (options.until?.(event.event)) complete()
      return
    }
    // An empty event that only marks the end must not take the place of the latest value.
    const mayBeMarker = collector === LATEST && isEmpty(frame, options)
    if (!mayBeMarker) progress = collector.add(progress, event)
    ifRejected(options.onEvent?.(event), fail)
    if (!isOver && options.until?.(event)) complete()
    if (mayBeMarker && !isOver) progress = LATEST.add(progress, event)
  }

  const published = state()
  const reader: StreamReader = {
    resolved,
    epoch,
    emptyData: published.data,
    ended: new Promise((resolve) => (resolveEnded = resolve)),
    published,
    state,
    end,
    options: () => options,
    setOptions(newer) {
      options = newer
      if (newer.collect?.kind === collector.kind) collector = newer.collect
    },
    begin() {
      if (epoch.isOver) end('stopped')
      if (!isOver) stopListening = onAbort(resolved.request.options.signal, () => end('stopped'))
      if (isOver) return stopListening?.()
      connection = connectionFor(clientState, resolved)
      connection.join(reader)
    },
    receive(update) {
      skipped = (update.isRestart ? 0 : skipped) + (update.skipped ?? 0)
      attempts = update.attempts
      // An asynchronous schema must not let later events overtake earlier ones.
      return (backlog = backlog?.then(() => readUpdate(update)) ?? readUpdate(update))
    },
  }
  return reader
}
