import { startTimer } from '../../platform/timer.ts'
import { isRequestError, type RequestError } from '../../errors/request-error.ts'
import type { Identity } from '../../options/identity.ts'
import { writtenAt, type Entry, type Observer } from '../cache/entry.ts'
import { observe, unobserve } from './observe.ts'
import type { ResolvedQuery } from '../options/resolve-query.ts'
import type { ClientState } from '../client-state.ts'
import { fetchQuery } from './fetch-query.ts'

/** How long after the last load a render that has not come for its data counts as abandoned. */
const PATIENCE = 30_000

/** Keeps an entry in the cache for a render that has yet to subscribe to it. */
interface Pin {
  readonly entry: Entry
  readonly observer: Observer
  loading?: Promise<void> | undefined
  /** The entry's data was fetched for that render. */
  isLoaded?: boolean
  /** The render waits for several entries, and so may still be waiting when this one has loaded. */
  isInList?: boolean
  failure?: Failure | undefined
  /** Set while a render waits for something else to ask for the entry, as after a logout. */
  pause?: { readonly over: Promise<void>; readonly end: () => void } | undefined
}

export interface Failure {
  readonly error: RequestError
  /** The entry's `invalidatedAt` when it failed. */
  readonly invalidatedAt: number
  expiresAt: number
}

/**
 * A client's pins. A render may wait for several requests in turn, and nothing tells when it is
 * abandoned, so no pin lapses while any load is under way.
 */
class Pins {
  readonly #clientState: ClientState
  readonly #pins = new Map<string, Pin>()
  #loads = 0
  #lapseAt = Infinity
  #cancelTimer: (() => void) | undefined

  constructor(clientState: ClientState) {
    this.#clientState = clientState
    clientState.epoch.onEnd(({ cause }) =>
      cause === 'dispose' ? this.#cancelTimer?.() : this.#clear(),
    )
  }

  get(signature: string): Pin | undefined {
    return this.#pins.get(signature)
  }

  add(identity: Identity): Pin {
    if (this.#lapseAt <= this.#clientState.time.now()) this.#lapse()
    // The source of an observer that is not active is only ever used to name its entry.
    const resolved = identity as ResolvedQuery
    const observer = { resolved, isActive: false, update() {}, pollInterval: () => Infinity }
    const pin = this.get(resolved.signature) ?? {
      observer,
      entry: observe(this.#clientState, observer),
    }
    this.#pins.set(resolved.signature, pin)
    this.#arm()
    return pin
  }

  /** Resolves when the entry has new data or its fetch has ended, and never rejects. */
  load(resolved: ResolvedQuery): Promise<void> {
    const pin = this.add(resolved)
    return (pin.loading ??= this.#load(pin, resolved))
  }

  /** Fetches nothing, and resolves when the entry gets data, a fetch or an invalidation. */
  pause(identity: Identity): Promise<void> {
    const pin = this.add(identity)
    const { entry, observer } = pin
    const { invalidatedAt } = entry
    if (pin.pause) return pin.pause.over
    let end!: () => void
    const over = new Promise<void>((resolve) => (end = resolve))
    pin.pause = { over, end }
    observer.update = () => {
      if (entry.activeFetch || entry.data !== undefined || entry.invalidatedAt !== invalidatedAt)
        endPause(pin)
    }
    return over
  }

  delete(pin: Pin): void {
    const { entry, observer, loading } = pin
    if (loading || this.get(entry.signature) !== pin) return
    this.#pins.delete(entry.signature)
    endPause(pin)
    unobserve(this.#clientState, entry, observer)
    this.#arm()
  }

  async #load(pin: Pin, resolved: ResolvedQuery): Promise<void> {
    const { entry, observer } = pin
    const before = writtenAt(entry)
    const { epoch } = this.#clientState
    endPause(pin)
    pin.isLoaded = false
    pin.failure = undefined
    this.#loads++
    this.#arm()
    try {
      // A fetch notifies other components, which must not happen in the middle of a render.
      await Promise.resolve()
      await new Promise((resolve, reject) => {
        if (epoch !== this.#clientState.epoch) return resolve(undefined)
        observer.update = () => writtenAt(entry) > before && resolve(entry.data)
        fetchQuery(this.#clientState, resolved).then(resolve, reject)
      })
      pin.isLoaded = true
    } catch (thrown) {
      // After a cancellation or a reset the render asks again.
      if (!isRequestError(thrown, 'aborted') || resolved.options.signal?.aborted) {
        const { invalidatedAt } = entry
        pin.failure = { error: thrown as RequestError, invalidatedAt, expiresAt: Infinity }
      }
    }
    pin.loading = undefined
    this.#loads--
    this.#arm()
    if (epoch !== this.#clientState.epoch) await this.get(resolved.signature)?.pause?.over
  }

  /** Lets go of the last user's entries. A render that waits for one asks again, unless paused. */
  #clear(): void {
    for (const pin of Array.from(this.#pins.values())) {
      const { loading, isInList, observer } = pin
      pin.loading = undefined
      this.delete(pin)
      if ((loading || isInList) && this.#clientState.epoch.isPaused)
        void this.pause(observer.resolved)
    }
  }

  #arm(): void {
    const delay = this.#loads || !this.#pins.size ? Infinity : PATIENCE
    this.#lapseAt = this.#clientState.time.now() + delay
    this.#cancelTimer?.()
    // On a server, a timer would keep the process running and the client from being collected.
    if (typeof window === 'undefined' || this.#clientState.isDisposed) return
    this.#cancelTimer = startTimer(delay, () => this.#lapse())
  }

  #lapse(): void {
    for (const pin of this.#pins.values()) this.delete(pin)
  }
}

function endPause(pin: Pin): void {
  pin.pause?.end()
  pin.pause = undefined
}

const byStore = /* @__PURE__ */ new WeakMap<ClientState, Pins>()

export function pinsOf(clientState: ClientState): Pins {
  if (!byStore.has(clientState)) byStore.set(clientState, new Pins(clientState))
  return byStore.get(clientState)!
}
