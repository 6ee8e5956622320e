import { Epoch } from '../epoch/epoch.ts'
import { SteadyClock } from '../platform/steady-clock.ts'
import type { HttpOptions } from '../options/request-options.ts'
import { evict } from './cache/cache.ts'
import { EntryIndex } from './filters/entry-index.ts'
import { Events } from './events.ts'
import { checkCacheOptions } from './options/resolve-query.ts'
import type { ClientState } from './client-state.ts'
import { UnusedEntries } from './cache/unused-entries.ts'

export function createClientState(
  defaults: HttpOptions,
  maxEntries: number,
  scope: string | undefined,
): ClientState {
  const time = new SteadyClock()
  const clientState: ClientState = {
    defaults,
    gcTime: checkCacheOptions(defaults as object).gcTime,
    entries: new Map(),
    index: new EntryIndex(),
    unused: new UnusedEntries(maxEntries, time, (entry) => evict(clientState, entry)),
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
    tick: 0,
    time,
    epoch: new Epoch(scope),
    wipedAt: 0,
    isDisposed: false,
    counts: { hits: 0, misses: 0, streams: 0, writes: 0 },
  }
  return clientState
}
