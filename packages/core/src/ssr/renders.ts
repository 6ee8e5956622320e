import { findEntry } from '../client/cache/cache.ts'
import { createEntry, type Entry } from '../client/cache/entry.ts'
import { clientStateOf, type ClientState } from '../client/client-state.ts'
import type { Client } from '../client/client.ts'
import type { Epoch } from '../epoch/epoch.ts'
import type { ReadServerEntry } from '../handle/model.ts'
import { perOwner } from '../platform/per-owner.ts'

/** With more signatures than this, a client is serving many pages, and its records are dropped. */
export const MAX_RECORDS = 50_000

/** The fields of an entry that a server's HTML can depend on. */
export type RenderedEntry = Pick<Entry, 'updatedAt'> &
  Partial<Pick<Entry, 'data' | 'meta' | 'error'>>

/** The data that a `<HydrationBoundary>` received, by signature. It is valid only in its epoch. */
export type HydratedData = ReadonlyMap<string, RenderedEntry & { readonly epoch: Epoch }>

/**
 * What a page's HTML was rendered from. The cache cannot say, because it fills while the server
 * renders, and changes before the last part of the page has hydrated.
 */
interface RenderRecords {
  /** What each hook rendered, by signature and then by the hook's place in the page. */
  readonly places: Map<string, Map<string, RenderedEntry>>
  /** The data that `hydrate` first brought for each signature. */
  readonly received: Map<string, RenderedEntry>
  /**
   * Signatures whose data came through a boundary, which may hydrate after the rest of the page.
   */
  readonly fromBoundary: Set<string>
}

/** Where a hook is being rendered. */
interface RenderContext {
  readonly isServer: boolean
  /**
   * An id for the hook's position in the page, which is the same on the server and in the browser.
   */
  readonly place: string
  /** The data of the boundaries above the hook. */
  readonly hydrated?: HydratedData | undefined
  readonly showsErrors?: boolean
}

export const rendersOf = /* @__PURE__ */ perOwner((clientState: ClientState): RenderRecords => {
  const renders = { places: new Map(), received: new Map(), fromBoundary: new Set<string>() }
  // Like the cache, the records are cleared by a reset or a change of scope.
  clientState.epoch.onEnd(({ cause }) => {
    if (cause !== 'dispose') for (const record of Object.values(renders)) record.clear()
  })
  return renders
})

export function addPlace(
  { places }: RenderRecords,
  signature: string,
  place: string,
  shown: RenderedEntry,
): void {
  if (places.size > MAX_RECORDS) places.clear()
  places.set(
    signature,
    (places.get(signature) ?? new Map<string, RenderedEntry>()).set(place, shown),
  )
}

/**
 * Makes a reader that on a server reads the cache and records it, and in a browser reads that
 * record.
 */
export function createServerEntryReader(client: Client, context: RenderContext): ReadServerEntry {
  const clientState = clientStateOf(client)
  const renders = rendersOf(clientState)
  const { places, received, fromBoundary } = renders
  const { isServer, hydrated, showsErrors } = context

  function hydratedEntry(signature: string): RenderedEntry | undefined {
    const shown = hydrated?.get(signature)
    return shown?.epoch === clientState.epoch ? shown : undefined
  }

  function record(signature: string, place: string): RenderedEntry {
    const found =
      hydratedEntry(signature) ??
      (fromBoundary.has(signature) ? received.get(signature) : findEntry(clientState, signature))
    const { data, meta, error, updatedAt = 0 } = found ?? {}
    const shown = { data, meta, updatedAt, error: showsErrors ? error : null }
    addPlace(renders, signature, place, shown)
    return shown
  }

  function lookUp(signature: string, place: string): RenderedEntry | undefined {
    return places.get(signature)?.get(place) ?? hydratedEntry(signature) ?? received.get(signature)
  }

  return (resolved, isActive) => {
    // A disabled query waits for nothing, so it may show less than another in the same place.
    const place = isActive ? context.place : `${context.place}!`
    const shown = (isServer ? record : lookUp)(resolved.signature, place)
    const { data, meta, error = null, updatedAt = 0 } = shown ?? {}
    return { ...createEntry(resolved), data, meta, error, updatedAt }
  }
}
