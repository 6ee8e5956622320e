import type { Identity } from '../request/signature.ts'
import type { Entry } from './entry.ts'

/** A filter that has been checked. */
export interface Matcher {
  /** Set when it names exactly one entry. */
  readonly signature?: string
  /** For each indexed field, the terms of which a match has at least one. */
  readonly groups: readonly (readonly string[])[]
  readonly tags?: readonly string[] | undefined
  matches(subject: Identity & Partial<Entry>): boolean
}
