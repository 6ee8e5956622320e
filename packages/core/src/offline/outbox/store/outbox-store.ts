import type { MakeRoom } from '../../../client/extension.ts'
import { isRequestError, RequestError } from '../../../errors/request-error.ts'
import { perOwner } from '../../../platform/per-owner.ts'
import { rejectIfLate, settlesInTime } from '../../../platform/time-limit.ts'
import type { KeyValueStorage } from '../../../storage/storage.ts'
import { isStorageFull } from '../../internal/storage-error.ts'
import type { OutboxSettings } from '../options.ts'
import { publish } from '../queue/messages.ts'
import { hasNoScope, keyAfter, waitKeyOf } from './keys.ts'
import { readRecord, unreadable, type WriteRecord } from './record.ts'
import { isStoredBody } from './stored-body.ts'
import { readWaitRecord, type WaitRecord } from './wait-record.ts'

/** A write that is about to be stored. */
export interface NewWrite {
  readonly id: string
  readonly record: WriteRecord
  /** Whether the write should still be stored. That may change while the storage works. */
  isWanted(): boolean
  /** Frees some of a full storage, if there is a cache to evict. */
  readonly makeRoom: MakeRoom | undefined
}

/**
 * How long a wipe waits for a write that is being stored. A slower one removes itself afterwards.
 */
const PENDING_ADD_TIMEOUT = 2000

type KeepsKey = (key: string) => boolean

/**
 * Clients on one storage share a store, so that their writes are stored in the order of the calls.
 */
export const outboxStoreOf = /* @__PURE__ */ perOwner(
  (storage: KeyValueStorage) => new OutboxStore(storage),
)

/** Reads and writes the outbox's records in a storage. In each method, `prefix` names a scope. */
export class OutboxStore {
  readonly #storage: KeyValueStorage
  /** The latest wipe of each scope. */
  readonly #wipes = new Map<string, { done: Promise<void>; keeps?: KeepsKey }>()
  /**
   * Keys that `list` leaves out: writes that are still being stored, or that could not be undone.
   */
  readonly #hidden = new Set<string>()
  #lastAdd: Promise<unknown> = Promise.resolve()

  constructor(storage: KeyValueStorage) {
    this.#storage = storage
  }

