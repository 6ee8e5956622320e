import { isRequestError } from '../../errors/request-error.ts'
import type { KeyValueStorage } from '../../storage/storage.ts'
import { isFull } from '../storage-failure.ts'
import { Evictor } from './evictor.ts'
import { readRecord, type EntryRecord } from './record.ts'
import { applyRules, isWipe, type Rule } from './rules.ts'
import { Shelf } from './shelf.ts'

/** The records on one storage. Clients that use the same storage share it, and so agree at once. */
export class Records {
  readonly shelf: Shelf
  readonly evictor: Evictor
  readonly rules = new Set<Rule>()
  /** The keys of the journals whose rules are among `rules`. */
  readonly journals = new Set<string>()

  constructor(storage: KeyValueStorage) {
    this.shelf = new Shelf(storage)
    this.evictor = new Evictor(this.shelf)
  }

  /** What the rules leave of a stored value. Throws if it is corrupt, and then deletes it. */
  open(key: string, value: () => unknown): EntryRecord | undefined {
    try {
      const record = readRecord(value())
      return record && applyRules(this.rules, key, record)
    } catch (thrown) {
      if (isRequestError(thrown, 'parse')) this.shelf.delete(key).catch(() => {})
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
    const saving = this.shelf.set(key, record, ttlOf(record), async (failure, retry) => {
      onFailure(failure)
      if (!isFull(failure) || !(await this.evictor.makeRoom(key, retry))) throw failure
    })
    await saving.catch(() => {})
  }

  /** Makes the rules, and the record's expiry, part of what is stored. */
  async tidy(key: string): Promise<void> {
    await this.shelf.read(key, async (value) => {
      let record: EntryRecord | undefined
      try {
        record = readRecord(value())
        if (!record) return
      } catch {
        // It may be one that a rule means to remove.
      }
      const kept = record && ttlOf(record) !== 0 ? applyRules(this.rules, key, record) : undefined
      if (!kept) await this.shelf.delete(key)
      else if (kept !== record) await this.shelf.set(key, kept, ttlOf(kept))
    })
  }
}

function ttlOf({ expiresAt }: EntryRecord): number | undefined {
  return typeof expiresAt === 'number' ? Math.max(Math.ceil(expiresAt - Date.now()), 0) : undefined
}

const byStorage = /* @__PURE__ */ new WeakMap<KeyValueStorage, Records>()

export function recordsOn(storage: KeyValueStorage): Records {
  if (!byStorage.has(storage)) byStorage.set(storage, new Records(storage))
  return byStorage.get(storage)!
}
