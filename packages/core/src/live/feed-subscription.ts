import { assertOption } from '../checks/assert-option.ts'
import { findEntry, notifyEntry, writeEdit } from '../client/cache/cache.ts'
import type { ActiveFetch, Entry } from '../client/cache/entry.ts'
import { confirmedData } from '../client/cache/overlay.ts'
import type { ClientState } from '../client/client-state.ts'
import { assertNotPromise } from '../client/editing/set-data.ts'
import { refetchSoon } from '../client/fetching/fetch-entry.ts'
import type { Epoch } from '../epoch/epoch.ts'
import { toRequestError, type RequestError } from '../errors/request-error.ts'
import type { StreamEvent } from '../stream/options.ts'
import type { ResolvedStream } from '../stream/resolve/resolve-stream.ts'
import { CatchUpTimer } from './catch-up-timer.ts'
import { EventLog } from './event-log.ts'
import { FeedReader, type FeedListener } from './feed-reader.ts'
import type { Feed } from './options.ts'

/**
 * Keeps one entry in step with one feed, within one epoch. With `since`, the feed resumes from the id
 * in the data. Without it, the entry catches up: it is fetched again each time the feed opens after
 * a gap.
 */
export class FeedSubscription implements FeedListener {
  readonly epoch: Epoch
  feed: Feed
  resolved: ResolvedStream
  /** The data holds something that `apply` made. */
  isEdited = false
  readonly #clientState: ClientState
  readonly #entry: Entry
  readonly #catchUpTimer: CatchUpTimer
  #reader: FeedReader | undefined
  #log: EventLog | undefined
  /** After `reset({ refetch: false })`, the feed stays closed until something asks for the data. */
  #isPaused: boolean
  /** The tick from which no event has been missed. A fetch sent after it catches up. */
  #unbrokenSince = Infinity
  #isCaughtUp = false
  /** With `since`: the id that it last gave. */
  #id: string | undefined
  /** With `since`: a fetch has brought data, and the feed has yet to connect from its id. */
  #hasNewData = false
  /** The tick at which the feed ended. */
  #endedAt: number | undefined
  /**
   * What `apply` or `since` threw. They may run in the middle of a write, so `update` reports it
   * later.
   */
  #pendingError: RequestError | undefined
  #hasFailed = false
  #mustGoStale = false
  /** This and the next two decide whether `onPublish` notifies the entry's subscribers. */
  #hasWritten = false
  #hasChanged = false
  #wasLive = false

