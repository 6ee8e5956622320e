import { promisifyRequest } from 'idb-keyval'
import { throwUsageError } from '../checks/assert-option.ts'
import { packBlobs, unpackBlobs } from './internal/blob-bytes.ts'
import { copyValue } from './internal/copy-value.ts'
import { namespacePrefix, type StorageOptions } from './internal/namespace.ts'
import { assertKey, type BuiltInStorage } from './storage.ts'
import { ALL_KEYS, createKeyedQueue } from './internal/keyed-queue.ts'

/** The name of each database's one object store. */
const STORE = 'values'

/** Keeps values in IndexedDB, in one database for each namespace. It is opened on first use. */
export function indexedDbStorage(options?: string | StorageOptions): BuiltInStorage {
  const transact = connect(namespacePrefix(options))
  const queue = createKeyedQueue()

  /** IndexedDB keeps writes in order by itself, unless a value with blobs needs a second try. */
  const inOrder = (subject: string | typeof ALL_KEYS, write: () => Promise<void>) =>
    queue.busyKeys().length ? queue.write(subject, write) : write()

  return {
    async get(key) {
      assertKey(key)
      return unpackBlobs(
        await queue.read(key, () => transact('readonly', (store) => store.get(key))),
      )
    },
    async set(key, value) {
      assertKey(key)
      const blobs = new Set<Blob>()
      const copy = copyValue(value, blobs)
      const put = (stored: unknown) => transact('readwrite', (store) => store.put(stored, key))
      if (!blobs.size) return inOrder(key, () => put(copy))
      await queue.write(key, () =>
        put(copy).catch(async (thrown: Error) => {
          if (thrown.name === 'QuotaExceededError') throw thrown
          // WebKit refuses blobs in a private window, but takes their bytes.
          await put(await packBlobs(copy, blobs))
        }),
      )
    },
    async delete(key) {
      assertKey(key)
      await inOrder(key, () => transact('readwrite', (store) => store.delete(key)))
    },
    keys: async () =>
      queue.read(ALL_KEYS, () => transact('readonly', (store) => store.getAllKeys())),
    clear: async () => inOrder(ALL_KEYS, () => transact('readwrite', (store) => store.clear())),
  }
}

/** Makes one request in a transaction of its own. A write resolves once it has been committed. */
type Transact = (
  mode: IDBTransactionMode,
  makeRequest: (store: IDBObjectStore) => IDBRequest,
) => Promise<any>

function connect(name: string): Transact {
  let connection: Promise<IDBDatabase> | undefined

  async function open(): Promise<IDBDatabase> {
    const request = indexedDB.open(name)
    request.onupgradeneeded = () => request.result.createObjectStore(STORE)
    const database = await promisifyRequest(request)
    // An open connection would block whoever deletes the database, for as long as the tab lives.
    database.onversionchange = database.onclose = () => {
      database.close()
      connection = undefined
    }
    return database
  }

  return async (mode, makeRequest) => {
    if (!globalThis.indexedDB) throwUsageError('indexedDbStorage() has no IndexedDB here')
    let transaction: IDBTransaction | undefined
    try {
      transaction = (await (connection ??= open())).transaction(STORE, mode)
      const request = makeRequest(transaction.objectStore(STORE))
      if (mode === 'readonly') return await promisifyRequest(request)
      // Left to commit by itself, a write needs a later task, which a closing page does not get.
      transaction.commit?.()
      await promisifyRequest(transaction)
    } catch (thrown) {
      // A connection that did not open, or that the browser has dropped, would fail every later call.
      if (!transaction) connection = undefined
      throw thrown ?? new Error('IndexedDB aborted the transaction, and gave no reason')
    }
  }
}
