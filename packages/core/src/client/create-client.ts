import { createHttp } from '../http/create-http.ts'
import { HOST, type EpochAware, type Host } from '../http/host.ts'
import { rethrowControlFlow } from '../request/control-flow.ts'
import { toRequestError } from '../request/request-error.ts'
import { demand, demandCount, demandFunctionList, demandFunctions } from '../request/usage.ts'
import { cancel, invalidate, remove } from './bulk.ts'
import type { Client, ClientOptions } from './client.ts'
import { createStore } from './create-store.ts'
import { dispose, reset, setScope } from './end-epoch.ts'
import { ensure } from './ensure.ts'
import { findNamed } from './entry-name.ts'
import { UNIDENTIFIED } from './events.ts'
import type { Filter } from './filter.ts'
import { FOREIGN_QUERY_OPTIONS, refuseForeignOptions } from './foreign-options.ts'
import type { PluginHooks } from './plugin-hooks.ts'
import { toPlain } from './reactive-options.ts'
import { reload } from './reload.ts'
import { setData } from './set-data.ts'
import { resolveSource, type Source } from './source.ts'
import { demandOpen, STORE, type Store } from './store.ts'
import { updateAll, type UpdateEach } from './update-all.ts'
import { query } from './wait.ts'

/**
 * Makes a store. There is no global one: make one per app, or one per request on a server.
 *
 * @example
 * const client = createClient({ baseUrl: '/api', staleTime: '10s' })
 */
export function createClient(options: ClientOptions = {}): Client {
  const { scope, maxEntries = 10_000, plugins = [], onError, ...defaults } = options
  refuseForeignOptions(defaults, FOREIGN_QUERY_OPTIONS)
  demand(
    !(defaults as { fetcher?: unknown }).fetcher,
    'fetcher',
    "a query's own, since a client has no default one",
  )
  demandCount(maxEntries, 'maxEntries')
  demandFunctions(options, 'onError')
  demandFunctionList(plugins, 'plugins')
  const store = createStore(defaults, maxEntries, checkScope(scope))
  if (onError) store.events.on((event) => event.type === 'error' && onError(event.error))

  const client: Client & { [STORE]: () => Store } = {
    [STORE]: () => store,
    http: createHttp(defaults),
    get scope() {
      return store.epoch.scope
    },
    query: async (input) => query(store, resolveOrReport(store, input)) as never,
    prefetch(input) {
      const done = prefetch(store, input)
      // A control-flow error is for a caller who waits, and must not crash one who does not.
      done.catch(() => {})
      return done
    },
    ensure: async (input) => ensure(store, resolveOrReport(store, input)) as never,
    getData(input) {
      const entry = findNamed(store, input)
      if (entry) store.unused.touch(entry)
      return entry?.data as never
    },
    setData: (input, update) => setData(store, toPlain(input), update),
    updateAll: (filter: unknown, update: UpdateEach) => updateAll(store, filter as Filter, update),
    invalidate: (filter) => invalidate(store, toPlain(filter)),
    cancel: (filter) => cancel(store, filter),
    remove: (filter) => remove(store, toPlain(filter)),
    setScope: (next) => setScope(store, checkScope(next)),
    reset: ({ scope: next = store.epoch.scope, refetch = true } = {}) =>
      reset(store, checkScope(next), { refetch }),
    on: (listener) => store.events.on(listener),
    stats() {
      store.unused.sweep()
      const { counts, entries, fetching } = store
      const inFlight = fetching.size + counts.streams + counts.writes
      return { entries: entries.size, inFlight, ...counts }
    },
    dispose: () => dispose(store),
  }

  const host: Host = {
    epoch: () => store.epoch,
    events: store.events,
    reload: (...args) => reload(store, ...args),
  }
  Object.assign(defaults, { [HOST]: host })
  for (const middleware of (defaults.middleware ?? []) as readonly (EpochAware & PluginHooks)[]) {
    if (middleware.onEpochEnd) store.epoch.onEnd(middleware.onEpochEnd)
    // A middleware may have a plugin's hooks.
    store.hooks.add(middleware)
  }
  for (const plugin of plugins) store.hooks.add(plugin(client) ?? {})
  return client
}

/** A failure is in the entry and goes to `onError`. Bad options have no entry, so are logged. */
async function prefetch(store: Store, input: unknown): Promise<void> {
  let source: Source | undefined
  try {
    source = resolveOrReport(store, input)
    await query(store, source)
  } catch (thrown) {
    rethrowControlFlow(thrown)
    if (!source) console.error(thrown)
  }
}

function checkScope(scope: string | undefined): string | undefined {
  // An object would compare by identity, and be stored as the same text for every user.
  demand(Object(scope) !== scope, 'scope', 'a string')
  return scope
}

function resolveOrReport(store: Store, input: unknown): Source {
  try {
    demandOpen(store)
    return resolveSource(store.defaults, toPlain(input, store))
  } catch (thrown) {
    store.events.fail(UNIDENTIFIED, toRequestError(thrown))
    throw thrown
  }
}
