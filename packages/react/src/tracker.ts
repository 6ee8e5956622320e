type Fields = Record<PropertyKey, unknown>

/** Notes which fields of its states a component reads, so that the others cost it no render. */
export class Tracker {
  readonly #read = new Set<PropertyKey>()
  readonly #views = new WeakMap<object, object>()
  /** For a rendered state, a later one that differs only in fields that had not been read. */
  readonly #successors = new WeakMap<object, Fields>()

  /** The state and the methods as one object, the same one for as long as the state is. */
  view<State extends object, Methods>(state: State, methods?: Methods): State & Methods {
    const view =
      this.#views.get(state) ??
      new Proxy({ ...state, ...methods } as Fields, {
        get: (own, field) => {
          if (!Object.hasOwn(state, field)) return own[field]
          this.#read.add(field)
          // An event handler may be the first to read a field, long after the render.
          return (this.#successors.get(state) ?? own)[field]
        },
      })
    this.#views.set(state, view)
    // What is being rendered is current, even if it was outdated under other options.
    this.#successors.delete(state)
    return view as State & Methods
  }

  /**
   * The two snapshot functions of one render. It starts from a whole state, the current one or the
   * server's, and keeps that until a field it read changes.
   */
  snapshots<State>(read: () => State, replay: () => State): [() => State, () => State] {
    let rendered: State | undefined
    const getSnapshot = () => {
      const state = read()
      if (!this.#covers(rendered, state)) rendered = state
      return rendered as State
    }
    return [getSnapshot, () => (rendered ??= replay())]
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
    const seen = this.#successors.get(rendered) ?? (rendered as Fields)
    for (const field of this.#read) {
      if (!Object.is(seen[field], (next as Fields)[field])) return false
    }
    this.#successors.set(rendered, next as Fields)
    return true
  }
}
