import { Epoch } from '../http/epoch.ts'
import { SteadyClock } from '../http/steady-clock.ts'
import type { HttpOptions } from '../request/options.ts'
import { evict } from './cache.ts'
import { EntryIndex } from './entry-index.ts'
import { Events } from './events.ts'
import { checkCacheOptions } from './source.ts'
import type { Store } from './store.ts'
import { UnusedEntries } from './unused-entries.ts'

export function createStore(
  defaults: HttpOptions,
  maxEntries: number,
  scope: string | undefined,
): Store {
  const time = new SteadyClock()
  const store: Store = {
    defaults,
    gcTime: checkCacheOptions(defaults as object).gcTime,
    entries: new Map(),
    index: new EntryIndex(),
    unused: new UnusedEntries(maxEntries, time, (entry) => evict(store, entry)),
    events: new Events(),
    cancellables: new Set(),
    hooks: new Set(),
    extensions: [],
    fetching: new Set(),
    watchers: new Set(),
    leaving: new Set(),
    cancelLeaving: undefined,
    invalidatedTags: new Map(),
    activeObservers: 0,
    stopPageEvents: undefined,
    clock: 0,
    time,
    epoch: new Epoch(scope),
    wipedAt: 0,
    isDisposed: false,
    counts: { hits: 0, misses: 0, streams: 0, writes: 0 },
  }
  return store
}
