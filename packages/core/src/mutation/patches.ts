import { assertOption } from '../checks/assert-option.ts'
import { findEntry, notifyEntry, takeEntry } from '../client/cache/cache.ts'
import {
  deferIfPatched,
  setUpdatedAt,
  writtenAt,
  type Entry,
  type Update,
} from '../client/cache/entry.ts'
import { shareStructure } from '../client/cache/structural-sharing.ts'
import { reindex } from '../client/cache/tags.ts'
import type { ClientState } from '../client/client-state.ts'
import { assertNotPromise } from '../client/editing/set-data.ts'
import { planEdits, toEdit, type Edit, type UpdateEach } from '../client/editing/update-all.ts'
import {
  abandonFetch,
  dropFetch,
  invalidateEntry,
  settleWaiters,
} from '../client/fetching/active-fetch.ts'
import { assertCreatable, identifyEntry } from '../client/filters/entry-name.ts'
import type { Filter } from '../client/filters/filter.ts'
import type { Epoch } from '../epoch/epoch.ts'
import type { Identity } from '../options/identity.ts'
import { callSafely } from '../platform/call-safely.ts'
import { Layer, Layers } from './layers.ts'
import type { Patch } from './options.ts'
import { watchOverlaps } from './overlaps.ts'

/** How a write ended. An `exact` one succeeded, and changed no more than its patches show. */
type Verdict = 'confirmed' | 'exact' | 'failed'

/** Patches that have been tried, and have yet to show. For each entry, they are in order. */
type Staged = Map<string, { identity: Identity; layers: Layer[]; result: unknown }>

/** The patches of one write. */
export class Patches {
  /** The signatures of the entries that it has patched. They stay once it has settled. */
  readonly signatures = new Set<string>()
  readonly #clientState: ClientState
  readonly #epoch: Epoch
  readonly #own = new Map<Entry, Layer[]>()
  /** Each ends the watch of one `patch.all`, and gives the entries that may lack the write. */
  readonly #watches: ((hasSucceeded: boolean) => Entry[])[] = []
  #isSettled = false

  constructor(clientState: ClientState) {
    this.#clientState = clientState
    this.#epoch = clientState.epoch
  }

