import { Lease } from '../../../platform/lease.ts'
import type { CacheHooks } from '../hooks.ts'
import { MAX_FAILED_REMOVALS } from '../limits.ts'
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

export function isKeySelected({ matchesKey }: ResponseSelector, key: string): boolean {
  return matchesKey?.(key) ?? true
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
export interface PendingRemovals {
  /**
   * Resolves to how many responses `matchesResponse` chose. With `failFast`, it does not wait for a
   * storage that has just timed out, but rejects and leaves the work to a retry.
   */
  add(selection: ResponseSelector, failFast?: boolean): Promise<number>
  /** Runs again each removal that has failed, or that the platform dropped half done. */
  retry(hooks: CacheHooks): void
  /**
   * Returns a test for whether a response under `key` escapes every pending removal. Call this
   * before reading the key, since a removal may end while the storage's answer is on its way.
   */
  visibilityTest(key: string): (response: StoredResponse) => boolean
  /** Call this as a write to `key` begins. Call its result when that write has ended. */
  beginRewrite(key: string): () => void
}

export function createPendingRemovals(store: ResponseStore): PendingRemovals {
  const pending = new Set<Removal>()

  const run = async (removal: Removal, failFast?: boolean) => {
    const { matchesResponse, knownKeys, rewrittenKeys } = removal
    let count = 0
    const removeFrom = (key: string) =>
      matchesResponse
        ? store.update(key, (old) => {
            const kept = old.filter(
              (each) => rewrittenKeys.has(key) || !isSelected(removal, key, each),
            )
            count += old.length - kept.length
            return kept.length < old.length ? kept : undefined
          })
        : store.delete(key, rewrittenKeys)
    pending.add(removal)
    removal.needsRetry = false
    const lease = (removal.lease = new Lease())
    try {
      if (failFast) store.assertResponsive()
      await forEachKey(
        (knownKeys ?? (await store.keys())).filter((key) => isKeySelected(removal, key)),
        removeFrom,
      )
    } catch (thrown) {
      removal.needsRetry = true
      throw thrown
    } finally {
      lease.end()
    }
    pending.delete(removal)
    return count
  }

  return {
    add(selection, failFast) {
      const failed = [...pending].filter(({ needsRetry }) => needsRetry)
      if (failed.length >= MAX_FAILED_REMOVALS) {
        for (const removal of failed) pending.delete(removal)
        pending.add({ rewrittenKeys: new Set(), needsRetry: true })
      }
      return run({ ...selection, rewrittenKeys: new Set() }, failFast)
    },
    retry({ report, keepAlive }) {
      for (const removal of pending)
        if (removal.needsRetry || removal.lease?.isLost) keepAlive(run(removal).catch(report))
    },
    visibilityTest(key) {
      const removals = [...pending].filter(({ rewrittenKeys }) => !rewrittenKeys.has(key))
      return (response) => !removals.some((removal) => isSelected(removal, key, response))
    },
    beginRewrite(key) {
      const removals = [...pending].filter((removal) => isKeySelected(removal, key))
      return () => removals.forEach(({ rewrittenKeys }) => rewrittenKeys.add(key))
    },
  }
}
