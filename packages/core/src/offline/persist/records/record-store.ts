import { isRequestError } from '../../../errors/request-error.ts'
import type { KeyValueStorage } from '../../../storage/storage.ts'
import { isStorageFull } from '../../internal/storage-error.ts'
import { Evictor } from './evictor.ts'
import { readRecord, type EntryRecord } from './record.ts'
import { applyRules, isWipe, type Rule } from '../rules/rule.ts'
import { LastWriteWinsStorage } from './last-write-wins-storage.ts'

/** The records on one storage. Clients that use the same storage share it, and so agree at once. */
export class RecordStore {
  readonly storage: LastWriteWinsStorage
  readonly evictor: Evictor
  readonly rules = new Set<Rule>()
  /** The keys of the journals whose rules are among `rules`. */
  readonly journals = new Set<string>()

  constructor(storage: KeyValueStorage) {
    this.storage = new LastWriteWinsStorage(storage)
    this.evictor = new Evictor(this.storage)
  }

  /** What the rules leave of a stored value. Throws if it is corrupt, and then deletes it. */
  parseRecord(key: string, value: () => unknown): EntryRecord | undefined {
    try {
      const record = readRecord(value())
      return record && applyRules(this.rules, key, record)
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
    for (const rule of this.rules) {
      if (record.updatedAt <= rule.at || isWipe(rule)) rule.spared.add(key)
    }
    const saving = this.storage.set(key, record, ttlOf(record), async (failure, retry) => {
      onFailure(failure)
      if (!isStorageFull(failure) || !(await this.evictor.makeRoom(key, retry))) throw failure
    })
    await saving.catch(() => {})
  }

  /** Makes the rules, and the record's expiry, part of what is stored. */
  async cleanUp(key: string): Promise<void> {
    await this.storage.read(key, async (value) => {
      let record: EntryRecord | undefined
      try {
        record = readRecord(value())
        if (!record) return
      } catch {
        // It may be one that a rule means to remove.
      }
      const kept = record && ttlOf(record) !== 0 ? applyRules(this.rules, key, record) : undefined
      if (!kept) await this.storage.delete(key)
      else if (kept !== record) await this.storage.set(key, kept, ttlOf(kept))
    })
  }
}

function ttlOf({ expiresAt }: EntryRecord): number | undefined {
  return typeof expiresAt === 'number' ? Math.max(Math.ceil(expiresAt - Date.now()), 0) : undefined
}

const byStorage = /* @__PURE__ */ new WeakMap<KeyValueStorage, RecordStore>()

export function recordStoreOf(storage: KeyValueStorage): RecordStore {
  if (!byStorage.has(storage)) byStorage.set(storage, new RecordStore(storage))
  return byStorage.get(storage)!
}
