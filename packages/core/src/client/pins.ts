import { startTimer } from '../http/timer.ts'
import { isRequestError, type RequestError } from '../request/request-error.ts'
import type { Identity } from '../request/signature.ts'
import { writtenAt, type Entry, type Observer } from './entry.ts'
import { observe, unobserve } from './observe.ts'
import type { Source } from './source.ts'
import type { Store } from './store.ts'
import { query } from './wait.ts'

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
  readonly #store: Store
  readonly #pins = new Map<string, Pin>()
  #loads = 0
  #lapseAt = Infinity
  #cancelTimer: (() => void) | undefined

  constructor(store: Store) {
    this.#store = store
    store.epoch.onEnd(({ cause }) => (cause === 'dispose' ? this.#cancelTimer?.() : this.#clear()))
  }

  get(signature: string): Pin | undefined {
    return this.#pins.get(signature)
  }

  add(identity: Identity): Pin {
    if (this.#lapseAt <= this.#store.time.now()) this.#lapse()
    // The source of an observer that is not active is only ever used to name its entry.
    const source = identity as Source
    const observer = { source, isActive: false, update() {}, pollInterval: () => Infinity }
    const pin = this.get(source.signature) ?? { observer, entry: observe(this.#store, observer) }
    this.#pins.set(source.signature, pin)
    this.#arm()
    return pin
  }

  /** Resolves when the entry has new data or its fetch has ended, and never rejects. */
  load(source: Source): Promise<void> {
    const pin = this.add(source)
    return (pin.loading ??= this.#load(pin, source))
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
      if (entry.flight || entry.data !== undefined || entry.invalidatedAt !== invalidatedAt)
        endPause(pin)
    }
    return over
  }

  delete(pin: Pin): void {
    const { entry, observer, loading } = pin
    if (loading || this.get(entry.signature) !== pin) return
    this.#pins.delete(entry.signature)
    endPause(pin)
    unobserve(this.#store, entry, observer)
    this.#arm()
  }

  async #load(pin: Pin, source: Source): Promise<void> {
    const { entry, observer } = pin
    const before = writtenAt(entry)
    const { epoch } = this.#store
    endPause(pin)
    pin.isLoaded = false
    pin.failure = undefined
    this.#loads++
    this.#arm()
    try {
      // A fetch notifies other components, which must not happen in the middle of a render.
      await Promise.resolve()
      await new Promise((resolve, reject) => {
        if (epoch !== this.#store.epoch) return resolve(undefined)
        observer.update = () => writtenAt(entry) > before && resolve(entry.data)
        query(this.#store, source).then(resolve, reject)
      })
      pin.isLoaded = true
    } catch (thrown) {
      // After a cancellation or a reset the render asks again.
      if (!isRequestError(thrown, 'aborted') || source.options.signal?.aborted) {
        const { invalidatedAt } = entry
        pin.failure = { error: thrown as RequestError, invalidatedAt, expiresAt: Infinity }
      }
    }
    pin.loading = undefined
    this.#loads--
    this.#arm()
    if (epoch !== this.#store.epoch) await this.get(source.signature)?.pause?.over
  }

  /** Lets go of the last user's entries. A render that waits for one asks again, unless paused. */
  #clear(): void {
    for (const pin of Array.from(this.#pins.values())) {
      const { loading, isInList, observer } = pin
      pin.loading = undefined
      this.delete(pin)
      if ((loading || isInList) && this.#store.epoch.isPaused) void this.pause(observer.source)
    }
  }

  #arm(): void {
    const delay = this.#loads || !this.#pins.size ? Infinity : PATIENCE
    this.#lapseAt = this.#store.time.now() + delay
    this.#cancelTimer?.()
    // On a server, a timer would keep the process running and the client from being collected.
    if (typeof window === 'undefined' || this.#store.isDisposed) return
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

const byStore = /* @__PURE__ */ new WeakMap<Store, Pins>()

export function pinsOf(store: Store): Pins {
  if (!byStore.has(store)) byStore.set(store, new Pins(store))
  return byStore.get(store)!
}
