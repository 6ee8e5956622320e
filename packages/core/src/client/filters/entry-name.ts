// Finds the entry that the first argument of `getData`, `setData` or `patch` names.

import { assertOption, detail, throwUsageError } from '../../checks/assert-option.ts'
import type { Identity } from '../../options/identity.ts'
import { findEntry } from '../cache/cache.ts'
import type { Entry } from '../cache/entry.ts'
import type { ClientState } from '../client-state.ts'
import { toPlain } from '../options/reactive-options.ts'
import { identifyQuery } from '../options/resolve-query.ts'
import { warnOfMisuse } from '../warn-of-misuse.ts'

type NameFields = Partial<Identity> & { fetcher?: unknown; partial?: unknown; predicate?: unknown }

/** The suffix of an infinite query's signature. */
export const PAGED = '\npaged'

export function isPaged({ signature }: Identity): boolean {
  return signature.endsWith(PAGED)
}

/**
 * Identifies the named entry. With `mayBePaged`, a bare `key` names an infinite query's entry if
 * there is no plain entry with that key.
 */
export function identifyEntry(
  clientState: ClientState,
  given: unknown,
  mayBePaged = true,
): Identity {
  const name = toPlain(given)
  const { signature, url, key, fetcher, partial, predicate } = Object(name) as NameFields
  if (partial || predicate)
    throwUsageError(
      `this call names one entry; give a filter to \`updateAll\`${detail(' or `patch.all`')}`,
    )
  if (signature !== undefined) {
    assertOption(typeof signature === 'string', 'signature', 'a string')
    return findEntry(clientState, signature) ?? { signature, url, key }
  }
  const identity = identifyQuery(clientState, name)
  if (!key || url !== undefined || fetcher) return identity
  const plain = findEntry(clientState, identity.signature)
  const paged = plain ? undefined : findEntry(clientState, identity.signature + PAGED)
  if (mayBePaged) return plain ?? paged ?? identity
  if (paged)
    warnOfMisuse(
      clientState,
      identity,
      `a value does not reach an infinite query by its key${detail("; give an updater, or the query's options")}`,
    )
  return identity
}

export function findNamed(clientState: ClientState, given: unknown): Entry | undefined {
  const identity = identifyEntry(clientState, given)
  // `identifyEntry` may have returned the entry itself, and a second lookup would read the clock
  // again.
  return 'data' in identity ? (identity as Entry) : findEntry(clientState, identity.signature)
}

/** Throws for a bare signature, since no filter could find an entry that was created from one. */
export function assertCreatable({ url, key }: Identity): void {
  assertOption(
    url !== undefined || key,
    'signature',
    "that of a cached entry; else give the query's options",
  )
}
