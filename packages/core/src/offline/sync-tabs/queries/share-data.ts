import { findEntry } from '../../../client/cache/cache.ts'
import { deferIfPatched, type Entry } from '../../../client/cache/entry.ts'
import { backdate, dateOf, snapshotOf, type Snapshot } from '../../../client/cache/snapshot.ts'
import { copyValue } from '../../../storage/internal/copy-value.ts'
import { isFromFuture } from '../../../storage/internal/stored-times.ts'
import { watchData } from '../../internal/watch-data.ts'
import { receiveSnapshot } from '../../internal/receive-snapshot.ts'
import { readSnapshot } from '../../internal/read-snapshot.ts'
import { isLiveEntry } from './live-entries.ts'
import type { Envelope } from '../channel/messages.ts'
import type { Tab } from '../tab.ts'

type Stamp = Pick<Envelope, 'clock' | 'from'>

/** Sends this tab's settled data to the others, and takes theirs. */
export class DataSharing {
  readonly #tab: Tab
  /** Changed in the running code, and whether by a fetch. */
  readonly #unsent = new Map<Entry, boolean>()
  /** The message that carried an entry's data. It orders changes within one millisecond. */
  readonly #stamps = new WeakMap<Entry, Stamp>()
  /** Which tab an entry's invalidation came from. */
  readonly #invalidations = new WeakMap<Entry, { from: string; invalidatedAt: number }>()

  constructor(tab: Tab) {
    this.#tab = tab
    watchData(tab.clientState, (entry, origin) => {
      if (origin === 'storage' || origin === 'tab' || (origin !== 'fetch' && tab.relayDepth)) return
      if (!this.#unsent.size) queueMicrotask(() => this.flush())
      this.#unsent.set(entry, origin === 'fetch' || !!this.#unsent.get(entry))
    })
    tab.channel.on('data', (message) => this.receiveData(message, message.snapshot))
  }

  /** Call it before any other message about the cache, to keep them in order. */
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

  /** A channel would turn an instance of a class into a plain object, so such data is not shared. */
  toSharedSnapshot(entry: Entry): Snapshot | undefined {
    // A tab with the same feed would apply its events a second time.
    if (entry.live?.isEdited) return undefined
    try {
      const snapshot = snapshotOf(entry)
      // A write that is outstanding tells the other tabs what it has outdated when it ends.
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
      // It was sent before the clock was set back.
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

  /** Notes that another tab has invalidated these entries, so that its next data makes up for it. */
  noteInvalidation(entries: readonly Entry[], from: string): void {
    for (const entry of entries)
      this.#invalidations.set(entry, { from, invalidatedAt: entry.invalidatedAt })
  }

  #clearInvalidation(entry: Entry, from: string): void {
    const invalidation = this.#invalidations.get(entry)
    if (
      invalidation?.from === from &&
      invalidation.invalidatedAt === entry.invalidatedAt &&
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
