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
import type { AnyStreamOptions, Collector, StreamEvent, StreamState } from '../options.ts'
import type { Frame } from '../parsing/framer.ts'
import {
  callOnOpen,
  ControlEvent,
  isDoneMarker,
  isEmpty,
  readEvent,
  truncationError,
} from '../parsing/read-event.ts'
import type { ResolvedStream } from '../resolve/resolve-stream.ts'
import { toStreamState } from './state.ts'
import { Throttle } from './throttle.ts'

const DEFAULT_THROTTLE = 16

/**
 * Reads one stream for one handle: it turns the connection's frames into events, and those into
 * state.
 */
export class StreamReader implements Subscriber {
  readonly resolved: ResolvedStream
  readonly epoch: Epoch
  /** The `data` before any event. */
  readonly emptyData: unknown
  /** Resolves to the final state. */
  readonly ended: Promise<StreamState>
  /** The state as last published, which lags by up to `throttle`. */
  published: StreamState
  readonly #clientState: ClientState
  readonly #publish: () => void
  readonly #throttle: Throttle
  #resolveEnded!: (state: StreamState) => void
  #options: AnyStreamOptions
  #collector: Collector<unknown>
  #progress: unknown
  #status: StreamStatus = 'connecting'
  #error: RequestError | null = null
  #lastEventId = ''
  #skipped = 0
  #attempts = 0
  #isOver = false
  #connection: SharedConnection | undefined
  /** The updates that are waiting for an asynchronous schema. */
  #backlog: Promise<void> | undefined
  #stopListening: (() => void) | undefined

  constructor(clientState: ClientState, resolved: ResolvedStream, publish: () => void) {
    this.resolved = resolved
    this.epoch = clientState.epoch
    this.#clientState = clientState
    this.#publish = publish
    this.#throttle = new Throttle(() => this.#snapshot(), publish)
    this.#options = resolved.options
    this.#collector = resolved.options.collect ?? LATEST
    this.#progress = this.#collector.create()
    this.published = this.state()
    this.emptyData = this.published.data
    this.ended = new Promise((resolveEnded) => (this.#resolveEnded = resolveEnded))
  }

  begin(): void {
    const { request } = this.resolved
    if (this.epoch.isOver) this.end('stopped')
    if (!this.#isOver)
      this.#stopListening = onAbort(request.options.signal, () => this.end('stopped'))
    if (this.#isOver) return this.#stopListening?.()
    this.#connection = connectionFor(this.#clientState, this.resolved)
    this.#connection.join(this)
  }

  options(): AnyStreamOptions {
    return this.#options
  }

  /** Takes newer callbacks and settings. The request stays as it was sent. */
  setOptions(options: AnyStreamOptions): void {
    this.#options = options
    if (options.collect?.kind === this.#collector.kind) this.#collector = options.collect
  }

  state(): StreamState {
    const data = this.#collector.read(this.#progress)
    return toStreamState(this.#status, data, this.#error, this.#lastEventId, this.#skipped)
  }

  receive(update: ConnectionUpdate, skipped = 0): Promise<void> | undefined {
    this.#skipped = (update.isRestart ? 0 : this.#skipped) + skipped
    this.#attempts = update.attempts
    // An asynchronous schema must not let later events overtake earlier ones.
    return (this.#backlog =
      this.#backlog?.then(() => this.#readUpdate(update)) ?? this.#readUpdate(update))
  }

  end(status: StreamStatus, error?: RequestError): void {
    if (this.#isOver) return
    this.#isOver = true
    this.#status = status
    this.#error = error ?? null
    if (error) error.attempts ||= this.#attempts
    this.#stopListening?.()
    this.#throttle.cancel()
    this.#snapshot()
    this.#connection?.leave(this, status)
    const announce = () => {
      const isCurrent = this.epoch === this.#clientState.epoch
      this.#resolveEnded(isCurrent ? this.published : toStreamState('stopped', this.emptyData))
      if (error && isCurrent) this.#connection?.report(error)
      this.#publish()
    }
    // The microtask lets the other handles on the connection end first. Otherwise a listener that
    // restarts the stream would join them, and be replayed the same ending for ever.
    if (status === 'done' || error) queueMicrotask(announce)
    else announce()
  }

  /**
   * Reads an update's frames from the index `from` on. It gives a promise only if the schema does.
   */
  #readUpdate(update: ConnectionUpdate, from = 0): Promise<void> | undefined {
    try {
      if (update.isRestart && !from) this.#progress = this.#collector.create()
      if (!from && !this.#isOver) ifRejected(callOnOpen(update, this.#options), this.#fail)
      const { frames } = update
      const { label } = this.resolved.request
      // A closure in this loop would cost an allocation for every event.
      for (let at = from; at < frames.length && !this.#isOver; at++) {
        const frame = frames[at]!
        this.#lastEventId = frame.id
        if (isDoneMarker(frame, this.#options)) {
          this.#complete()
          break
        }
        const event = readEvent(frame, this.#options, label, this.#clientState.defaults)
        if (event instanceof Promise) return this.#resume(event, update, at + 1)
        this.#collect(event, frame)
      }
      if (!this.#isOver) this.#applyStatus(update)
    } catch (thrown) {
      this.#fail(thrown)
    }
    return undefined
  }

  #resume(
    event: Promise<StreamEvent | ControlEvent>,
    update: ConnectionUpdate,
    from: number,
  ): Promise<void> {
    return event
      .then((valid) => this.#collect(valid, update.frames[from - 1]!))
      .then(() => this.#readUpdate(update, from), this.#fail)
  }

  /** Takes on the connection's status once an update's frames have been read, and publishes it. */
  #applyStatus(update: ConnectionUpdate): void {
    const { status, frames, lastEventId } = update
    this.#lastEventId = lastEventId
    if (status === 'error') return this.end(status, update.error)
    if (status === 'done')
      return this.#complete(truncationError(update, this.#options, this.resolved.request.label))
    this.#status = status
    if (status !== this.published.status) this.#throttle.flush()
    else if (frames.length || update.skipped || lastEventId !== this.published.lastEventId)
      this.#throttle.request(toMs(this.#options.throttle ?? DEFAULT_THROTTLE, 'throttle'))
  }

  #collect(event: StreamEvent | ControlEvent, frame: Frame): void {
    if (this.#isOver) return
    if (event instanceof ControlEvent) {
      if (this.#options.until?.(event.event)) this.#complete()
      return
    }
    // An empty event that only marks the end must not take the place of the latest value.
    const mayBeMarker = this.#collector === LATEST && isEmpty(frame, this.#options)
    if (!mayBeMarker) this.#progress = this.#collector.add(this.#progress, event)
    ifRejected(this.#options.onEvent?.(event), this.#fail)
    if (!this.#isOver && this.#options.until?.(event)) this.#complete()
    if (mayBeMarker && !this.#isOver) this.#progress = LATEST.add(this.#progress, event)
  }

  #complete(truncated?: RequestError): void {
    if (truncated) return this.end('error', truncated)
    if (this.#collector.finish?.(this.#progress) ?? true) return this.end('done')
    this.#fail(createError(undefined, 'truncated', 'the stream ended in the middle of its JSON'))
  }

  readonly #fail = (thrown: unknown): void => {
    const { label } = this.resolved.request
    const error = toRequestError(thrown, label)
    // A collector's errors do not name the request, so the name is added here.
    const isNamed = error.message.startsWith(label)
    this.end('error', isNamed ? error : createError(label, error.kind, error.message, error))
  }

  #snapshot(): void {
    this.published = reuseIfSame(this.published, this.state())
  }
}
