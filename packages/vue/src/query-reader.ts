import { RequestError } from '@tidewell/core'
import {
  HAS_KEY_CHANGED,
  isPlainObject,
  signatureOf,
  type clientStateOf,
} from '@tidewell/core/internal'
import { computed, effect, stop } from 'vue'
import { readFlag } from './read-options.ts'

type ClientState = ReturnType<typeof clientStateOf>

/** The period during which one query, at one index of a list, keeps the same signature. */
interface KeyLifetime {
  readonly signature: string | undefined
  isOver: boolean
}

/**
 * Reads the options of a query, or of a list of queries, and lets core ask later whether their key
 * has changed. A `fetcher` or `request` function may read the same reactive state as the key. Once
 * that state has changed, the function would load another key's data.
 */
export class QueryReader {
  readonly #clientState: ClientState
  readonly #readOptions: () => unknown
  #lifetimes: (KeyLifetime | undefined)[] = []
  #hasChanged = () => false

  constructor(clientState: ClientState, readOptions: () => unknown) {
    this.#clientState = clientState
    this.#readOptions = readOptions
  }

  /**
   * Returns the current options. While `isInactive()` is true they are not read again, and any
   * change to the state that they depend on counts as a change of key.
   */
  read(isInactive: () => boolean): unknown {
    let runs = 0
    let options: unknown
    // A computed runs again when read after its dependencies changed, even if nothing watches it.
    const probe = computed(() => {
      if (!runs++) options = this.#readAndTrackKeys(isInactive)
      return runs
    })
    this.#hasChanged = () => probe.value > 1
    // The first read of the probe reads the options, and lets the caller's effect track them.
    this.#hasChanged()
    return options
  }

  #readAndTrackKeys(isInactive: () => boolean): unknown {
    const before = this.#lifetimes
    const lifetimes: (KeyLifetime | undefined)[] = (this.#lifetimes = [])
    const prepare = (given: unknown, at: number) => {
      const options = this.#withDefaultEnabled(given)
      if (!isPlainObject(options) || !(options.fetcher || options.request)) return options
      const signature = signatureOf(this.#clientState, options)
      const last = before[at]
      const isSame = last && !last.isOver && last.signature === signature
      const lifetime = (lifetimes[at] = isSame ? last : { signature, isOver: false })
      return guardFetcher(options, () => this.#isOver(lifetime, isInactive))
    }
    try {
      const options = this.#readOptions()
      return Array.isArray(options) ? options.map(prepare) : prepare(options, 0)
    } finally {
      for (const [at, lifetime] of before.entries())
        if (lifetime && lifetime !== lifetimes[at]) lifetime.isOver = true
    }
  }

  /** The client's own `enabled` may be a ref or a getter too. */
  #withDefaultEnabled(given: unknown): unknown {
    const { enabled } = this.#clientState.defaults as { enabled?: unknown }
    const options = typeof given === 'string' ? { url: given } : given
    const inherits = enabled && isPlainObject(options) && options.enabled === undefined
    return inherits ? { ...options, enabled: readFlag(enabled) } : given
  }

  /** Whether the key has changed, judged by the reactive state now and not at Vue's next flush. */
  #isOver(lifetime: KeyLifetime, isInactive: () => boolean): boolean {
    const check = () => {
      if (lifetime.isOver || !this.#hasChanged()) return
      if (isInactive()) lifetime.isOver = true
      else this.read(isInactive)
    }
    try {
      // The check runs in a throwaway effect, so that the caller's effect does not track the
      // options.
      stop(effect(check))
    } catch {
      // A getter that throws has ended all of its lifetimes, and its own watcher reports the error.
    }
    return lifetime.isOver
  }
}

/** Adds `hasKeyChanged` to the options, and keeps their `fetcher` from running once it is true. */
function guardFetcher(options: Record<string, unknown>, hasKeyChanged: () => boolean): object {
  const { fetcher } = options
  const guarded = { ...options, [HAS_KEY_CHANGED]: hasKeyChanged }
  if (typeof fetcher !== 'function') return guarded
  return {
    ...guarded,
    fetcher(context: unknown): unknown {
      if (hasKeyChanged()) throw new RequestError('aborted', 'the options now name other data')
      return fetcher(context)
    },
  }
}
