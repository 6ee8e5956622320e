import { isolate } from '../../client/isolate.ts'
import { startTimer } from '../../http/timer.ts'
import type { Outcome } from '../../mutation/write.ts'
import type { RequestError } from '../../request/request-error.ts'
import { retryAfter, type RetryOptions } from '../../request/retry-policy.ts'
import { toPlainError } from '../plain-error.ts'
import { storageError } from '../storage-failure.ts'
import { warn } from '../warn.ts'
import { attempt } from './attempt.ts'
import { registerSync } from './background-sync.ts'
import type { Item } from './item.ts'
import { whileSending } from './lock.ts'
import type { News } from './news.ts'
import type { Queue } from './queue.ts'
import { identityOf } from './record.ts'
import { delayAfter } from './verdict.ts'

/** How long another tab's writes are left to it, before this one lines up to send them. */
const STANDBY = 1000

/** Sends a queue's writes in order, and decides when to try again. */
export class Sender {
  /** Why the queue could not be read, if it could not the last time. */
  storageError: RequestError | undefined
  readonly #queue: Queue
  readonly #signal: AbortSignal
  readonly #publish: (news: News) => void
  #draining: Promise<void> | undefined
  /** Something has changed since the drain last looked. */
  #isDue = false
  /** There is reason to think that an attempt would fare better than the one under way. */
  #isUrged = false
  #failures = 0
  #backoff: { cancel: () => void; isServers: boolean } | undefined
  #cancelStandby: (() => void) | undefined

  constructor(queue: Queue, signal: AbortSignal, publish: (news: News) => void) {
    this.#queue = queue
    this.#signal = signal
    this.#publish = publish
    signal.addEventListener('abort', () => {
      this.#endBackoff()
      this.#endStandby()
    })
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
    if (cause !== 'hint') this.#isUrged = true
    if (cause === 'retry' || !this.#backoff?.isServers) this.startOver()
    return this.drain()
  }

  /** Forgets past failures, as when the write that met them is over. */
  startOver(): void {
    this.#failures = 0
    this.#endBackoff()
  }

  /** Takes over later, in case the tab that is sending closes. */
  standBy(): void {
    if (this.#signal.aborted || !this.#queue.first) return this.#endStandby()
    this.#cancelStandby ??= startTimer(STANDBY, () => {
      this.#cancelStandby = undefined
      void this.drain()
    })
  }

  backOff(ms: number, isServers: boolean): void {
    this.#endBackoff()
    if (this.#signal.aborted) return
    const cancel = startTimer(ms, () => {
      this.#backoff = undefined
      void this.drain()
    })
    this.#backoff = { cancel, isServers }
  }

  /** Gives a write its outcome, here and in every other tab. */
  async end(item: Item, outcome: Outcome): Promise<void> {
    const { key, isOver } = item
    if (item === this.#queue.first) this.startOver()
    const ended = this.#queue.end(item, outcome)
    // Without waiting for the storage, since this tab may close before that answers.
    const error = outcome.error && toPlainError(outcome.error)
    if (key && !isOver) this.#publish({ type: 'ended', key, data: outcome.data, error })
    await ended
  }

  async #run(): Promise<void> {
    // Causes that come together cost one drain.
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
    this.#draining = undefined
  }

  async #sendAll(): Promise<void> {
    const queue = this.#queue
    for (let item = this.#next(); item; item = this.#next()) {
      await whileSending({ prefix: queue.prefix, id: item.id }, this.#signal, async () => {
        // The lock's last holder may have sent it, or stored one that comes before it.
        await queue.refresh()
        if (item === this.#next()) await this.#send(item)
      })
    }
  }

  #isFree(): boolean {
    return !this.#backoff && !this.#signal.aborted
  }

  #next(): Item | undefined {
    const item = this.#isFree() ? this.#queue.first : undefined
    return item?.caller?.isHeld || item?.stopAwaitingNews ? undefined : item
  }

  async #send(item: Item): Promise<void> {
    const { store, settings } = this.#queue
    const { signal } = (item.attempt = new AbortController())
    this.#isUrged = false
    // Once it has had to wait for the network, it shows as queued until it is through.
    if (!item.failureCount) item.caller?.show(false)
    this.#queue.announce()
    const { outcome, isOver, policy } = await attempt(store, item, [signal, this.#signal])
    item.attempt = undefined
    if (item.isOver || this.#signal.aborted) return
    const { error } = outcome
    if (error && !isOver) {
      const write = { ...item.view, error, failureCount: error.attempts }
      if (isolate(settings.giveUp, error, write) !== true)
        return this.#onFailure(item, error, policy)
    }
    await this.end(item, outcome).catch((failure: RequestError) => warn(store, failure))
  }

  #onFailure(item: Item, error: RequestError, policy: RetryOptions): void {
    const { store, settings } = this.#queue
    // A server that asks for no wait, again and again, gets the backoff.
    const wait = retryAfter(error) || undefined
    const isAtOnce = this.#isUrged && !wait
    const delay = isAtOnce ? 0 : (wait ?? delayAfter(++this.#failures, policy))
    if (!isAtOnce) this.backOff(delay, !!wait)
    if (!item.failureCount && settings.syncTag) registerSync(store, settings.syncTag)
    this.#publish({ type: 'failed', key: item.key!, error: toPlainError(error), wait })
    this.#queue.noteFailure(item, error)
    isolate(policy.onRetry, error, error.attempts, delay)
    store.events.emit(identityOf(store.defaults, item.record!), { type: 'retry', error, delay })
  }

  #onStorageError(error: RequestError): void {
    this.storageError = error
    // A storage that is missing, as on a server, will stay so. One that is broken, and holds
    // nothing that anyone knows of, must not keep a process alive.
    const isWorthIt = this.#queue.items.length || (error.kind !== 'usage' && this.#failures < 3)
    if (isWorthIt) this.backOff(delayAfter(++this.#failures, {}), false)
    for (const item of this.#queue.items) item.caller?.show(true)
    warn(this.#queue.store, error)
  }

  #endBackoff(): void {
    this.#backoff?.cancel()
    this.#backoff = undefined
  }

  #endStandby(): void {
    this.#cancelStandby?.()
    this.#cancelStandby = undefined
  }
}
