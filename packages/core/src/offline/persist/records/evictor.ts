import type { LastWriteWinsStorage } from './last-write-wins-storage.ts'
import { isRecordKey, readRecord } from './record.ts'

/** One write may evict this share of the records, or `MIN_EVICTIONS` if that is more. */
const MAX_SHARE = 1 / 4
const MIN_EVICTIONS = 3

/** Makes room on a full storage by deleting the oldest records, for one write at a time. */
export class Evictor {
  readonly #storage: LastWriteWinsStorage
  /**
   * Keys whose value did not fit even after evicting. Another try would only delete more records.
   */
  readonly #tooLarge = new Set<string>()
  #last: Promise<unknown> = Promise.resolve()
  #waiting = 0
  /** The records' keys, listed once for all the writes that fail together. */
  #oldestFirst: string[] | undefined

  constructor(storage: LastWriteWinsStorage) {
    this.#storage = storage
  }

  /** Evicts records until `retry`, the write of `key`, works. Resolves to whether it did. */
  makeRoom(key: string, retry: () => Promise<unknown>): Promise<boolean> {
    if (this.#tooLarge.has(key)) return Promise.resolve(false)
    this.#waiting++
    return (this.#last = this.#last
      .then(() => this.#evictFor(key, retry))
      .catch(() => false)
      .finally(() => {
        if (!--this.#waiting) this.#oldestFirst = undefined
      }))
  }

  async #evictFor(key: string, retry: () => Promise<unknown>): Promise<boolean> {
    const fits = () =>
      retry().then(
        () => true,
        () => false,
      )
    if (this.#oldestFirst && (await fits())) return true
    const keys = (this.#oldestFirst ??= await this.#list())
    let allowance = Math.max(MIN_EVICTIONS, Math.floor(keys.length * MAX_SHARE))
    for (let count = 1; allowance && keys.length; count *= 2) {
      const victims = keys.splice(0, Math.min(count, allowance))
      allowance -= victims.length
      await Promise.all(victims.map((victim) => this.#storage.delete(victim)))
      if (await fits()) return true
    }
    if (!allowance) this.#tooLarge.add(key)
    keys.length = 0
    return false
  }

  async #list(): Promise<string[]> {
    const storage = this.#storage
    const keys = (await storage.keys()).filter(
      (key) => isRecordKey(key) && !storage.isChanging(key),
    )
    const dated = await Promise.all(
      keys.map(async (key) => {
        const reading = storage.read(key, (value) => readRecord(value())?.updatedAt ?? 0)
        return { key, time: await reading.catch(() => 0) }
      }),
    )
    return dated.sort((a, b) => a.time - b.time).map(({ key }) => key)
  }
}
