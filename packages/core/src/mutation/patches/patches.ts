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
import type { Identity } from '../../options/identity.ts'
import { callSafely } from '../../platform/call-safely.ts'
import type { Patch } from '../options.ts'
import { applyLayer, type Layer } from './layers.ts'
import { isLoading, watchOverlaps } from './overlaps.ts'
import { layersOf, recompute, settleEntry, type WriteResult } from './patched-entry.ts'

/** Patches that have run without throwing but are not shown yet, by the signature of their entry. */
type Staged = Map<string, { identity: Identity; layers: Layer[]; result: unknown }>

/** The patches of one write. */
export interface Patches {
  /** The signatures of the entries that it has patched. They are kept after the write has settled. */
  readonly signatures: ReadonlySet<string>
  /** Shows all the patches that `optimistic` makes, or none if it or one of them throws. */
  apply(optimistic: (patch: Patch) => void): void
  /** Confirms or withdraws the patches. Returns the entries whose subscribers must be notified. */
  settle(result: WriteResult): Set<Entry>
}

export function createPatches(clientState: ClientState): Patches {
  const { epoch } = clientState
  const signatures = new Set<string>()
  const layersByEntry = new Map<Entry, Layer[]>()
  /** Each ends the watch of one `patch.all`, and gives the entries that may lack the write. */
  const watches: ((hasSucceeded: boolean) => Entry[])[] = []
  /** The patches that `optimistic` has made, until it returns. */
  let early: Staged | undefined = new Map()
  let isSettled = false

  /** Makes `patch` or `patch.all` from the function that stages its patches. */
  function toPatcher<Args extends unknown[]>(work: (into: Staged, ...args: Args) => void) {
    return (...args: Args): void => {
      if (early) return work(early, ...args)
      // An async `optimistic` may patch after its write has been sent. Such a patch shows at once.
      if (epoch.isOver) return
      callSafely(() => {
        const late: Staged = new Map()
        work(late, ...args)
        show(late)
      })
    }
  }

  function stageOne(staged: Staged, name: unknown, update: Update): void {
    assertOption(typeof update === 'function', 'patch', 'given a function of the data')
    const identity = identifyEntry(clientState, name)
    assertCreatable(identity)
    clientState.transport?.warnIfMisnamed(clientState, identity)
    stage(staged, identity, update)
  }

  function stageAll(staged: Staged, filter: unknown, update: UpdateEach): void {
    const { matcher, edits } = planEdits(clientState, filter as Filter, update, 'patch.all')
    for (const edit of edits) stage(staged, edit.entry, edit.update, edit)
    if (isSettled) return
    watches.push(
      matcher.record?.watchPatch(clientState, edits, (entry) => {
        add(entry, [{ update: toEdit(entry, matcher, update).update }])
        recompute(clientState, entry)
      }) ?? watchOverlaps(clientState, epoch, matcher, edits),
    )
  }

  /** Tries a patch. An `edit` of `patch.all` that changes nothing is dropped, to spare a refetch. */
  function stage(staged: Staged, identity: Identity, update: Update, edit?: Edit): void {
    const entry = findEntry(clientState, identity.signature)
    const { layers, result: shown } = staged.get(identity.signature) ?? {
      layers: [],
      result: entry?.overlay ? layersOf(entry).visible() : entry?.data,
    }
    const layer: Layer = { update }
    const result = assertNotPromise(applyLayer(layer, shown))
    if (edit && !edit.isIncomplete && result === shown) return
    staged.set(identity.signature, { identity, layers: [...layers, layer], result })
  }

  function add(entry: Entry, layers: readonly Layer[]): Entry {
    layersOf(entry).add(layers)
    signatures.add(entry.signature)
    layersByEntry.set(entry, [...(layersByEntry.get(entry) ?? []), ...layers])
    return entry
  }

  function show(staged: Staged): void {
    if (isSettled || epoch.isOver) return
    const entries = [...staged.values()].map(({ identity, layers }) =>
      add(takeEntry(clientState, identity), layers),
    )
    for (const entry of entries) {
      recompute(clientState, entry)
      // A response that overlaps the write could show its change twice or not at all.
      if (isLoading(entry) && deferIfPatched(entry)) abandonFetch(clientState, entry)
      // A listener of the abort may have logged out.
      if (epoch.isOver) return
    }
    for (const entry of entries) notifyEntry(clientState, entry)
  }

  return {
    signatures,
    apply(optimistic) {
      const staged = early!
      optimistic(Object.assign(toPatcher(stageOne), { all: toPatcher(stageAll) }))
      early = undefined
      show(staged)
    },
    settle(result) {
      isSettled = true
      const overlaps = watches.flatMap((end) => end(result !== 'failed'))
      const entries = new Set([...layersByEntry.keys(), ...overlaps])
      for (const entry of entries) {
        const layers = layersByEntry.get(entry)
        // The end of an epoch takes every patch away with the data.
        if (layers && epoch === clientState.epoch) settleEntry(clientState, entry, layers, result)
        else if (!epoch.isOver) invalidateEntry(clientState, entry)
      }
      return entries
    },
  }
}
