import { bindHttp } from '../http/create-http.ts'
import { HOST, type Host } from '../http/host.ts'
import { toRequestError } from '../request/request-error.ts'
import { demand, demandCount, demandFunctionList, demandFunctions } from '../request/usage.ts'
import { cancel, interruptAll, invalidate, remove } from './bulk.ts'
import { findEntry } from './cache.ts'
import type { Client, ClientOptions, PluginHooks } from './client.ts'
import { createStore } from './create-store.ts'
import { UNIDENTIFIED } from './events.ts'
import { isolate } from './isolate.ts'
import { reload } from './reload.ts'
import { setData } from './set-data.ts'
import { identifyQuery, resolveSource, type Source } from './source.ts'
import { demandOpen, STORE, type Store } from './store.ts'
import { query } from './wait.ts'

/**
 * Makes a store. There is no global one: make one per app, or one per request on a server.
 *
 * @example
 * const client = createClient({ baseUrl: '/api', staleTime: '10s' })
 */
export function createClient(options: ClientOptions = {}): Client {
  const { scope, maxEntries = 10_000, plugins = [], onError, ...defaults } = options
  demandCount(maxEntries, 'maxEntries')
  demandFunctions(options, 'onError')
  demandFunctionList(plugins, 'plugins')
  const store = createStore(defaults, maxEntries, checkScope(scope))
  if (onError) store.events.on((event) => event.type === 'error' && onError(event.error))
  let lifetime = new AbortController()

  const client: Client & { [STORE]: () => Store } = {
    [STORE]: () => store,
    http: bindHttp({ defaults, lifetime: () => lifetime.signal }),
    get scope() {
      return store.scope
    },
    query: async (input) => query(store, resolveOrReport(store, input)) as never,
    getData(input) {
      const entry = findEntry(store, identifyQuery(defaults, input).signature)
      if (entry) store.unused.touch(entry)
      return entry?.data as never
    },
    setData: (input, update) => setData(store, input, update),
    invalidate: (filter) => invalidate(store, filter),
    cancel: (filter) => cancel(store, filter),
    remove: (filter) => remove(store, filter),
    setScope(next) {
      if (checkScope(next) === store.scope) return
      store.scope = next
      interruptAll(store, 'scope', true)
      for (const plugin of hooks) isolate(() => plugin.onScope?.(next))
    },
    reset({ scope: next = store.scope, refetch = true } = {}) {
      const ended = { scope: store.scope, lifetime }
      store.scope = checkScope(next)
      if (!store.isDisposed) lifetime = new AbortController()
      ended.lifetime.abort()
      interruptAll(store, 'reset', refetch)
      const wipes = [...hooks].map(async (plugin) => plugin.onReset?.(ended.scope))
      if (next !== ended.scope) for (const plugin of hooks) isolate(() => plugin.onScope?.(next))
      return reportFailures(store, wipes)
    },
    on: (listener) => store.events.on(listener),
    stats() {
      store.unused.sweep()
      const { counts, entries, fetching } = store
      const inFlight = fetching.size + counts.streams + counts.writes
      return { entries: entries.size, inFlight, ...counts }
    },
    dispose() {
      if (store.isDisposed) return
      store.isDisposed = true
      lifetime.abort()
      interruptAll(store, 'dispose', false)
      store.unused.dispose()
      store.cancelLeaving?.()
      store.stopPageEvents?.()
      for (const plugin of hooks) isolate(() => plugin.onDispose?.())
      store.events.dispose()
    },
  }
  // A middleware may have a plugin's hooks.
  const hooks = new Set<PluginHooks>(defaults.middleware as Iterable<object> | undefined)
  const host: Host = {
    client,
    hooks,
    events: store.events,
    reload: (...args) => reload(store, ...args),
  }
  Object.assign(defaults, { [HOST]: host })
  for (const plugin of plugins) hooks.add(plugin(client) ?? {})
  return client
}

function checkScope(scope: string | undefined): string | undefined {
  // An object would compare by identity, and be stored as the same text for every user.
  demand(Object(scope) !== scope, 'scope', 'a string')
  return scope
}

function resolveOrReport(store: Store, input: unknown): Source {
  try {
    demandOpen(store)
    return resolveSource(store.defaults, input)
  } catch (thrown) {
    store.events.fail(UNIDENTIFIED, toRequestError(thrown))
    throw thrown
  }
}

async function reportFailures(store: Store, work: Promise<void>[]): Promise<void> {
  for (const result of await Promise.allSettled(work)) {
    if (result.status === 'rejected') store.events.fail(UNIDENTIFIED, toRequestError(result.reason))
  }
}
