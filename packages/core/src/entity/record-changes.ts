import type { ActiveFetch, Entry } from '../client/cache/entry.ts'
import { confirmedData } from '../client/cache/overlay.ts'
import type { ClientState } from '../client/client-state.ts'
import type { Edit } from '../client/editing/update-all.ts'
import { refetchSoon } from '../client/fetching/fetch-entry.ts'

/**
 * When a change was made: as a tick, to compare with a fetch, and as a time, to compare with a
 * snapshot.
 */
interface Moment {
  readonly tick: number
  readonly time: number
}

/** How many changed records are remembered. Data from before an older change is taken to lack it. */
const MAX_CHANGED = 1000

/**
 * One epoch's changes to an entity's records, so that data which arrives later can be checked for
 * them.
 */
export class RecordChanges {
  readonly #clientState: ClientState
  readonly #idsIn: (entry: Entry, data: unknown) => string[]
  readonly #pending = new Set<{ id: string; onFound: ((entry: Entry) => void) | undefined }>()
  /** When each record last changed, the longest ago first. */
  readonly #changed = new Map<string, Moment>()
  #latest: Moment | undefined
  /** The latest of the changes that have been dropped from `#changed`. */
  #forgotten: Moment | undefined

  constructor(clientState: ClientState, idsIn: (entry: Entry, data: unknown) => string[]) {
    this.#clientState = clientState
    this.#idsIn = idsIn
  }

  /**
   * Notes that a change is under way. Returns the function that ends it, and says whether it was
   * made.
   */
  track(id: string, onFound?: (entry: Entry) => void): (hasChanged: boolean) => void {
    const change = { id, onFound }
    this.#pending.add(change)
    return (hasChanged) => {
      this.#pending.delete(change)
      if (hasChanged) this.#remember(id)
    }
  }

  /** Tracks the change of a `patch.all`, and has it patch the data that arrives during its write. */
  watchPatch(
    id: string,
    edits: readonly Pick<Edit, 'entry' | 'isIncomplete'>[],
    patch: (entry: Entry) => void,
  ): (hasChanged: boolean) => never[] {
    const patched = new Set(edits.map((edit) => edit.entry))
    const endTracking = this.track(id, (entry) => {
      if (patched.has(entry)) return
      patched.add(entry)
      patch(entry)
      // The data that has just arrived may or may not contain the write.
      if (entry.overlay) entry.overlay.missedFetch = true
    })
    return (hasChanged) => {
      endTracking(hasChanged)
      for (const { entry, isIncomplete } of edits) {
        if (isIncomplete && entry.overlay) entry.overlay.missedFetch = true
      }
      return []
    }
  }

  /**
   * Applies pending patches to data that has just arrived, and refetches it if it predates a
   * change.
   */
  onArrival(entry: Entry, before: unknown, origin: ActiveFetch | { updatedAt: number }): void {
    const isFetched = 'sentAt' in origin
    const isMissed = (moment: Moment | undefined) =>
      !!moment &&
      (isFetched
        ? moment.tick > origin.sentAt
        : this.#clientState.time.toWall(moment.time) >= origin.updatedAt)
    if (!this.#pending.size && !isMissed(this.#latest)) return
    const ids = this.#idsIn(entry, confirmedData(entry))
    // Only a new page's own records count, since the pages before it have had every change.
    const brought =
      isFetched && origin.pageDirection ? without(ids, this.#idsIn(entry, before)) : ids
    const isOutdated = brought.some((id) => isMissed(this.#changed.get(id) ?? this.#forgotten))
    for (const { id, onFound } of this.#pending) if (ids.includes(id)) onFound?.(entry)
    if (!isOutdated) return
    entry.invalidatedAt = ++this.#clientState.tick
    refetchSoon(this.#clientState, entry)
  }

  #remember(id: string): void {
    this.#latest = { tick: ++this.#clientState.tick, time: this.#clientState.time.now() }
    this.#changed.delete(id)
    this.#changed.set(id, this.#latest)
    if (this.#changed.size <= MAX_CHANGED) return
    const [oldest, moment] = this.#changed.entries().next().value!
    this.#changed.delete(oldest)
    this.#forgotten = moment
  }
}

/** The ids that occur more often in `ids` than in `known`. */
function without(ids: readonly string[], known: readonly string[]): string[] {
  const counts = new Map<string, number>()
  for (const id of ids) counts.set(id, (counts.get(id) ?? 0) + 1)
  for (const id of known) counts.set(id, (counts.get(id) ?? 0) - 1)
  return ids.filter((id) => counts.get(id)! > 0)
}
