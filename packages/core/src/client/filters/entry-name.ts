// From what a caller of `getData`, `setData` or `patch` has written to the entry that it means.

import { assertOption, detail, throwUsageError } from '../../checks/assert-option.ts'
import type { Identity } from '../../options/identity.ts'
import { findEntry } from '../cache/cache.ts'
import type { Entry } from '../cache/entry.ts'
import type { ClientState } from '../client-state.ts'
import { toPlain } from '../options/reactive-options.ts'
import { identifyQuery } from '../options/resolve-query.ts'
import { warnOfMisuse } from '../warn-of-misuse.ts'

type Name = Partial<Identity> & { fetcher?: unknown; partial?: unknown; predicate?: unknown }

/** What ends the signature of an infinite query. */
export const PAGED = '\npaged'

export function isPaged({ signature }: Identity): boolean {
  return signature.endsWith(PAGED)
}

/** A bare `key` also names an infinite query's entry, if `mayBePaged` and there is no plain one. */
export function identifyEntry(
  clientState: ClientState,
  given: unknown,
  mayBePaged = true,
): Identity {
  const name = toPlain(given)
  const { signature, url, key, fetcher, partial, predicate } = Object(name) as Name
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
  // That may have found the entry itself, and a second lookup would read the clock again.
  return 'observers' in identity ? (identity as Entry) : findEntry(clientState, identity.signature)
}

/** An entry that is made from a signature alone could not be found by any filter. */
export function assertCreatable({ url, key }: Identity): void {
  assertOption(
    url !== undefined || key,
    'signature',
    "that of a cached entry; else give the query's options",
  )
}
