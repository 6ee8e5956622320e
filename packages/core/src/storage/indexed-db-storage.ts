import { clear, createStore, del, get, keys, set, type UseStore } from 'idb-keyval'
import { throwUsageError } from '../checks/assert-option.ts'
import { packBlobs, unpackBlobs } from './blob-bytes.ts'
import { copyValue } from './copy-value.ts'
import { locate, type StorageOptions } from './namespace.ts'
import { demandKey, type BuiltInStorage } from './storage.ts'
import { ALL, Turns } from './turns.ts'

/** Keeps values in IndexedDB, in one database for each namespace. It is opened on first use. */
export function indexedDbStorage(options?: string | StorageOptions): BuiltInStorage {
  const store = connect(locate(options))
  const turns = new Turns()

  /** IndexedDB keeps writes in order by itself, unless a value with blobs needs a second try. */
  const inOrder = (subject: string | typeof ALL, write: () => Promise<void>) =>
    turns.busy().length ? turns.write(subject, write) : write()

  async function setWithBlobs(key: string, value: unknown, blobs: Set<Blob>): Promise<void> {
    try {
      await set(key, value, store)
    } catch (thrown) {
      if ((thrown as Error).name === 'QuotaExceededError') throw thrown
      // WebKit refuses blobs in a private window, but takes their bytes.
      await set(key, await packBlobs(value, blobs), store)
    }
  }

  return {
    async get(key) {
      demandKey(key)
      return unpackBlobs(await turns.read(key, () => get(key, store)))
    },
    async set(key, value) {
      demandKey(key)
      const blobs = new Set<Blob>()
      const copy = copyValue(value, blobs)
      if (blobs.size) await turns.write(key, () => setWithBlobs(key, copy, blobs))
      else await inOrder(key, () => set(key, copy, store))
    },
    async delete(key) {
      demandKey(key)
      await inOrder(key, () => del(key, store))
    },
    keys: async () => turns.read(ALL, () => keys<string>(store)),
    clear: async () => inOrder(ALL, () => clear(store)),
  }
}

function connect(name: string): UseStore {
  let connection: UseStore | undefined
  return async (mode, work) => {
    if (!globalThis.indexedDB) throwUsageError('indexedDbStorage() has no IndexedDB here')
    let isOpen = false
    try {
      return await (connection ??= createStore(name, 'values'))(mode, (values) => {
        isOpen = true
        const { db } = values.transaction
        // An open connection would block whoever deletes the database, for as long as the tab lives.
        db.onversionchange = () => {
          db.close()
          connection = undefined
        }
        const result = work(values)
        // Left to commit by itself, a write needs a later task, which a closing page does not get.
        if (mode === 'readwrite') values.transaction.commit?.()
        return result
      })
    } catch (thrown) {
      // A connection that did not open, or that the browser has dropped, would fail every later call.
      if (!isOpen) connection = undefined
      throw thrown ?? new Error('IndexedDB aborted the transaction, and gave no reason')
    }
  }
}
