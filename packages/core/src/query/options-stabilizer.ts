import { isPlainObject } from '../data/plain-data.ts'
import type { Epoch } from '../epoch/epoch.ts'

/** Larger options, such as those with much `initialData`, are not worth comparing. It also ends a cycle. */
const MAX_PARTS = 200

/** The options that are objects with a life of their own, and so are compared by identity. */
const OPAQUE = ['schema', 'signal', 'live']

/** One object that stands for the equal options of many renders. */
export interface StableOptions {
  options: unknown
  /** What `options.fetcher` calls. A binding keeps it that of the last render to be committed. */
  fetcher: any
}

/**
 * Inline options are a new object on every render. Comparing them with the last ones costs much less
 * than checking and signing them again.
 */
export class OptionsStabilizer {
  /** The shape and values of the last options, which their owner may have changed since. */
  readonly #parts: unknown[] = []
  #count = 0
  #given: unknown
  #stable: StableOptions | undefined

  /**
   * Gives the same result while a query's options stay equal, whichever function their `fetcher` is.
   * New options are never taken for those of another epoch, so their `initialData` is used anew.
   */
  stabilize(given: any, epoch: Epoch): StableOptions {
    if (this.#stable && given === this.#given) return this.#stable
    this.#given = given
    this.#count = 0
    this.#compare(epoch.isOver || epoch)
    this.#walk(given, true)
    return (this.#stable ??= toStable(given))
  }

  #walk(value: any, isOptions?: boolean): void {
    if (typeof value !== 'object' || !value) return this.#compare(value)
    const isArray = Array.isArray(value)
    // A `Date` or a `URLSearchParams` may have changed inside, so it equals nothing.
    if (!(isArray || isPlainObject(value))) return this.#compare({})
    this.#compare(isArray ? Array : Object)
    const names = isArray ? undefined : Object.keys(value)
    for (let at = 0; at < (names ?? (value as unknown[])).length; at++) {
      if (this.#count > MAX_PARTS) return this.#compare({})
      const name = names?.[at]
      const field = (value as any)[name ?? at]
      if (names) this.#compare(name)
      if (isOptions && OPAQUE.includes(name!)) this.#compare(field)
      else if (isOptions && name === 'fetcher' && typeof field === 'function')
        this.#compare(Function)
      else this.#walk(field)
    }
    // It marks the end, since no option can hold this object.
    this.#compare(this)
  }

  /** Puts a part in the place of the last options' next one, and notes if the two differ. */
  #compare(part: unknown): void {
    if (!Object.is(this.#parts[this.#count], part)) {
      this.#parts[this.#count] = part
      this.#stable = undefined
    }
    this.#count++
  }
}

function toStable(given: any): StableOptions {
  const stable: StableOptions = { options: given, fetcher: given?.fetcher }
  if (isPlainObject(given) && typeof given.fetcher === 'function')
    stable.options = { ...given, fetcher: (context: unknown) => stable.fetcher(context) }
  return stable
}
