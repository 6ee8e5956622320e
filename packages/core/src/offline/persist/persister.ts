import type { Entry } from '../../client/cache/entry.ts'
import { backdate, snapshotOf, type Snapshot } from '../../client/cache/snapshot.ts'
import type { ClientState } from '../../client/client-state.ts'
import type { BulkAction } from '../../client/extension.ts'
import { compileFilter } from '../../client/filters/filter.ts'
import type { Matcher } from '../../client/filters/matcher.ts'
import { listen, stopAll } from '../../platform/listen.ts'
import { rejectIfLate } from '../../platform/time-limit.ts'
import { startTimer } from '../../platform/timer.ts'
import { createStoredTimes, type StoredTimes } from '../../storage/internal/stored-times.ts'
import { toMatcher, type Selection } from '../internal/selection.ts'
import { storageError, WIPE_TIMEOUT } from '../internal/storage-error.ts'
import { createWarn, type Warn } from '../internal/warn.ts'
import type { PersistSettings } from './options.ts'
import { recordStoreOf, type RecordStore } from './records/record-store.ts'
import { keyOf, prefixOf, toRecord, type EntryRecord } from './records/record.ts'
import { matches } from './rules/rule.ts'
import { Sweeper } from './rules/sweeper.ts'
import { ruleFor, UnloadJournal } from './rules/unload-journal.ts'

/** The least time between two flushes to storage, in milliseconds. */
const THROTTLE = 250

/** Moves one client's entries to and from storage. */
export class Persister {
  readonly records: RecordStore
  readonly #clientState: ClientState
  readonly #settings: PersistSettings
  readonly #filter: Matcher | undefined
  readonly #sweeper: Sweeper
  readonly #unloadJournal = new UnloadJournal()
  readonly #times: StoredTimes
  readonly #warn: Warn
  /** What the next flush writes, by key. */
  readonly #unsaved = new Map<string, Snapshot>()
  /** The entries known to have a record. */
  readonly #stored = new WeakSet<Entry>()
  /** The current scope's key prefix, remembered because it takes a digest to compute. */
  #scope: { name: string | undefined; prefix: string } | undefined
  #flushedAt = -Infinity
  #cancelFlush: (() => void) | undefined
  /**
   * The `setTimeout` that scheduled the flush. A test's fake timers may have been removed since.
   */
  #usedSetTimeout: unknown

  constructor(clientState: ClientState, settings: PersistSettings, warn: Warn) {
    this.#clientState = clientState
    this.#settings = settings
    this.#filter =
      settings.filter === undefined ? undefined : compileFilter(clientState, settings.filter)
    this.#warn = warn
    this.#times = createStoredTimes(clientState.time)
    this.records = recordStoreOf(settings.storage)
    this.#sweeper = new Sweeper(clientState, this.records, this.#warn)
  }

