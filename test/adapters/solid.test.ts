import { useStore } from '@nanostores/solid'
import { createClient, createQuery } from '@tidewell/core'
import { computed } from 'nanostores'
import { from } from 'solid-js'
import { render } from 'solid-js/web'
import { expect, onTestFinished, test } from 'vitest'
import { mockApi } from '../support/mock-api.ts'
import { eventually } from '../support/stream.ts'

function mount(handle, adapt = useStore) {
  const element = document.createElement('p')
  const unmount = render(() => {
    const state = adapt(handle)
    return () => state().data?.name ?? state().status
  }, element)
  onTestFinished(unmount)
  return { element, unmount, shows: (text) => eventually(() => element.textContent === text) }
}

function setUp() {
  const api = mockApi()
  const client = createClient({ baseUrl: api.baseUrl })
  onTestFinished(client.dispose)
  return { api, client }
}

test('a Solid component shows a query as it loads and as its data changes', async () => {
  const { api, client } = setUp()
  const { shows } = mount(createQuery(client, '/me'))
  await shows('pending')
  const call = await api.call(1)
  call.reply({ name: 'Ada' })
  await shows('Ada')
  client.setData('/me', { name: 'Grace' })
  await shows('Grace')
  expect(api.lines()).toEqual(['GET /me'])
})

test('unmounting a Solid component aborts its request', async () => {
  const { api, client } = setUp()
  const { unmount } = mount(createQuery(client, '/me'))
  await api.call(1)
  expect(client.stats().inFlight).toBe(1)
  unmount()
  await eventually(() => client.stats().inFlight === 0)
})

test('a store computed from a handle starts it, and reaches Solid', async () => {
  const { api, client } = setUp()
  const shout = ({ data }) => ({ status: data?.name.toUpperCase() })
  const { shows } = mount(computed(createQuery(client, '/me'), shout))
  const call = await api.call(1)
  call.reply({ name: 'Ada' })
  await shows('ADA')
  expect(api.lines()).toEqual(['GET /me'])
})

// `useStore` is not fit for this: it writes each new state into the objects of the first.
test("Solid's from() follows a handle to another entry, and leaves the first as it was", async () => {
  const { client } = setUp()
  client.setData('/users/1', { name: 'Ada' })
  client.setData('/users/2', { name: 'Grace' })
  const user = createQuery(client, '/users/1')
  const { shows } = mount(user, from)
  await shows('Ada')
  user.setOptions('/users/2')
  await shows('Grace')
  expect(client.getData('/users/1')).toEqual({ name: 'Ada' })
})
