import * as core from '@tidewell/core'
import { dedupe, httpCache } from '@tidewell/core/middleware'
import { persist } from '@tidewell/core/offline'
import { memoryStorage } from '@tidewell/core/storage'
import * as react from '@tidewell/react'
import * as vue from '@tidewell/vue'
import { endpoints } from './endpoints.js'

/** Uses core with no framework, and reports what it gave. */
export async function tryCore(baseUrl: string) {
  const client = core.createClient({
    baseUrl,
    middleware: [httpCache(), dedupe()],
    plugins: [persist({ storage: memoryStorage() })],
  })
  const user = core.createQuery(client, endpoints.user(7))
  const tide = core.createStream(client, { url: '/tide', collect: core.toText() })
  const rename = core.createMutation(client, { request: endpoints.rename })

  const { data } = await until(user, (state) => !state.isPending)
  const stream = await until(tide, ({ status }) => status === 'done' || status === 'error')
  const renamed = await rename.mutateAsync({ id: 7, name: 'Grace' })
  const [, error] = await core.settle(client.query(endpoints.user(8)))
  const [, refusal] = await core.settle(Promise.resolve({ gcTime: -1 }).then(core.createClient))
  client.dispose()
  return {
    vanilla: `${data?.name}: ${stream.data}`,
    renamed: renamed.name,
    missing: error?.status,
    refusal: refusal?.message,
    copiesOfCore: new Set([core.createClient, react.createClient, vue.createClient]).size,
  }
}

function until<State>(
  handle: { get(): State; subscribe(listener: () => void): unknown },
  holds: (state: State) => boolean,
): Promise<State> {
  return new Promise((resolve) =>
    handle.subscribe(() => holds(handle.get()) && resolve(handle.get())),
  )
}
