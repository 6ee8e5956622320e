import type { StreamStatus } from '../client/events.ts'
import type { Store } from '../client/store.ts'
import { reuseIfSame } from '../handle/reuse-if-same.ts'
import { onAbort } from '../http/listen.ts'
import { startTimer } from '../http/timer.ts'
import { toMs } from '../request/duration.ts'
import type { PreparedRequest } from '../request/prepare-request.ts'
import { failure, toRequestError, type RequestError } from '../request/request-error.ts'
import type { Identity } from '../request/signature.ts'
import { channelFor, type Channel, type Subscriber } from './channel.ts'
import { LATEST } from './collectors/latest.ts'
import type { Collector, StreamEvent, StreamOptions, StreamState } from './options.ts'
import { isDoneMarker, readEvent, truncation } from './read-event.ts'
import type { Update } from './wire/connection.ts'

/** Everything needed to start a stream. */
export interface Target {
  readonly options: StreamOptions
  readonly request: PreparedRequest
  readonly identity: Identity
}

export function toStreamState(
  status: StreamStatus,
  data: unknown,
  error: RequestError | null = null,
  lastEventId = '',
  skipped = 0,
): StreamState {
  const isActive = status === 'connecting' || status === 'open' || status === 'reconnecting'
  return { status, data, error, lastEventId, isActive, skipped }
}

/** One handle's reading of one stream, from its start to its end. */
export class Run implements Subscriber {
  readonly target: Target
  readonly epoch: number
  /** Resolves to the final state. */
  readonly ended: Promise<StreamState>
  /** The state as last published, which lags by up to `throttle`. */
  published: StreamState
  readonly #store: Store
  readonly #publish: () => void
  #resolve!: (state: StreamState) => void
  #options: StreamOptions
  #collector: Collector<unknown>
  #progress: unknown
  #status: StreamStatus = 'connecting'
  #error: RequestError | null = null
  #lastEventId = ''
  #skipped = 0
  #isOver = false
  #channel: Channel | undefined
  #backlog: Promise<void> | undefined
  #publishedAt = -Infinity
  #cancelPublish: (() => void) | undefined
  #stopListening: (() => void) | undefined

  constructor(store: Store, target: Target, publish: () => void) {
    this.target = target
    this.epoch = store.epoch
    this.#store = store
    this.#publish = publish
    this.#options = target.options
    this.#collector = target.options.collect ?? LATEST
    this.#progress = this.#collector.create()
    this.published = this.state()
    this.ended = new Promise((resolve) => (this.#resolve = resolve))
  }

  begin(): void {
    const { identity, request } = this.target
    if (!this.#isOver)
      this.#stopListening = onAbort(request.options.signal, () => this.end('stopped'))
    if (this.#isOver) return this.#stopListening?.()
    this.#channel = channelFor(this.#store, identity, request)
    this.#channel.join(this)
  }

  options(): StreamOptions {
    return this.#options
  }

  /** Takes newer callbacks and settings. The request stays as it was sent. */
  setOptions(options: StreamOptions): void {
    this.#options = options
    if (options.collect?.kind === this.#collector.kind) this.#collector = options.collect
  }

  state(): StreamState {
    const data = this.#collector.read(this.#progress)
    return toStreamState(this.#status, data, this.#error, this.#lastEventId, this.#skipped)
  }

  receive(update: Update, skipped = 0): Promise<void> {
    this.#skipped += skipped
    // An asynchronous schema must not let later events overtake earlier ones.
    this.#backlog = this.#backlog?.then(() => this.#take(update)) ?? this.#take(update)
    return this.#backlog
  }

  end(status: StreamStatus, error?: RequestError): void {
    if (this.#isOver) return
    this.#isOver = true
    this.#status = status
    this.#error = error ?? null
    this.#stopListening?.()
    this.#snapshot()
    this.#resolve(this.published)
    this.#channel?.leave(this, status)
    if (error) this.#store.events.fail(this.target.identity, error)
    this.#publish()
  }

  async #take(update: Update): Promise<void> {
    const { label } = this.target.request
    try {
      for (const frame of update.frames) {
        if (this.#isOver) return
        this.#lastEventId = frame.id
        if (isDoneMarker(frame, this.#options)) return this.#complete()
        const reading = readEvent(frame, this.#options, label)
        const event = reading instanceof Promise ? await reading : reading
        if (!this.#isOver) this.#collect(event)
      }
      if (this.#isOver) return
      this.#lastEventId = update.lastEventId
      if (update.status === 'error') return this.end('error', update.error)
      if (update.status === 'done') return this.#complete(truncation(update, this.#options, label))
      const isChange = update.status !== this.#status
      this.#status = update.status
      if (isChange) this.#flush()
      else if (update.frames.length || this.#lastEventId !== this.published.lastEventId)
        this.#throttle()
    } catch (thrown) {
      this.end('error', this.#toError(thrown))
    }
  }

  #collect(event: StreamEvent): void {
    this.#progress = this.#collector.add(this.#progress, event)
    this.#options.onEvent?.(event)
    if (this.#options.until?.(event)) this.#complete()
  }

  #complete(truncated?: RequestError): void {
    const isWhole = truncated || (this.#collector.finish?.(this.#progress) ?? true)
    const error = isWhole
      ? truncated
      : failure(
          this.target.request.label,
          'truncated',
          'the stream ended in the middle of its JSON',
        )
    this.end(error ? 'error' : 'done', error)
  }

  /** A collector does not know which request it reads. */
  #toError(thrown: unknown): RequestError {
    const { label } = this.target.request
    const error = toRequestError(thrown, label)
    return error.message.startsWith(label)
      ? error
      : failure(label, error.kind, error.message, error)
  }

  #throttle(): void {
    if (this.#cancelPublish) return
    const throttle = toMs(this.#options.throttle ?? 16, 'throttle')
    const wait = Math.min(this.#publishedAt + throttle - Date.now(), throttle)
    if (wait <= 0) this.#flush()
    else this.#cancelPublish = startTimer(wait, () => this.#flush())
  }

  #flush(): void {
    this.#snapshot()
    this.#publish()
  }

  #snapshot(): void {
    this.#cancelPublish?.()
    this.#cancelPublish = undefined
    this.#publishedAt = Date.now()
    this.published = reuseIfSame(this.published, this.state())
  }
}
