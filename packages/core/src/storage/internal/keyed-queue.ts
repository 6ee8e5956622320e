import { Lease, unlessLost } from '../../platform/lease.ts'
import type { MaybePromise } from '../storage.ts'

/** Continues at once with a plain value, and later with a promise. */
export function andThen<Value, Result>(
  value: MaybePromise<Value>,
  next: (value: Value) => MaybePromise<Result>,
): MaybePromise<Result> {
  const isPending = typeof (value as Partial<Promise<Value>> | undefined)?.then === 'function'
  return isPending ? Promise.resolve(value).then(next) : next(value as Value)
}

/** Stands for every key, in `keys()` and `clear()`. */
export const ALL_KEYS = Symbol()

type KeyOrAll = string | typeof ALL_KEYS

/**
 * Makes the writes to a key take effect in the order of their calls, so that a slow `set` cannot
 * undo a later `delete`. Work that has nothing to wait for runs synchronously.
 */
export class KeyedQueue {
  readonly #last = new Map<KeyOrAll, { done: Promise<unknown>; lease: Lease }>()

  /** The keys that have a write in progress. */
  busyKeys(): KeyOrAll[] {
    return [...this.#last.keys()]
  }

  /** Runs `work` after the writes that came before it. */
  read<Result>(subject: KeyOrAll, work: () => MaybePromise<Result>): MaybePromise<Result> {
    const earlier =
      subject === ALL_KEYS
        ? [...this.#last.values()]
        : [this.#last.get(subject), this.#last.get(ALL_KEYS)]
    const pending = earlier.flatMap((write) =>
      write && !write.lease.isLost ? [unlessLost(write.lease, write.done)] : [],
    )
    return pending.length ? Promise.all(pending).then(work) : work()
  }

  /** Like `read`, and later calls for the same key wait for it. */
  write<Result>(subject: KeyOrAll, work: () => MaybePromise<Result>): MaybePromise<Result> {
    const result = this.read(subject, work)
    if (result instanceof Promise) {
      const lease = new Lease()
      const release = () => {
        lease.end()
        if (this.#last.get(subject)?.lease === lease) this.#last.delete(subject)
      }
      this.#last.set(subject, { done: result.then(release, release), lease })
    }
    return result
  }
}
