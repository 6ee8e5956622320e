type Fields = Record<PropertyKey, unknown>

/** What a tracker knows of one state. */
interface StateRecord {
  readonly state: Fields
  /** The state itself, or a later state that differs only in fields that had not been read. */
  latest: Fields
  view?: object
}

/**
 * The snapshot functions for `useSyncExternalStore`. They are reused between renders, because React
 * runs an effect whenever they change.
 */
export interface Snapshots<State> {
  readonly beginRender: () => void
  readonly current: () => State
  readonly onServer: () => State
}

/** Records which state fields a component reads, so that changes to the others cause no render. */
export class Tracker {
  readonly #read = new Set<PropertyKey>()
  readonly #records = new WeakMap<object, StateRecord>()
  #lastRecord: StateRecord | undefined

  /** Merges a state and its methods into an object that records reads. Each state has one view. */
  view<State extends object, Methods>(state: State, methods?: Methods): State & Methods {
    const record = this.#recordOf(state)
    // A state that is being rendered is current, even if a later one replaced it under other
    // options.
    record.latest = record.state
    record.view ??= this.#createView(record, methods)
    return record.view as State & Methods
  }

  /**
   * Makes the snapshot functions. Each render starts from the current state, or the server's, and
   * keeps that state until a field that the component has read changes.
   */
  snapshots<State>(read: () => State, readServerState: () => State): Snapshots<State> {
    let rendered: State | undefined
    return {
      beginRender: () => (rendered = undefined),
      current: () => {
        const state = read()
        if (!this.#isStillCurrent(rendered, state)) rendered = state
        return rendered as State
      },
      onServer: () => (rendered ??= readServerState()),
    }
  }

  /** Whether `next` equals `rendered` in every field that the component has read. */
  #isStillCurrent(rendered: unknown, next: unknown): boolean {
    if (rendered === next) return true
    if (typeof rendered !== 'object' || !rendered) return false
    if (Array.isArray(rendered) && Array.isArray(next)) {
      return (
        rendered.length === next.length &&
        rendered.every((state, at) => this.#isStillCurrent(state, next[at]))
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
    return new Proxy(
      { ...record.state, ...(methods as Fields) },
      {
        get: (own, field) => {
          if (!Object.hasOwn(record.state, field)) return own[field]
          this.#read.add(field)
          // An event handler may be the first to read a field, long after the render.
          return record.latest[field]
        },
      },
    )
  }
}
