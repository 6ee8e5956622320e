import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createClient, createQuery } from '@tidewell/core'
import { mount, unmount } from 'svelte'
import { compile } from 'svelte/compiler'
import { expect, onTestFinished, test } from 'vitest'
import { mockApi } from '../support/mock-api.ts'
import { eventually } from '../support/stream.ts'

const SOURCE = '<script>let { user } = $props()</script>{$user.data?.name ?? $user.status}'

async function setUp() {
  const folder = mkdtempSync(join(import.meta.dirname, '.samples-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFileSync(join(folder, 'name.js'), compile(SOURCE, {}).js.code)
  const { default: Name } = await import(join(folder, 'name.js'))

  const api = mockApi()
  const client = createClient({ baseUrl: api.baseUrl })
  onTestFinished(client.dispose)
  const target = document.createElement('p')
  const component = mount(Name, { target, props: { user: createQuery(client, '/me') } })
  const shows = (text) => eventually(() => target.textContent === text)
  return { api, client, component, shows }
}

test('a Svelte component shows a query as it loads and as its data changes', async () => {
  const { api, client, shows } = await setUp()
  await shows('pending')
  const call = await api.call(1)
  call.reply({ name: 'Ada' })
  await shows('Ada')
  client.setData('/me', { name: 'Grace' })
  await shows('Grace')
  expect(api.lines()).toEqual(['GET /me'])
})

test('unmounting a Svelte component aborts its request', async () => {
  const { api, client, component } = await setUp()
  await api.call(1)
  expect(client.stats().inFlight).toBe(1)
  await unmount(component)
  await eventually(() => client.stats().inFlight === 0)
})
