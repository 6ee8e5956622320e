import { isRequestError, RequestError } from '../../../errors/request-error.ts'
import { Lease } from '../../../platform/lease.ts'
import { SteadyClock } from '../../../platform/steady-clock.ts'
import { unlessLate } from '../../../platform/time-limit.ts'
import { doNothing } from '../../../platform/timer.ts'
import { KeyedQueue } from '../../../storage/internal/keyed-queue.ts'
import { StoredTimes } from '../../../storage/internal/stored-times.ts'
import type { CacheHooks } from '../hooks.ts'
import { isCacheKey } from '../matching/keys.ts'
import type { CacheSettings } from '../options.ts'
import { forEachKey } from './for-each-key.ts'
import { LruIndex, sizeOf } from './lru-index.ts'
import { responsesIn, VERSION, type StoredResponse } from './record-format.ts'

type Responses = readonly StoredResponse[]

/**
 * After a timeout, requests skip the storage for this many `storageTimeout`s, or until it answers.
 */
const COOLDOWN_TIMEOUTS = 5
/** Listing a server's keys takes many round trips, so it gets this many `storageTimeout`s. */
const LISTING_TIMEOUTS = 15
const MAX_VARIANTS = 16

/**
 * Wraps the app's storage: it validates what it reads, evicts, and puts a time limit on every call.
 */
export class ResponseStore {
  readonly #settings: CacheSettings
  readonly #writeQueue = new KeyedQueue()
  readonly #clock = new SteadyClock()
  readonly storedTimes = new StoredTimes(this.#clock)
  readonly lruIndex: LruIndex
  evictions = 0
  #cooldownEndsAt = 0
  #indexing: { finished: Promise<void>; lease: Lease } | undefined

  constructor(settings: CacheSettings) {
    this.#settings = settings
    this.lruIndex = new LruIndex(settings)
  }

  /** Throws if the storage has just timed out, which spares a request the same wait. */
  assertResponsive(): void {
    if (this.#clock.now() < this.#cooldownEndsAt)
      throw new RequestError('timeout', 'the storage is not answering')
  }

  read(key: string): Promise<Responses> {
    return this.#withTimeout(this.#get(key))
  }

  /** The cache's keys in the storage, and those that are still being written. */
  async keys(): Promise<string[]> {
    const { storage } = this.#settings
    const known = [...this.lruIndex.keys(), ...this.#writeQueue.busyKeys()]
    const listed = await this.#withTimeout(storage.keys(), storage.expires ? LISTING_TIMEOUTS : 1)
    return [...new Set([...listed, ...known])].filter(isCacheKey)
  }

  /**
   * Replaces a key's responses by what `change` returns, unless that is `undefined`. Changes to one
   * key never overlap, even after the wait for one of them has timed out.
   */
  update(key: string, change: (old: Responses) => Responses | undefined): Promise<void> {
    return this.#enqueue(key, async () => {
      let isCorrupt = false
      const old = await this.#get(key).catch((thrown: unknown): Responses => {
        if (!isRequestError(thrown, 'parse')) throw thrown
        isCorrupt = true
        return []
      })
      const changed = change(old)
      const responses = this.#withinLimits(changed ?? [])
      for (const each of responses)
        if (!old.includes(each)) this.storedTimes.note(key, each.receivedAt)
      if (isCorrupt || responses.length || (changed && old.length)) await this.#put(key, responses)
    })
  }

  /** Deletes a key once its earlier writes have ended, unless `shouldKeep` says otherwise by then. */
  delete(key: string, shouldKeep?: () => boolean): Promise<void> {
    return this.#enqueue(key, async () => {
      if (!shouldKeep?.()) await this.#put(key, [])
    })
  }

  /** Evicts the least recently used responses until the rest fit in `maxBytes` and `maxEntries`. */
  evict(maxBytes = this.#settings.maxBytes): Promise<void> {
    const { lruIndex } = this
    const before = lruIndex.entries
    const keys = lruIndex.trim(this.#settings.maxEntries, maxBytes)
    this.evictions += before - lruIndex.entries
    return forEachKey(keys, (key) => this.delete(key, () => lruIndex.has(key)))
  }

  /** Indexes what earlier runs have left in the storage, once, so that the limits cover it too. */
  indexExisting({ report, keepAlive }: CacheHooks): Promise<void> | undefined {
    if (this.lruIndex.isLimited && (!this.#indexing || this.#indexing.lease.isLost)) {
      const lease = new Lease()
      const finished = this.#indexAll()
        .catch((thrown: unknown) => {
          this.#indexing = undefined
          report(thrown)
        })
        .finally(() => lease.end())
      this.#indexing = { finished, lease }
      keepAlive(finished)
    }
    return this.#indexing?.finished
  }

  async #indexAll(): Promise<void> {
    const { lruIndex } = this
    await forEachKey(await this.keys(), (key) =>
      this.update(key, (responses) => {
        if (!lruIndex.has(key)) lruIndex.set(key, responses, responses[0]?.receivedAt)
        return undefined
      }),
    )
    lruIndex.sort()
    await this.evict()
  }

  async #get(key: string): Promise<Responses> {
    const record = await this.#settings.storage.get(key)
    return record === undefined || record === null ? [] : responsesIn(record)
  }

  async #put(key: string, responses: Responses): Promise<unknown> {
    const { storage } = this.#settings
    this.lruIndex.set(key, responses)
    if (!responses.length) return storage.delete(key)
    const ttl = Math.max(...responses.map(({ keepUntil }) => keepUntil)) - Date.now()
    try {
      return await storage.set(key, { version: VERSION, responses }, storage.expires ? { ttl } : {})
    } catch (thrown) {
      this.lruIndex.set(key, [])
      throw thrown
    }
  }

  /** As many of the newest responses as one key may hold. */
  #withinLimits(responses: Responses): Responses {
    const { maxEntries, maxBytes, storage } = this.#settings
    const kept = responses
      .filter(
        ({ size, keepUntil }) => size <= maxBytes && (!storage.expires || keepUntil > Date.now()),
      )
      .slice(0, Math.min(maxEntries, MAX_VARIANTS))
    while (sizeOf(kept) > maxBytes) kept.pop()
    return kept
  }

  #enqueue(key: string, work: () => Promise<void>): Promise<void> {
    return this.#withTimeout(this.#writeQueue.write(key, work))
  }

  #withTimeout<Result>(call: Result | Promise<Result>, timeouts = 1): Promise<Result> {
    const { storageTimeout } = this.#settings
    const ms = storageTimeout * timeouts
    const work = Promise.resolve(call)
    return unlessLate(ms, work, () => {
      this.#cooldownEndsAt = this.#clock.now() + storageTimeout * COOLDOWN_TIMEOUTS
      work.then(() => (this.#cooldownEndsAt = 0), doNothing)
      return Promise.reject(new RequestError('timeout', `the storage did not answer in ${ms} ms`))
    })
  }
}
