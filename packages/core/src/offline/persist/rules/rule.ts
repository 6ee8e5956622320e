import type { Snapshot } from '../../../client/cache/snapshot.ts'
import type { BulkAction } from '../../../client/extension.ts'
import type { Matcher } from '../../../client/filters/matcher.ts'
import { canonical } from '../../../data/canonical.ts'
import type { Selection } from '../../internal/selection.ts'
import type { EntryRecord } from '../records/record.ts'

/**
 * An `invalidate` or a `remove` that has not been applied to every stored record yet. Until it has,
 * it is applied to each record that is read.
 */
export interface Rule {
  readonly action: BulkAction
  /** The rule covers only keys that begin with this. */
  readonly prefix: string
  /** The filter as plain data. Absent for a predicate, which cannot be stored. */
  readonly selection: Selection | undefined
  readonly matcher: Matcher
  /** When the rule was made. It spares records with a later `updatedAt`. */
  readonly at: number
  /** Keys written after the rule was made, for the cases in which `updatedAt` cannot show that. */
  readonly spared: Set<string>
}

/** A predicate that throws counts as a match: a needless request is better than wrong data. */
export function matches(matcher: Matcher, snapshot: Snapshot): boolean {
  try {
    return matcher.matches(snapshot) || matchesAlteredKey(matcher, snapshot)
  } catch {
    return true
  }
}

/**
 * A storage of plain JSON changes a date or `undefined` in a key, so that the key no longer fits
 * its signature. It changes a rule's key in the same way, so the two changed keys are compared.
 */
function matchesAlteredKey(matcher: Matcher, snapshot: Snapshot): boolean {
  if (!snapshot.key || !matcher.groups.length) return false
  const signature = canonical(snapshot.key, 'key')
  return !snapshot.signature.startsWith(signature) && matcher.matches({ ...snapshot, signature })
}

export function coversKey({ prefix, spared }: Rule, key: string): boolean {
  return key.startsWith(prefix) && !spared.has(key)
}

/** Whether a rule removes everything under its prefix, so that no record needs to be read. */
export function isWipe({ action, selection, matcher }: Rule): boolean {
  return action === 'remove' && !!selection && !selection.signatures && !matcher.groups.length
}

/** The record, marked invalid if a rule invalidates it, or `undefined` if a rule removes it. */
export function applyRules(
  rules: Iterable<Rule>,
  key: string,
  record: EntryRecord,
): EntryRecord | undefined {
  let result = record
  // A time in the future means that the clock was set back, so the record's age is unknown.
  const isUndated = record.updatedAt > Date.now()
  for (const rule of rules) {
    const { signature = record.signature } = rule.matcher
    if (signature !== record.signature) continue
    const isOlder = record.updatedAt <= rule.at || isUndated
    if (!isOlder || !coversKey(rule, key) || !matches(rule.matcher, record)) continue
    if (rule.action === 'remove') return undefined
    if (!result.isInvalid) result = { ...record, isInvalid: true }
  }
  return result
}
