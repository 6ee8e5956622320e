import { copyValue } from './copy-value.ts'
import { demandKey, type BuiltInStorage } from './storage.ts'

/** Keeps values for as long as it is itself kept. Like the others, it holds and gives copies. */
export function memoryStorage(): BuiltInStorage {
  const values = new Map<string, unknown>()
  return {
    get(key) {
      demandKey(key)
      return copyValue(values.get(key))
    },
    set(key, value) {
      demandKey(key)
      values.set(key, copyValue(value))
    },
    delete(key) {
      demandKey(key)
      values.delete(key)
    },
    keys: () => [...values.keys()],
    clear: () => values.clear(),
  }
}
