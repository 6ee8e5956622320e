import { assertOption } from '../../checks/assert-option.ts'
import { findEntry, notifyEntry, takeEntry } from '../../client/cache/cache.ts'
import type { Entry } from '../../client/cache/entry.ts'
import { deferIfPatched, type Update } from '../../client/cache/overlay.ts'
import type { ClientState } from '../../client/client-state.ts'
import { assertNotPromise } from '../../client/editing/set-data.ts'
import { planEdits, toEdit, type Edit, type UpdateEach } from '../../client/editing/update-all.ts'
import { abandonFetch } from '../../client/fetching/active-fetch.ts'
import { invalidateEntry } from '../../client/fetching/invalidate-entry.ts'
import { assertCreatable, identifyEntry } from '../../client/filters/entry-name.ts'
import type { Filter } from '../../client/filters/filter.ts'
import type { Epoch } from '../../epoch/epoch.ts'
import type { Identity } from '../../options/identity.ts'
import { callSafely } from '../../platform/call-safely.ts'
import type { Patch } from '../options.ts'
import { Layer } from './layers.ts'
import { watchOverlaps } from './overlaps.ts'
import { layersOf, recompute, settleEntry, type WriteResult } from './patched-entry.ts'

/** Patches that have run without throwing but are not shown yet, by the signature of their entry. */
type Staged = Map<string, { identity: Identity; layers: Layer[]; result: unknown }>

/** The patches of one write. */
export class Patches {
  /** The signatures of the entries that it has patched. They are kept after the write has settled. */
  readonly signatures = new Set<string>()
  readonly #clientState: ClientState
  readonly #epoch: Epoch
  readonly #layersByEntry = new Map<Entry, Layer[]>()
  /** Each ends the watch of one `patch.all`, and gives the entries that may lack the write. */
  readonly #watches: ((hasSucceeded: boolean) => Entry[])[] = []
  #isSettled = false

  constructor(clientState: ClientState) {
    this.#clientState = clientState
    this.#epoch = clientState.epoch
  }

  /** Shows all the patches that `optimistic` makes, or none if it or one of them throws. */
  apply(optimistic: (patch: Patch) => void): void {
    let staged: Staged | undefined = new Map()
    const stage = (work: (into: Staged) => void) => {
      if (staged) return work(staged)
      // An async `optimistic` may patch after its write has been sent. Such a patch shows at once.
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

  /**
   * Confirms or withdraws the patches. Returns the entries whose subscribers the caller must
   * notify.
   */
  settle(result: WriteResult): Entry[] {
    this.#isSettled = true
    const patched = [...this.#layersByEntry]
    const overlaps = this.#watches.splice(0).flatMap((end) => end(result !== 'failed'))
    const missed = new Set(overlaps.filter((entry) => !this.#layersByEntry.has(entry)))
    this.#layersByEntry.clear()
    for (const [entry, layers] of patched) {
      // The end of an epoch takes every patch away with the data.
      if (this.#epoch === this.#clientState.epoch)
        settleEntry(this.#clientState, entry, layers, result)
    }
    for (const entry of missed) if (!this.#epoch.isOver) invalidateEntry(this.#clientState, entry)
    return [...patched.map(([entry]) => entry), ...missed]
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
      // The data that has just arrived may or may not contain the write.
      layersOf(entry).missedFetch = true
      recompute(this.#clientState, entry)
    })
    this.#watches.push((hasSucceeded) => {
      endTracking(hasSucceeded)
      for (const { entry, isIncomplete } of edits) {
        if (isIncomplete && entry.overlay) entry.overlay.missedFetch = true
      }
      return []
    })
  }

  /**
   * Tries a patch. An `edit` of `patch.all` that changes nothing is dropped, so it causes no
   * refetch.
   */
  #stage(staged: Staged, identity: Identity, update: Update, edit?: Edit): void {
    const entry = findEntry(this.#clientState, identity.signature)
    const earlier = staged.get(identity.signature)
    const shown = earlier
      ? earlier.result
      : entry?.overlay
        ? layersOf(entry).visible()
        : entry?.data
    const layer = new Layer(update)
    const result = assertNotPromise(layer.apply(shown))
    if (edit && !edit.isIncomplete && result === shown) return
    staged.set(identity.signature, {
      identity,
      layers: [...(earlier?.layers ?? []), layer],
      result,
    })
  }

  #add(entry: Entry, layers: readonly Layer[]): void {
    for (const layer of layers) layersOf(entry).add(layer)
    this.signatures.add(entry.signature)
    this.#layersByEntry.set(entry, [...(this.#layersByEntry.get(entry) ?? []), ...layers])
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
      recompute(clientState, entry)
      // A response that overlaps the write could show its change twice or not at all.
      if (entry.activeFetch && !entry.activeFetch.pageDirection && deferIfPatched(entry))
        abandonFetch(clientState, entry)
      // A listener of the abort may have logged out.
      if (this.#epoch.isOver) return
    }
    for (const entry of entries) notifyEntry(clientState, entry)
  }
}
