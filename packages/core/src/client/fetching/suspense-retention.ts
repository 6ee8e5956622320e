import { isRequestError, type RequestError } from '../../errors/request-error.ts'
import type { Identity } from '../../options/identity.ts'
import { perOwner } from '../../platform/per-owner.ts'
import { startTimer } from '../../platform/timer.ts'
import { writtenAt, type Entry, type Observer } from '../cache/entry.ts'
import type { ClientState } from '../client-state.ts'
import type { ResolvedQuery } from '../options/resolve-query.ts'
import { fetchQuery } from './fetch-query.ts'
import { observe, unobserve } from './observe.ts'

/** A render that has not subscribed this long after the last load counts as abandoned. */
const ABANDONED_AFTER = 30_000

/** Keeps an entry in the cache for a render that has yet to subscribe to it. */
interface RetainedEntry {
  readonly entry: Entry
  readonly observer: Observer
  loading?: Promise<void> | undefined
  /** Whether the entry's data was fetched for that render. */
  isLoaded?: boolean
  /**
   * Whether the render waits for several entries, and so may still wait after this one has loaded.
   */
  isInList?: boolean
  failure?: LoadFailure | undefined
  /** Set after `reset({ refetch: false })`, while the render waits for something else to fetch. */
  pause?: { readonly over: Promise<void>; readonly end: () => void } | undefined
}

/** A failed load, which a render throws to its error boundary until `expiresAt`. */
export interface LoadFailure {
  readonly error: RequestError
  /** The entry's `invalidatedAt` when it failed. */
  readonly invalidatedAt: number
  expiresAt: number
}

/**
 * The entries that a client keeps for suspended renders. A render may wait for several requests in
 * turn, and React does not say when it abandons one. So no entry is released while any load runs.
 */
class RetainedEntries {
  readonly #clientState: ClientState
  readonly #bySignature = new Map<string, RetainedEntry>()
  #loads = 0
  #releaseAt = Infinity
  #cancelTimer: (() => void) | undefined

  constructor(clientState: ClientState) {
    this.#clientState = clientState
    clientState.epoch.onEnd(({ cause }) =>
      cause === 'dispose' ? this.#cancelTimer?.() : this.#clear(),
    )
  }

  get(signature: string): RetainedEntry | undefined {
    return this.#bySignature.get(signature)
  }

  add(identity: Identity): RetainedEntry {
    if (this.#releaseAt <= this.#clientState.time.now()) this.#releaseAll()
    // An inactive observer's query only identifies its entry, so an identity is enough.
    const resolved = identity as ResolvedQuery
    const observer: Observer = {
      resolved,
      isActive: false,
      update() {},
      pollInterval: () => Infinity,
    }
    const retained = this.get(resolved.signature) ?? {
      observer,
      entry: observe(this.#clientState, observer),
    }
    this.#bySignature.set(resolved.signature, retained)
    this.#scheduleRelease()
    return retained
  }

  /** Loads an entry. Resolves when it has new data or its fetch has ended, and never rejects. */
  load(resolved: ResolvedQuery): Promise<void> {
    const retained = this.add(resolved)
    return (retained.loading ??= this.#load(retained, resolved))
  }

  /** Fetches nothing, and resolves when the entry gets data, a fetch or an invalidation. */
  pause(identity: Identity): Promise<void> {
    const retained = this.add(identity)
    const { entry, observer } = retained
    const { invalidatedAt } = entry
    if (retained.pause) return retained.pause.over
    let end!: () => void
    const over = new Promise<void>((resolve) => (end = resolve))
    retained.pause = { over, end }
    observer.update = () => {
      if (entry.activeFetch || entry.data !== undefined || entry.invalidatedAt !== invalidatedAt)
        endPause(retained)
    }
    return over
  }

  delete(retained: RetainedEntry): void {
    const { entry, observer, loading } = retained
    if (loading || this.get(entry.signature) !== retained) return
    this.#bySignature.delete(entry.signature)
    endPause(retained)
    unobserve(this.#clientState, entry, observer)
    this.#scheduleRelease()
  }

  async #load(retained: RetainedEntry, resolved: ResolvedQuery): Promise<void> {
    const { entry, observer } = retained
    const before = writtenAt(entry)
    const { epoch } = this.#clientState
    endPause(retained)
    retained.isLoaded = false
    retained.failure = undefined
    this.#loads++
    this.#scheduleRelease()
    try {
      // A fetch notifies other components, which must not happen in the middle of a render.
      await Promise.resolve()
      await new Promise((resolve, reject) => {
        if (epoch !== this.#clientState.epoch) return resolve(undefined)
        observer.update = () => writtenAt(entry) > before && resolve(entry.data)
        fetchQuery(this.#clientState, resolved).then(resolve, reject)
      })
      retained.isLoaded = true
    } catch (thrown) {
      // A cancellation or a reset is not a failure, so the render will load the entry again.
      if (!isRequestError(thrown, 'aborted') || resolved.options.signal?.aborted) {
        const { invalidatedAt } = entry
        retained.failure = { error: thrown as RequestError, invalidatedAt, expiresAt: Infinity }
      }
    }
    retained.loading = undefined
    this.#loads--
    this.#scheduleRelease()
    if (epoch !== this.#clientState.epoch) await this.get(resolved.signature)?.pause?.over
  }

  /**
   * Releases the previous user's entries. A render that waits for one loads it again, unless the
   * epoch is paused.
   */
  #clear(): void {
    for (const retained of Array.from(this.#bySignature.values())) {
      const { loading, isInList, observer } = retained
      retained.loading = undefined
      this.delete(retained)
      if ((loading || isInList) && this.#clientState.epoch.isPaused)
        void this.pause(observer.resolved)
    }
  }

  #scheduleRelease(): void {
    const delay = this.#loads || !this.#bySignature.size ? Infinity : ABANDONED_AFTER
    this.#releaseAt = this.#clientState.time.now() + delay
    this.#cancelTimer?.()
    // On a server, a timer would keep the process running and the client from being collected.
    if (typeof window === 'undefined' || this.#clientState.isDisposed) return
    this.#cancelTimer = startTimer(delay, () => this.#releaseAll())
  }

  #releaseAll(): void {
    for (const retained of this.#bySignature.values()) this.delete(retained)
  }
}

function endPause(retained: RetainedEntry): void {
  retained.pause?.end()
  retained.pause = undefined
}

export const retainedEntriesOf = /* @__PURE__ */ perOwner(
  (clientState: ClientState) => new RetainedEntries(clientState),
)
