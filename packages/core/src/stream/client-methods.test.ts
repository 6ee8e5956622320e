import { createClient, createStream, toText } from '@tidewell/core'
import { describe, expect, test, vi } from 'vitest'
import { drop, serveStream, sse, watch } from '../../../../test/support/stream.ts'

/** A server that greets each request's user, and holds the connection. */
async function setUp(defaults = {}) {
  const session = { user: 'ann' }
  const server = await serveStream((response, { headers }) =>
    response.write(`id: 1\n${sse(headers.user)}`),
  )
  const headers = () => session
  const client = createClient({ baseUrl: server.url, headers, retry: { delay: 0 }, ...defaults })
  async function open(options = {}) {
    const stream = createStream(client, { url: '/feed', collect: toText(), ...options })
    const watcher = watch(stream)
    if (options.method) void stream.start()
    await watcher.until(({ data }) => data)
    return { stream, ...watcher }
  }
  return { server, client, session, open }
}

describe.each([
  ['reset', (client) => client.reset()],
  ['setScope', (client) => client.setScope('bob')],
])('%s', (_, change) => {
  test('wipes GET streams and opens one new connection for them', async () => {
    const { server, client, session, open } = await setUp()
    const readers = [await open(), await open()]
    session.user = 'bob'
    void change(client)
    for (const { stream } of readers)
      expect(stream.get()).toMatchObject({ data: '', lastEventId: '' })
    for (const { until } of readers) expect((await until(({ data }) => data)).data).toBe('bob')
    await server.closed(1)
    expect(server.requests).toHaveLength(2)
    expect(server.requests[1].headers['last-event-id']).toBeUndefined()
  })

  test('wipes a POST stream and does not send it again', async () => {
    const { server, client, open } = await setUp()
    const { stream } = await open({ method: 'POST' })
    await change(client)
    await server.closed()
    expect(stream.get()).toMatchObject({ status: 'idle', data: '' })
  })

  test('wipes a stream that the user stopped, and leaves it closed', async () => {
    const { client, open } = await setUp()
    const { stream } = await open()
    stream.stop()
    await change(client)
    expect(stream.get()).toMatchObject({ status: 'idle', data: '' })
  })

  test('wipes a stream that has ended and has no listener', async () => {
    const { client, open } = await setUp()
    const { stream, leave } = await open({ until: () => true })
    leave()
    await change(client)
    expect(stream.get()).toMatchObject({ status: 'idle', data: '' })
  })
})

test('reset with refetch: false leaves streams idle', async () => {
  const { server, client, open } = await setUp()
  const { stream } = await open()
  await client.reset({ refetch: false })
  await server.closed()
  stream.setOptions({ url: '/feed', collect: toText() })
  expect(stream.get()).toMatchObject({ status: 'idle', data: '' })
})

test.each([
  ['a change of scope', ({ client }) => client.setScope('bob')],
  ['start()', ({ stream }) => void stream.start()],
  ['another request', ({ stream }) => stream.setOptions({ url: '/other', collect: toText() })],
])('after a reset with refetch: false, %s opens the stream again', async (_, resume) => {
  const { server, client, open } = await setUp()
  const { stream } = await open()
  await client.reset({ refetch: false })
  await client.invalidate()
  expect(stream.get().status).toBe('idle')
  resume({ client, stream })
  await server.connection(2)
  await expect.poll(() => stream.get().status).toBe('open')
})

test.each([['/feed'], [{ url: '/feed/1' }], [{ predicate: ({ url }) => url === '/feed/1' }]])(
  'cancel(%o) stops the streams that match, and keeps their data',
  async (filter) => {
    const { server, client, open } = await setUp()
    const [matched, other] = [await open({ url: '/feed/1' }), await open({ url: '/feed-old' })]
    client.cancel(filter)
    await server.closed(1)
    expect(matched.stream.get()).toMatchObject({ status: 'stopped', data: 'ann', error: null })
    expect(other.stream.get().status).toBe('open')
  },
)

test('cancel finds a POST stream by its key', async () => {
  const { client, open } = await setUp()
  const { stream } = await open({ method: 'POST', key: ['chat', 7] })
  client.cancel({ key: ['chat'] })
  expect(stream.get().status).toBe('stopped')
})

test('invalidate leaves streams alone', async () => {
  const { client, open } = await setUp()
  const { stream } = await open()
  const before = stream.get()
  await client.invalidate()
  expect(stream.get()).toBe(before)
})

test('dispose stops every stream, and none starts afterwards', async () => {
  const { server, client, open } = await setUp()
  const { stream } = await open()
  const unstarted = createStream(client, '/other')
  client.dispose()
  await server.closed()
  expect(stream.get()).toMatchObject({ status: 'stopped', data: 'ann' })
  expect(watch(unstarted).states).toMatchObject([{ status: 'stopped' }])
  expect((await stream.start()).error.message).toContain('disposed')
  await client.reset()
  expect([client.stats().streams, server.requests.length]).toEqual([0, 1])
})

test('events and stats follow the connection, not its handles', async () => {
  const { server, client, open } = await setUp()
  const events = []
  client.on(
    ({ type, status, url }) => type !== 'receive' && events.push(`${url} ${status ?? type}`),
  )
  const [{ until }] = [await open(), await open()]
  expect(client.stats()).toMatchObject({ streams: 1, inFlight: 1, entries: 0 })
  drop(await server.connection(1), ':')
  ;(await server.connection(2)).write(sse('[DONE]'))
  await until(({ isActive }) => !isActive)
  const expected = ['connecting', 'open', 'retry', 'reconnecting', 'open', 'done']
  expect(events).toEqual(expected.map((what) => `/feed ${what}`))
  expect(client.stats()).toMatchObject({ streams: 0, inFlight: 0 })
})

test('a truncated stream is an error to listeners and onError, never done', async () => {
  const onError = vi.fn()
  const { server, client, open } = await setUp({ onError })
  const { until } = await open({ method: 'POST' })
  const events = []
  client.on((event) => events.push(event))
  server.requests[0].response.end('data: {')
  const { error } = await until((state) => state.error)
  expect(events).toMatchObject([{ type: 'stream', status: 'error' }, { type: 'error' }])
  expect(onError.mock.calls).toEqual([[error]])
})

test('a logout from the first event of a start stops that stream, listened to or not', async () => {
  const client = createClient()
  const onEvent = vi.fn()
  const stream = createStream(client, { enabled: false, onEvent })
  client.on(({ status }) => status === 'connecting' && void client.reset())
  const fetcher = async function* () {
    yield 'for Ann'
  }
  expect(await stream.start({ fetcher })).toMatchObject({ status: 'stopped', data: undefined })
  expect(onEvent).not.toHaveBeenCalled()
})
