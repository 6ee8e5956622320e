import {
  assertFunctions,
  assertOption,
  detail,
  throwUsageError,
} from '../../checks/assert-option.ts'
import { canonical } from '../../data/canonical.ts'
import { isPlainObject } from '../../data/plain-data.ts'
import type { Identity, Key } from '../../options/identity.ts'
import { findEntry, hasExpired } from '../cache/cache.ts'
import type { Entry } from '../cache/entry.ts'
import type { ClientState } from '../client-state.ts'
import type { QueryOptions } from '../options/query-options.ts'
import { toPlain } from '../options/reactive-options.ts'
import { identifyQuery } from '../options/resolve-query.ts'
import { transportOf } from '../transport.ts'
import { keyTerm, tagTerm } from './entry-index.ts'
import { fieldTerms } from './field-terms.ts'
import type { Matcher, RecordMatcher } from './matcher.ts'

/** The entry that a `predicate` receives. */
export interface EntryInfo extends Identity {
  readonly tags: readonly string[]
  readonly data: unknown
  readonly updatedAt: number
}

/** An entry matches if it meets every field that is given. */
interface FilterFields {
  /** A URL prefix, in whole segments. */
  prefix?: string | undefined
  /** The first parts of a `key`. */
  key?: Key | undefined
  /**
   * Lets the objects in `key` match those with more fields, at any depth.
   * @default false
   * @example { key: ['subs', { org: 1 }], partial: true }
   */
  partial?: boolean | undefined
  /** Matches the entries that have any of these tags. */
  tags?: readonly string[] | undefined
  /**
   * A test for each entry. Used alone it visits every entry, whereas the other fields use an index.
   */
  predicate?: ((entry: EntryInfo) => boolean) | undefined
}

/** A URL prefix in whole segments, one query's options or signature, or fields to match. */
export type Filter =
  | string
  | { signature: string }
  | FilterFields
  | QueryOptions<any, any>
  | { request: (...args: any[]) => unknown }
  | { key: Key; fetcher: (...args: any[]) => unknown }

/** An entity's filter is a `predicate` with this method, which adds the record operations. */
export interface RecordPredicate {
  toMatcher?(clientState: ClientState): RecordMatcher
}

/** Checks a filter. Throws a `usage` error, since a mistyped one would match everything. */
export function compileFilter(clientState: ClientState, given?: Filter): Matcher {
  const filter = given === undefined ? {} : toPlain(given)
  if (typeof filter === 'string')
    return { ...compileFields(clientState, { prefix: filter }), text: filter }
  const fields: unknown = filter
  assertOption(isPlainObject(fields), 'filter', 'a URL prefix or an object, such as { key: [...] }')
  const isSigned = 'signature' in fields
  if (!(isSigned || 'url' in fields || fields.fetcher || fields.request)) {
    return compileFields(clientState, fields)
  }
  assertOption(
    !fields.partial,
    'partial',
    "given with a `key` alone, since a query's options name one entry",
  )
  const { signature } = isSigned ? fields : identifyQuery(clientState, filter)
  assertOption(typeof signature === 'string', 'signature', 'a string')
  return { signature, groups: [], matches: (subject) => subject.signature === signature }
}

function compileFields(clientState: ClientState, fields: FilterFields): Matcher {
  const { prefix, key, partial = false, tags, predicate, ...rest } = fields
  for (const name of Object.keys(rest)) {
    throwUsageError(
      `a filter has no \`${name}\`${detail('; use `prefix`, `key`, `partial`, `tags` or `predicate`')}`,
    )
  }
  assertOption(prefix === undefined || typeof prefix === 'string', 'prefix', 'a string')
  assertOption(key === undefined || Array.isArray(key), 'key', 'an array')
  assertOption(tags === undefined || Array.isArray(tags), 'tags', 'an array')
  assertOption(
    partial === false || (partial === true && key),
    'partial',
    'a boolean, beside a `key`',
  )
  assertFunctions(fields, 'predicate')
  // `partial` matters only for a key that holds an object or begins with an array.
  const isPartial = partial && /^\[\[|\{/.test(canonical(key, 'key'))

  const groups = [
    ...(prefix === undefined
      ? []
      : transportOf(clientState, 'a URL filter').prefixTerms(clientState.defaults, prefix)
    ).map((term) => [term]),
    ...(isPartial
      ? fieldTerms(canonical(key, 'key')).map((term) => [term])
      : [key && [keyTerm(key)]]),
    tags?.map(tagTerm),
  ].filter((group) => !!group)

  const isInGroups = (subject: Identity) => {
    const terms = new Set(clientState.index.termsOf(subject, isPartial))
    return groups.every((group) => group.some((term) => terms.has(term)))
  }
  const record = (predicate as RecordPredicate | undefined)?.toMatcher?.(clientState)
  const matches: Matcher['matches'] = (subject) =>
    (!groups.length || isInGroups(subject)) &&
    (!predicate || (record ? record.matches(subject) : predicate(infoOf(subject))))
  return { groups, isOneGroup: groups.length === 1 && !predicate, isPartial, record, tags, matches }
}

export function infoOf(subject: Identity & Partial<Entry>): EntryInfo {
  const { signature, url, key, tags = [], data, updatedAt = 0 } = subject
  return { signature, url, key, tags, data, updatedAt }
}

export function selectEntries(clientState: ClientState, matcher: Matcher): Entry[] {
  if (matcher.signature !== undefined) {
    const entry = findEntry(clientState, matcher.signature)
    return entry ? [entry] : []
  }
  const { index } = clientState
  const { record, groups } = matcher
  if (record)
    return record.select(clientState).filter((entry) => !groups.length || matcher.matches(entry))
  if (matcher.isPartial) index.addFields(clientState.entries.values())
  const [narrowest] = [...groups].sort((a, b) => index.count(a) - index.count(b))
  if (matcher.text && !index.count(narrowest!))
    clientState.transport!.warnIfKey(clientState, matcher.text)
  const candidates = narrowest ? index.find(narrowest) : clientState.entries.values()
  return [...candidates].filter(
    (entry) => !hasExpired(entry) && (matcher.isOneGroup || matcher.matches(entry)),
  )
}