  /** Calls `use` with the entry's record, if it has one that can be used. */
  async read(entry: Entry, use: (record: EntryRecord) => void): Promise<void> {
    const key = this.#keyOf(entry)
    // The cache may have dropped the entry while its last data was still waiting for a flush.
    this.#write(key)
    await this.#sweeper.adoptLeftRules()
    await this.records.storage.read(key, (value) => {
      const record = this.records.parseRecord(key, value)
      if (record?.signature !== entry.signature) return
      if (
        record.dataVersion !== this.#settings.version ||
        this.#hasExpired(record) ||
        !this.#accepts(record)
      )
        return void this.records.storage.delete(key).catch(this.#warn)
      this.#stored.add(entry)
      const dated = backdate(record, this.#times.hiddenAge(key, record.updatedAt))
      // The corrected age is an upper bound, so a record that only it expires is not deleted.
      if (!this.#hasExpired(dated)) use(dated)
    })
  }

  /**
   * Queues an entry's data for the next flush, or deletes its record if `filter` now rejects it.
   */
  saveEntry(entry: Entry): void {
    const snapshot = snapshotOf(entry)
    if (!snapshot || this.#clientState.isDisposed) return
    if (this.#accepts(snapshot)) {
      this.#stored.add(entry)
      const key = this.#keyOf(entry)
      this.#times.note(key, snapshot.updatedAt)
      this.#unsaved.set(key, snapshot)
      this.#flushSoon()
    } else if (this.#stored.delete(entry)) {
      this.deleteRecord(entry.signature)
    }
  }

  deleteRecord(signature: string): void {
    const key = this.#keyOf({ signature })
    this.#unsaved.delete(key)
    const deleting = this.records.storage.delete(key).catch(this.#warn)
    this.#unloadJournal.track(deleting, ruleFor('remove', key, signature, Date.now()))
  }

  invalidateRecords(signatures: readonly string[]): void {
    if (!signatures.length) return
    for (const signature of signatures) this.#invalidateUnsaved(this.#keyOf({ signature }))
    this.#addRule('invalidate', toMatcher(this.#clientState, { signatures }), { signatures })
    this.#flushSoon()
  }

  /** Applies an `invalidate` or a `remove` to the scope's records, in memory or not. */
  applyBulkAction(action: BulkAction, matcher: Matcher, selection?: Selection): void {
    for (const [key, snapshot] of this.#unsaved) {
      if (!key.startsWith(this.#prefix()) || !matches(matcher, snapshot)) continue
      if (action === 'remove') this.#unsaved.delete(key)
      else this.#invalidateUnsaved(key)
    }
    this.#addRule(action, matcher, selection)
    if (action === 'remove') this.#sweeper.commitSoon()
    else this.#flushSoon()
  }

  /** Removes the records whose keys begin with `prefix`. Rejects if they may still be there. */
  async wipe(prefix: string): Promise<void> {
    for (const key of this.#unsaved.keys()) if (key.startsWith(prefix)) this.#unsaved.delete(key)
    this.#addRule('remove', toMatcher(this.#clientState, {}), {}, prefix)
    const wiping = this.#sweeper.sweep().then(() => this.records.storage.settled())
    await rejectIfLate(WIPE_TIMEOUT, wiping).catch((thrown: unknown) => {
      throw storageError('persist() could not wipe its storage', thrown)
    })
  }

  flushWrites(): void {
    this.#cancelFlush?.()
    this.#cancelFlush = undefined
    this.#flushedAt = this.#clientState.time.now()
    for (const key of Array.from(this.#unsaved.keys())) this.#write(key)
    this.#sweeper.commitRules()
  }

  /** Flushes, and leaves what storage may not finish for the next page to do. */
  onPageHide(): void {
    this.flushWrites()
    this.#unloadJournal.write(this.#sweeper.unfinishedRules)
  }

  dispose(): void {
    this.flushWrites()
    this.#sweeper.dispose()
  }

  #addRule(
    action: BulkAction,
    matcher: Matcher,
    selection?: Selection,
    prefix = this.#prefix(),
  ): void {
    this.#sweeper.add({ action, prefix, selection, matcher, at: Date.now(), spared: new Set() })
  }

  #invalidateUnsaved(key: string): void {
    const snapshot = this.#unsaved.get(key)
    if (snapshot) this.#unsaved.set(key, { ...snapshot, isInvalid: true })
  }

  #flushSoon(): void {
    if (this.#clientState.isDisposed) return this.flushWrites()
    if (this.#cancelFlush && this.#usedSetTimeout === setTimeout) return
    this.#cancelFlush?.()
    this.#usedSetTimeout = setTimeout
    const delay = this.#flushedAt + THROTTLE - this.#clientState.time.now()
    const flush = () => this.flushWrites()
    // At `pagehide` the Cache API may have no time left, so `beforeunload` flushes too. The
    // listener is temporary, because it keeps a page out of some back-forward caches.
    const stops = [startTimer(delay, flush), listen(globalThis.window, 'beforeunload', flush)]
    this.#cancelFlush = stopAll(stops)
  }

  #write(key: string): void {
    const snapshot = this.#unsaved.get(key)
    this.#unsaved.delete(key)
    if (!snapshot || this.#hasExpired(snapshot)) return
    const record = toRecord(snapshot, this.#settings)
    const { epoch } = this.#clientState
    const isOwn = key.startsWith(this.#prefix())
    // The warning names the request only to the user who made it.
    const writing = this.records.write(key, record, (cause) =>
      this.#warn(cause, isOwn && !epoch.isOver ? snapshot : undefined),
    )
    this.#unloadJournal.track(
      writing,
      ruleFor('invalidate', key, record.signature, record.updatedAt - 1),
    )
    if (!this.#settings.storage.expires) this.#sweeper.scheduleExpiry()
  }

  #accepts(snapshot: Snapshot): boolean {
    try {
      return !this.#filter || this.#filter.matches(snapshot)
    } catch (thrown) {
      createWarn(this.#clientState, 'the `filter` of persist() threw')(thrown, snapshot)
      return false
    }
  }

  #hasExpired({ updatedAt }: Snapshot): boolean {
    return Date.now() - updatedAt >= this.#settings.maxAge
  }

  #keyOf({ signature }: { signature: string }): string {
    return keyOf(this.#prefix(), signature)
  }

  #prefix(): string {
    const name = this.#clientState.epoch.scope
    if (!this.#scope || this.#scope.name !== name) this.#scope = { name, prefix: prefixOf(name) }
    return this.#scope.prefix
  }
}
