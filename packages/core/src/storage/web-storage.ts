import { throwUsageError } from '../checks/assert-option.ts'
import { namespacePrefix, type StorageOptions } from './internal/namespace.ts'
import type { BuiltInStorage } from './storage.ts'
import { textStorage } from './internal/text-storage.ts'

type Area = Pick<Storage, 'getItem' | 'setItem' | 'removeItem' | 'key' | 'length'>

/**
 * Keeps values in `localStorage` or `sessionStorage`. It is synchronous, except while it reads a
 * `Blob`. Where merely naming the area can throw, as on a server, pass a function that gives it.
 *
 * @example
 * const storage = webStorage(() => localStorage, { namespace: 'shop' })
 */
export function webStorage(
  area: Area | undefined | (() => Area | undefined),
  options?: string | StorageOptions,
): BuiltInStorage {
  const prefix = namespacePrefix(options)

  function open(): Area {
    const found = typeof area === 'function' ? area() : area
    return found?.getItem
      ? found
      : throwUsageError('webStorage() has no localStorage or sessionStorage here')
  }

  const list = () => keysIn(open(), prefix)
  const remove = (key: string) => open().removeItem(prefix + key)
  return textStorage({
    read: (key) => open().getItem(prefix + key),
    write: (key, text) => open().setItem(prefix + key, text),
    remove,
    list,
    empty: () => list().forEach(remove),
  })
}

/** The names in `area` that begin with `prefix`, without it. */
export function keysIn(area: Area, prefix: string): string[] {
  const names = Array.from({ length: area.length }, (_, index) => area.key(index) ?? '')
  return names.filter((name) => name.startsWith(prefix)).map((name) => name.slice(prefix.length))
}
