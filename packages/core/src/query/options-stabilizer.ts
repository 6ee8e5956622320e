import { isPlainObject } from '../data/plain-data.ts'
import type { Epoch } from '../epoch/epoch.ts'

/**
 * Options with more values than this, as from a large `initialData` or a cycle, count as changed.
 */
const MAX_PARTS = 200

/** One object that stands for the equal options of many renders. */
export interface StableOptions {
  options: unknown
  /** The function that `options.fetcher` calls. The binding sets it whenever a render commits. */
  fetcher: any
}

/**
 * Detects that a render's options equal the last render's. Inline options are a new object each
 * time, and comparing them costs much less than checking them and computing their signature again.
 */
export class OptionsStabilizer {
  /** A flat copy of the last options' names and values, since the app may mutate the originals. */
  readonly #parts: unknown[] = []
  #count = 0
  /** The options that `#stable` was made from. Later equal ones are left to be collected. */
  #given: unknown
  #stable: StableOptions | undefined

  /**
   * Returns the same result while a query's options stay equal, ignoring the identity of `fetcher`.
   * New options never equal those of another epoch, so their `initialData` is used again.
   */
  stabilize(given: any, epoch: Epoch): StableOptions {
    if (this.#stable && given === this.#given) return this.#stable
    this.#count = 0
    this.#compare(epoch.isOver || epoch)
    this.#walk(given, true)
    if (!this.#stable) this.#given = given
    return (this.#stable ??= toStable(given))
  }

  #walk(value: any, isOptions?: boolean): void {
    if (typeof value !== 'object' || !value) return this.#compare(value)
    if (this.#count > MAX_PARTS) return this.#compare({})
    if (Array.isArray(value) && value.length < MAX_PARTS) {
      this.#compare(Array)
      for (let at = 0; at < value.length; at++) this.#walk(value[at])
    } else if (isPlainObject(value)) {
      this.#compare(Object)
      for (const name in value) {
        if (this.#count > MAX_PARTS) return this.#compare({})
        const field = value[name]
        this.#compare(name)
        if (isOptions && name === 'fetcher' && typeof field === 'function') this.#compare(Function)
        // These are stateful objects, and so are not compared by their contents.
        else if (isOptions && (name === 'schema' || name === 'signal' || name === 'live'))
          this.#compare(field)
        else this.#walk(field)
      }
    } else {
      // A `Date` or a `URLSearchParams` may have changed inside, so it equals nothing.
      return this.#compare({})
    }
    // `this` marks the end of an object or array, since no option can hold it.
    this.#compare(this)
  }

  /**
   * Compares a value with the next one in `#parts`. If they differ, stores it and drops `#stable`.
   */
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
