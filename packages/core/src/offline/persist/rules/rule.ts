import type { BulkAction } from '../../../client/extension.ts'
import type { Matcher } from '../../../client/filters/matcher.ts'
import type { Snapshot } from '../../../client/cache/snapshot.ts'
import { canonical } from '../../../data/canonical.ts'
import type { Selection } from '../../internal/selection.ts'
import type { EntryRecord } from '../records/record.ts'

/** An `invalidate` or a `remove` that has yet to reach every record. Each read obeys it meanwhile. */
export interface Rule {
  readonly action: BulkAction
  /** How the keys that it concerns begin. */
  readonly prefix: string
  /** Absent for a predicate, which cannot be written down. */
  readonly selection: Selection | undefined
  readonly matcher: Matcher
  readonly at: number
  /** The keys written since, where `updatedAt` does not show it or will not be read. */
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

/** A storage of plain JSON alters a date or `undefined` in a rule's key as it does in a record's. */
function matchesAlteredKey(matcher: Matcher, snapshot: Snapshot): boolean {
  if (!snapshot.key || !matcher.groups.length) return false
  const signature = canonical(snapshot.key, 'key')
  return !snapshot.signature.startsWith(signature) && matcher.matches({ ...snapshot, signature })
}

export function coversKey({ prefix, spared }: Rule, key: string): boolean {
  return key.startsWith(prefix) && !spared.has(key)
}

/** Whether a rule removes all under its prefix, so that it need read no record. */
export function isWipe({ action, selection, matcher }: Rule): boolean {
  return action === 'remove' && !!selection && !selection.signatures && !matcher.groups.length
}

/** What the rules leave of a record. */
export function applyRules(
  rules: Iterable<Rule>,
  key: string,
  record: EntryRecord,
): EntryRecord | undefined {
  let result = record
  // After the clock is set back, a record's time tells nothing.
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
