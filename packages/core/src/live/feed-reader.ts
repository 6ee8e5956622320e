import type { ClientState } from '../client/client-state.ts'
import type { RequestError } from '../errors/request-error.ts'
import { createStreamReader, type StreamReader } from '../stream/model/stream-reader.ts'
import type { AnyStreamOptions, Collector, StreamEvent } from '../stream/options.ts'
import type { ResumePoint } from '../stream/parsing/framer.ts'
import type { ResolvedStream } from '../stream/resolve/resolve-stream.ts'

/** A batch is handed over early, before the throttle is due, once it has this many events. */
const MAX_BATCH = 1000

export interface FeedListener {
  /** An event has come, and will be in the next batch. */
  onArrival(): void
  /** Applies events without notifying subscribers. `onPublish` does that when the throttle is due. */
  onBatch(events: readonly StreamEvent[]): void
  /** The feed has opened, and may have missed events before now. */
  onGap(): void
  /** The feed is over for good. */
  onEnd(): void
  onPublish(): void
}

/**
 * Reads a feed for one entry. It holds events back until the throttle is due, so that a whole batch
 * costs one write. To the entry, that looks like a slower network.
 */
export class FeedReader {
  isOpen = false
  readonly #reader: StreamReader
  readonly #listener: FeedListener
  readonly #stopListening: () => void
  readonly #resumePoint: ResumePoint | undefined
  /** The last id that `since` gave. */
  #resumesFrom: string | undefined
  #batch: StreamEvent[] = []
  #hasOpened = false
  #canResume = false
  #skipped = 0
  #isClosed = false

  readonly #collector: Collector<undefined> = {
    kind: 'live',
    create: () => undefined,
    read: () => undefined,
    add: (_, event) => {
      // What another tab replays as this one joins is older than the snapshot that is to come.
      if (!this.#hasOpened) return
      this.#listener.onArrival()
      if (this.#batch.push(event) >= MAX_BATCH) this.#handOver()
    },
  }

  /** With `from`, it opens a connection that is not shared and begins after that id. */
  constructor(
    clientState: ClientState,
    resolved: ResolvedStream,
    listener: FeedListener,
    from?: string,
  ) {
    const own = { ...resolved, options: this.#withCollector(resolved.options) }
    if (from !== undefined) {
      this.#resumesFrom = from || undefined
      own.resumePoint = this.#resumePoint = { lastEventId: this.#resumesFrom }
      own.isShared = false
    }
    this.#listener = listener
    this.#reader = createStreamReader(clientState, own, () => this.#publish())
    this.#stopListening = clientState.epoch.onEnd(
      ({ ended }) => ended === this.#reader.epoch && this.close(),
    )
  }

  begin(): void {
    this.#reader.begin()
  }

  setOptions(options: AnyStreamOptions): void {
    this.#reader.setOptions(this.#withCollector(options))
  }

  /**
   * Takes the id of the last applied event. A reconnection resumes there, unless the server sends
   * ids.
   */
  advance(id: string): void {
    const resumePoint = this.#resumePoint!
    if (resumePoint.lastEventId === this.#resumesFrom)
      resumePoint.lastEventId = this.#resumesFrom = id || undefined
  }

  /** Ends the feed, and drops the events that have not been handed over. */
  close(error?: RequestError): void {
    this.#isClosed = true
    this.isOpen = false
    this.#batch = []
    this.#stopListening()
    this.#reader.end(error ? 'error' : 'stopped', error)
  }

  #withCollector(options: AnyStreamOptions): AnyStreamOptions {
    return { ...options, collect: this.#collector, replay: 0 }
  }

  #handOver(): void {
    if (this.#batch.length) this.#listener.onBatch(this.#batch.splice(0))
  }

  #publish(): void {
    this.#handOver()
    if (this.#isClosed) return
    const { status, isActive, lastEventId, skipped } = this.#reader.published
    const isOpen = status === 'open'
    const hasGap = isOpen && ((!this.isOpen && !this.#canResume) || skipped > this.#skipped)
    this.isOpen = isOpen
    this.#hasOpened ||= isOpen
    this.#canResume = this.#hasOpened && !!lastEventId
    this.#skipped = skipped
    if (hasGap) this.#listener.onGap()
    if (!isActive) this.#listener.onEnd()
    this.#listener.onPublish()
  }
}
