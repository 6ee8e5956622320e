import { Lease } from '../../../platform/lease.ts'
import type { CacheHooks } from '../hooks.ts'
import { forEachKey } from './for-each-key.ts'
import type { StoredResponse } from './record-format.ts'
import type { ResponseStore } from './response-store.ts'

/** Which responses to remove. With no field, it selects all of them. */
export interface ResponseSelector {
  readonly matchesKey?: (key: string) => boolean
  readonly matchesResponse?: (response: StoredResponse, key: string) => boolean
  /** The keys to look at, if they are known. This saves listing all of the storage's keys. */
  readonly knownKeys?: readonly string[]
}

interface Removal extends ResponseSelector {
  /** Keys that have been written since the removal began, and so hold nothing for it to remove. */
  readonly rewrittenKeys: Set<string>
  needsRetry?: boolean
  lease?: Lease
}

/** Beyond this many failed removals, it is cheaper to remove everything once. */
const MAX_FAILED = 1000

export function isKeySelected({ matchesKey }: ResponseSelector, key: string): boolean {
  return !matchesKey || matchesKey(key)
}

export function isSelected(
  selection: ResponseSelector,
  key: string,
  response: StoredResponse,
): boolean {
  return isKeySelected(selection, key) && (selection.matchesResponse?.(response, key) ?? true)
}

/**
 * Makes a removal take effect as it is called, however slow the storage is. The selected responses
 * are hidden until the storage has deleted them, which after a failure means until a retry succeeds.
 */
export class PendingRemovals {
  readonly #store: ResponseStore
  readonly #pending = new Set<Removal>()

  constructor(store: ResponseStore) {
    this.#store = store
  }

  /**
   * Resolves to how many responses `matchesResponse` chose. With `failFast`, it does not wait for a
   * storage that has just timed out, but rejects and leaves the work to a retry.
   */
  add(selection: ResponseSelector, failFast?: boolean): Promise<number> {
    const failed = [...this.#pending].filter(({ needsRetry }) => needsRetry)
    if (failed.length >= MAX_FAILED) {
      for (const removal of failed) this.#pending.delete(removal)
      this.#pending.add({ rewrittenKeys: new Set(), needsRetry: true })
    }
    const removal: Removal = { ...selection, rewrittenKeys: new Set() }
    this.#pending.add(removal)
    return this.#run(removal, failFast)
  }

  /** Runs again each removal that has failed, or that the platform dropped half done. */
  retry({ report, keepAlive }: CacheHooks): void {
    for (const removal of this.#pending) {
      if (removal.needsRetry || removal.lease?.isLost) keepAlive(this.#run(removal).catch(report))
    }
  }

  /**
   * Returns a test for whether a response under `key` escapes every pending removal. Call this
   * before reading the key, since a removal may end while the storage's answer is on its way.
   */
  visibilityTest(key: string): (response: StoredResponse) => boolean {
    const removals = [...this.#pending].filter(({ rewrittenKeys }) => !rewrittenKeys.has(key))
    return (response) => !removals.some((removal) => isSelected(removal, key, response))
  }

  /** Call this as a write to `key` begins. Call its result when that write has ended. */
  beginRewrite(key: string): () => void {
    const removals = [...this.#pending].filter((removal) => isKeySelected(removal, key))
    return () => removals.forEach(({ rewrittenKeys }) => rewrittenKeys.add(key))
  }

  async #run(removal: Removal, failFast?: boolean): Promise<number> {
    const { matchesResponse, knownKeys, rewrittenKeys } = removal
    const store = this.#store
    let count = 0
    const removeFrom = (key: string) => {
      if (!matchesResponse) return store.delete(key, () => rewrittenKeys.has(key))
      return store.update(key, (old) => {
        const kept = old.filter((each) => rewrittenKeys.has(key) || !isSelected(removal, key, each))
        count += old.length - kept.length
        return kept.length < old.length ? kept : undefined
      })
    }
    removal.needsRetry = false
    const lease = (removal.lease = new Lease())
    try {
      if (failFast) store.assertResponsive()
      const keys = knownKeys ?? (await store.keys())
      await forEachKey(
        keys.filter((key) => isKeySelected(removal, key)),
        removeFrom,
      )
    } catch (thrown) {
      removal.needsRetry = true
      throw thrown
    } finally {
      lease.end()
    }
    this.#pending.delete(removal)
    return count
  }
}
