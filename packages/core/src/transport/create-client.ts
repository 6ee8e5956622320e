import type { Client, ClientOptions } from '../client/client.ts'
import { createClientState } from '../client/create-client-state.ts'
import type { PluginHooks } from '../client/plugin-hooks.ts'
import { toClient } from '../client/to-client.ts'
import { noteHttpInUse } from '../client/transport.ts'
import { CLIENT_BRIDGE, type ClientBridge, type EpochAware } from '../epoch/client-bridge.ts'
import { createHttp } from '../http/create-http.ts'
import { httpTransport } from './http-transport.ts'
import { reload } from './reload.ts'

/**
 * Makes a client: a cache, and the HTTP that fills it. There is no global one: make one per app, or
 * one per request on a server.
 *
 * @example
 * const client = createClient({ baseUrl: '/api', staleTime: '10s' })
 */
export function createClient(options: ClientOptions = {}): Client {
  noteHttpInUse()
  const clientState = createClientState(options, httpTransport)
  const { defaults } = clientState
  const http = createHttp(defaults)
  const bridge: ClientBridge = {
    epoch: () => clientState.epoch,
    events: clientState.events,
    reload: (...args) => reload(clientState, ...args),
  }
  Object.assign(defaults, { [CLIENT_BRIDGE]: bridge })
  for (const middleware of (defaults.middleware ?? []) as readonly (EpochAware & PluginHooks)[]) {
    if (middleware.onEpochEnd) clientState.epoch.onEnd(middleware.onEpochEnd)
    // A middleware may have a plugin's hooks.
    clientState.hooks.add(middleware)
  }
  return toClient(clientState, options, {
    value: http,
    enumerable: true,
    writable: true,
    configurable: true,
  })
}
