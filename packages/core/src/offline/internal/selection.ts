import type { Entry } from '../../client/cache/entry.ts'
import type { ClientState } from '../../client/client-state.ts'
import type { ClientEvent } from '../../client/events.ts'
import { compileFilter } from '../../client/filters/filter.ts'
import type { Matcher } from '../../client/filters/matcher.ts'
import type { Key } from '../../options/identity.ts'

/** A filter as plain data, for storage or another tab. With no fields it selects everything. */
export interface Selection {
  readonly signatures?: readonly string[] | undefined
  readonly prefix?: string | undefined
  readonly key?: Key | undefined
  readonly partial?: true | undefined
  readonly tags?: readonly string[] | undefined
}

export function hasPredicate(filter: unknown): boolean {
  return Object(filter).predicate !== undefined
}

/**
 * Turns a filter into plain data. A query's options may hold headers, so they become a signature. A
 * predicate cannot be stored or posted, so it becomes the signatures of the matched `entries`.
 */
export function toSelection(matcher: Matcher, entries: Entry[], filter: unknown = {}): Selection {
  if (matcher.signature !== undefined) return { signatures: [matcher.signature] }
  if (hasPredicate(filter)) return { signatures: entries.map((entry) => entry.signature) }
  if (typeof filter === 'string') return { prefix: filter }
  const { prefix, key, partial, tags } = filter as Selection
  return { prefix, key: key && [...key], tags: tags && [...tags], ...(partial && { partial }) }
}

export function toMatcher(clientState: ClientState, selection: Selection): Matcher {
  const { signatures, prefix, key, partial, tags } = selection
  if (!signatures) return compileFilter(clientState, { prefix, key, partial, tags })
  const all = new Set(signatures)
  const matches: Matcher['matches'] = ({ signature }) => all.has(signature)
  return all.size === 1
    ? { signature: signatures[0]!, groups: [], matches }
    : { groups: [], matches }
}

/**
 * The signatures of the entries that a write has patched, less those that its success left valid.
 */
export function signaturesOutdatedBy(
  clientState: ClientState,
  write: Extract<ClientEvent, { type: 'write' }>,
): string[] {
  return write.patches.filter(
    (signature) =>
      write.status !== 'success' || clientState.entries.get(signature)?.invalidatedAt !== 0,
  )
}
