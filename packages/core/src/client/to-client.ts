import { rethrowControlFlow } from '../errors/control-flow.ts'
import { toRequestError } from '../errors/request-error.ts'
import { assertNotDisposed, CLIENT_STATE, type ClientState } from './client-state.ts'
import type { Client, ClientOptions } from './client.ts'
import { checkScope } from './create-client-state.ts'
import { setData } from './editing/set-data.ts'
import { updateAll, type UpdateEach } from './editing/update-all.ts'
import { dispose, reset, setScope } from './end-epoch.ts'
import { UNIDENTIFIED } from './events.ts'
import { ensure } from './fetching/ensure.ts'
import { fetchQuery } from './fetching/fetch-query.ts'
import { cancel, invalidate, remove } from './filters/bulk-operations.ts'
import { findNamed } from './filters/entry-name.ts'
import type { Filter } from './filters/filter.ts'
import { toPlain } from './options/reactive-options.ts'
import { resolveQuery, type ResolvedQuery } from './options/resolve-query.ts'

/** Gives a client's state its public methods and its `http` property, and installs its plugins. */
export function toClient(
  clientState: ClientState,
  { plugins = [] }: ClientOptions,
  http: PropertyDescriptor,
): Client {
  const methods: Omit<Client, 'http'> & { [CLIENT_STATE]: () => ClientState } = {
    [CLIENT_STATE]: () => clientState,
    get scope() {
      return clientState.epoch.scope
    },
    query: async (input) => fetchQuery(clientState, resolveOrReport(clientState, input)) as never,
    prefetch(input) {
      const done = prefetch(clientState, input)
      // A control-flow error must reach a caller who awaits, without being unhandled for one who
      // does not.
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

  const client = Object.defineProperty(methods as unknown as Client, 'http', http)
  for (const plugin of plugins) clientState.hooks.add(plugin(client) ?? {})
  return client
}

/**
 * A failed fetch goes to its entry and to `onError`. Invalid options have no entry, so are logged.
 */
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

function resolveOrReport(clientState: ClientState, input: unknown): ResolvedQuery {
  try {
    assertNotDisposed(clientState)
    return resolveQuery(clientState, toPlain(input, clientState))
  } catch (thrown) {
    clientState.events.fail(UNIDENTIFIED, toRequestError(thrown))
    throw thrown
  }
}
