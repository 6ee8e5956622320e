import { findEntry } from '../cache/cache.ts'
import { writtenAt, type Entry, type Observer } from '../cache/entry.ts'
import type { ClientState } from '../client-state.ts'
import type { ResolvedQuery } from '../options/resolve-query.ts'
import { fetchQuery } from './fetch-query.ts'
import { observe, unobserve } from './observe.ts'

/** Like `fetchQuery`, but resolves as soon as there is data, and refetches in the background. */
export function ensure(clientState: ClientState, resolved: ResolvedQuery): Promise<unknown> {
  const { epoch } = clientState
  const fresh = fetchQuery(clientState, resolved)
  const entry = findEntry(clientState, resolved.signature)
  if (!entry?.activeFetch || epoch.isOver || resolved.options.signal?.aborted) return fresh
  return new Promise((resolve, reject) => {
    fresh.then(resolve, reject)
    if (mayShow(entry, resolved)) return resolve(entry.data)
    // Storage or another tab may bring data before the server does.
    const update = () => !epoch.isOver && mayShow(entry, resolved) && resolve(entry.data)
    const observer: Observer = { resolved, isActive: false, update, pollInterval: () => Infinity }
    const stop = () => unobserve(clientState, entry, observer)
    observe(clientState, observer)
    fresh.then(stop, stop)
  })
}

function mayShow(entry: Entry, { times }: ResolvedQuery): boolean {
  return entry.data !== undefined && entry.time.now() - writtenAt(entry) <= times.maxStale
}
