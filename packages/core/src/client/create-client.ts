import { createHttp } from '../http/create-http.ts'
import { CLIENT_BRIDGE, type EpochAware, type ClientBridge } from '../epoch/client-bridge.ts'
import { rethrowControlFlow } from '../errors/control-flow.ts'
import { toRequestError } from '../errors/request-error.ts'
import {
  assertOption,
  assertCount,
  assertFunctionList,
  assertFunctions,
} from '../checks/assert-option.ts'
import { cancel, invalidate, remove } from './filters/bulk-operations.ts'
import type { Client, ClientOptions } from './client.ts'
import { createClientState } from './create-client-state.ts'
import { dispose, reset, setScope } from './end-epoch.ts'
import { ensure } from './fetching/ensure.ts'
import { findNamed } from './filters/entry-name.ts'
import { UNIDENTIFIED } from './events.ts'
import type { Filter } from './filters/filter.ts'
import { FOREIGN_QUERY_OPTIONS, assertNoForeignOptions } from './options/foreign-options.ts'
import type { PluginHooks } from './plugin-hooks.ts'
import { toPlain } from './options/reactive-options.ts'
import { reload } from './reload.ts'
import { setData } from './editing/set-data.ts'
import { resolveQuery, type ResolvedQuery } from './options/resolve-query.ts'
import { assertNotDisposed, CLIENT_STATE, type ClientState } from './client-state.ts'
import { updateAll, type UpdateEach } from './editing/update-all.ts'
import { fetchQuery } from './fetching/fetch-query.ts'

/**
 * Makes a store. There is no global one: make one per app, or one per request on a server.
 *
 * @example
 * const client = createClient({ baseUrl: '/api', staleTime: '10s' })
 */
export function createClient(options: ClientOptions = {}): Client {
  const { scope, maxEntries = 10_000, plugins = [], onError, ...defaults } = options
  assertNoForeignOptions(defaults, FOREIGN_QUERY_OPTIONS)
  assertOption(
    !(defaults as { fetcher?: unknown }).fetcher,
    'fetcher',
    "a query's own, since a client has no default one",
  )
  assertCount(maxEntries, 'maxEntries')
  assertFunctions(options, 'onError')
  assertFunctionList(plugins, 'plugins')
  const clientState = createClientState(defaults, maxEntries, checkScope(scope))
  if (onError) clientState.events.on((event) => event.type === 'error' && onError(event.error))

  const client: Client & { [CLIENT_STATE]: () => ClientState } = {
    [CLIENT_STATE]: () => clientState,
    http: createHttp(defaults),
    get scope() {
      return clientState.epoch.scope
    },
    query: async (input) => fetchQuery(clientState, resolveOrReport(clientState, input)) as never,
    prefetch(input) {
      const done = prefetch(clientState, input)
      // A control-flow error is for a caller who waits, and must not crash one who does not.
      done.catch(() => {})
      return done
    },
    ensure: async (input) => ensure(clientState, resolveOrReport(clientState, input)) as never,
    getData(input) {
      const entry = findNamed(clientState, input)
      if (entry) clientState.unused.touch(entry)
      return entry?.data as never
    },
    setData: (input, update) => setData(clientState, toPlain(input), update),
    updateAll: (filter: unknown, update: UpdateEach) =>
      updateAll(clientState, filter as Filter, update),
    invalidate: (filter) => invalidate(clientState, toPlain(filter)),
    cancel: (filter) => cancel(clientState, filter),
    remove: (filter) => remove(clientState, toPlain(filter)),
    setScope: (next) => setScope(clientState, checkScope(next)),
    reset: ({ scope: next = clientState.epoch.scope, refetch = true } = {}) =>
      reset(clientState, checkScope(next), { refetch }),
    on: (listener) => clientState.events.on(listener),
    stats() {
      clientState.unused.sweep()
      const { counts, entries, fetching } = clientState
      const inFlight = fetching.size + counts.streams + counts.writes
      return { entries: entries.size, inFlight, ...counts }
    },
    dispose: () => dispose(clientState),
  }

  const host: ClientBridge = {
    epoch: () => clientState.epoch,
    events: clientState.events,
    reload: (...args) => reload(clientState, ...args),
  }
  Object.assign(defaults, { [CLIENT_BRIDGE]: host })
  for (const middleware of (defaults.middleware ?? []) as readonly (EpochAware & PluginHooks)[]) {
    if (middleware.onEpochEnd) clientState.epoch.onEnd(middleware.onEpochEnd)
    // A middleware may have a plugin's hooks.
    clientState.hooks.add(middleware)
  }
  for (const plugin of plugins) clientState.hooks.add(plugin(client) ?? {})
  return client
}

/** A failure is in the entry and goes to `onError`. Bad options have no entry, so are logged. */
async function prefetch(clientState: ClientState, input: unknown): Promise<void> {
  let resolved: ResolvedQuery | undefined
  try {
    resolved = resolveOrReport(clientState, input)
    await fetchQuery(clientState, resolved)
  } catch (thrown) {
    rethrowControlFlow(thrown)
    if (!resolved) console.error(thrown)
  }
}

function checkScope(scope: string | undefined): string | undefined {
  // An object would compare by identity, and be stored as the same text for every user.
  assertOption(Object(scope) !== scope, 'scope', 'a string')
  return scope
}

function resolveOrReport(clientState: ClientState, input: unknown): ResolvedQuery {
  try {
    assertNotDisposed(clientState)
    return resolveQuery(clientState.defaults, toPlain(input, clientState))
  } catch (thrown) {
    clientState.events.fail(UNIDENTIFIED, toRequestError(thrown))
    throw thrown
  }
}
