import { findEntry } from './cache.ts'
import { writtenAt, type Entry, type Observer } from './entry.ts'
import { observe, unobserve } from './observe.ts'
import type { Source } from './source.ts'
import type { Store } from './store.ts'
import { query } from './wait.ts'

/** Like `query`, but resolves as soon as there is data, and leaves a refetch to the background. */
export function ensure(store: Store, source: Source): Promise<unknown> {
  const { epoch } = store
  const fresh = query(store, source)
  const entry = findEntry(store, source.signature)
  if (!entry?.flight || epoch.isOver || source.options.signal?.aborted) return fresh
  return new Promise((resolve, reject) => {
    fresh.then(resolve, reject)
    if (mayShow(entry, source)) return resolve(entry.data)
    // Storage or another tab may bring data before the server does.
    const update = () => !epoch.isOver && mayShow(entry, source) && resolve(entry.data)
    const observer: Observer = { source, isActive: false, update, pollInterval: () => Infinity }
    const stop = () => unobserve(store, entry, observer)
    observe(store, observer)
    fresh.then(stop, stop)
  })
}

function mayShow(entry: Entry, { maxStale }: Source): boolean {
  return entry.data !== undefined && entry.time.now() - writtenAt(entry) <= maxStale
}
