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
export interface KeyedQueue {
  /** The keys that have a write in progress. */
  busyKeys(): KeyOrAll[]
  /** Runs `work` after the writes that came before it. */
  read<Result>(subject: KeyOrAll, work: () => MaybePromise<Result>): MaybePromise<Result>
  /** Like `read`, and later calls for the same key wait for it. */
  write<Result>(subject: KeyOrAll, work: () => MaybePromise<Result>): MaybePromise<Result>
}

export function createKeyedQueue(): KeyedQueue {
  const last = new Map<KeyOrAll, { done: Promise<unknown>; lease: Lease }>()
  const read: KeyedQueue['read'] = (subject, work) => {
    const earlier =
      subject === ALL_KEYS ? [...last.values()] : [last.get(subject), last.get(ALL_KEYS)]
    const pending = earlier.flatMap((write) =>
      write && !write.lease.isLost ? [unlessLost(write.lease, write.done)] : [],
    )
    return pending.length ? Promise.all(pending).then(work) : work()
  }
  return {
    busyKeys: () => [...last.keys()],
    read,
    write(subject, work) {
      const result = read(subject, work)
      if (result instanceof Promise) {
        const lease = new Lease()
        const release = () => {
          lease.end()
          if (last.get(subject)?.lease === lease) last.delete(subject)
        }
        last.set(subject, { done: result.then(release, release), lease })
      }
      return result
    },
  }
}
