// Rules that are still being applied, written down so that a reload can finish them.

import type { Store } from '../../client/store.ts'
import { toMatcher } from '../selection.ts'
import { demandFormat, FORMAT } from './record.ts'
import type { Rule } from './rules.ts'

export type StoredRule = Omit<Rule, 'matcher' | 'spared'> & { readonly spared: Iterable<string> }

interface Journal {
  readonly version: typeof FORMAT
  readonly rules: readonly StoredRule[]
}

/** `undefined` if there is nothing to write down. */
export function toJournal(all: Iterable<StoredRule>): Journal | undefined {
  const rules = [...all]
    .filter((rule) => rule.selection)
    .map(({ action, prefix, selection, at, spared }) => {
      return { action, prefix, selection, at, spared: [...spared] }
    })
  return rules.length ? { version: FORMAT, rules } : undefined
}

/** Throws if it cannot be used. */
export function readJournal(store: Store, value: unknown): Rule[] {
  if (value === undefined || value === null) return []
  demandFormat(value)
  return (value as Journal).rules.map((rule) => ({
    ...rule,
    matcher: toMatcher(store, rule.selection!),
    spared: new Set(rule.spared),
  }))
}
