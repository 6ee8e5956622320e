import { findEntry } from '../../../client/cache/cache.ts'
import type { Entry } from '../../../client/cache/entry.ts'
import { deferIfPatched } from '../../../client/cache/overlay.ts'
import { backdate, dateOf, snapshotOf, type Snapshot } from '../../../client/cache/snapshot.ts'
import { copyValue } from '../../../storage/internal/copy-value.ts'
import { isFromFuture } from '../../../storage/internal/stored-times.ts'
import { readSnapshot } from '../../internal/read-snapshot.ts'
import { receiveSnapshot } from '../../internal/receive-snapshot.ts'
import { watchData } from '../../internal/watch-data.ts'
import type { Envelope } from '../channel/messages.ts'
import type { Tab } from '../tab.ts'
import { isLiveEntry } from './live-entries.ts'

type Stamp = Pick<Envelope, 'clock' | 'from'>

/** Sends this tab's confirmed data to the other tabs, and receives theirs. */
export class DataSharing {
  readonly #tab: Tab
  /** The entries that the next flush sends, and for each whether a fetch changed it. */
  readonly #unsent = new Map<Entry, boolean>()
  /** The message that carried an entry's data. It orders changes within one millisecond. */
  readonly #stamps = new WeakMap<Entry, Stamp>()
  /** The tab that invalidated each entry, and the tick at which this tab did the same. */
  readonly #invalidations = new WeakMap<Entry, { from: string; at: number }>()

  constructor(tab: Tab) {
    this.#tab = tab
    watchData(tab.clientState, (entry, origin) => {
      if (origin === 'storage' || origin === 'tab' || (origin !== 'fetch' && tab.relayDepth)) return
      if (!this.#unsent.size) queueMicrotask(() => this.flush())
      this.#unsent.set(entry, origin === 'fetch' || !!this.#unsent.get(entry))
    })
    tab.channel.on('data', (message) => this.receiveData(message, message.snapshot))
  }

  /**
   * Sends the changed entries. Call it before any other message about the cache, to keep the order.
   */
  flush(): void {
    const { channel } = this.#tab
    const unsent = [...this.#unsent]
    this.#unsent.clear()
    for (const [entry, isFetched] of unsent) {
      const snapshot = this.toSharedSnapshot(entry)
      if (!snapshot) continue
      const clock = channel.post({ type: 'data', snapshot, isFetched }, entry)
      this.#stamps.set(entry, { clock, from: channel.id })
    }
  }

  /**
   * An entry's snapshot, if it can be shared. Data with an instance of a class cannot, since the
   * channel would turn that into a plain object.
   */
  toSharedSnapshot(entry: Entry): Snapshot | undefined {
    // A tab with the same feed would apply its events a second time.
    if (entry.live?.isEdited) return undefined
    try {
      const snapshot = snapshotOf(entry)
      // A pending write does not make the snapshot invalid: it sends its own `invalidate` when it
      // ends.
      return copyValue(snapshot && { ...snapshot, isInvalid: entry.invalidatedAt > 0 }) as
        | Snapshot
        | undefined
    } catch (thrown) {
      this.#tab.channel.warn(thrown, entry)
      return undefined
    }
  }

  receiveData(message: Envelope, value: unknown): void {
    const { clientState, removals } = this.#tab
    let snapshot = readSnapshot(value)
    if (removals.wasRemovedSince(message, snapshot)) return
    const entry = findEntry(clientState, snapshot.signature)
    if (entry && isLiveEntry(entry)) return
    if (isFromFuture(snapshot.updatedAt)) {
      // The snapshot was sent before the clock was set back.
      const { updatedAt } = snapshot
      if (!isFromFuture(clientState.time.toWall(updatedAt)))
        snapshot = backdate(snapshot, clientState.time.skew)
      else if (entry?.data !== undefined) return
      else snapshot = { ...backdate(snapshot, updatedAt - Date.now()), isInvalid: true }
    }
    if (entry?.data !== undefined) {
      const updatedAt = dateOf(entry)
      if (updatedAt > snapshot.updatedAt || deferIfPatched(entry)) return
      if (updatedAt === snapshot.updatedAt) {
        if (!isLater(message, this.#stamps.get(entry))) return
        entry.updatedAt--
      }
      if (!snapshot.isInvalid) this.#clearInvalidation(entry, message.from)
    }
    receiveSnapshot(clientState, snapshot, 'tab')
    const taken = findEntry(clientState, snapshot.signature)
    if (taken) this.#stamps.set(taken, { clock: message.clock, from: message.from })
  }

  /**
   * Notes that another tab invalidated these entries, so that its next data makes them valid again.
   */
  noteInvalidation(entries: readonly Entry[], from: string): void {
    for (const entry of entries) this.#invalidations.set(entry, { from, at: entry.invalidatedAt })
  }

  #clearInvalidation(entry: Entry, from: string): void {
    const invalidation = this.#invalidations.get(entry)
    if (
      invalidation?.from === from &&
      invalidation.at === entry.invalidatedAt &&
      !entry.activeFetch
    )
      entry.invalidatedAt = 0
  }
}

function isLater(stamp: Stamp, other: Stamp | undefined): boolean {
  return (
    !other || (stamp.clock === other.clock ? stamp.from > other.from : stamp.clock > other.clock)
  )
}
