import { Lease } from '../../../platform/lease.ts'
import type { StoredResponse } from './record-format.ts'
import { eachKey, type Report, type Shelf } from './response-store.ts'

/** Which responses to remove. With no field, it is all of them. */
export interface Selection {
  readonly key?: (key: string) => boolean
  readonly response?: (response: StoredResponse, key: string) => boolean
  /** Keys that pass `key`, which saves listing the storage's. */
  readonly keys?: readonly string[]
}

interface Removal {
  readonly selection: Selection
  /** Keys that have been written since, and so hold nothing that it is after. */
  readonly spared: Set<string>
  hasFailed: boolean
  lease?: Lease
}

/** Beyond this many failed removals, it is cheaper to remove everything once. */
const MAX_PENDING = 1000

export function isSelected(selection: Selection, key: string, response: StoredResponse): boolean {
  return (selection.key?.(key) ?? true) && (selection.response?.(response, key) ?? true)
}

/**
 * A removal takes effect as it is called, however slow the storage is. Until it has been carried
 * out, which after a failure means until the storage works again, it hides what it is after.
 */
export class Removals {
  readonly #shelf: Shelf
  readonly #pending = new Set<Removal>()

  constructor(shelf: Shelf) {
    this.#shelf = shelf
  }

  /** Resolves to how many responses `selection.response` chose. `check` may put it off by throwing. */
  add(selection: Selection, check?: () => void): Promise<number> {
    const failed = [...this.#pending].filter(({ hasFailed }) => hasFailed)
    if (failed.length >= MAX_PENDING) {
      for (const removal of failed) this.#pending.delete(removal)
      this.#pending.add({ selection: {}, spared: new Set(), hasFailed: true })
    }
    const removal = { selection, spared: new Set<string>(), hasFailed: false }
    this.#pending.add(removal)
    return this.#carryOut(removal, check)
  }

  /** Tries again those that have failed, or were dropped half done. */
  retry(report: Report): Promise<unknown>[] {
    return [...this.#pending]
      .filter(({ hasFailed, lease }) => hasFailed || lease?.isLost)
      .map((removal) => this.#carryOut(removal).catch(report))
  }

  /**
   * Returns a test for whether a key's response is to stay. Ask before reading the key: a removal
   * may end between the storage's reading and its answer.
   */
  survivorTest(key: string): (response: StoredResponse) => boolean {
    const removals = [...this.#pending].filter(({ spared }) => !spared.has(key))
    return (response) => !removals.some(({ selection }) => isSelected(selection, key, response))
  }

  /** Returns what to call once the key holds only survivors and what is newer. */
  sparing(key: string): () => void {
    const removals = [...this.#pending].filter(({ selection }) => selection.key?.(key) ?? true)
    return () => removals.forEach(({ spared }) => spared.add(key))
  }

  async #carryOut(removal: Removal, check?: () => void): Promise<number> {
    const { selection, spared } = removal
    let count = 0
    const removeFrom = (key: string) => {
      if (!selection.response) return this.#shelf.remove(key, () => !spared.has(key))
      return this.#shelf.change(key, (old) => {
        const kept = old.filter((each) => spared.has(key) || !isSelected(selection, key, each))
        count += old.length - kept.length
        return kept.length < old.length ? kept : undefined
      })
    }
    removal.hasFailed = false
    const lease = (removal.lease = new Lease())
    try {
      check?.()
      await eachKey(selection.keys ?? (await this.#shelf.keys(selection.key)), removeFrom)
    } catch (thrown) {
      removal.hasFailed = true
      throw thrown
    } finally {
      lease.end()
    }
    this.#pending.delete(removal)
    return count
  }
}
