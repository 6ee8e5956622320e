// When a page closes, its unfinished calls to an asynchronous storage are lost. So it writes the
// rules that stand for them to localStorage, which is synchronous, and the next page applies them.

import type { BulkAction } from '../../../client/extension.ts'
import { fromFlatJson, toFlatJson } from '../../../storage/internal/flat-json.ts'
import { keysIn } from '../../../storage/web-storage.ts'
import { randomId } from '../../internal/random-id.ts'
import { toJournal, type StoredRule } from './journal.ts'

/**
 * A journal that an earlier page left behind, with the way to delete it once it has been applied.
 */
export interface LeftJournal {
  readonly value: () => unknown
  readonly discard: () => unknown
}

/** How the names of these journals begin in localStorage. */
const PREFIX = 'tidewell:tidewell-handover:'

/** Ignores a localStorage that is missing, blocked or full: the storage's own journal remains. */
function ifPossible<Result>(work: () => Result): Result | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}

export class UnloadJournal {
  readonly #key = PREFIX + randomId()
  readonly #pendingRules = new Set<StoredRule>()

  /** If the page closes before `work` ends, the next one applies `rule` in its place. */
  track(work: Promise<unknown>, rule: StoredRule): void {
    this.#pendingRules.add(rule)
    void Promise.allSettled([work]).then(() => this.#pendingRules.delete(rule))
  }

  write(rules: Iterable<StoredRule>): void {
    const journal = toJournal([...rules, ...this.#pendingRules])
    if (journal) ifPossible(() => window.localStorage.setItem(this.#key, toFlatJson(journal)))
  }
}

/** The journals that closed pages have left in localStorage. */
export function findUnloadJournals(): LeftJournal[] {
  const keys = ifPossible(() => keysIn(window.localStorage, PREFIX)) ?? []
  return keys.map((key) => ({
    // Another tab may have applied and removed it since it was listed.
    value: () => fromFlatJson(window.localStorage.getItem(PREFIX + key) ?? toFlatJson(undefined)),
    discard: () => ifPossible(() => window.localStorage.removeItem(PREFIX + key)),
  }))
}

/** A rule for one record, which applies only if the record is no newer than `at`. */
export function ruleFor(
  action: BulkAction,
  key: string,
  signature: string,
  at: number,
): StoredRule {
  const prefix = key.slice(0, key.lastIndexOf(':') + 1)
  return { action, prefix, selection: { signatures: [signature] }, at, spared: [] }
}
