import type { ConnectionUpdate } from '../../../stream/connection/connection.ts'
import type { Frame } from '../../../stream/parsing/framer.ts'
import { fromPlainError, toPlainError } from '../../internal/plain-error.ts'
import { randomId } from '../../internal/random-id.ts'
import type { StreamProgress } from '../channel/messages.ts'

/** A shared stream's position and recent frames. Every tab keeps one, since any may lead next. */
export class StreamLog {
  /** Empty until this tab has led, or heard from a leader. */
  run = ''
  term = 0
  count = 0
  retry: number | undefined
  /** The format of the latest frame. */
  format: Frame['format'] | undefined
  latest: ConnectionUpdate = { status: 'connecting', frames: [], lastEventId: '', attempts: 0 }
  #isRerun = false
  /** The status and headers of the open connection. */
  #response: ConnectionUpdate['response']
  readonly #capacity: number
  #recent: Frame[] = []

  constructor(capacity: number) {
    this.#capacity = capacity
  }

  beginTerm(isRestart: boolean, now: number): void {
    this.term = Math.max(this.term + 1, now)
    if (isRestart || !this.run) this.#beginRun(randomId(), isRestart)
  }

  /** Records an update from this tab's own connection, and gives the message for the other tabs. */
  write(update: ConnectionUpdate): StreamProgress {
    this.#add(update)
    return this.#toProgress(update, false)
  }

  /** Where the stream stands, for a tab that asks. */
  summary(isBacklog: boolean): StreamProgress {
    const frames = isBacklog ? this.#lastOf(this.#recent) : []
    return this.#toProgress({ ...this.latest, frames, response: this.#response }, isBacklog)
  }

  /** Whether frames before this message are missing, which a backlog may have. */
  hasGapBefore({ run, count, isBacklog, update }: StreamProgress): boolean {
    return !isBacklog && count - update.frames.length > (run === this.run ? this.count : 0)
  }

  /** Records a leader's message, and gives what is new in it. */
  read({
    run,
    isRerun,
    term,
    count,
    retry,
    isBacklog,
    update,
  }: StreamProgress): ConnectionUpdate | undefined {
    const first = count - update.frames.length
    const isJoining = run !== this.run
    if (isJoining) this.#beginRun(run, isRerun)
    this.term = term
    this.retry = retry
    // A new leader may resume from before what this tab has had.
    if (count < this.count && update.status === 'open') return undefined
    const unseen = update.frames.slice(Math.max(this.count - first, 0))
    const frames = isBacklog && isJoining ? this.#lastOf(unseen) : unseen
    const skipped = Math.max(count - this.count - frames.length, 0)
    this.count += skipped
    const error = update.error && fromPlainError(update.error)
    // Every summary repeats the response, but the handles must get it only once.
    const response = this.#response && !isJoining ? undefined : update.response
    const next = { ...update, response, frames, error, skipped, isRestart: isJoining && isRerun }
    this.#add(next)
    return next
  }

  #beginRun(run: string, isRerun: boolean): void {
    this.#isRerun = isRerun
    this.run = run
    this.count = 0
    this.#recent = []
  }

  #add({ status, frames, lastEventId, attempts, response }: ConnectionUpdate): void {
    this.#response = status === 'open' ? (response ?? this.#response) : undefined
    this.latest = { status, frames: [], lastEventId, attempts }
    this.count += frames.length
    this.format = frames[0]?.format ?? this.format
    for (const frame of frames) this.#recent.push(frame)
    // Trimming only now and then keeps the cost of a frame constant.
    if (this.#recent.length > 2 * this.#capacity) this.#recent = this.#lastOf(this.#recent)
  }

  #lastOf(frames: Frame[]): Frame[] {
    return frames.slice(Math.max(frames.length - this.#capacity, 0))
  }

  #toProgress({ error, ...update }: ConnectionUpdate, isBacklog: boolean): StreamProgress {
    const { run, term, count, retry } = this
    return {
      run,
      isRerun: this.#isRerun,
      term,
      count,
      retry,
      isBacklog,
      update: { ...update, error: error && toPlainError(error) },
    }
  }
}
