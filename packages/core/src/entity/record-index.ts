import { hasExpired } from '../client/cache.ts'
import { confirmedData, type Entry } from '../client/entry.ts'
import type { Store } from '../client/store.ts'

/** Which entries of a store hold which records. An entry that changes is read again when asked for. */
export class RecordIndex {
  readonly #store: Store
  readonly #idsIn: (entry: Entry, data: unknown) => string[]
  readonly #byId = new Map<string, Set<Entry>>()
  readonly #ids = new Map<Entry, string[]>()
  readonly #unread: Set<Entry>

  constructor(store: Store, idsIn: (entry: Entry, data: unknown) => string[]) {
    this.#store = store
    this.#idsIn = idsIn
    this.#unread = new Set(store.entries.values())
  }

  /** The entries that hold a record, the one that changed last at the end. */
  find(id: string): Entry[] {
    for (const entry of this.#unread) this.#read(entry)
    return [...(this.#byId.get(id) ?? [])].filter((entry) => !hasExpired(entry))
  }

  noteChange(entry: Entry): void {
    for (const id of this.#ids.get(entry) ?? []) {
      const entries = this.#byId.get(id)
      if (entries?.delete(entry) && !entries.size) this.#byId.delete(id)
    }
    this.#ids.delete(entry)
    this.#unread.delete(entry)
    const isCached = this.#store.entries.get(entry.signature) === entry
    if (isCached && entry.data !== undefined) this.#unread.add(entry)
  }

  #read(entry: Entry): void {
    this.#unread.delete(entry)
    // A patch may add a record, or hide one that comes back if its write fails.
    const views = entry.overlay ? [entry.data, confirmedData(entry)] : [entry.data]
    const ids = views.flatMap((data) => this.#idsIn(entry, data))
    if (ids.length) this.#ids.set(entry, ids)
    for (const id of ids) this.#byId.set(id, (this.#byId.get(id) ?? new Set<Entry>()).add(entry))
  }
}
