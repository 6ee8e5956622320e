/** How an epoch ended. */
export interface EpochEnd {
  readonly cause: 'scope' | 'reset' | 'dispose'
  readonly ended: Epoch
  /** For a reset that repeats another tab's: when that one was, in milliseconds since 1970. */
  readonly relayedAt?: number | undefined
  /** Makes `reset()` wait for a wipe, and report it if it fails. */
  waitUntil(wipe: Promise<unknown>): void
}

/** It must not throw. The client is in its next epoch by now, with an empty cache. */
export type EpochListener = (end: EpochEnd) => void

/** How many URLs an epoch remembers having fetched. Forgetting one costs only a cache miss. */
const MAX_FETCHED = 1000

let lastId = 0

/**
 * A client's life between two calls of `reset()` or `setScope()`: one user's session. Work keeps
 * the epoch in which it began, and asks `isOver` whenever it resumes. The last ends at `dispose()`.
 */
export class Epoch {
  readonly id = ++lastId
  readonly scope: string | undefined
  /** Nobody has used the client before. */
  readonly isFirst: boolean
  /** It began with `reset({ refetch: false })`, so what was in use does not load by itself. */
  readonly isPaused: boolean
  /** Every scope that the client has had since its last reset, this one included. */
  readonly usedScopes: Set<string | undefined>
  isOver = false
  readonly #listeners: Set<EpochListener>
  readonly #fetched = new Set<string>()
  /** Shared until the next reset. Made on demand, since Workers refuse to at module level. */
  readonly #logout: { controller?: AbortController; isOver?: boolean }
  #controller: AbortController | undefined

  constructor(scope: string | undefined, previous?: Epoch, reset?: { refetch: boolean }) {
    this.scope = scope
    this.isFirst = !previous
    this.isPaused = !!reset && !reset.refetch
    this.usedScopes = new Set(reset ? [] : previous?.usedScopes).add(scope)
    this.#listeners = previous ? previous.#listeners : new Set()
    this.#logout = previous && !reset ? previous.#logout : {}
  }

  /** Aborts when this epoch ends. */
  get signal(): AbortSignal {
    this.#controller ??= new AbortController()
    if (this.isOver) this.#controller.abort()
    return this.#controller.signal
  }

  /** Aborts at the next `reset()`, for work that may outlast a change of scope. */
  get logout(): AbortSignal {
    const controller = (this.#logout.controller ??= new AbortController())
    if (this.#logout.isOver) controller.abort()
    return controller.signal
  }

  /**
   * Listens to the end of this epoch and of each later one. A listener that is given twice is
   * called once. Returns the way to stop.
   */
  onEnd(listener: EpochListener): () => void {
    this.#listeners.add(listener)
    return () => void this.#listeners.delete(listener)
  }

  /** Tells all of this epoch's work that it is over. */
  announceEnd(end: EpochEnd): void {
    for (const listener of Array.from(this.#listeners)) {
      if (this.#listeners.has(listener)) listener(end)
    }
    this.#controller?.abort()
    if (end.cause !== 'reset') return
    this.#logout.isOver = true
    this.#logout.controller?.abort()
  }

  /** Whether the platform's own HTTP cache may still hold an earlier user's response for a URL. */
  mayInherit(url: string): boolean {
    return !this.isFirst && !this.#fetched.has(url)
  }

  /** Notes that a response for this user has taken the place of any earlier one. */
  noteFetched(url: string): void {
    if (this.#fetched.size >= MAX_FETCHED) this.#fetched.clear()
    this.#fetched.add(url)
  }
}
