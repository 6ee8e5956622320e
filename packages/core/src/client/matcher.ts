import type { Identity } from '../request/signature.ts'
import type { Entry } from './entry.ts'

/** A filter that has been checked. */
export interface Matcher {
  /** Set when it names exactly one entry. */
  readonly signature?: string
  /** Sets of index terms. A match has at least one term of each. */
  readonly groups: readonly (readonly string[])[]
  /** It has one group and asks nothing more, so all that the index finds is a match. */
  readonly isOneGroup?: boolean
  /** Its groups hold terms for the fields of a key. */
  readonly isPartial?: boolean
  readonly tags?: readonly string[] | undefined
  matches(subject: Identity & Partial<Entry>): boolean
}
