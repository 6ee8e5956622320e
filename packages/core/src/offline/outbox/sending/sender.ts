import type { RequestError } from '../../../errors/request-error.ts'
import type { WriteOutcome } from '../../../mutation/write.ts'
import { callSafely } from '../../../platform/call-safely.ts'
import { startTimer } from '../../../platform/timer.ts'
import { toPlainError } from '../../internal/plain-error.ts'
import { storageError } from '../../internal/storage-error.ts'
import { warn } from '../../internal/warn.ts'
import type { OutboxMessage } from '../queue/messages.ts'
import type { QueueItem } from '../queue/queue-item.ts'
import { labelOf } from '../queue/report-outcome.ts'
import type { WriteQueue } from '../queue/write-queue.ts'
import { identityOf } from '../store/record.ts'
import { createWaitRecord, waitError } from '../store/wait-record.ts'
import { attemptWrite, type AttemptResult } from './attempt-write.ts'
import { registerSync, waitForPage } from './background-sync.ts'
import { Backoff } from './backoff.ts'
import { conflictTimeLeft, serverDelay } from './retry-rules.ts'
import { withSendLock } from './send-lock.ts'
import { loadWait, saveWait } from './share-wait.ts'

/** Where a sender runs. A worker leaves a write's first attempt to the page that made it. */
export type SenderRole = 'page' | 'worker'

/** How long this tab leaves another tab's writes to it, before asking for the lock to send them. */
const STANDBY_DELAY = 1000

/** Sends a queue's writes in order, and decides when to try again. */
export class Sender {
  /** Why the queue could not be read, if it could not the last time. */
  storageError: RequestError | undefined
  readonly backoff: Backoff
  readonly #queue: WriteQueue
  readonly #signal: AbortSignal
  readonly #publish: (message: OutboxMessage) => void
  readonly #role: SenderRole
  #draining: Promise<void> | undefined
  /** `drain` has been called since the running drain last checked the queue. */
  #isDue = false
  /** The network came back or `retry` was called in mid-attempt, so a failure gets no backoff. */
  #retryImmediately = false
  /** The app has called `retry`, so the next attempt ignores a stored `Retry-After`. */
  #ignoresRetryAfter = false
  #cancelStandby: (() => void) | undefined

