import { hasExpired } from '../client/cache/cache.ts'
import type { Entry } from '../client/cache/entry.ts'
import { confirmedData } from '../client/cache/overlay.ts'
import type { ClientState } from '../client/client-state.ts'

/**
 * Which entries of a client hold which records. A changed entry is searched again at the next
 * `find`.
 */
export class RecordIndex {
  readonly #clientState: ClientState
  readonly #idsIn: (entry: Entry, data: unknown) => string[]
  readonly #byId = new Map<string, Set<Entry>>()
  /** The ids of each entry's records, and its place in the order in which entries were searched. */
  readonly #byEntry = new Map<Entry, { ids: string[]; order: number }>()
  #lastOrder = 0
  readonly #changed: Set<Entry>

  constructor(clientState: ClientState, idsIn: (entry: Entry, data: unknown) => string[]) {
    this.#clientState = clientState
    this.#idsIn = idsIn
    this.#changed = new Set(clientState.entries.values())
  }

  /** The entries that hold a record, in the order in which they last changed. */
  find(id: string): Entry[] {
    for (const entry of this.#changed) this.#search(entry)
    const orderOf = (entry: Entry) => this.#byEntry.get(entry)!.order
    return [...(this.#byId.get(id) ?? [])]
      .filter((entry) => !hasExpired(entry))
      .sort((a, b) => orderOf(a) - orderOf(b))
  }

  noteChange(entry: Entry): void {
    this.#changed.delete(entry)
    const isCached = this.#clientState.entries.get(entry.signature) === entry
    if (isCached && entry.data !== undefined) this.#changed.add(entry)
    else this.#setIds(entry, [])
  }

  #search(entry: Entry): void {
    this.#changed.delete(entry)
    const ids = this.#idsIn(entry, entry.data)
    // A patch may add a record, or hide one that comes back if its write fails.
    this.#setIds(entry, entry.overlay ? ids.concat(this.#idsIn(entry, confirmedData(entry))) : ids)
  }

  #setIds(entry: Entry, ids: string[]): void {
    const old = this.#byEntry.get(entry)?.ids ?? []
    if (ids.length) this.#byEntry.set(entry, { ids, order: ++this.#lastOrder })
    else this.#byEntry.delete(entry)
    // After most edits an entry holds the same records as before.
    if (ids.length === old.length && ids.every((id, at) => id === old[at])) return
    for (const id of old) {
      const entries = this.#byId.get(id)
      if (entries?.delete(entry) && !entries.size) this.#byId.delete(id)
    }
    for (const id of ids) this.#byId.set(id, (this.#byId.get(id) ?? new Set<Entry>()).add(entry))
  }
}
