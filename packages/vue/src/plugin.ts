import { RequestError, type Client } from '@tidewell/core'
import { setOptionsReader } from '@tidewell/core/internal'
import { hasInjectionContext, inject, unref, type App, type InjectionKey } from 'vue'
import { QueryReader } from './query-reader.ts'
import { isStatic, readSingle } from './read-options.ts'

// This runs on import and not in `install`, since a router may call the client before the app
// exists.
setOptionsReader((options, clientState) => {
  // Every cached read comes through here, and most hold nothing to unwrap.
  if (!clientState && isStatic(options)) return options
  const read = () => readSingle(unref(options))
  return clientState ? new QueryReader(clientState, read).read(() => false) : read()
})

const CLIENT: InjectionKey<Client> = Symbol('tidewell')

/**
 * The Vue plugin that provides a client to an app's composables.
 *
 * @example
 * app.use(tidewell, createClient({ baseUrl: '/api' }))
 */
export const tidewell = {
  install(app: App, client: Client): void {
    if (!client)
      throw new RequestError('usage', 'the plugin needs a client: app.use(tidewell, client)')
    app.provide(CLIENT, client)
  },
}

/** The app's client. */
export function useClient(): Client {
  if (!hasInjectionContext()) {
    throw new RequestError('usage', 'call composables in setup(), or in app.runWithContext()')
  }
  const client = inject(CLIENT, undefined)
  if (client) return client
  throw new RequestError('usage', 'no client was found; call app.use(tidewell, client)')
}