  /** The keys of a scope's writes, and any damaged keys that name no scope. */
  async list(prefix: string): Promise<string[]> {
    const wipe = this.#wipes.get(prefix)
    // A failed wipe is repeated first, so that no old write is sent with the next user's
    // credentials.
    if (wipe) await (wipe.done = wipe.done.catch(() => this.#erase(prefix, wipe.keeps)))
    const keys = [...(await this.#storage.keys())]
    this.#removeOrphanWaits(keys, prefix).catch(() => {})
    return keys.filter(
      (key) => (key.startsWith(prefix) || hasNoScope(key)) && !this.#hidden.has(key),
    )
  }

  /** Rejects with a `parse` error for a bad record, and otherwise only if the storage fails. */
  async read(key: string): Promise<WriteRecord | undefined> {
    let value: unknown
    try {
      value = await this.#storage.get(key)
    } catch (thrown) {
      const isCorrupt = isRequestError(thrown, 'parse') || thrown instanceof SyntaxError
      throw isCorrupt ? unreadable('is corrupt, or was written by a later release', thrown) : thrown
    }
    // Another tab may have removed it since it was listed.
    const isGone = (value ?? null) === null && ![...(await this.#storage.keys())].includes(key)
    return isGone ? undefined : readRecord(value)
  }

  async remove(key: string): Promise<void> {
    await this.#storage.delete(key)
    await this.#storage.delete(waitKeyOf(key))
  }

  async getWait(key: string): Promise<WaitRecord | undefined> {
    return readWaitRecord(await this.#storage.get(waitKeyOf(key)))
  }

  async setWait(key: string, wait: WaitRecord): Promise<void> {
    await this.#storage.set(waitKeyOf(key), wait)
    // The write may have been discarded or wiped meanwhile.
    await this.#removeOrphanWaits([...(await this.#storage.keys())], key)
  }

  /**
   * Reserves a place in the order now, and calls `getNewWrite` when the earlier writes are stored.
   * Resolves to the key, or to `undefined` if the write was withdrawn or wiped meanwhile.
   */
  add(prefix: string, settings: OutboxSettings, getNewWrite: () => NewWrite | undefined) {
    const wipe = this.#wipeOf(prefix)
    // The time orders writes that two tabs store at once, when neither can see the other's key.
    const moment = Date.now() * 1000
    const added = this.#lastAdd.then(async () => {
      const newWrite = getNewWrite()
      if (!newWrite) return undefined
      let isLate = false
      const isWanted = () => !isLate && this.#wipes.get(prefix) === wipe && newWrite.isWanted()
      const stored = this.#storeWrite(prefix, moment, settings.maxWrites, { ...newWrite, isWanted })
      try {
        return await rejectIfLate(settings.storageTimeout, stored)
      } finally {
        isLate = true
      }
    })
    this.#lastAdd = added.catch(() => {})
    return added
  }

  /** Removes a scope's writes, those on their way to the storage included. */
  async wipe(prefix: string): Promise<void> {
    const done = this.#erase(prefix)
    this.#wipes.set(prefix, { done })
    await Promise.all([done, settlesInTime(PENDING_ADD_TIMEOUT, this.#lastAdd)])
  }

  /** Like `wipe`, but keeps some keys, and the writes that are still being stored. */
  wipeExcept(prefix: string, keeps: KeepsKey): Promise<void> {
    const wipe = this.#wipeOf(prefix)
    const earlier = wipe.done.catch(() => this.#erase(prefix, wipe.keeps))
    return (wipe.done = earlier.then(() => this.#erase(prefix, (wipe.keeps = keeps))))
  }

  #wipeOf(prefix: string) {
    const wipe = this.#wipes.get(prefix) ?? { done: Promise.resolve() }
    this.#wipes.set(prefix, wipe)
    return wipe
  }

  async #erase(prefix: string, keeps?: KeepsKey): Promise<void> {
    const all = [...(await this.#storage.keys())]
    const keys = all.filter((key) => key.startsWith(prefix) && !keeps?.(key))
    if (keys.length) publish({ type: 'wiped', keys })
    await Promise.all(keys.map((key) => this.remove(key)))
    await this.#removeOrphanWaits(all, prefix)
  }

  /** Removes the wait records under `prefix` whose writes are not among `keys`. */
  async #removeOrphanWaits(keys: string[], prefix: string): Promise<void> {
    const waitPrefix = waitKeyOf(prefix)
    for (const waitKey of keys.filter((key) => key.startsWith(waitPrefix))) {
      const key = prefix + waitKey.slice(waitPrefix.length)
      if (!keys.includes(key)) await this.#storage.delete(waitKey)
    }
  }

  async #storeWrite(prefix: string, moment: number, maxWrites: number, newWrite: NewWrite) {
    const keys = (await this.list(prefix)).filter((key) => key.startsWith(prefix))
    if (!newWrite.isWanted()) return undefined
    if (keys.length >= maxWrites) {
      throw new RequestError('limit', `${keys.length} writes are waiting; see \`maxWrites\``)
    }
    const key = keyAfter(keys, prefix, moment, newWrite.id)
    let isKept = false
    this.#hidden.add(key)
    try {
      await this.#put(key, newWrite)
      await this.#assertBodyKept(key, newWrite.record)
      isKept = newWrite.isWanted()
    } finally {
      if (isKept) this.#hidden.delete(key)
      else await this.#undoPut(key)
    }
    return isKept ? key : undefined
  }

  async #put(key: string, { record, makeRoom }: NewWrite): Promise<void> {
    const set = async () => this.#storage.set(key, record)
    try {
      await set()
    } catch (thrown) {
      if (!isStorageFull(thrown) || !(await makeRoom?.(key, set, thrown))) throw thrown
    }
  }

  /** Reads a binary body back, because a storage of plain JSON would turn a file into `{}`. */
  async #assertBodyKept(key: string, { request: { body } }: WriteRecord): Promise<void> {
    if (!body || typeof body.content === 'string') return
    const copy = ((await this.#storage.get(key)) as WriteRecord | undefined)?.request?.body
    if (copy && !isStoredBody(copy)) {
      throw new RequestError('usage', 'the storage does not keep blobs and bytes as they are')
    }
  }

  async #undoPut(key: string): Promise<void> {
    try {
      await this.remove(key)
      this.#hidden.delete(key)
    } catch {
      // The key stays hidden, and the write's `mutate` call has an error already.
    }
  }
}
