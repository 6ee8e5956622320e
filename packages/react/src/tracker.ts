type Fields = Record<PropertyKey, unknown>

/** What a tracker knows of one state. */
interface StateRecord {
  readonly state: Fields
  /** The state itself, or a later one that differs only in fields that had not been read. */
  latest: Fields
  view?: object
}

/** The snapshot functions for `useSyncExternalStore`. While they stay the same, React runs no effect. */
export interface Snapshots<State> {
  readonly beginRender: () => void
  readonly current: () => State
  readonly onServer: () => State
}

/** Notes which fields of its states a component reads, so that the others cost it no render. */
export class Tracker {
  readonly #read = new Set<PropertyKey>()
  readonly #records = new WeakMap<object, StateRecord>()
  #lastRecord: StateRecord | undefined

  /** The state and the methods as one object, the same one for as long as the state is. */
  view<State extends object, Methods>(state: State, methods?: Methods): State & Methods {
    const record = this.#recordOf(state)
    // What is being rendered is current, even if it was outdated under other options.
    record.latest = record.state
    record.view ??= this.#createView(record, methods)
    return record.view as State & Methods
  }

  /**
   * Each render starts from a whole state, the current one or the server's, and keeps that until a
   * field that it read changes.
   */
  snapshots<State>(read: () => State, replay: () => State): Snapshots<State> {
    let rendered: State | undefined
    return {
      beginRender: () => (rendered = undefined),
      current: () => {
        const state = read()
        if (!this.#covers(rendered, state)) rendered = state
        return rendered as State
      },
      onServer: () => (rendered ??= replay()),
    }
  }

  /** Whether what was rendered from `rendered` is still right for `next`. */
  #covers(rendered: unknown, next: unknown): boolean {
    if (rendered === next) return true
    if (typeof rendered !== 'object' || !rendered) return false
    if (Array.isArray(rendered) && Array.isArray(next)) {
      return (
        rendered.length === next.length &&
        rendered.every((state, at) => this.#covers(state, next[at]))
      )
    }
    const record = this.#recordOf(rendered)
    for (const field of this.#read) {
      if (!Object.is(record.latest[field], (next as Fields)[field])) return false
    }
    record.latest = next as Fields
    return true
  }

  #recordOf(state: object): StateRecord {
    if (this.#lastRecord?.state === state) return this.#lastRecord
    this.#lastRecord = this.#records.get(state) ?? ({ state, latest: state } as StateRecord)
    this.#records.set(state, this.#lastRecord)
    return this.#lastRecord
  }

  #createView(record: StateRecord, methods: unknown): object {
    return new Proxy({ ...record.state, ...(methods as object) } as Fields, {
      get: (own, field) => {
        if (!Object.hasOwn(record.state, field)) return own[field]
        this.#read.add(field)
        // An event handler may be the first to read a field, long after the render.
        return record.latest[field]
      },
    })
  }
}
