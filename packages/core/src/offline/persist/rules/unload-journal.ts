// A page that closes takes its unfinished calls to an asynchronous storage with it. What they were
// to remove or replace is noted in localStorage, which is synchronous, for the next page to obey.

import type { BulkAction } from '../../../client/extension.ts'
import { fromFlatJson, toFlatJson } from '../../../storage/internal/flat-json.ts'
import { keysIn } from '../../../storage/web-storage.ts'
import { randomId } from '../../internal/random-id.ts'
import { toJournal, type StoredRule } from './journal.ts'

export interface LeftJournal {
  readonly value: () => unknown
  readonly discard: () => unknown
}

/** How the names of the notes in localStorage begin. */
const PREFIX = 'tidewell:tidewell-handover:'

/** Where localStorage is missing, blocked or full, the storage's own journal has to do. */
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

/** The notes that closed pages have left. */
export function findUnloadJournals(): LeftJournal[] {
  const keys = ifPossible(() => keysIn(window.localStorage, PREFIX)) ?? []
  return keys.map((key) => ({
    value: () => fromFlatJson(window.localStorage.getItem(PREFIX + key) ?? toFlatJson(undefined)),
    discard: () => ifPossible(() => window.localStorage.removeItem(PREFIX + key)),
  }))
}

/** A rule for one record, which holds if that is no newer than `at`. */
export function ruleFor(
  action: BulkAction,
  key: string,
  signature: string,
  at: number,
): StoredRule {
  const prefix = key.slice(0, key.lastIndexOf(':') + 1)
  return { action, prefix, selection: { signatures: [signature] }, at, spared: [] }
}
