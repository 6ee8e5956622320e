import { isRequestError } from '../../../errors/request-error.ts'
import { perOwner } from '../../../platform/per-owner.ts'
import type { KeyValueStorage } from '../../../storage/storage.ts'
import { isStorageFull } from '../../internal/storage-error.ts'
import { applyRules, isWipe, type Rule } from '../rules/rule.ts'
import { Evictor } from './evictor.ts'
import { LastWriteWinsStorage } from './last-write-wins-storage.ts'
import { readRecord, type EntryRecord } from './record.ts'

/**
 * The records in one storage. Clients on that storage share it, so each obeys the others' rules.
 */
export class RecordStore {
  readonly storage: LastWriteWinsStorage
  readonly evictor: Evictor
  readonly activeRules = new Set<Rule>()
  /** The keys of the journals whose rules are among `activeRules`. */
  readonly journals = new Set<string>()

  constructor(storage: KeyValueStorage) {
    this.storage = new LastWriteWinsStorage(storage)
    this.evictor = new Evictor(this.storage)
  }

  /**
   * Reads a stored value and applies the rules to it. A corrupt one is deleted, and this throws.
   */
  parseRecord(key: string, value: () => unknown): EntryRecord | undefined {
    try {
      const record = readRecord(value())
      return record && applyRules(this.activeRules, key, record)
    } catch (thrown) {
      if (isRequestError(thrown, 'parse')) this.storage.delete(key).catch(() => {})
      throw thrown
    }
  }

  /** Stores data that is newer than every rule. It reports one failure at most, and never rejects. */
  async write(
    key: string,
    record: EntryRecord,
    onFailure: (cause: unknown) => void,
  ): Promise<void> {
    for (const rule of this.activeRules) {
      if (record.updatedAt <= rule.at || isWipe(rule)) rule.spared.add(key)
    }
    const saving = this.storage.set(key, record, ttlOf(record), async (failure, retry) => {
      onFailure(failure)
      if (!isStorageFull(failure) || !(await this.evictor.makeRoom(key, retry))) throw failure
    })
    await saving.catch(() => {})
  }

  /**
   * Deletes a record that has expired or that a rule removes, and marks one that a rule
   * invalidates.
   */
  async cleanUp(key: string): Promise<void> {
    await this.storage.read(key, async (value) => {
      let record: EntryRecord | undefined
      try {
        record = readRecord(value())
        if (!record) return
      } catch {
        // An unreadable record is deleted below, since a rule may be meant to remove it.
      }
      const kept =
        record && ttlOf(record) !== 0 ? applyRules(this.activeRules, key, record) : undefined
      if (!kept) await this.storage.delete(key)
      else if (kept !== record) await this.storage.set(key, kept, ttlOf(kept))
    })
  }
}

function ttlOf({ expiresAt }: EntryRecord): number | undefined {
  return typeof expiresAt === 'number' ? Math.max(Math.ceil(expiresAt - Date.now()), 0) : undefined
}

export const recordStoreOf = /* @__PURE__ */ perOwner(
  (storage: KeyValueStorage) => new RecordStore(storage),
)
