import type { ClientState } from '../../../client/client-state.ts'
import { UNIDENTIFIED } from '../../../client/events.ts'
import { isRequestError, RequestError } from '../../../errors/request-error.ts'
import type { WriteOutcome } from '../../../mutation/write.ts'
import { callSafely } from '../../../platform/call-safely.ts'
import { rejectIfLate } from '../../../platform/time-limit.ts'
import { startTimer } from '../../../platform/timer.ts'
import { storageError } from '../../internal/storage-error.ts'
import { warn } from '../../internal/warn.ts'
import type { QueuedWrite, OutboxSettings } from '../options.ts'
import { idOf, prefixOf } from '../store/keys.ts'
import { outboxStoreOf, type OutboxStore } from '../store/outbox-store.ts'
import { invalidateStored } from '../store/stored-filters.ts'
import { QueueItem } from './queue-item.ts'
import { abortedOutcome, reportOutcome } from './report-outcome.ts'

interface QueueHooks {
  onChange(writes: readonly QueuedWrite[]): void
  /** A write that was waiting for something else may go now. */
  onReady(): void
  /** A write that this client did not make has been read from the storage. */
  onFound(): void
}

/** How long to wait for the `ended` message of a write that has gone from the storage. */
const END_MESSAGE_TIMEOUT = 3000

/** One scope's writes, as one client knows them. */
export class WriteQueue {
  readonly clientState: ClientState
  readonly settings: OutboxSettings
  readonly store: OutboxStore
  readonly prefix: string
  readonly #hooks: QueueHooks
  readonly #items = new Map<string, QueueItem>()
  /** Keys of writes that are over, for as long as the storage still lists them. */
  readonly #ended = new Set<string>()
  readonly #closing = new AbortController()
  #refreshes = 0

  constructor(clientState: ClientState, settings: OutboxSettings, hooks: QueueHooks) {
    this.clientState = clientState
    this.settings = settings
    this.store = outboxStoreOf(settings.storage)
    this.prefix = prefixOf(clientState.epoch.scope)
    this.#hooks = hooks
  }

