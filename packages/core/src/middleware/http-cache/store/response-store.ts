import { Lease } from '../../../platform/lease.ts'
import { SteadyClock } from '../../../platform/steady-clock.ts'
import { unlessLate } from '../../../platform/time-limit.ts'
import { isRequestError, RequestError } from '../../../errors/request-error.ts'
import { StoredTimes } from '../../../storage/internal/stored-times.ts'
import { KeyedQueue } from '../../../storage/internal/keyed-queue.ts'
import { keepAlive } from '../keep-alive.ts'
import { hiddenAges } from '../rules/freshness.ts'
import { Inventory, sizeOf } from './lru-index.ts'
import { isCacheKey } from '../matching/keys.ts'
import type { Settings } from '../options.ts'
import { responsesIn, VERSION, type StoredResponse } from './record-format.ts'

/** Tells the app of a failure that no request is to suffer from. */
export type Report = (thrown: unknown) => void

type Responses = readonly StoredResponse[]

/** After a timeout, requests do without the storage for this many timeouts, or until it answers. */
const REST = 5
/** Listing a server's keys takes many round trips. */
const LISTING = 15
/** How many records a walk of the storage has open at a time. */
const BATCH = 32
const MAX_VARIANTS = 16

/** The records in a storage: checked as they are read, kept within limits, never waited for long. */
export class Shelf {
  readonly inventory: Inventory
  evictions = 0
  readonly #settings: Settings
  readonly #writeQueue = new KeyedQueue()
  readonly #clock = new SteadyClock()
  readonly #times = new StoredTimes(this.#clock)
  #restsUntil = 0
  #survey: { done: Promise<void>; lease: Lease } | undefined

  constructor(settings: Settings) {
    this.#settings = settings
    this.inventory = new Inventory(settings.limits)
  }

  /** Spares a request the wait for a storage that has just failed to answer. */
  demandAwake(): void {
    if (this.#clock.now() < this.#restsUntil)
      throw new RequestError('timeout', 'the storage is not answering')
  }

  read(key: string): Promise<Responses> {
    return this.#within(this.#get(key))
  }

  /** With those that are still being written. */
  async keys(isWanted: (key: string) => boolean = () => true): Promise<string[]> {
    const { storage } = this.#settings
    const known = [...this.inventory.keys(), ...this.#writeQueue.busyKeys()]
    const listed = await this.#within(
      Promise.resolve(storage.keys()),
      storage.expires ? LISTING : 1,
    )
    const wanted = [...listed, ...known].filter((key) => typeof key === 'string' && isWanted(key))
    return [...new Set(wanted.filter(isCacheKey))]
  }

  /**
   * Replaces a key's responses by what `change` makes of them, unless that is `undefined`. Changes
   * to one key never overlap, even after the wait for one has been given up.
   */
  change(key: string, change: (old: Responses) => Responses | undefined): Promise<void> {
    return this.#inTurn(key, async () => {
      let isCorrupt = false
      const old = await this.#get(key).catch((thrown: unknown) => {
        if (!isRequestError(thrown, 'parse')) throw thrown
        isCorrupt = true
        return []
      })
      const changed = change(old)
      const responses = this.#fit(changed ?? [])
      if (isCorrupt || responses.length || (changed && old.length)) await this.#put(key, responses)
    })
  }

  remove(key: string, isWanted = () => true): Promise<void> {
    return this.#inTurn(key, async () => {
      if (isWanted()) await this.#put(key, [])
    })
  }

  /** Evicts until the limits hold, or until `room` more bytes are free. */
  async evict(room?: number): Promise<void> {
    const { inventory } = this
    const before = inventory.entries
    const keys = inventory.trim(
      room ? { entries: Infinity, bytes: inventory.bytes - room } : undefined,
    )
    this.evictions += before - inventory.entries
    await eachKey(keys, (key) => this.remove(key, () => !inventory.has(key)))
  }

  /** Counts what earlier runs have left in the storage, once, so that the limits cover it. */
  survey(report: Report): Promise<void> {
    if (!this.inventory.isLimited) return Promise.resolve()
    if (this.#survey && !this.#survey.lease.isLost) return this.#survey.done
    const lease = new Lease()
    const done = this.#count().then(
      () => lease.end(),
      (thrown: unknown) => {
        lease.end()
        this.#survey = undefined
        report(thrown)
      },
    )
    this.#survey = { done, lease }
    keepAlive(this.#settings, done, report)
    return done
  }

  async #count(): Promise<void> {
    const { inventory } = this
    await eachKey(await this.keys(), (key) =>
      this.change(key, (responses) => {
        if (!inventory.has(key)) inventory.set(key, responses, responses[0]?.receivedAt)
        return undefined
      }),
    )
    inventory.sort()
    await this.evict()
  }

  async #get(key: string): Promise<Responses> {
    const record = await this.#settings.storage.get(key)
    const responses = record === undefined || record === null ? [] : responsesIn(record)
    for (const each of responses) hiddenAges.set(each, this.#times.hiddenAge(key, each.receivedAt))
    return responses
  }

  async #put(key: string, responses: Responses): Promise<void> {
    const { storage } = this.#settings
    this.inventory.set(key, responses)
    if (!responses.length) {
      await storage.delete(key)
      return
    }
    for (const each of responses) if (!hiddenAges.has(each)) this.#times.note(key, each.receivedAt)
    const ttl = Math.max(...responses.map(({ keepUntil }) => keepUntil)) - Date.now()
    try {
      await storage.set(key, { version: VERSION, responses }, storage.expires ? { ttl } : {})
    } catch (thrown) {
      this.inventory.set(key, [])
      throw thrown
    }
  }

  /** The newest responses that one key may hold. */
  #fit(responses: Responses): Responses {
    const { limits, storage } = this.#settings
    const kept = responses
      .filter(
        ({ size, keepUntil }) =>
          size <= limits.bytes && (!storage.expires || keepUntil > Date.now()),
      )
      .slice(0, Math.min(limits.entries, MAX_VARIANTS))
    while (sizeOf(kept) > limits.bytes) kept.pop()
    return kept
  }

  #inTurn(key: string, work: () => Promise<void>): Promise<void> {
    return this.#within(Promise.resolve(this.#writeQueue.write(key, work)))
  }

  #within<Result>(work: Promise<Result>, timeouts = 1): Promise<Result> {
    const ms = this.#settings.storageTimeout * timeouts
    return unlessLate(ms, work, () => {
      this.#restsUntil = this.#clock.now() + this.#settings.storageTimeout * REST
      work.then(() => (this.#restsUntil = 0)).catch(() => {})
      return Promise.reject(new RequestError('timeout', `the storage did not answer in ${ms} ms`))
    })
  }
}

/** Visits every key even if some fail, unless the storage stops answering. Throws the first failure. */
export async function eachKey(
  keys: readonly string[],
  visit: (key: string) => Promise<unknown>,
): Promise<void> {
  const failures: unknown[] = []
  for (let start = 0; start < keys.length; start += BATCH) {
    const batch = keys.slice(start, start + BATCH)
    await Promise.all(batch.map((key) => visit(key).catch((thrown) => failures.push(thrown))))
    if (failures.some((thrown) => isRequestError(thrown, 'timeout'))) break
  }
  if (failures.length) throw failures[0]
}
