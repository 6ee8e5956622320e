import { announce, findEntry, takeEntry } from '../client/cache.ts'
import { isHeld, setUpdatedAt, type Entry, type Update } from '../client/entry.ts'
import { abandonFlight, dropFlight, invalidateEntry, settleWaiters } from '../client/flight.ts'
import { isolate } from '../client/isolate.ts'
import { share } from '../client/share.ts'
import { identifyQuery } from '../client/source.ts'
import type { Store } from '../client/store.ts'
import { retag } from '../client/tags.ts'
import type { Epoch } from '../http/epoch.ts'
import type { Identity } from '../request/signature.ts'
import { demand } from '../request/usage.ts'
import { Layer, Layers } from './layers.ts'
import type { Patch } from './options.ts'

type Verdict = 'confirmed' | 'failed'

interface Staged {
  readonly identity: Identity
  readonly layer: Layer
  readonly result: unknown
}

/** The patches of one write. */
export class Patches {
  readonly #store: Store
  readonly #epoch: Epoch
  readonly #own = new Map<Entry, Layer[]>()
  #isSettled = false

  constructor(store: Store) {
    this.#store = store
    this.#epoch = store.epoch
  }

  get signatures(): string[] {
    return Array.from(this.#own.keys(), (entry) => entry.signature)
  }

  /** Shows all the patches that `optimistic` makes, or none if it or one of them throws. */
  make(optimistic: (patch: Patch) => void): void {
    let staged: Staged[] | undefined = []
    optimistic((query, update) => {
      if (staged) staged.push(this.#stage(staged, query, update))
      // An async `optimistic` patches after its write has left.
      else if (!this.#epoch.isOver) isolate(() => this.#show([this.#stage([], query, update)]))
    })
    const all = staged
    staged = undefined
    this.#show(all)
  }

  /** Folds or withdraws the patches, and returns the entries that the caller must announce. */
  settle(verdict: Verdict): Entry[] {
    this.#isSettled = true
    const own = [...this.#own]
    this.#own.clear()
    for (const [entry, layers] of own) {
      // The end of an epoch takes every patch away with the data.
      if (this.#epoch === this.#store.epoch) settleEntry(this.#store, entry, layers, verdict)
    }
    return own.map(([entry]) => entry)
  }

  #stage(earlier: readonly Staged[], query: unknown, update: Update): Staged {
    demand(typeof update === 'function', 'patch', 'given a function of the data')
    const identity = identifyQuery(this.#store.defaults, query)
    const { signature } = identity
    const entry = findEntry(this.#store, signature)
    const under = earlier.findLast((staged) => staged.identity.signature === signature)
    const shown = entry?.overlay ? layersOf(entry).visible() : entry?.data
    const layer = new Layer(update)
    return { identity, layer, result: layer.apply(under ? under.result : shown) }
  }

  #show(staged: readonly Staged[]): void {
    if (this.#isSettled || this.#epoch.isOver) return
    const store = this.#store
    const entries = new Set<Entry>()
    for (const { identity, layer } of staged) {
      const entry = takeEntry(store, identity)
      entries.add(entry)
      layersOf(entry).add(layer)
      this.#own.set(entry, [...(this.#own.get(entry) ?? []), layer])
    }
    for (const entry of entries) {
      refresh(store, entry)
      if (isHeld(entry) && !entry.flight?.part) abandonFlight(store, entry)
      // A listener of the abort may have logged out.
      if (this.#epoch.isOver) return
    }
    for (const entry of entries) announce(store, entry)
  }
}

function layersOf(entry: Entry): Layers {
  return (entry.overlay ??= new Layers(entry.data)) as Layers
}

function refresh(store: Store, entry: Entry): void {
  entry.data = share(entry.data, layersOf(entry).visible())
  if (entry.tagFunctions) retag(store, entry)
}

function settleEntry(store: Store, entry: Entry, own: readonly Layer[], verdict: Verdict): void {
  const layers = layersOf(entry)
  const isFolded = verdict === 'confirmed' && entry.data !== undefined
  layers.settle(own, isFolded)
  refresh(store, entry)
  if (layers.isEmpty) entry.overlay = undefined

  if (isFolded) setUpdatedAt(entry)
  // A first load that overlaps the write may lack it, and no patch is left to make up for that.
  else if (verdict === 'confirmed') dropFlight(store, entry)
  // Even a failure may have reached the server. A held entry only notes this, for later.
  invalidateEntry(store, entry)
  if (!entry.flight) settleWaiters(entry, null)
  if (isFolded) store.events.emit(entry, { type: 'set', data: entry.data })
}
