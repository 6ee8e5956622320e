import type { StreamStatus } from '../client/events.ts'
import type { ClientState } from '../client/client-state.ts'
import { reuseIfSame } from '../handle/reuse-if-same.ts'
import type { Epoch } from '../epoch/epoch.ts'
import { ifRejected } from '../platform/if-rejected.ts'
import { onAbort } from '../platform/listen.ts'
import { toMs } from '../checks/duration.ts'
import { createError, toRequestError, type RequestError } from '../errors/request-error.ts'
import { channelFor, type Channel, type Subscriber } from './channel.ts'
import { LATEST } from './collectors/latest.ts'
import type { Collector, StreamEvent, AnyStreamOptions, StreamState } from './options.ts'
import type { Target } from './plan.ts'
import { announceOpen, isDoneMarker, isEmpty, readEvent, Signal, truncation } from './read-event.ts'
import { toStreamState } from './state.ts'
import { Throttle } from './throttle.ts'
import type { Update } from './wire/connection.ts'
import type { Frame } from './wire/framer.ts'

const DEFAULT_THROTTLE = 16

/** One handle's reading of one stream, from its start to its end. */
export class Run implements Subscriber {
  readonly target: Target
  readonly epoch: Epoch
  /** The `data` before any event. */
  readonly empty: unknown
  /** Resolves to the final state. */
  readonly ended: Promise<StreamState>
  /** The state as last published, which lags by up to `throttle`. */
  published: StreamState
  readonly #clientState: ClientState
  readonly #publish: () => void
  readonly #throttle: Throttle
  #resolve!: (state: StreamState) => void
  #options: AnyStreamOptions
  #collector: Collector<unknown>
  #progress: unknown
  #status: StreamStatus = 'connecting'
  #error: RequestError | null = null
  #lastEventId = ''
  #skipped = 0
  #attempts = 0
  #isOver = false
  #channel: Channel | undefined
  #backlog: Promise<void> | undefined
  #stopListening: (() => void) | undefined

  constructor(clientState: ClientState, target: Target, publish: () => void) {
    this.target = target
    this.epoch = clientState.epoch
    this.#clientState = clientState
    this.#publish = publish
    this.#throttle = new Throttle(() => this.#snapshot(), publish)
    this.#options = target.options
    this.#collector = target.options.collect ?? LATEST
    this.#progress = this.#collector.create()
    this.published = this.state()
    this.empty = this.published.data
    this.ended = new Promise((resolve) => (this.#resolve = resolve))
  }

  begin(): void {
    const { request } = this.target
    if (this.epoch.isOver) this.end('stopped')
    if (!this.#isOver)
      this.#stopListening = onAbort(request.options.signal, () => this.end('stopped'))
    if (this.#isOver) return this.#stopListening?.()
    this.#channel = channelFor(this.#clientState, this.target)
    this.#channel.join(this)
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

  receive(update: Update, skipped = 0): Promise<void> | undefined {
    this.#skipped = (update.isRestart ? 0 : this.#skipped) + skipped
    this.#attempts = update.attempts
    // An asynchronous schema must not let later events overtake earlier ones.
    return (this.#backlog = this.#backlog?.then(() => this.#take(update)) ?? this.#take(update))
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
    this.#channel?.leave(this, status)
    const announce = () => {
      const isCurrent = this.epoch === this.#clientState.epoch
      this.#resolve(isCurrent ? this.published : toStreamState('stopped', this.empty))
      if (error && isCurrent) this.#channel?.report(error)
      this.#publish()
    }
    // The other handles on the connection get this ending first. Otherwise a listener that starts
    // again would join them, and be replayed the same ending for ever.
    if (status === 'done' || error) queueMicrotask(announce)
    else announce()
  }

  /** Reads the frames from `from` on. It gives a promise only if the schema does. */
  #take(update: Update, from = 0): Promise<void> | undefined {
    try {
      if (update.isRestart && !from) this.#progress = this.#collector.create()
      if (!from && !this.#isOver) ifRejected(announceOpen(update, this.#options), this.#fail)
      const { frames } = update
      const { label } = this.target.request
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
      if (!this.#isOver) this.#follow(update)
    } catch (thrown) {
      this.#fail(thrown)
    }
    return undefined
  }

  #resume(event: Promise<StreamEvent | Signal>, update: Update, from: number): Promise<void> {
    return event
      .then((valid) => this.#collect(valid, update.frames[from - 1]!))
      .then(() => this.#take(update, from), this.#fail)
  }

  /** Takes on the connection's status. */
  #follow(update: Update): void {
    const { status, frames, lastEventId } = update
    this.#lastEventId = lastEventId
    if (status === 'error') return this.end(status, update.error)
    if (status === 'done')
      return this.#complete(truncation(update, this.#options, this.target.request.label))
    this.#status = status
    if (status !== this.published.status) this.#throttle.flush()
    else if (frames.length || update.skipped || lastEventId !== this.published.lastEventId)
      this.#throttle.request(toMs(this.#options.throttle ?? DEFAULT_THROTTLE, 'throttle'))
  }

  #collect(event: StreamEvent | Signal, frame: Frame): void {
    if (this.#isOver) return
    if (event instanceof Signal) {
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
    const { label } = this.target.request
    const error = toRequestError(thrown, label)
    // A collector does not know which request it reads.
    const isNamed = error.message.startsWith(label)
    this.end('error', isNamed ? error : createError(label, error.kind, error.message, error))
  }

  #snapshot(): void {
    this.published = reuseIfSame(this.published, this.state())
  }
}
