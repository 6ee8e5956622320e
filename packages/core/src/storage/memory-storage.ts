import { copyValue } from './internal/copy-value.ts'
import { assertKey, type BuiltInStorage } from './storage.ts'

/** Keeps values for as long as it is itself kept. Like the others, it holds and gives copies. */
export function memoryStorage(): BuiltInStorage {
  const values = new Map<string, unknown>()
  return {
    get(key) {
      assertKey(key)
      return copyValue(values.get(key))
    },
    set(key, value) {
      assertKey(key)
      values.set(key, copyValue(value))
    },
    delete(key) {
      assertKey(key)
      values.delete(key)
    },
    keys: () => [...values.keys()],
    clear: () => values.clear(),
  }
}
