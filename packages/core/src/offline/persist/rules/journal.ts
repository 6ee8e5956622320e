// A journal stores the rules that are still being applied, so that the next page can finish them.

import type { ClientState } from '../../../client/client-state.ts'
import type { KeyValueStorage } from '../../../storage/storage.ts'
import { randomId } from '../../internal/random-id.ts'
import { toMatcher, type Selection } from '../../internal/selection.ts'
import { assertVersion, JOURNAL_PREFIX, prefixOf, VERSION } from '../records/record.ts'
import type { Rule } from './rule.ts'

export type StoredRule = Omit<Rule, 'matcher' | 'spared'> & { readonly spared: Iterable<string> }

interface Journal {
  readonly version: typeof VERSION
  readonly rules: readonly StoredRule[]
}

/** The journal of some rules, or `undefined` if none of them can be stored. */
export function toJournal(all: Iterable<StoredRule>): Journal | undefined {
  const rules = [...all]
    .filter((rule) => rule.selection)
    .map(({ action, prefix, selection, at, spared }) => {
      return { action, prefix, selection, at, spared: [...spared] }
    })
  return rules.length ? { version: VERSION, rules } : undefined
}

/** The rules in a stored journal. Throws if the journal cannot be used. */
export function readJournal(clientState: ClientState, value: unknown): Rule[] {
  if (value === undefined || value === null) return []
  assertVersion(value)
  return (value as Journal).rules.map((rule) => ({
    ...rule,
    matcher: toMatcher(clientState, rule.selection!),
    spared: new Set(rule.spared),
  }))
}

/** Stores invalidations for the next page to apply, if the scope has any records. */
export async function leaveInvalidations(
  storage: KeyValueStorage,
  scope: string | undefined,
  selections: readonly Selection[],
): Promise<void> {
  const prefix = prefixOf(scope)
  const rule = { action: 'invalidate', prefix, at: Date.now(), spared: [] } as const
  const journal = toJournal(selections.map((selection) => ({ ...rule, selection })))
  if (journal && [...(await storage.keys())].some((key) => key.startsWith(prefix)))
    await storage.set(JOURNAL_PREFIX + randomId(), journal)
}
