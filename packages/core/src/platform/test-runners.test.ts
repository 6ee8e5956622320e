import { createClient, createHttp, createQuery, createStream } from '@tidewell/core'
import { persist } from '@tidewell/core/offline'
import { memoryStorage } from '@tidewell/core/storage'
import { Window } from 'happy-dom'
import { expect, onTestFinished, test, vi } from 'vitest'
import { drain } from '../../../../test/support/conditions.ts'
import { freezeClock, until } from '../../../../test/support/real-io.ts'
import { rejection } from '../../../../test/support/rejection.ts'
import { serve } from '../../../../test/support/server.ts'

const baseUrl = 'http://api.test'
const usage = (text) => ({ kind: 'usage', attempts: 1, message: expect.stringContaining(text) })

test.each(['fetch', 'TextDecoder', 'Request'])(
  'a missing %s is named, and not retried',
  async (name) => {
    const http = createHttp({ baseUrl, middleware: [(request, next) => next(request)] })
    vi.stubGlobal(name, undefined)
    expect(await rejection(http.get('/a'))).toMatchObject(usage(`\`${name}\` is not defined`))
  },
)

test("with no Request, a failure of the app's own fetch keeps its cause", async () => {
  vi.stubGlobal('Request', undefined)
  const http = createHttp({ baseUrl, retry: false, fetch: () => Promise.reject(new Error('down')) })
  expect(await rejection(http.get('/a'))).toMatchObject({
    kind: 'network',
    cause: { message: 'down' },
  })
})

test.each([
  ['{ ok, json }', { ok: true, json: async () => 1 }],
  ['{ json }', { json: async () => 1 }],
  ['no headers', { ok: true, arrayBuffer: async () => new ArrayBuffer(1) }],
  ['nothing', undefined],
])('a stub fetch that gives %s is a usage error', async (_name, response) => {
  const http = createHttp({ baseUrl, fetch: async () => response })
  expect(await rejection(http.get('/a'))).toMatchObject(usage('must give a Response'))
})

test('a stub with no body to read needs only its status', async () => {
  const get = (response) => createHttp({ baseUrl, fetch: async () => response }).get('/a')
  expect(await get({ ok: true, status: 204, body: null })).toBeNull()
  expect(await rejection(get({ ok: false, status: 404 }))).toMatchObject({
    kind: 'http',
    status: 404,
  })
})

test.each(['Node', 'happy-dom'])(
  "happy-dom's FormData is multipart through the fetch of %s",
  async (owner) => {
    const server = await serve(({ headers, body }) => ({ type: headers['content-type'], body }))
    const window = new Window({ url: server.url })
    onTestFinished(() => window.happyDOM.close())
    if (owner === 'happy-dom') {
      for (const name of ['FormData', 'Request', 'AbortController'])
        vi.stubGlobal(name, window[name])
      vi.stubGlobal('fetch', window.fetch.bind(window))
    }
    const form = new window.FormData()
    form.append('title', 'high tide')
    const { type, body } = await createHttp({ baseUrl: server.url }).post('/a', form)
    expect(type).toMatch('multipart/form-data; boundary=')
    expect(body).toMatch('name="title"\r\n\r\nhigh tide')
  },
)

test('a response with no stream shows a stream that ends, and fails one that does not', async () => {
  freezeClock()
  async function stateAfterTimeout(arrayBuffer) {
    const headers = new Headers({ 'content-type': 'text/event-stream' })
    const fetch = async () => ({ ok: true, status: 200, headers, arrayBuffer })
    const stream = createStream(createClient({ baseUrl, fetch }), { url: '/a', reconnect: false })
    onTestFinished(stream.subscribe(() => {}))
    await vi.advanceTimersByTimeAsync(31_000)
    return stream.get()
  }
  const whole = async () => new TextEncoder().encode('data: high\n\n').buffer
  expect(await stateAfterTimeout(whole)).toMatchObject({ status: 'done', data: 'high' })
  expect((await stateAfterTimeout(() => new Promise(() => {}))).error).toMatchObject(
    usage('cannot stream'),
  )
})

test('a client goes on aborting after its fake timers are discarded', async () => {
  const client = createClient()
  const signals = []
  async function leaveQuery(name) {
    const fetcher = ({ signal }) => new Promise(() => signals.push(signal))
    const leave = createQuery(client, { key: [name], fetcher }).subscribe(() => {})
    await drain()
    leave()
    await drain()
  }
  freezeClock()
  await leaveQuery('first')
  vi.useRealTimers()
  await leaveQuery('second')
  await until(() => signals[1].aborted)
  expect(client.stats().inFlight).toBe(0)
})

test('a client goes on persisting after its fake timers are discarded', async () => {
  const storage = memoryStorage()
  const client = createClient({ baseUrl, plugins: [persist({ storage })] })
  onTestFinished(client.dispose)
  const set = vi.spyOn(storage, 'set')
  const isStored = (text) => JSON.stringify(set.mock.calls).includes(text)
  freezeClock()
  client.setData('/a', 'first')
  vi.useRealTimers()
  client.setData('/b', 'second')
  await until(() => isStored('second'))
  expect(isStored('first')).toBe(true)
})
