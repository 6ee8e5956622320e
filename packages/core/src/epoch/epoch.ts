/** How an epoch ended. */
export interface EpochEnd {
  readonly cause: 'scope' | 'reset' | 'dispose'
  readonly ended: Epoch
  /** Set for a reset that came from another tab: the time of the original, in ms since 1970. */
  readonly relayedAt?: number | undefined
  /** Makes `reset()` wait for stored data to be wiped, and report the error if that fails. */
  waitUntil(wipe: Promise<unknown>): void
}

/**
 * Called when an epoch ends, and must not throw. After `reset()` or `setScope()`, the client is
 * already in its next epoch, with an empty cache.
 */
export type EpochListener = (end: EpochEnd) => void

/** How many URLs an epoch remembers having fetched. Forgetting one costs only a cache miss. */
const MAX_FETCHED = 1000

let lastId = 0

/**
 * A client's life between two calls of `reset()` or `setScope()`, which is one user's session. Work
 * keeps the epoch in which it began, and checks `isOver` whenever it resumes. The last epoch ends
 * at `dispose()`.
 */
export class Epoch {
  readonly id = ++lastId
  readonly scope: string | undefined
  /** Whether this is the client's first epoch, so that there was no earlier user. */
  readonly isFirst: boolean
  /** Whether the epoch began with `reset({ refetch: false })`, so queries in use do not refetch. */
  readonly isPaused: boolean
  /** Every scope that the client has had since its last reset, this one included. */
  readonly usedScopes: Set<string | undefined>
  isOver = false
  readonly #listeners: Set<EpochListener>
  readonly #fetched = new Set<string>()
  /**
   * The state behind `logout`, which all epochs share until the next reset. Its controller is made
   * on first use, since Cloudflare Workers forbid making one at module level.
   */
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
   * Listens for the end of this epoch and of each later one. A listener that is added twice is
   * called once. Returns a function that removes the listener.
   */
  onEnd(listener: EpochListener): () => void {
    this.#listeners.add(listener)
    return () => void this.#listeners.delete(listener)
  }

  /** Calls the `onEnd` listeners and aborts the signals. */
  notifyEnd(end: EpochEnd): void {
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

  /** Records that this user's response for a URL has replaced any earlier one in that cache. */
  noteFetched(url: string): void {
    if (this.#fetched.size >= MAX_FETCHED) this.#fetched.clear()
    this.#fetched.add(url)
  }
}
