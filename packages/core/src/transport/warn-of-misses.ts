// Warnings for a URL that matched no entry, when the cache's contents suggest what was meant.

import { detail } from '../checks/assert-option.ts'
import { findEntry } from '../client/cache/cache.ts'
import type { ClientState } from '../client/client-state.ts'
import { UNIDENTIFIED } from '../client/events.ts'
import { keyTerm } from '../client/filters/entry-index.ts'
import { warnOfMisuse } from '../client/warn-of-misuse.ts'
import type { Identity } from '../options/identity.ts'
import { pathTerms } from './url-terms.ts'

export function warnIfMisnamed(clientState: ClientState, identity: Identity): void {
  const { signature, url } = identity
  if (url === undefined || findEntry(clientState, signature)) return
  const near = [...clientState.index.find(pathTerms(url).slice(-1))]
  if (!near.some((entry) => entry.url === url)) return
  const message =
    `${url.split('?')[0]} is cached only with pages, a key, a schema, a body or headers` +
    detail("; name it by the query's own options, or use a filter with `updateAll` or `patch.all`")
  warnOfMisuse(clientState, identity, message)
}

export function warnIfKey(clientState: ClientState, prefix: string): void {
  if (!clientState.index.count([keyTerm([prefix])])) return
  warnOfMisuse(
    clientState,
    UNIDENTIFIED,
    `a string filter is a URL prefix${detail(`; for a key, write { key: ['${prefix}'] }`)}`,
  )
}