  /** Shows all the patches that `optimistic` makes, or none if it or one of them throws. */
  make(optimistic: (patch: Patch) => void): void {
    let staged: Staged | undefined = new Map()
    const stage = (work: (into: Staged) => void) => {
      if (staged) return work(staged)
      // An async `optimistic` patches after its write has left.
      if (this.#epoch.isOver) return
      callSafely(() => {
        const late: Staged = new Map()
        work(late)
        this.#show(late)
      })
    }
    const one = (name: unknown, update: Update) =>
      stage((into) => this.#stageOne(into, name, update))
    const each = (filter: unknown, update: UpdateEach) =>
      stage((into) => this.#stageAll(into, filter as Filter, update))
    optimistic(Object.assign(one, { all: each }))
    const all = staged
    staged = undefined
    this.#show(all)
  }

  /** Folds or withdraws the patches, and returns the entries that the caller must announce. */
  settle(verdict: Verdict): Entry[] {
    this.#isSettled = true
    const own = [...this.#own]
    const overlaps = this.#watches.splice(0).flatMap((end) => end(verdict !== 'failed'))
    const missed = new Set(overlaps.filter((entry) => !this.#own.has(entry)))
    this.#own.clear()
    for (const [entry, layers] of own) {
      // The end of an epoch takes every patch away with the data.
      if (this.#epoch === this.#clientState.epoch)
        settleEntry(this.#clientState, entry, layers, verdict)
    }
    for (const entry of missed) if (!this.#epoch.isOver) invalidateEntry(this.#clientState, entry)
    return [...own.map(([entry]) => entry), ...missed]
  }

  #stageOne(staged: Staged, name: unknown, update: Update): void {
    assertOption(typeof update === 'function', 'patch', 'given a function of the data')
    const identity = identifyEntry(this.#clientState, name)
    assertCreatable(identity)
    this.#clientState.transport?.warnIfMisnamed(this.#clientState, identity)
    this.#stage(staged, identity, update)
  }

  #stageAll(staged: Staged, filter: Filter, update: UpdateEach): void {
    const { matcher, edits } = planEdits(this.#clientState, filter, update, 'patch.all')
    for (const edit of edits) this.#stage(staged, edit.entry, edit.update, edit)
    if (this.#isSettled) return
    const entries = edits.map((edit) => edit.entry)
    if (!matcher.record) {
      const findOverlaps = watchOverlaps(this.#clientState, matcher, entries)
      this.#watches.push((hasSucceeded) =>
        hasSucceeded && !this.#epoch.isOver ? findOverlaps() : [],
      )
      return
    }
    // An entity's record is also patched in the data that arrives during the write.
    const patched = new Set(entries)
    const endTracking = matcher.record.track(this.#clientState, (entry) => {
      if (patched.has(entry)) return
      patched.add(entry)
      this.#add(entry, [new Layer(toEdit(entry, matcher, update).update)])
      // What has just come may or may not contain the write.
      layersOf(entry).missedFetch = true
      refresh(this.#clientState, entry)
    })
    this.#watches.push((hasSucceeded) => {
      endTracking(hasSucceeded)
      for (const { entry, isIncomplete } of edits) {
        if (isIncomplete && entry.overlay) entry.overlay.missedFetch = true
      }
      return []
    })
  }

  /** An entry that an `edit` of `patch.all` does not change is neither held nor refetched for it. */
  #stage(staged: Staged, identity: Identity, update: Update, edit?: Edit): void {
    const entry = findEntry(this.#clientState, identity.signature)
    const under = staged.get(identity.signature)
    const shown = under ? under.result : entry?.overlay ? layersOf(entry).visible() : entry?.data
    const layer = new Layer(update)
    const result = assertNotPromise(layer.apply(shown))
    if (edit && !edit.isIncomplete && result === shown) return
    staged.set(identity.signature, { identity, layers: [...(under?.layers ?? []), layer], result })
  }

  #add(entry: Entry, layers: readonly Layer[]): void {
    for (const layer of layers) layersOf(entry).add(layer)
    this.signatures.add(entry.signature)
    this.#own.set(entry, [...(this.#own.get(entry) ?? []), ...layers])
  }

  #show(staged: Staged): void {
    if (this.#isSettled || this.#epoch.isOver) return
    const clientState = this.#clientState
    const entries = new Set<Entry>()
    for (const { identity, layers } of staged.values()) {
      const entry = takeEntry(clientState, identity)
      entries.add(entry)
      this.#add(entry, layers)
    }
    for (const entry of entries) {
      refresh(clientState, entry)
      if (entry.activeFetch && !entry.activeFetch.part && deferIfPatched(entry))
        abandonFetch(clientState, entry)
      // A listener of the abort may have logged out.
      if (this.#epoch.isOver) return
    }
    for (const entry of entries) notifyEntry(clientState, entry)
  }
}

function layersOf(entry: Entry): Layers {
  return (entry.overlay ??= new Layers(entry.data)) as Layers
}

function refresh(clientState: ClientState, entry: Entry): void {
  entry.data = shareStructure(entry.data, layersOf(entry).visible())
  reindex(clientState, entry)
}

function settleEntry(
  clientState: ClientState,
  entry: Entry,
  own: readonly Layer[],
  verdict: Verdict,
): void {
  const layers = layersOf(entry)
  const isFolded = verdict !== 'failed' && entry.data !== undefined
  layers.settle(own, isFolded)
  refresh(clientState, entry)
  if (layers.isEmpty) entry.overlay = undefined

  if (isFolded) {
    entry.fetchedAt ??= writtenAt(entry)
    setUpdatedAt(entry)
  } else if (verdict !== 'failed') {
    // A first load that overlaps the write may lack it, and no patch is left to make up for that.
    dropFetch(clientState, entry)
  }
  const isCurrent = verdict === 'exact' && isFolded && !layers.missedFetch && !entry.invalidatedAt
  // Even a failure may have reached the server. A held entry only notes this, for later.
  if (!isCurrent) invalidateEntry(clientState, entry)
  if (!entry.activeFetch) settleWaiters(entry, null)
  if (isFolded) clientState.events.emit(entry, { type: 'set', data: entry.data })
}
