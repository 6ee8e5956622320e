import { isRequestError, RequestError } from '../../../errors/request-error.ts'
import { Lease } from '../../../platform/lease.ts'
import { SteadyClock } from '../../../platform/steady-clock.ts'
import { unlessLate } from '../../../platform/time-limit.ts'
import { doNothing } from '../../../platform/timer.ts'
import { createKeyedQueue } from '../../../storage/internal/keyed-queue.ts'
import { createStoredTimes, type StoredTimes } from '../../../storage/internal/stored-times.ts'
import type { CacheHooks } from '../hooks.ts'
import { COOLDOWN_TIMEOUTS, LISTING_TIMEOUTS, MAX_VARIANTS } from '../limits.ts'
import { isCacheKey } from '../matching/keys.ts'
import type { CacheSettings } from '../options.ts'
import { forEachKey } from './for-each-key.ts'
import { sizeOf, type LruIndex } from './lru-index.ts'
import { responsesIn, VERSION, type StoredResponse } from './record-format.ts'

type Responses = readonly StoredResponse[]

/**
 * Wraps the app's storage: it validates what it reads, evicts, and puts a time limit on every call.
 */
export interface ResponseStore {
  readonly storedTimes: StoredTimes
  /** Throws if the storage has just timed out, which spares a request the same wait. */
  assertResponsive(): void
  read(key: string): Promise<Responses>
  /** The cache's keys in the storage, and those that are still being written. */
  keys(): Promise<string[]>
  /**
   * Replaces a key's responses by what `change` returns, unless that is `undefined`. Changes to one
   * key never overlap, even after the wait for one of them has timed out.
   */
  update(key: string, change: (old: Responses) => Responses | undefined): Promise<void>
  /** Deletes a key once its earlier writes have ended, unless `keptKeys` has it by then. */
  delete(key: string, keptKeys?: { has(key: string): boolean }): Promise<void>
  /** Evicts the least recently used responses until the rest fit in `maxBytes` and `maxEntries`. */
  evict(maxBytes?: number): Promise<void>
  /** Indexes what earlier runs have left in the storage, once, so that the limits cover it too. */
  indexExisting(hooks: CacheHooks): Promise<void> | undefined
}

export function createResponseStore(
  { storage, maxEntries, maxBytes, storageTimeout }: CacheSettings,
  lruIndex: LruIndex,
): ResponseStore {
  const writeQueue = createKeyedQueue()
  const clock = new SteadyClock()
  const storedTimes = createStoredTimes(clock)
  let cooldownEndsAt = 0
  let indexing: Promise<void> | undefined
  let indexingLease: Lease | undefined

  const withTimeout = <Result>(call: Result | Promise<Result>, ms = storageTimeout) => {
    const work = Promise.resolve(call)
    return unlessLate<Result, never>(ms, work, () => {
      cooldownEndsAt = clock.now() + storageTimeout * COOLDOWN_TIMEOUTS
      work.then(() => (cooldownEndsAt = 0), doNothing)
      return Promise.reject(new RequestError('timeout', `the storage did not answer in ${ms} ms`))
    })
  }

  const get = async (key: string): Promise<Responses> => {
    const record = await storage.get(key)
    return record === undefined || record === null ? [] : responsesIn(record)
  }

  const put = async (key: string, responses: Responses) => {
    lruIndex.set(key, responses)
    if (!responses.length) return storage.delete(key)
    const ttl = Math.max(...responses.map(({ keepUntil }) => keepUntil)) - Date.now()
    try {
      return await storage.set(key, { version: VERSION, responses }, storage.expires ? { ttl } : {})
    } catch (thrown) {
      lruIndex.set(key, [])
      throw thrown
    }
  }

  const store: ResponseStore = {
    storedTimes,
    assertResponsive() {
      if (clock.now() < cooldownEndsAt)
        throw new RequestError('timeout', 'the storage is not answering')
    },
    read: (key) => withTimeout(get(key)),
    async keys() {
      const known = [...lruIndex.keys(), ...writeQueue.busyKeys()]
      const ms = storageTimeout * (storage.expires ? LISTING_TIMEOUTS : 1)
      return [...new Set([...(await withTimeout(storage.keys(), ms)), ...known])].filter(isCacheKey)
    },
    update(key, change) {
      const write = async () => {
        let isCorrupt = false
        const old = await get(key).catch((thrown: unknown): Responses => {
          if (!isRequestError(thrown, 'parse')) throw thrown
          isCorrupt = true
          return []
        })
        const changed = change(old)
        // A key keeps as many of the newest responses as the limits allow.
        const kept = (changed ?? [])
          .filter(
            ({ size, keepUntil }) =>
              size <= maxBytes && (!storage.expires || keepUntil > Date.now()),
          )
          .slice(0, Math.min(maxEntries, MAX_VARIANTS))
        while (sizeOf(kept) > maxBytes) kept.pop()
        for (const each of kept) if (!old.includes(each)) storedTimes.note(key, each.receivedAt)
        if (isCorrupt || kept.length || (changed && old.length)) await put(key, kept)
      }
      return withTimeout(writeQueue.write(key, write))
    },
    delete(key, keptKeys) {
      const write = async () => {
        if (!keptKeys?.has(key)) await put(key, [])
      }
      return withTimeout(writeQueue.write(key, write))
    },
    evict: (bytes) => forEachKey(lruIndex.trim(bytes), (key) => store.delete(key, lruIndex)),
    indexExisting({ report, keepAlive }) {
      const indexAll = async () => {
        const lease = (indexingLease = new Lease())
        try {
          await forEachKey(await store.keys(), (key) =>
            store.update(key, (responses) => {
              if (!lruIndex.has(key)) lruIndex.set(key, responses, responses[0]?.receivedAt)
              return undefined
            }),
          )
          lruIndex.sort()
          await store.evict()
        } catch (thrown) {
          indexing = undefined
          report(thrown)
        }
        lease.end()
      }
      if (lruIndex.isLimited && (!indexing || indexingLease?.isLost))
        keepAlive((indexing = indexAll()))
      return indexing
    },
  }
  return store
}