  /** The stored writes, in order. */
  get items(): QueueItem[] {
    const stored = [...this.#items.values()].filter((item) => item.key && !item.isOver)
    return stored.sort((a, b) => (a.key! < b.key! ? -1 : 1))
  }

  /** The first write that can be read. */
  get first(): QueueItem | undefined {
    return this.items.find((item) => item.record)
  }

  /**
   * Whether a write has been or is being removed from the storage, and has no reported outcome yet.
   */
  get isSettling(): boolean {
    return [...this.#items.values()].some((item) => item.isOver || item.stopAwaitingEndMessage)
  }

  find(id: string): QueueItem | undefined {
    return this.#items.get(id)
  }

  add(item: QueueItem): void {
    this.#items.set(item.id, item)
  }

  notifyChange(): void {
    if (!this.#isClosed) this.#hooks.onChange(this.items.map((item) => item.view))
  }

  noteFailure(item: QueueItem, error: RequestError): void {
    item.failureCount++
    this.noteWait(item, error)
  }

  /**
   * Shows a write as waiting. From now on a service worker may send any write of this queue,
   * because the page may be frozen during the wait.
   */
  noteWait(item: QueueItem, error: RequestError): void {
    item.error = error
    for (const each of this.#items.values()) each.endReservation?.()
    this.notifyChange()
    item.mutateCall?.show(true)
  }

  /**
   * Reads what has changed in the storage. Rejects if that fails, since the order is then unknown.
   */
  async refresh(): Promise<void> {
    const known = this.items
    const ended = [...this.#ended]
    this.#refreshes++
    try {
      const keys = new Set(await this.#inTime(this.store.list(this.prefix)))
      if (this.#isClosed) return
      for (const key of ended) {
        if (keys.has(key)) this.store.remove(key).catch(() => {})
        // The key is kept while another refresh is running, whose list may still have it.
        else if (this.#refreshes === 1) this.#ended.delete(key)
      }
      for (const item of known) if (!keys.has(item.key!)) this.#awaitEndMessage(item)
      for (const key of [...keys].sort()) if (this.#isUnread(key)) await this.#read(key)
    } finally {
      this.#refreshes--
      this.notifyChange()
    }
  }

  /** Takes a write out of the storage and gives it its outcome. Rejects if the storage fails. */
  async end(item: QueueItem, outcome: WriteOutcome): Promise<void> {
    if (item.isOver) return
    item.isOver = true
    item.attempt?.abort()
    item.stopAwaitingEndMessage?.()
    try {
      if (!item.key) return
      this.#ended.add(item.key)
      await this.#inTime(this.store.remove(item.key))
    } catch (thrown) {
      throw storageError('a write could not be removed from the outbox', thrown)
    } finally {
      this.#items.delete(item.id)
      this.notifyChange()
      if (!this.#isClosed) reportOutcome(this.clientState, this.settings, item, outcome)
    }
  }

  /** Like `end`, but a failure of the storage is only a warning. */
  endOrWarn(item: QueueItem, outcome: WriteOutcome): Promise<void> {
    return this.end(item, outcome).catch((error: RequestError) => warn(this.clientState, error))
  }

  /** Keeps a refresh in progress from adding a write that has just ended elsewhere. */
  ignore(key: string): void {
    if (this.#refreshes && key.startsWith(this.prefix)) this.#ended.add(key)
  }

  /** Stops this client's own writes from being stored, and gives the keys of those that are. */
  withdrawOwn(): (string | undefined)[] {
    const own = [...this.#items.values()].filter((item) => item.mutateCall)
    for (const item of own) item.isOver = true
    return own.map((item) => item.key)
  }

  /** Forgets the writes, which stay stored, and fails their `mutate` calls with `reason`. */
  close(reason: string): void {
    this.#closing.abort()
    for (const item of this.#items.values()) {
      item.stopAwaitingEndMessage?.()
      item.mutateCall?.settle(abortedOutcome(item, reason))
    }
    this.#items.clear()
  }

  get #isClosed(): boolean {
    return this.#closing.signal.aborted
  }

  /** Limits a call to the storage, since one that never returned would block every tab's queue. */
  #inTime<Result>(call: Promise<Result>): Promise<Result> {
    return rejectIfLate(this.settings.storageTimeout, call, this.#closing.signal)
  }

  #isUnread(key: string): boolean {
    if (this.#isClosed || this.#ended.has(key)) return false
    const item = this.#items.get(idOf(key))
    // A read that the storage failed is tried again. A corrupt record is not.
    return !item || (!item.record && item.error?.kind !== 'parse')
  }

  async #read(key: string): Promise<void> {
    try {
      const record = await this.#inTime(this.store.read(key))
      if (!record || !this.#isUnread(key)) return
      this.add(Object.assign(new QueueItem(idOf(key), record), { key }))
      this.#hooks.onFound()
    } catch (thrown) {
      if (!this.#isUnread(key)) return
      const isCorrupt = isRequestError(thrown, 'parse')
      const error = isCorrupt ? thrown : storageError('a queued write could not be read', thrown)
      this.add(Object.assign(new QueueItem(idOf(key), undefined), { key, error }))
      if (!isCorrupt) throw thrown
      this.clientState.events.fail(UNIDENTIFIED, error)
    }
  }

  /**
   * Waits to hear why a write has gone from the storage. Most likely another tab has just sent it.
   */
  #awaitEndMessage(item: QueueItem): void {
    if (item.isOver || item.isLost) return
    item.stopAwaitingEndMessage ??= startTimer(END_MESSAGE_TIMEOUT, () => {
      item.stopAwaitingEndMessage = undefined
      if (item.mutateCall) {
        // Its `mutate` call needs an outcome, and the idempotency key makes it safe to send again.
        item.isLost = true
        item.knowsEveryAttempt = false
        warn(
          this.clientState,
          new RequestError('thrown', 'a queued write has gone from the storage'),
        )
      } else {
        this.#items.delete(item.id)
        this.notifyChange()
        callSafely(invalidateStored, this.clientState, item.record?.invalidates ?? [])
      }
      this.#hooks.onReady()
    })
  }
}
