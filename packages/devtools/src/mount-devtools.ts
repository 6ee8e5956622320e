import { inspect, type Client } from '@tidewell/core'
import { toSettings, type DevtoolsOptions, type Settings } from './options.ts'
import { RequestLog } from './record/request-log.ts'
import { StreamLog } from './record/stream-log.ts'
import { Redactor } from './redact/redactor.ts'
import { Dock } from './ui/dock.ts'
import { Panel } from './ui/panel.ts'
import { createPanes } from './views/create-panes.ts'

const mounted = /* @__PURE__ */ new WeakMap<Client, () => void>()

/**
 * Adds a panel that shows what a client holds and does, and returns a function that removes it.
 * It replaces the client's earlier panel, and does nothing where there is no page.
 *
 * @example
 * if (import.meta.env.DEV) mountDevtools(client)
 */
export function mountDevtools(client: Client, options: DevtoolsOptions = {}): () => void {
  // Throws now if `client` is not a client, instead of when the panel first opens.
  inspect(client, { signature: '' })
  const settings = toSettings(options)
  if (typeof document === 'undefined') return () => {}

  mounted.get(client)?.()
  const unmount = mount(client, settings)
  mounted.set(client, unmount)
  return unmount
}

function mount(client: Client, settings: Settings): () => void {
  const requests = new RequestLog(settings.history)
  const streams = new StreamLog(settings.history)
  const dock = new Dock(settings, () => {
    const redactor = new Redactor(settings)
    return new Panel(createPanes({ client, requests, streams, redactor, outbox: settings.outbox }))
  })
  const stopRecording = client.on((event) => {
    const now = Date.now()
    requests.add(event, now)
    streams.add(event, now)
    if (event.type === 'clear') dock.resetPanel()
    else dock.renderSoon()
  })
  const stopWatchingOutbox = settings.outbox?.writes.listen(() => dock.renderSoon())
  return () => {
    stopRecording()
    stopWatchingOutbox?.()
    dock.remove()
  }
}
