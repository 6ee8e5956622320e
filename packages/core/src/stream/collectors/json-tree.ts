type Container = unknown[] | Record<string, unknown>

/** An array or object that has not been closed. */
interface Level {
  /** Its finished members. This is changed in place, so until it closes only copies are shown. */
  readonly members: Container
  /** In an object, the name of the member being read. */
  name: string
  /** The copy in the last snapshot. It is dropped when a member is added that the copy lacks. */
  shown: Container | undefined
  /** The unfinished member in that copy. */
  shownTail: unknown
}

/**
 * A JSON value under construction. A snapshot copies only the unclosed containers, and never
 * changes.
 */
export class JsonTree {
  readonly #open: Level[] = []
  #root: unknown

  get depth(): number {
    return this.#open.length
  }

  get isInArray(): boolean {
    return Array.isArray(this.#open.at(-1)?.members)
  }

  open(members: Container): void {
    this.#open.push({ members, name: '', shown: undefined, shownTail: undefined })
  }

  name(name: string): void {
    this.#open.at(-1)!.name = name
  }

  add(value: unknown): void {
    const level = this.#open.at(-1)
    if (!level) {
      this.#root = value
      return
    }
    put(level.members, level.name, value)
    if (value !== level.shownTail) level.shown = undefined
    level.shownTail = undefined
  }

  close(): void {
    const { members, shown, shownTail } = this.#open.pop()!
    // A copy that is already complete stays, so that closing changes no identity.
    this.add(shown && shownTail === undefined ? shown : members)
  }

  /** The value so far. `tail` is the unfinished string at its end, if there is one. */
  snapshot(tail: string | undefined): unknown {
    let value: unknown = tail
    for (const level of [...this.#open].reverse()) {
      if (!level.shown || level.shownTail !== value) {
        level.shown = Array.isArray(level.members) ? level.members.slice() : { ...level.members }
        level.shownTail = value
        if (value !== undefined) put(level.shown, level.name, value)
      }
      value = level.shown
    }
    return value ?? this.#root
  }
}

/** Adds a member. As in `JSON.parse`, `__proto__` becomes an ordinary field. */
function put(container: Container, name: string, value: unknown): void {
  if (Array.isArray(container)) container.push(value)
  else if (name !== '__proto__') container[name] = value
  else
    Object.defineProperty(container, name, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    })
}
