import type { Identity } from '../../options/identity.ts'
import type { Entry, Update } from '../cache/entry.ts'

/** A filter that has been checked. */
export interface Matcher {
  /** Set when it names exactly one entry. */
  readonly signature?: string
  /** Set when it was written as a string. */
  readonly text?: string
  /** Sets of index terms. A match has at least one term of each. */
  readonly groups: readonly (readonly string[])[]
  /** It has one group and asks nothing more, so all that the index finds is a match. */
  readonly isOneGroup?: boolean
  /** Its groups hold terms for the fields of a key. */
  readonly isPartial?: boolean
  /** Set when it names a record, and so the entries that hold a copy of it. */
  readonly record?: RecordMatcher | undefined
  readonly tags?: readonly string[] | undefined
  matches(subject: Identity & Partial<Entry>): boolean
}

/** What an entity's filter does, so that only an app with entities holds the code for it. */
export interface RecordMatcher {
  /** The entries of a store that hold the record. */
  select(clientState: object): Entry[]
  matches(subject: Identity & Partial<Entry>): boolean
  /** Runs `update` on each copy in an entry's data, and tells if that leaves any out of date. */
  edit(entry: Entry, data: unknown, update: Update, onIncomplete: () => void): unknown
  /**
   * Begins a change of the record. Until that ends, entries that turn out to hold it go to `onFound`.
   * Returns the way to end it, and to say whether the record has changed.
   */
  track(clientState: object, onFound?: (entry: Entry) => void): (hasChanged: boolean) => void
}
