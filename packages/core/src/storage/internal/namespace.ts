import { assertOption, throwUsageError } from '../../checks/assert-option.ts'
import { isPlainObject } from '../../data/plain-data.ts'

export interface StorageOptions {
  /**
   * Keeps this storage apart from others on the same back end.
   * @default 'default'
   */
  namespace?: string | undefined
}

/** The name under which a namespace lives on its back end. No such name begins with another. */
export function namespacePrefix(options: string | StorageOptions = {}): string {
  if (typeof options === 'string') options = { namespace: options }
  assertOption(isPlainObject(options), 'options', 'a namespace or an object')
  const { namespace = 'default', ...rest } = options
  // An ignored option could put two storages in one namespace, where each can clear the other.
  for (const name of Object.keys(rest))
    throwUsageError(`a storage has no \`${name}\`; use \`namespace\``)
  assertOption(typeof namespace === 'string', 'namespace', 'a string')
  return `tidewell:${escapeKey(namespace)}:`
}

/** Escapes text to characters that no URL, file system or key normaliser changes. */
export function escapeKey(key: string): string {
  return key.replace(/[^a-z\d-]/g, (unit) => `_${unit.charCodeAt(0).toString(16)}_`) || '__'
}

export function unescapeKey(escaped: string): string {
  return escaped.replace(/_([\da-f]*)_/g, (_, hex: string) =>
    hex ? String.fromCharCode(parseInt(hex, 16)) : '',
  )
}
