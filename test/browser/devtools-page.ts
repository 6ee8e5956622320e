// What the devtools specs share: an API, and a client that has done a little of everything.

import type { Page } from '@playwright/test'
import type { Client } from '@tidewell/core'
import type { DevtoolsOptions } from '@tidewell/devtools'
import { expect } from './harness.ts'
import type { Handler } from './site.ts'

declare global {
  var inspected: Client
}

const HARBOUR = {
  id: 7,
  name: 'Porthleven',
  isOpen: true,
  position: { lat: 50.083, lon: -5.316 },
  berths: Array.from({ length: 240 }, (_, number) => ({ number, vessel: null })),
  notice: '<img src=x onerror="document.title = 1"> '.repeat(4),
  radioToken: 'hunter2',
}

export function harbourApi(): Handler {
  let outages = 2
  return ({ url, method }, response) => {
    if (url === '/tides' && outages-- > 0) return void response.writeHead(503).end()
    if (url === '/wrecks/9') return void response.writeHead(404).end()
    if (url === '/notes') return void response.destroy()
    if (url === '/slow' || method === 'PATCH') return undefined
    if (url !== '/buoy') return url === '/harbours/7' ? HARBOUR : [{ id: 1, title: 'Moorings' }]
    response.writeHead(200, { 'content-type': 'text/event-stream' })
    for (let id = 1; id <= 5; id++)
      response.write(`id: ${id}\nevent: wave\ndata: {"height":${id}.5,"token":"hunter2"}\n\n`)
    return undefined
  }
}

/** Mounts the panel on a page of `harbourApi`, and leaves something in each of its tabs. */
export async function mountBusyClient(
  page: Page,
  options: Pick<DevtoolsOptions, 'open' | 'theme'> = {},
): Promise<void> {
  await page.evaluate(async (given) => {
    const { createClient, createMutation, createQuery, createStream } =
      await import('@tidewell/core')
    const { outbox } = await import('@tidewell/core/offline')
    const { memoryStorage } = await import('@tidewell/core/storage')
    const { mountDevtools } = await import('@tidewell/devtools')
    const queue = outbox({ storage: memoryStorage() })
    const retry = { delay: 40, jitter: false }
    const client = createClient({ plugins: [queue], staleTime: '1h', retry })
    globalThis.inspected = client
    mountDevtools(client, { outbox: queue, ...given })

    const harbour = { url: '/harbours/7', tags: ['harbour', 'cornwall'] }
    await Promise.all([client.query(harbour), client.query('/todos')])
    createQuery(client, harbour).listen(() => {})
    createQuery(client, harbour).listen(() => {})
    void client.query('/slow').catch(() => {})
    await client.query('/tides')
    client.cancel('/slow')
    createQuery(client, { url: '/tides', staleTime: 0 }).listen(() => {})
    await client.query('/wrecks/9').catch(() => {})
    await client.query('/charts?api_key=hunter2&zoom=4')
    await client.query({ url: '/search', method: 'POST', body: { q: 'kelp', password: 'hunter2' } })
    client.setData({ key: ['crew', { watch: 2 }] }, ['Ann', 'Bo'])
    createStream(client, '/buoy').listen(() => {})

    const rename = createMutation(client, {
      request: (title: string) => ({ url: '/todos/1', method: 'PATCH', body: { title } }),
      optimistic: (title, patch) => patch('/todos', () => [{ id: 1, title }]),
      queue: 'todos',
    })
    rename.mutate('Check the moorings')
    rename.mutate('Check the moorings twice')
    createMutation(client, {
      request: (body: object) => ({ url: '/notes', method: 'POST', body, retry: { delay: '1h' } }),
      durable: true,
    }).mutate({ text: 'Fog at dawn', pin: 'hunter2' })
  }, options)
}

export async function showTab(page: Page, name: string): Promise<void> {
  await page.getByRole('tab', { name }).click()
  await expect(page.getByRole('tabpanel', { name })).toBeVisible()
}

export function rowOf(page: Page, text: string) {
  return page.getByRole('row').filter({ hasText: text }).first()
}
