import type { Identity } from '../../options/identity.ts'
import type { Entry } from '../cache/entry.ts'
import type { Update } from '../cache/overlay.ts'

/** A filter that has been checked. */
export interface Matcher {
  /** Set if the filter names exactly one entry. */
  readonly signature?: string
  /** Set if the filter was written as a string. */
  readonly text?: string
  /** Sets of index terms. A match has at least one term of each. */
  readonly groups: readonly (readonly string[])[]
  /** Whether one group is the only condition, so that everything the index finds is a match. */
  readonly isOneGroup?: boolean
  /** Whether the groups hold terms for the fields of a key. */
  readonly isPartial?: boolean
  /** Set if the filter names an entity's record, and so the entries that hold a copy of it. */
  readonly record?: RecordMatcher | undefined
  readonly tags?: readonly string[] | undefined
  matches(subject: Identity & Partial<Entry>): boolean
}

/**
 * The operations of an entity's filter. The filter brings them, so other apps do not bundle them.
 */
export interface RecordMatcher {
  /** The client's entries that hold the record. */
  select(clientState: object): Entry[]
  matches(subject: Identity & Partial<Entry>): boolean
  /**
   * Runs `update` on each copy in an entry's data. Calls `onIncomplete` if a copy stays outdated.
   */
  edit(entry: Entry, data: unknown, update: Update, onIncomplete: () => void): unknown
  /** Begins a change to the record. Returns a function that ends it, and is told if it was made. */
  track(clientState: object): (hasChanged: boolean) => void
  /**
   * As `track`, for a `patch.all` that made `edits`. Until the change ends, `patch` is called for
   * each other entry that turns out to hold the record, so no entry is left that may lack it.
   */
  watchPatch(
    clientState: object,
    edits: readonly { readonly entry: Entry; readonly isIncomplete?: boolean }[],
    patch: (entry: Entry) => void,
  ): (hasChanged: boolean) => never[]
}