  constructor(
    queue: WriteQueue,
    signal: AbortSignal,
    publish: (message: OutboxMessage) => void,
    role: SenderRole,
  ) {
    this.#queue = queue
    this.#role = role
    this.#signal = signal
    this.#publish = publish
    this.backoff = new Backoff(signal, () => void this.drain())
    signal.addEventListener('abort', () => this.#endStandby())
  }

  /** Sends what is queued, unless it is backing off. Resolves when it can do no more for now. */
  drain(): Promise<void> {
    this.#isDue = true
    return (this.#draining ??= this.#run())
  }

  /**
   * Cuts the backoff short. Only the app's own `retry` overrides a server's `Retry-After`, and a
   * mere `hint`, such as focus, does not repeat an attempt that is under way.
   */
  wake(cause: 'hint' | 'online' | 'retry'): Promise<void> {
    if (cause !== 'hint') this.#retryImmediately = true
    if (cause === 'retry') this.#ignoresRetryAfter = true
    if (cause === 'retry' || !this.backoff.fromRetryAfter) this.backoff.reset()
    return this.drain()
  }

  /** Drains after a delay, in case the tab that is sending closes. */
  standBy(): void {
    if (this.#signal.aborted || !this.#queue.first) return this.#endStandby()
    this.#cancelStandby ??= startTimer(STANDBY_DELAY, () => {
      this.#cancelStandby = undefined
      void this.drain()
    })
  }

  /** Gives a write its outcome, here and in every other tab. */
  async end(item: QueueItem, outcome: WriteOutcome): Promise<void> {
    const { key, isOver } = item
    if (item === this.#queue.first) this.backoff.reset()
    const ended = this.#queue.end(item, outcome)
    // The other tabs are told before the storage answers, since this tab may close first.
    const error = outcome.error && toPlainError(outcome.error)
    if (key && !isOver) this.#publish({ type: 'ended', key, data: outcome.data, error })
    await ended
  }

  async #run(): Promise<void> {
    // Calls of `drain` in the same task share one run.
    await Promise.resolve()
    while (this.#isDue && this.#isFree()) {
      this.#isDue = false
      try {
        if (!this.#next()) await this.#queue.refresh()
        await this.#sendAll()
        this.storageError = undefined
      } catch (thrown) {
        this.#onStorageError(storageError('the outbox could not be read', thrown))
      }
    }
    if (!this.#queue.first) this.#endStandby()
    this.#ignoresRetryAfter = false
    this.#draining = undefined
  }

  async #sendAll(): Promise<void> {
    const queue = this.#queue
    for (let item = this.#next(); item; item = this.#next()) {
      if (this.#role === 'worker') await waitForPage(item, this.#signal)
      await withSendLock({ prefix: queue.prefix, id: item.id }, this.#signal, async () => {
        // The lock's last holder may have sent this write, or stored one that comes before it.
        await queue.refresh()
        if (item !== this.#next()) return
        const left = await loadWait(queue, item)
        if (item !== this.#next()) return
        if (!left || this.#ignoresRetryAfter) return this.#send(item)
        this.backoff.pause(left, true)
        queue.noteWait(item, waitError(labelOf(item.record!), item.wait!))
      })
    }
  }

  #isFree(): boolean {
    return !this.backoff.isPausing && !this.#signal.aborted
  }

  #next(): QueueItem | undefined {
    const item = this.#isFree() ? this.#queue.first : undefined
    return item?.mutateCall?.isHeld || item?.stopAwaitingEndMessage ? undefined : item
  }

  async #send(item: QueueItem): Promise<void> {
    const queue = this.#queue
    const { signal } = (item.attempt = new AbortController())
    this.#retryImmediately = false
    // The browser may have dropped the Background Sync tag during the `Retry-After`.
    if (item.wait?.retryAfter) registerSync(queue)
    this.#publish({ type: 'sending', key: item.key! })
    // After a failure, the mutation shows `queued` until the write has its outcome.
    if (!item.failureCount) item.mutateCall?.show(false)
    queue.notifyChange()
    const result = await attemptWrite(queue, item, [signal, this.#signal])
    item.attempt = undefined
    this.#ignoresRetryAfter = false
    if (item.isOver || this.#signal.aborted) return
    const { error } = result.outcome
    if (error && !result.isOver) {
      const write = { ...item.view, error, failureCount: error.attempts }
      if (callSafely(queue.settings.giveUp, error, write) !== true)
        return this.#onFailure(item, error, result)
    }
    // Writes are sent in order, so no tab has attempted the next one.
    const behind = queue.items.find((each) => each.record && each.key! > item.key!)
    if (behind) behind.knowsEveryAttempt = true
    await this.end(item, result.outcome).catch((fault: RequestError) =>
      warn(queue.clientState, fault),
    )
  }

  async #onFailure(item: QueueItem, error: RequestError, result: AttemptResult): Promise<void> {
    const { policy, mayHaveArrived = false, conflictSince } = result
    const { clientState } = this.#queue
    const wait = serverDelay(error)
    const isImmediate = this.#retryImmediately && !wait
    const longest = conflictSince === undefined ? Infinity : conflictTimeLeft(conflictSince)
    const delay = isImmediate ? 0 : (wait ?? Math.min(this.backoff.countFailure(policy), longest))
    if (!isImmediate) this.backoff.pause(delay, !!wait)
    if (mayHaveArrived) item.openAttempts++
    const since = conflictSince ?? item.wait?.conflictSince ?? null
    if (wait || since !== null || item.wait) item.wait = createWaitRecord(error, wait ?? 0, since)
    // The save starts before the app is told, which may close the page, and ends within the lock.
    const saved = saveWait(this.#queue, item)
    const message = { key: item.key!, error: toPlainError(error), wait, mayHaveArrived }
    this.#publish({ type: 'failed', ...message, waitRecord: item.wait })
    this.#queue.noteFailure(item, error)
    // A listener that was just called may have logged out.
    if (!this.#signal.aborted) callSafely(policy.onRetry, error, error.attempts, delay)
    if (!this.#signal.aborted)
      clientState.events.emit(identityOf(clientState.defaults, item.record!), {
        type: 'retry',
        error,
        delay,
      })
    await saved
  }

  #onStorageError(error: RequestError): void {
    this.storageError = error
    // A missing storage, as on a server, is not retried. A broken one with no known writes is
    // retried only a few times, so that its timer does not keep a process alive.
    const shouldRetry =
      this.#queue.items.length || (error.kind !== 'usage' && this.backoff.failures < 3)
    if (shouldRetry) this.backoff.pause(this.backoff.countFailure({}), false)
    for (const item of this.#queue.items) item.mutateCall?.show(true)
    warn(this.#queue.clientState, error)
  }

  #endStandby(): void {
    this.#cancelStandby?.()
    this.#cancelStandby = undefined
  }
}
