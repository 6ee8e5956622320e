import { RequestError } from '@tidewell/core'
import {
  HAS_KEY_CHANGED,
  isPlainObject,
  signatureOf,
  type clientStateOf,
} from '@tidewell/core/internal'
import { computed, effect, stop } from 'vue'
import { readFlag } from './read-options.ts'

type Store = ReturnType<typeof clientStateOf>

/** A time during which one place in the options names one entry. */
interface Lease {
  readonly signature: string | undefined
  isOver: boolean
}

/**
 * Reads the options of a query, or of a list of them, and lets core ask later whether they are
 * outdated. A `fetcher` or `request` may read the same reactive state as the key, and so can load
 * that key's data only until the options name another entry.
 */
export class QueryReader {
  readonly #clientState: Store
  readonly #readOptions: () => unknown
  #leases: (Lease | undefined)[] = []
  #hasChanged = () => false

  constructor(clientState: Store, readOptions: () => unknown) {
    this.#clientState = clientState
    this.#readOptions = readOptions
  }

  /** While `isResting`, the options are not read again, and any change to their state outdates them. */
  read(isResting: () => boolean): unknown {
    let runs = 0
    let options: unknown
    // A computed that nothing watches can still tell whether what it read has changed.
    const probe = computed(() => {
      if (!runs++) options = this.#renew(isResting)
      return runs
    })
    this.#hasChanged = () => probe.value > 1
    // The first look at the probe reads the options, and lets the caller's effect follow them.
    this.#hasChanged()
    return options
  }

  #renew(isResting: () => boolean): unknown {
    const before = this.#leases
    const leases: (Lease | undefined)[] = (this.#leases = [])
    const prepare = (given: unknown, at: number) => {
      const options = this.#withDefault(given)
      if (!isPlainObject(options) || !(options.fetcher || options.request)) return options
      const signature = signatureOf(this.#clientState, options)
      const last = before[at]
      const isSame = last && !last.isOver && last.signature === signature
      const lease = (leases[at] = isSame ? last : { signature, isOver: false })
      return guard(options, () => this.#isOver(lease, isResting))
    }
    try {
      const options = this.#readOptions()
      return Array.isArray(options) ? options.map(prepare) : prepare(options, 0)
    } finally {
      for (const [at, lease] of before.entries())
        if (lease && lease !== leases[at]) lease.isOver = true
    }
  }

  /** The client's own `enabled` may be a ref or a getter too. */
  #withDefault(given: unknown): unknown {
    const { enabled } = this.#clientState.defaults as { enabled?: unknown }
    const options = typeof given === 'string' ? { url: given } : given
    const inherits = enabled && isPlainObject(options) && options.enabled === undefined
    return inherits ? { ...options, enabled: readFlag(enabled) } : given
  }

  /** Looks at the state as it is now, which may be ahead of Vue's next flush. */
  #isOver(lease: Lease, isResting: () => boolean): boolean {
    const check = () => {
      if (lease.isOver || !this.#hasChanged()) return
      if (isResting()) lease.isOver = true
      else this.read(isResting)
    }
    try {
      // In an effect of its own, so that no effect of the caller's follows the options.
      stop(effect(check))
    } catch {
      // A getter that throws has ended its leases, and its own watcher reports the error.
    }
    return lease.isOver
  }
}

function guard(options: Record<string, unknown>, hasKeyChanged: () => boolean): object {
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
