import { assertOption } from '../checks/assert-option.ts'
import {
  escapeKey,
  namespacePrefix,
  unescapeKey,
  type StorageOptions,
} from './internal/namespace.ts'
import { textStorage } from './internal/text-storage.ts'
import type { BuiltInStorage } from './storage.ts'

/** The part of an unstorage instance that is used. */
interface Unstorage {
  getItem(key: string): Promise<unknown>
  setItem(key: string, value: string, options?: { ttl?: number }): Promise<void>
  removeItem(key: string): Promise<void>
  getKeys(base?: string): Promise<string[]>
  getMount?(key?: string): { driver: Driver }
  getMounts?(): { base: string; driver: Driver }[]
  mount?(base: string, driver: any): unknown
  unmount?(base: string, dispose?: boolean): unknown
}

interface Driver {
  name?: string | undefined
}

interface UnstorageOptions extends StorageOptions {
  /**
   * Whether the driver obeys `ttl`, so that expiry can be left to it.
   * @default true for the `redis` and `upstash` drivers
   */
  expires?: boolean | undefined
}

const EXPIRING_DRIVERS: readonly unknown[] = ['redis', 'upstash']

/** How many keys `clear` removes at a time. A file system has only so many handles. */
const BATCH = 100

/**
 * Keeps values in an unstorage instance, and so in Redis, files or any other of its drivers.
 *
 * @example
 * const storage = fromUnstorage(createStorage({ driver: redisDriver({ url }) }))
 */
export function fromUnstorage(
  unstorage: Unstorage,
  options: string | UnstorageOptions = {},
): BuiltInStorage {
  assertOption(
    typeof unstorage?.getKeys === 'function',
    'unstorage',
    'what createStorage() returned',
  )
  const { expires, ...rest } = typeof options === 'string' ? { namespace: options } : options
  const prefix = namespacePrefix(rest)
  // A driver may list a key twice, as Redis does while it grows.
  const names = async () =>
    [...new Set(await unstorage.getKeys(prefix))].filter((name) => name.startsWith(prefix))

  const storage = textStorage({
    read: async (key) => unstorage.getItem(prefix + escapeKey(key)),
    async write(key, text, ttl = Infinity) {
      const expiry = ttl === Infinity ? {} : { ttl: Math.max(Math.ceil(ttl / 1000), 1) }
      await unstorage.setItem(prefix + escapeKey(key), text, expiry)
    },
    remove: async (key) => unstorage.removeItem(prefix + escapeKey(key)),
    list: async () => (await names()).map((name) => unescapeKey(name.slice(prefix.length))),
    // unstorage's `clear(base)` acts on whole mounts, so it would remove too much or nothing.
    async empty() {
      const left = await names()
      while (left.length) {
        await Promise.all(left.splice(-BATCH).map((name) => unstorage.removeItem(name)))
      }
    },
  })
  return {
    ...storage,
    expires: expires ?? EXPIRING_DRIVERS.includes(driverOf(unstorage, prefix)?.name),
  }
}

/**
 * The driver that holds the keys under `prefix`. A `prefixStorage` hides its own prefix and leaves it
 * out of `getMount`, but adds it in `mount`. So a marker is mounted for an instant, to see where it lands.
 */
function driverOf(unstorage: Unstorage, prefix: string): Driver | undefined {
  const mounts = unstorage.getMounts?.() ?? []
  if (mounts.length < 2 || !unstorage.mount) return unstorage.getMount?.(prefix).driver
  const marker = {}
  unstorage.mount(`${prefix}marker`, marker)
  const path = unstorage.getMounts?.().find(({ driver }) => driver === marker)?.base
  // With nothing to dispose of, it is unmounted before this call returns.
  unstorage.unmount?.(`${prefix}marker`, false)
  // The longest base is listed first.
  return mounts.find(({ base }) => path?.startsWith(base))?.driver
}
