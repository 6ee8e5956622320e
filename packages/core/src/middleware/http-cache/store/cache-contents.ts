import { isRequestError } from '../../../errors/request-error.ts'
import type { CacheHooks } from '../hooks.ts'
import { matchesVariant, type VaryFields } from '../matching/vary.ts'
import type { CacheSettings } from '../options.ts'
import {
  isKeySelected,
  isSelected,
  PendingRemovals,
  type ResponseSelector,
} from './pending-removals.ts'
import { decodeStored, type CachedResponse, type StoredResponse } from './record-format.ts'
import { ResponseStore } from './response-store.ts'

interface Requester extends CacheHooks {
  readonly varyFields: VaryFields
}

/**
 * One request's use of a key, from its lookup until its response is stored. A removal or a newer
 * response in the meantime makes that response outdated, and it is then not stored.
 */
export interface Transaction extends Requester {
  readonly key: string
  /** A transaction that began later has a higher number. */
  readonly sequenceNumber: number
  /** The responses that have been removed or replaced since the transaction began. */
  readonly outdated: ResponseSelector[]
}

/**
 * The stored responses as requests see them: without those that are being removed, and with writes
 * in the order of their requests. A method that takes a transaction reports failures and never
 * rejects.
 */
export class CacheContents {
  readonly responseStore: ResponseStore
  readonly #removals: PendingRemovals
  readonly #transactions = new Map<string, Set<Transaction>>()
  #lastSequenceNumber = 0

  constructor(settings: CacheSettings) {
    this.responseStore = new ResponseStore(settings)
    this.#removals = new PendingRemovals(this.responseStore)
  }

  /** Every transaction must be ended with `endTransaction`, whatever becomes of its request. */
  beginTransaction<Base extends Requester>(requester: Base, key: string): Base & Transaction {
    const own: Omit<Transaction, keyof Requester> = {
      key,
      sequenceNumber: ++this.#lastSequenceNumber,
      outdated: [],
    }
    const transaction = { ...requester, ...own }
    this.#transactions.set(
      key,
      (this.#transactions.get(key) ?? new Set<Transaction>()).add(transaction),
    )
    return transaction
  }

  endTransaction(transaction: Transaction): void {
    const open = this.#transactions.get(transaction.key)
    if (open?.delete(transaction) && !open.size) this.#transactions.delete(transaction.key)
  }

  /** Removes responses, including those still being fetched. It rejects if the storage fails. */
  removeResponses(selection: ResponseSelector, failFast?: boolean): Promise<number> {
    for (const [key, open] of this.#transactions) {
      if (isKeySelected(selection, key)) for (const { outdated } of open) outdated.push(selection)
    }
    return this.#removals.add(selection, failFast)
  }

  /** A key's responses, without any that are being removed. */
  async read(key: string): Promise<StoredResponse[]> {
    const isVisible = this.#removals.visibilityTest(key)
    return (await this.responseStore.read(key)).filter(isVisible)
  }

  /** The newest stored response that answers the transaction's request. */
  async find(transaction: Transaction): Promise<CachedResponse | undefined> {
    const { key, varyFields, report } = transaction
    const { responseStore } = this
    try {
      responseStore.assertResponsive()
      const responses = await this.read(key)
      const found = responses.find(
        (each) => matchesVariant(varyFields, each) && !isOutdated(transaction, each),
      )
      const cached = found && {
        ...decodeStored(found),
        hiddenAge: responseStore.storedTimes.hiddenAge(key, found.receivedAt),
      }
      if (cached) responseStore.lruIndex.touch(key, responses)
      this.#removals.retry(transaction)
      void responseStore.indexExisting(transaction)
      return cached
    } catch (thrown) {
      report(thrown)
      if (isRequestError(thrown, 'parse')) await responseStore.delete(key).catch(report)
      return undefined
    }
  }

  /** Stores `response` in place of `old`. With no `response`, it only removes `old`. */
  async replace(
    transaction: Transaction,
    response: StoredResponse | undefined,
    old: CachedResponse | undefined,
  ): Promise<void> {
    const { key, varyFields, report } = transaction
    const { responseStore } = this
    for (const other of this.#transactions.get(key) ?? []) {
      const isEarlier = other.sequenceNumber < transaction.sequenceNumber
      if (isEarlier && (!response || matchesVariant(other.varyFields, response)))
        other.outdated.push({})
    }
    if (!response && !old) return

    const write = async () => {
      responseStore.assertResponsive()
      await this.update(key, (held) => {
        if (response && isOutdated(transaction, response)) return undefined
        const otherVariants = held.filter((each) => !matchesVariant(varyFields, each))
        return response ? [response, ...otherVariants] : otherVariants
      })
    }
    try {
      await write().catch(async (thrown: unknown) => {
        if (!response || (thrown as Error | undefined)?.name !== 'QuotaExceededError') throw thrown
        report(thrown)
        // This frees twice the response's size, since a storage may use two bytes a character.
        await responseStore.evict(responseStore.lruIndex.bytes - Math.max(response.size * 2, 1))
        await write()
      })
    } catch (thrown) {
      report(thrown)
      // The old response is known to be out of date, even though the new one could not be stored.
      if (old)
        await this.removeResponses(
          { knownKeys: [key], matchesKey: (each) => each === key },
          true,
        ).catch(report)
    }
    await responseStore.evict().catch(report)
  }

  /** Changes a key's responses, without bringing back any that are being removed. */
  async update(key: string, change: (old: StoredResponse[]) => StoredResponse[] | undefined) {
    let endRewrite: (() => void) | undefined
    await this.responseStore.update(key, (old) => {
      const responses = change(old.filter(this.#removals.visibilityTest(key)))
      if (responses) endRewrite = this.#removals.beginRewrite(key)
      return responses
    })
    endRewrite?.()
  }
}

/** Whether a response has been removed or replaced since the transaction began. */
export function isOutdated({ key, outdated }: Transaction, response: StoredResponse): boolean {
  return outdated.some((selection) => isSelected(selection, key, response))
}
