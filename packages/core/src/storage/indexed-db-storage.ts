import { clear, createStore, del, get, keys, set, type UseStore } from 'idb-keyval'
import { refuse } from '../request/usage.ts'
import { copyValue } from './copy-value.ts'
import { locate, type StorageOptions } from './namespace.ts'
import { demandKey, type BuiltInStorage } from './storage.ts'

/** Keeps values in IndexedDB, in one database for each namespace. It is opened on first use. */
export function indexedDbStorage(options?: string | StorageOptions): BuiltInStorage {
  const name = locate(options)
  let connection: UseStore | undefined

  const store: UseStore = (mode, work) => {
    if (!globalThis.indexedDB) refuse('indexedDbStorage() has no IndexedDB here')
    connection ??= createStore(name, 'values')
    return connection(mode, (values) => {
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
  }

  return {
    async get(key) {
      demandKey(key)
      return get(key, store)
    },
    async set(key, value) {
      demandKey(key)
      await set(key, copyValue(value), store)
    },
    async delete(key) {
      demandKey(key)
      await del(key, store)
    },
    keys: async () => keys<string>(store),
    clear: async () => clear(store),
  }
}