  constructor(
    clientState: ClientState,
    entry: Entry,
    feed: Feed,
    resolved: ResolvedStream,
    isPaused: boolean,
  ) {
    this.epoch = clientState.epoch
    this.feed = feed
    this.resolved = resolved
    this.#clientState = clientState
    this.#entry = entry
    this.#isPaused = isPaused
    this.#catchUpTimer = new CatchUpTimer(this.epoch.signal, () => {
      this.#invalidate()
      this.onPublish()
    })
  }

  get isLive(): boolean {
    const isCurrent = this.#isCaughtUp || !!this.feed.rules.since
    return isCurrent && !!this.#reader?.isOpen && this.#entry.data !== undefined
  }

  get hasEnded(): boolean {
    return this.#endedAt !== undefined
  }

  /** Takes newer callbacks for the same feed. Returns whether it is the same. */
  takeOver(feed: Feed, resolved: ResolvedStream): boolean {
    if (resolved.identity.signature !== this.resolved.identity.signature) return false
    if (!feed.rules.since !== !this.feed.rules.since) return false
    this.feed = feed
    this.resolved = resolved
    this.#reader?.setOptions(resolved.options)
    return true
  }

  close(error?: RequestError): void {
    this.#endedAt ??= ++this.#clientState.tick
    this.#catchUpTimer.stop()
    this.#reader?.close(error)
  }

  /** Gives a fetch's data with the events applied that came while it was in flight. */
  onAnswer(activeFetch: ActiveFetch, answer: unknown): unknown {
    const log = this.#log?.activeFetch === activeFetch ? this.#log : undefined
    const data = log ? this.#applyAll(answer, log.events) : answer
    this.isEdited = data !== answer || (this.isEdited && !!activeFetch.pageDirection)
    this.#hasNewData = true
    if (!activeFetch.pageDirection && activeFetch.sentAt > this.#unbrokenSince)
      this.#isCaughtUp = true
    if (activeFetch.sentAt < (this.#endedAt ?? 0)) this.#mustGoStale = true
    if (log?.hasOverflowed) this.onGap()
    return data
  }

  /** Data from storage, another tab or a server may lack any event, so it counts as a gap. */
  onRestore(): void {
    if (!this.hasEnded && this.#unbrokenSince !== Infinity) this.onGap()
  }

  /**
   * Connects, catches up or fails as the entry's state requires. The caller then notifies
   * subscribers.
   */
  update(): void {
    const entry = this.#entry
    if (this.#log?.activeFetch !== entry.activeFetch) this.#log = undefined
    if (entry.activeFetch || entry.data !== undefined) this.#isPaused = false
    if (!this.#pendingError && !this.hasEnded && !this.#isPaused) {
      if (this.feed.rules.since) this.#connectFromData()
      else this.#connectAndCatchUp()
    }
    const pendingError = this.#pendingError
    if (pendingError && !this.#hasFailed) {
      this.#hasFailed = this.#mustGoStale = true
      this.close(pendingError)
      if (!this.epoch.isOver)
        this.#clientState.events.fail(entry, pendingError, this.resolved.options.meta)
    }
    // This tick is earlier than any fetch's, so the entry is stale but no refetch is forced.
    if (this.#mustGoStale) entry.invalidatedAt ||= Number.MIN_VALUE
    this.#mustGoStale = false
    this.#wasLive = this.isLive
  }

  onArrival(): void {
    const { overlay } = this.#entry
    if (overlay) overlay.missedFetch = true
  }

  onBatch(events: readonly StreamEvent[]): void {
    const entry = this.#entry
    const { apply, since } = this.feed.rules
    // An entry whose last handle has just left may have been collected.
    if (this.#pendingError || findEntry(this.#clientState, entry.signature) !== entry) return
    if (!apply) return this.#invalidate()
    const { activeFetch, error, failureCount } = entry
    if (!since && activeFetch && activeFetch.sentAt !== Infinity) {
      if (this.#log?.activeFetch !== activeFetch) this.#log = new EventLog(activeFetch)
      this.#log.add(events)
    }
    const before = confirmedData(entry)
    const data = before === undefined ? before : this.#applyAll(before, events)
    if (data === before || this.epoch.isOver) return
    // No updater is passed for pending patches to keep, since one per batch would pile up while a
    // write hangs.
    writeEdit(this.#clientState, entry, data)
    // The write cleared these, but an event does not make a failed fetch good.
    Object.assign(entry, { error, failureCount })
    this.onArrival()
    // `Infinity` says that the event lacks no earlier change. A record in it may still need pending
    // patches.
    for (const each of this.#clientState.extensions)
      each.onArrival?.(entry, before, { updatedAt: Infinity })
    this.isEdited = this.#hasWritten = true
    if (since) this.#reader?.advance((this.#id = this.#idOf(data)) ?? '')
  }

  onGap(): void {
    if (this.feed.rules.since) return
    this.#isCaughtUp = false
    this.#unbrokenSince = ++this.#clientState.tick
    this.#invalidate()
  }

  onEnd(): void {
    this.#mustGoStale = this.#hasChanged = true
    this.close()
  }

  onPublish(): void {
    const entry = this.#entry
    const hasWritten = this.#hasWritten
    const mustNotify =
      hasWritten || this.#hasChanged || this.#pendingError || this.isLive !== this.#wasLive
    this.#hasWritten = this.#hasChanged = false
    if (hasWritten) this.#clientState.events.emit(entry, { type: 'set', data: entry.data })
    if (mustNotify) notifyEntry(this.#clientState, entry)
  }

  /** Unlike `invalidateEntry`, this lets a fetch in flight finish first. */
  #invalidate(): void {
    this.#entry.invalidatedAt = ++this.#clientState.tick
    this.#hasChanged = true
    refetchSoon(this.#clientState, this.#entry)
  }

  #connectAndCatchUp(): void {
    const entry = this.#entry
    if (entry.data === undefined) this.#isCaughtUp = false
    if (!this.#reader) return this.#connect()
    // `setData` may have replaced the fetch that would have caught up, so another is needed.
    const needsCatchUp = this.#reader.isOpen && !this.#isCaughtUp
    if (needsCatchUp && !entry.invalidatedAt && !entry.activeFetch) this.#invalidate()
    // With no `apply`, only a fetch brings what an event has announced.
    const isBehind =
      needsCatchUp || (this.#reader.isOpen && !this.feed.rules.apply && entry.invalidatedAt)
    if (!isBehind) this.#catchUpTimer.reset()
    else if (entry.activeFetch) this.#catchUpTimer.stop()
    else if (entry.error) this.#catchUpTimer.start(this.resolved, entry.error)
  }

  #connectFromData(): void {
    const isNew = this.#hasNewData
    if (!this.#reader && !isNew && this.#entry.activeFetch) return
    this.#hasNewData = false
    const id = this.#idOf(confirmedData(this.#entry))
    if (id === this.#id && !isNew) return
    const old = this.#reader
    this.#id = id
    this.#reader = undefined
    old?.close()
    // A listener to that close may have connected already.
    if (id !== undefined && !this.#reader) this.#connect(id)
  }

  #connect(from?: string): void {
    if (this.epoch.isOver || this.hasEnded) return
    this.#reader = new FeedReader(this.#clientState, this.resolved, this, from)
    this.#reader.begin()
  }

  /** If `apply` throws, this gives the data as the earlier events left it. */
  #applyAll(start: unknown, events: readonly StreamEvent[]): unknown {
    let data = start
    try {
      for (const event of events) {
        const next = assertNotPromise(this.feed.rules.apply?.(data, event))
        if (next !== undefined) data = next
      }
    } catch (thrown) {
      this.#pendingError ??= toRequestError(thrown, `\`apply\` of ${this.resolved.request.label}`)
    }
    return data
  }

  /** The id that `since` gives, or `undefined` if there is no data to resume from. */
  #idOf(data: unknown): string | undefined {
    if (data === undefined) return undefined
    try {
      const id = this.feed.rules.since!(data) ?? ''
      assertOption(Object(id) !== id, 'since', 'a function that returns an id')
      return String(id)
    } catch (thrown) {
      this.#pendingError ??= toRequestError(thrown, `\`since\` of ${this.resolved.request.label}`)
      return undefined
    }
  }
}
