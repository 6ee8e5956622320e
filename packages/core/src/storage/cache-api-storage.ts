import { detail, throwUsageError } from '../checks/assert-option.ts'
import {
  escapeKey,
  namespacePrefix,
  unescapeKey,
  type StorageOptions,
} from './internal/namespace.ts'
import type { BuiltInStorage } from './storage.ts'
import { textStorage } from './internal/text-storage.ts'

/** The Cache API's keys must be HTTP URLs. Nothing is ever sent to this one. */
const BASE = 'https://tidewell.invalid/'

/** Keeps values in the Cache API, in one cache for each namespace. It needs a secure context. */
export function cacheApiStorage(options?: string | StorageOptions): BuiltInStorage {
  const name = namespacePrefix(options)
  const urlOf = (key: string) => BASE + escapeKey(key)
  const api = () =>
    globalThis.caches ??
    throwUsageError(`cacheApiStorage() has no Cache API here${detail('; it needs HTTPS')}`)
  // Opened for each call: a handle outlives the deletion of its cache, and then writes to nowhere.
  const open = () => api().open(name)

  return textStorage({
    async read(key) {
      const response = await (await open()).match(urlOf(key))
      return response?.text()
    },
    write: async (key, text) => (await open()).put(urlOf(key), new Response(text)),
    remove: async (key) => (await open()).delete(urlOf(key)),
    async list() {
      const requests = await (await open()).keys()
      return requests.map(({ url }) => unescapeKey(url.slice(BASE.length)))
    },
    empty: async () => api().delete(name),
  })
}
