import {
  assertCount,
  assertFunctionList,
  assertFunctions,
  assertOption,
} from '../checks/assert-option.ts'
import { Epoch } from '../epoch/epoch.ts'
import { SteadyClock } from '../platform/steady-clock.ts'
import { evict } from './cache/cache.ts'
import type { Entry } from './cache/entry.ts'
import { UnusedEntries } from './cache/unused-entries.ts'
import type { ClientState } from './client-state.ts'
import type { ClientOptions } from './client.ts'
import { Events } from './events.ts'
import { EntryIndex } from './filters/entry-index.ts'
import { checkCacheOptions } from './options/cache-options.ts'
import { assertNoForeignOptions, FOREIGN_QUERY_OPTIONS } from './options/foreign-options.ts'
import { DEFAULT_MAX_ENTRIES } from './options/query-defaults.ts'

/** Checks a client's options, and makes its state. */
export function createClientState(
  options: ClientOptions,
  transport?: ClientState['transport'],
): ClientState {
  const { scope, maxEntries = DEFAULT_MAX_ENTRIES, plugins = [], onError, ...defaults } = options
  assertNoForeignOptions(defaults, FOREIGN_QUERY_OPTIONS)
  assertOption(
    !(defaults as { fetcher?: unknown }).fetcher,
    'fetcher',
    "a query's own, since a client has no default one",
  )
  assertCount(maxEntries, 'maxEntries')
  assertFunctions(options, 'onError')
  assertFunctionList(plugins, 'plugins')
  const entries = new Map<string, Entry>()
  const time = new SteadyClock()
  const clientState: ClientState = {
    defaults,
    transport,
    times: checkCacheOptions(defaults as object),
    entries,
    index: new EntryIndex(entries, transport?.urlTerms),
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
    epoch: new Epoch(checkScope(scope)),
    wipedAt: 0,
    isDisposed: false,
    counts: { hits: 0, misses: 0, streams: 0, writes: 0 },
  }
  if (onError) clientState.events.on((event) => event.type === 'error' && onError(event.error))
  return clientState
}

export function checkScope(scope: string | undefined): string | undefined {
  // An object would compare by identity, and be stored as the same text for every user.
  assertOption(Object(scope) !== scope, 'scope', 'a string')
  return scope
}
