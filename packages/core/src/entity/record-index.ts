import { hasExpired } from '../client/cache/cache.ts'
import { confirmedData, type Entry } from '../client/cache/entry.ts'
import type { ClientState } from '../client/client-state.ts'

/** Which entries of a store hold which records. An entry that changes is read again when asked for. */
export class RecordIndex {
  readonly #clientState: ClientState
  readonly #idsIn: (entry: Entry, data: unknown) => string[]
  readonly #byId = new Map<string, Set<Entry>>()
  /** Each entry's records, and when it was read among the others. */
  readonly #filed = new Map<Entry, { ids: string[]; turn: number }>()
  #turns = 0
  readonly #unread: Set<Entry>

  constructor(clientState: ClientState, idsIn: (entry: Entry, data: unknown) => string[]) {
    this.#clientState = clientState
    this.#idsIn = idsIn
    this.#unread = new Set(clientState.entries.values())
  }

  /** The entries that hold a record, the one that changed last at the end. */
  find(id: string): Entry[] {
    for (const entry of this.#unread) this.#read(entry)
    const turnOf = (entry: Entry) => this.#filed.get(entry)!.turn
    return [...(this.#byId.get(id) ?? [])]
      .filter((entry) => !hasExpired(entry))
      .sort((a, b) => turnOf(a) - turnOf(b))
  }

  noteChange(entry: Entry): void {
    this.#unread.delete(entry)
    const isCached = this.#clientState.entries.get(entry.signature) === entry
    if (isCached && entry.data !== undefined) this.#unread.add(entry)
    else this.#file(entry, [])
  }

  #read(entry: Entry): void {
    this.#unread.delete(entry)
    const ids = this.#idsIn(entry, entry.data)
    // A patch may add a record, or hide one that comes back if its write fails.
    this.#file(entry, entry.overlay ? ids.concat(this.#idsIn(entry, confirmedData(entry))) : ids)
  }

  #file(entry: Entry, ids: string[]): void {
    const old = this.#filed.get(entry)?.ids ?? []
    if (ids.length) this.#filed.set(entry, { ids, turn: ++this.#turns })
    else this.#filed.delete(entry)
    // Most edits leave an entry the same records.
    if (ids.length === old.length && ids.every((id, at) => id === old[at])) return
    for (const id of old) {
      const entries = this.#byId.get(id)
      if (entries?.delete(entry) && !entries.size) this.#byId.delete(id)
    }
    for (const id of ids) this.#byId.set(id, (this.#byId.get(id) ?? new Set<Entry>()).add(entry))
  }
}
