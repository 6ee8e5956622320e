import { callSafely } from '../../platform/call-safely.ts'
import { startTimer } from '../../platform/timer.ts'
import type { Outcome } from '../../mutation/write.ts'
import type { RequestError } from '../../errors/request-error.ts'
import { toPlainError } from '../plain-error.ts'
import { storageError } from '../storage-failure.ts'
import { warn } from '../warn.ts'
import { attempt, type Attempted } from './attempt.ts'
import { registerSync, waitForPage } from './background-sync.ts'
import type { Item } from './item.ts'
import { whileSending } from './lock.ts'
import type { News } from './news.ts'
import type { Queue } from './queue.ts'
import { identityOf } from './record.ts'
import { labelOf } from './report.ts'
import { conflictTimeLeft, delayAfter, serverDelay } from './verdict.ts'
import { createWaitRecord, waitError } from './wait-record.ts'
import { loadWait, saveWait } from './waits.ts'

/** A worker leaves the first try at a write to the page that made it. */
export type Role = 'page' | 'worker'

/** How long another tab's writes are left to it, before this one lines up to send them. */
const STANDBY = 1000

/** Sends a queue's writes in order, and decides when to try again. */
export class Sender {
  /** Why the queue could not be read, if it could not the last time. */
  storageError: RequestError | undefined
  readonly #queue: Queue
  readonly #signal: AbortSignal
  readonly #publish: (news: News) => void
  readonly #role: Role
  #draining: Promise<void> | undefined
  /** Something has changed since the drain last looked. */
  #isDue = false
  /** There is reason to think that an attempt would fare better than the one under way. */
  #isUrged = false
  /** The app has called `retry`, so the next attempt ignores a stored `Retry-After`. */
  #overridesWait = false
  #failures = 0
  #backoff: { cancel: () => void; isServers: boolean } | undefined
  #cancelStandby: (() => void) | undefined

  constructor(queue: Queue, signal: AbortSignal, publish: (news: News) => void, role: Role) {
    this.#queue = queue
    this.#role = role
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
    if (cause === 'retry') this.#overridesWait = true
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
    if (this.#backoff?.isServers && !isServers) return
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
    this.#overridesWait = false
    this.#draining = undefined
  }

  async #sendAll(): Promise<void> {
    const queue = this.#queue
    for (let item = this.#next(); item; item = this.#next()) {
      if (this.#role === 'worker') await waitForPage(item, this.#signal)
      await whileSending({ prefix: queue.prefix, id: item.id }, this.#signal, async () => {
        // The lock's last holder may have sent it, or stored one that comes before it.
        await queue.refresh()
        if (item !== this.#next()) return
        const left = await loadWait(queue, item)
        if (item !== this.#next()) return
        if (!left || this.#overridesWait) return this.#send(item)
        this.backOff(left, true)
        queue.noteWait(item, waitError(labelOf(item.record!), item.wait!))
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
    const queue = this.#queue
    const { signal } = (item.attempt = new AbortController())
    this.#isUrged = false
    // The browser may have given up on the tag while the server's wait lasted.
    if (item.wait?.retryAfter) registerSync(queue)
    this.#publish({ type: 'sending', key: item.key! })
    // Once it has had to wait for the network, it shows as queued until it is through.
    if (!item.failureCount) item.caller?.show(false)
    queue.announce()
    const attempted = await attempt(queue, item, [signal, this.#signal])
    item.attempt = undefined
    this.#overridesWait = false
    if (item.isOver || this.#signal.aborted) return
    const { error } = attempted.outcome
    if (error && !attempted.isOver) {
      const write = { ...item.view, error, failureCount: error.attempts }
      if (callSafely(queue.settings.giveUp, error, write) !== true)
        return this.#onFailure(item, error, attempted)
    }
    // Writes go in order, so nobody has tried the one behind this.
    const behind = queue.items.find((each) => each.record && each.key! > item.key!)
    if (behind) behind.knowsEveryAttempt = true
    await this.end(item, attempted.outcome).catch((fault: RequestError) =>
      warn(queue.clientState, fault),
    )
  }

  async #onFailure(item: Item, error: RequestError, attempted: Attempted): Promise<void> {
    const { policy, mayHaveArrived = false, conflictSince } = attempted
    const { clientState } = this.#queue
    const wait = serverDelay(error)
    const isAtOnce = this.#isUrged && !wait
    const longest = conflictSince === undefined ? Infinity : conflictTimeLeft(conflictSince)
    const delay = isAtOnce ? 0 : (wait ?? Math.min(delayAfter(++this.#failures, policy), longest))
    if (!isAtOnce) this.backOff(delay, !!wait)
    if (mayHaveArrived) item.openAttempts++
    const since = conflictSince ?? item.wait?.conflictSince ?? null
    if (wait || since !== null || item.wait) item.wait = createWaitRecord(error, wait ?? 0, since)
    // It starts before the app is told, which may close the page, and ends before the lock is freed.
    const saved = saveWait(this.#queue, item)
    const news = { key: item.key!, error: toPlainError(error), wait, mayHaveArrived }
    this.#publish({ type: 'failed', ...news, waitRecord: item.wait })
    this.#queue.noteFailure(item, error)
    // Whoever has just been told may have logged out.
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
    // A storage that is missing, as on a server, will stay so. One that is broken, and holds
    // nothing that anyone knows of, must not keep a process alive.
    const isWorthIt = this.#queue.items.length || (error.kind !== 'usage' && this.#failures < 3)
    if (isWorthIt) this.backOff(delayAfter(++this.#failures, {}), false)
    for (const item of this.#queue.items) item.caller?.show(true)
    warn(this.#queue.clientState, error)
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
