import type { Entry } from '../client/cache/entry.ts'
import { snapshotOf, type Snapshot } from '../client/cache/snapshot.ts'
import { clientStateOf, type ClientState } from '../client/client-state.ts'
import type { Client } from '../client/client.ts'
import { compileFilter, selectEntries, type Filter } from '../client/filters/filter.ts'
import {
  VERSION,
  type DehydratedEntry,
  type DehydratedRender,
  type DehydratedState,
} from './dehydrated-state.ts'
import { warnOfQueryCredentials } from './query-credentials.ts'
import { rendersOf, type RenderedEntry } from './renders.ts'

/**
 * A client's confirmed data as a plain object, for `hydrate` in another client: all of it, or what
 * matches `filter`. Called after a server has rendered, it has all that the HTML shows.
 *
 * @example
 * const json = serialize(dehydrate(client))
 */
export function dehydrate(client: Client, filter?: Filter): DehydratedState {
  const clientState = clientStateOf(client)
  const { places, fromBoundary } = rendersOf(clientState)
  const entries: DehydratedEntry[] = []
  const renders: DehydratedRender[] = []
  for (const entry of selectEntries(clientState, compileFilter(clientState, filter))) {
    const snapshot = snapshotOf(entry)
    if (snapshot) entries.push(toEntry(snapshot))
    // This state gives the entry to the whole page, and not just to the part that it came with.
    fromBoundary.delete(entry.signature)
    const shown = [...(places.get(entry.signature) ?? [])]
    if (shown.every(([, one]) => isImplied(one, snapshot))) continue
    // If one hook's render is recorded then all are, since the browser may hold an earlier state
    // with other data.
    for (const [place, one] of shown) renders.push(toRender(entry, place, one))
  }
  warnOfQueryCredentials(clientState, [...entries, ...renders])
  return withoutUndefined({
    ...toState(clientState, entries),
    renders: renders.length ? renders : undefined,
  })
}

export function toState({ epoch }: ClientState, entries: DehydratedEntry[]): DehydratedState {
  return withoutUndefined({
    version: VERSION,
    scope: epoch.scope,
    dehydratedAt: Date.now(),
    entries,
  })
}

/** Whether a hook rendered just what the entry holds, so that no record of its render is needed. */
function isImplied(
  { data, updatedAt, error }: RenderedEntry,
  snapshot: Snapshot | undefined,
): boolean {
  return !error && data === snapshot?.data && updatedAt === (snapshot?.updatedAt ?? 0)
}

export function toEntry({ tags, isInvalid, ...rest }: Snapshot): DehydratedEntry {
  return withoutUndefined({
    ...rest,
    tags: tags.length ? tags : undefined,
    isInvalid: isInvalid || undefined,
  })
}

function toRender({ signature }: Entry, place: string, shown: RenderedEntry): DehydratedRender {
  // An error's body, headers and cause may hold what only the server should see.
  const { kind, message, status } = shown.error ?? {}
  const error = kind && withoutUndefined({ kind, message: message ?? '', status })
  return withoutUndefined({ signature, place, ...shown, error })
}

/** Leaves out `undefined`, which JSON drops and some frameworks refuse in props. */
export function withoutUndefined<Fields extends object>(fields: Fields): Fields {
  const defined = Object.entries(fields).filter(([, value]) => value !== undefined)
  return Object.fromEntries(defined) as Fields
}
