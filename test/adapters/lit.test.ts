import { StoreController } from '@nanostores/lit'
import { createClient, createQuery, createStream, toText } from '@tidewell/core'
import { html, LitElement } from 'lit'
import { expect, onTestFinished, test } from 'vitest'
import { mockApi } from '../support/mock-api.ts'
import { eventually } from '../support/stream.ts'

let elements = 0

/** Adds an element that shows a handle's state. */
function mount(handle, show) {
  class View extends LitElement {
    state = new StoreController(this, handle)
    render = () => html`${show(this.state.value)}`
  }
  customElements.define(`x-view-${++elements}`, View)
  const element = document.body.appendChild(new View())
  const shows = (text) => eventually(() => element.shadowRoot.textContent === text)
  return { element, shows }
}

function setUp() {
  const api = mockApi()
  const client = createClient({ baseUrl: api.baseUrl })
  onTestFinished(client.dispose)
  return { api, client }
}

test('a Lit element shows a query as it loads and as its data changes', async () => {
  const { api, client } = setUp()
  const { shows } = mount(createQuery(client, '/me'), ({ data, status }) => data?.name ?? status)
  await shows('pending')
  const call = await api.call(1)
  call.reply({ name: 'Ada' })
  await shows('Ada')
  client.setData('/me', { name: 'Grace' })
  await shows('Grace')
  expect(api.lines()).toEqual(['GET /me'])
})

test('a Lit element follows a stream, and closes it on leaving the page', async () => {
  const { api, client } = setUp()
  const stream = createStream(client, { url: '/tide', collect: toText() })
  const { element, shows } = mount(stream, ({ data }) => data)
  const call = await api.call(1)
  call.emit('high')
  call.emit('tide')
  await shows('hightide')
  expect(client.stats().streams).toBe(1)
  element.remove()
  await eventually(() => client.stats().streams === 0)
})
