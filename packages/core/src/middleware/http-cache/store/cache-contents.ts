import { isRequestError } from '../../../errors/request-error.ts'
import type { CacheHooks } from '../hooks.ts'
import { matchesVariant, type VaryFields } from '../matching/vary.ts'
import type { HttpCacheStats } from '../stats.ts'
import type { LruIndex } from './lru-index.ts'
import {
  isKeySelected,
  isSelected,
  createPendingRemovals,
  type ResponseSelector,
} from './pending-removals.ts'
import { decodeStored, type CachedResponse, type StoredResponse } from './record-format.ts'
import type { ResponseStore } from './response-store.ts'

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
  readonly endTransaction: () => void
}

/**
 * The stored responses as requests see them: without those that are being removed, and with writes
 * in the order of their requests. A method that takes a transaction reports failures and never
 * rejects.
 */
export interface CacheContents {
  /** Every transaction must be ended with `endTransaction`, whatever becomes of its request. */
  beginTransaction<Base extends Requester>(requester: Base, key: string): Base & Transaction
  /** Removes responses, including those still being fetched. It rejects if the storage fails. */
  removeResponses(selection: ResponseSelector, failFast?: boolean): Promise<number>
  /** A key's responses, without any that are being removed. */
  read(key: string): Promise<StoredResponse[]>
  /** Changes a key's responses, without bringing back any that are being removed. */
  update(
    key: string,
    change: (old: StoredResponse[]) => StoredResponse[] | undefined,
  ): Promise<void>
  /** The newest stored response that answers the transaction's request. */
  find(transaction: Transaction): Promise<CachedResponse | undefined>
  /** Stores `response` in place of `old`. With no `response`, it only removes `old`. */
  replace(transaction: Transaction, old?: CachedResponse, response?: StoredResponse): Promise<void>
}

export function createCacheContents(
  store: ResponseStore,
  lruIndex: LruIndex,
  stats: HttpCacheStats,
): CacheContents {
  const removals = createPendingRemovals(store)
  const transactions = new Map<string, Set<Transaction>>()
  let lastSequenceNumber = 0

  const contents: CacheContents = {
    beginTransaction(requester, key) {
      const open = transactions.get(key) ?? new Set()
      const own: Omit<Transaction, keyof Requester> = {
        key,
        sequenceNumber: ++lastSequenceNumber,
        outdated: [],
        endTransaction() {
          if (open.delete(transaction) && !open.size) transactions.delete(key)
        },
      }
      const transaction = { ...requester, ...own }
      transactions.set(key, open.add(transaction))
      return transaction
    },

    removeResponses(selection, failFast) {
      for (const [key, open] of transactions)
        if (isKeySelected(selection, key)) for (const { outdated } of open) outdated.push(selection)
      return removals.add(selection, failFast)
    },

    async read(key) {
      const isVisible = removals.visibilityTest(key)
      return (await store.read(key)).filter(isVisible)
    },

    async update(key, change) {
      let endRewrite: (() => void) | undefined
      await store.update(key, (old) => {
        const responses = change(old.filter(removals.visibilityTest(key)))
        if (responses) endRewrite = removals.beginRewrite(key)
        return responses
      })
      endRewrite?.()
    },

    async find(transaction) {
      const { key, varyFields, report } = transaction
      try {
        store.assertResponsive()
        const responses = await contents.read(key)
        const found = responses.find(
          (each) => matchesVariant(varyFields, each) && !isOutdated(transaction, each),
        )
        const cached: CachedResponse | undefined = found && {
          ...decodeStored(found),
          hiddenAge: () => store.storedTimes.hiddenAge(key, found.receivedAt),
        }
        if (cached) lruIndex.touch(key, responses)
        removals.retry(transaction)
        void store.indexExisting(transaction)
        return cached
      } catch (thrown) {
        report(thrown)
        if (isRequestError(thrown, 'parse')) await store.delete(key).catch(report)
        return undefined
      }
    },

    async replace(transaction, old, response) {
      const { key, varyFields, report } = transaction
      for (const other of transactions.get(key) ?? []) {
        const isEarlier = other.sequenceNumber < transaction.sequenceNumber
        if (isEarlier && (!response || matchesVariant(other.varyFields, response)))
          other.outdated.push({})
      }
      if (!response && !old) return

      const write = async () => {
        store.assertResponsive()
        await contents.update(key, (held) => {
          if (response && isOutdated(transaction, response)) return undefined
          const otherVariants = held.filter((each) => !matchesVariant(varyFields, each))
          return response ? [response, ...otherVariants] : otherVariants
        })
      }
      try {
        await write().catch(async (thrown: unknown) => {
          if (!response || (thrown as Error | undefined)?.name !== 'QuotaExceededError')
            throw thrown
          report(thrown)
          // This frees twice the response's size, since a storage may use two bytes a character.
          await store.evict(stats.bytes - Math.max(response.size * 2, 1))
          await write()
        })
      } catch (thrown) {
        report(thrown)
        // The old response is known to be out of date, even though the new one could not be stored.
        const selection: ResponseSelector = { knownKeys: [key], matchesKey: (each) => each === key }
        if (old) await contents.removeResponses(selection, true).catch(report)
      }
      await store.evict().catch(report)
    },
  }
  return contents
}

/** Whether a response has been removed or replaced since the transaction began. */
export function isOutdated({ key, outdated }: Transaction, response: StoredResponse): boolean {
  return outdated.some((selection) => isSelected(selection, key, response))
}
