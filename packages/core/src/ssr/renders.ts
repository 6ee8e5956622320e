import { findEntry } from '../client/cache/cache.ts'
import type { Client } from '../client/client.ts'
import { createEntry, type Entry } from '../client/cache/entry.ts'
import { clientStateOf, type ClientState } from '../client/client-state.ts'
import type { ReadServerEntry } from '../handle/model.ts'
import type { Epoch } from '../epoch/epoch.ts'

/** Past this many signatures a client is serving more than one page, and keeps no history. */
export const MAX_RECORDS = 50_000

/** As much of an entry as a server's HTML can depend on. */
export type Shown = Pick<Entry, 'updatedAt'> & Partial<Pick<Entry, 'data' | 'meta' | 'error'>>

/** The data that came with one part of a page, by signature. Each is void after its epoch. */
export type Given = ReadonlyMap<string, Shown & { readonly epoch: Epoch }>

/**
 * What a page's HTML was rendered from. The cache cannot tell: it fills while a server renders, and
 * changes before the last part of the page has hydrated.
 */
interface Renders {
  /** What each hook showed, by signature and then by its place in the page. */
  readonly places: Map<string, Map<string, Shown>>
  /** The data that `hydrate` first brought for each signature. */
  readonly received: Map<string, Shown>
  /** Signatures whose data came for one part of the page, which may hydrate after the others. */
  readonly confined: Set<string>
}

/** Who is rendering, and where. */
interface Viewpoint {
  readonly isServer: boolean
  /** The same on the server and in the browser. */
  readonly place: string
  /** The data that came with this part of the page. */
  readonly given?: Given | undefined
  readonly showsErrors?: boolean
}

const byStore = /* @__PURE__ */ new WeakMap<ClientState, Renders>()

export function rendersOf(clientState: ClientState): Renders {
  const known = byStore.get(clientState)
  if (known) return known
  const renders = { places: new Map(), received: new Map(), confined: new Set<string>() }
  byStore.set(clientState, renders)
  // Like the cache, it does not outlive a reset or a change of scope.
  clientState.epoch.onEnd(({ cause }) => {
    if (cause !== 'dispose') for (const record of Object.values(renders)) record.clear()
  })
  return renders
}

export function addPlace(
  { places }: Renders,
  signature: string,
  place: string,
  shown: Shown,
): void {
  if (places.size > MAX_RECORDS) places.clear()
  places.set(signature, (places.get(signature) ?? new Map<string, Shown>()).set(place, shown))
}

/** On a server, reads the cache and records what it found. In a browser, reads that record. */
export function createServerEntryReader(client: Client, viewpoint: Viewpoint): ReadServerEntry {
  const clientState = clientStateOf(client)
  const renders = rendersOf(clientState)
  const { places, received, confined } = renders
  const { isServer, given, showsErrors } = viewpoint

  function givenFor(signature: string): Shown | undefined {
    const shown = given?.get(signature)
    return shown?.epoch === clientState.epoch ? shown : undefined
  }

  function record(signature: string, place: string): Shown {
    const found =
      givenFor(signature) ??
      (confined.has(signature) ? received.get(signature) : findEntry(clientState, signature))
    const { data, meta, error, updatedAt = 0 } = found ?? {}
    const shown = { data, meta, updatedAt, error: showsErrors ? error : null }
    addPlace(renders, signature, place, shown)
    return shown
  }

  function lookUp(signature: string, place: string): Shown | undefined {
    return places.get(signature)?.get(place) ?? givenFor(signature) ?? received.get(signature)
  }

  return (resolved, isActive) => {
    // A disabled query waits for nothing, so it may show less than another in the same place.
    const place = isActive ? viewpoint.place : `${viewpoint.place}!`
    const shown = (isServer ? record : lookUp)(resolved.signature, place)
    const { data, meta, error = null, updatedAt = 0 } = shown ?? {}
    return { ...createEntry(resolved), data, meta, error, updatedAt }
  }
}
