// From what a caller of `getData`, `setData` or `patch` has written to the entry that it means.

import { RequestError } from '../../errors/request-error.ts'
import type { Identity } from '../../options/identity.ts'
import { assertOption, throwUsageError } from '../../checks/assert-option.ts'
import { findEntry } from '../cache/cache.ts'
import { keyTerm, pathTerms } from './entry-index.ts'
import type { Entry } from '../cache/entry.ts'
import { UNIDENTIFIED } from '../events.ts'
import { toPlain } from '../options/reactive-options.ts'
import { identifyQuery } from '../options/resolve-query.ts'
import type { ClientState } from '../client-state.ts'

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
    throwUsageError('this call names one entry; give a filter to `updateAll` or `patch.all`')
  if (signature !== undefined) {
    assertOption(typeof signature === 'string', 'signature', 'a string')
    return findEntry(clientState, signature) ?? { signature, url, key }
  }
  const identity = identifyQuery(clientState.defaults, name)
  if (!key || url !== undefined || fetcher) return identity
  const plain = findEntry(clientState, identity.signature)
  const paged = plain ? undefined : findEntry(clientState, identity.signature + PAGED)
  if (mayBePaged) return plain ?? paged ?? identity
  if (paged)
    warn(
      clientState,
      identity,
      "a value does not reach an infinite query by its key; give an updater, or the query's options",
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

/** Warns of a name that has missed, if its URL is cached under options that it lacks. */
export function warnIfMisnamed(clientState: ClientState, identity: Identity): void {
  const { signature, url } = identity
  if (url === undefined || findEntry(clientState, signature)) return
  const near = [...clientState.index.find(pathTerms(url).slice(-1))]
  if (!near.some((entry) => entry.url === url)) return
  const message =
    `${url.split('?')[0]} is cached only with pages, a key, a schema, a body or headers; ` +
    "name it by the query's own options, or use a filter with `updateAll` or `patch.all`"
  warn(clientState, identity, message)
}

/** Warns of a URL prefix that has missed, if a key begins with the same text. */
export function warnIfKey(clientState: ClientState, prefix: string): void {
  if (!clientState.index.count([keyTerm([prefix])])) return
  warn(
    clientState,
    UNIDENTIFIED,
    `a string filter is a URL prefix; for a key, write { key: ['${prefix}'] }`,
  )
}

function warn(clientState: ClientState, identity: Identity, message: string): void {
  console.warn(`Tidewell: ${message}`)
  clientState.events.emit(identity, { type: 'warning', error: new RequestError('usage', message) })
}
