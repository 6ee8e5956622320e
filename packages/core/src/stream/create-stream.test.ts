import { createClient, createStream, toList, toText } from '@tidewell/core'
import { atom, computed } from 'nanostores'
import { describe, expect, test, vi } from 'vitest'
import { serve } from '../../../../test/support/server.ts'
import { eventually, fakeWire, serveStream, sse, watch } from '../../../../test/support/stream.ts'

/** A server that sends each request's URL as an event, and holds the connection. */
async function setUp(options) {
  const server = await serveStream((response, { url }) => response.write(sse(url)))
  const stream = createStream(createClient({ baseUrl: server.url }), options)
  return { server, stream }
}

const hasData = ({ data }) => data?.length

describe('a GET stream', () => {
  test('starts with its first listener, never with get(), and ends with its last', async () => {
    const { server, stream } = await setUp('/a')
    expect(stream.get()).toMatchObject({ status: 'idle', data: undefined, isActive: false })
    expect(stream.get()).toBe(stream.get())
    const { states, leave, until } = watch(stream)
    await until(hasData)
    expect(states[0]).toMatchObject({ status: 'connecting', isActive: true })
    leave()
    await server.closed()
    expect(stream.get()).toMatchObject({ status: 'stopped', data: '/a' })
    expect(server.requests).toHaveLength(1)
  })

  test('survives a listener that leaves and returns within a task', async () => {
    const { calls, fetch, tick } = fakeWire()
    const stream = createStream(createClient({ fetch }), 'http://localhost/')
    const { leave } = watch(stream)
    await tick()
    await calls[0].send(sse('a'))
    leave()
    watch(stream)
    await tick(1000)
    expect(stream.get()).toMatchObject({ status: 'open', data: 'a' })
    expect(calls).toHaveLength(1)
  })

  test('begins afresh for a listener that comes later', async () => {
    const { server, stream } = await setUp({ url: '/a', collect: toList() })
    const first = watch(stream)
    await first.until(hasData)
    first.leave()
    await server.closed()
    expect((await watch(stream).until(hasData)).data).toEqual(['/a'])
    expect(server.requests).toHaveLength(2)
  })

  test('that failed is tried again for the next first listener', async () => {
    const { url } = await serve(
      ({ number }, response) => void response.writeHead(number === 1 ? 401 : 204).end(),
    )
    const stream = createStream(createClient(), url)
    const first = watch(stream)
    await first.until(({ error }) => error)
    first.leave()
    expect(stream.get().status).toBe('error')
    expect((await watch(stream).until(({ isActive }) => !isActive)).status).toBe('done')
  })

  test('follows a store of options, and never shows one URL’s data under another', async () => {
    const room = atom('/a')
    const { server, stream } = await setUp(computed(room, (url) => ({ url, collect: toText() })))
    const { states, until } = watch(stream)
    await until(hasData)
    states.length = 0
    room.set('/b')
    await until(hasData)
    await server.closed(1)
    expect(new Set(states.map(({ data }) => data))).toEqual(new Set(['', '/b']))
  })

  test('takes newer callbacks from equal options without reconnecting', async () => {
    const { server, stream } = await setUp({ url: '/a', collect: toText() })
    const { until } = watch(stream)
    const before = await until(hasData)
    const onEvent = vi.fn()
    stream.setOptions({ url: '/a', onEvent, collect: toText(({ raw }) => raw.toUpperCase()) })
    expect(stream.get()).toBe(before)
    server.requests[0].response.write(sse('b'))
    await until(({ data }) => data === '/aB')
    expect([onEvent.mock.calls.length, server.requests.length]).toEqual([1, 1])
  })

  test('stays stopped under equal options, until start()', async () => {
    const { stream } = await setUp({ url: '/a' })
    await watch(stream).until(hasData)
    stream.stop()
    stream.setOptions({ url: '/a' })
    expect(stream.get().status).toBe('stopped')
    expect(await stream.start({ until: () => true })).toMatchObject({ status: 'done', data: '/a' })
  })

  test.each([
    [{ url: '/a', enabled: false, collect: toText() }, '/a'],
    [null, ''],
  ])('is idle when given %o, and starts again when enabled', async (disabled, data) => {
    const options = { url: '/a', collect: toText() }
    const { server, stream } = await setUp(options)
    const { until } = watch(stream)
    await until(hasData)
    stream.setOptions(disabled)
    expect(stream.get()).toMatchObject({ status: 'idle', data, isActive: false })
    await server.closed()
    stream.setOptions(options)
    expect(await until(hasData)).toMatchObject({ status: 'open', data: '/a' })
  })

  test('sends nothing when its signal is already aborted', async () => {
    const fetch = vi.fn()
    const options = { url: 'http://localhost/', fetch, signal: AbortSignal.abort() }
    expect((await createStream(createClient(), options).start()).status).toBe('stopped')
    expect(fetch).not.toHaveBeenCalled()
  })
})

describe('a POST stream', () => {
  const chat = { url: '/chat', method: 'post', collect: toText() }

  test('is sent by start() alone, and goes on when its options change', async () => {
    const { server, stream } = await setUp(chat)
    const { until } = watch(stream)
    stream.setOptions({ ...chat, body: { n: 1 } })
    expect(stream.get()).toMatchObject({ status: 'idle', data: '' })
    const ended = stream.start()
    await until(hasData)
    stream.setOptions({ ...chat, body: { n: 2 } })
    server.requests[0].response.end()
    expect(await ended).toEqual(stream.get())
    expect([stream.get().status, ...server.requests.map(({ body }) => body)]).toEqual([
      'done',
      '{"n":1}',
    ])
  })

  test('stops with its last listener, and is not sent for the next', async () => {
    const { server, stream } = await setUp(chat)
    const { leave, until } = watch(stream)
    const ended = stream.start()
    await until(hasData)
    leave()
    expect((await ended).status).toBe('stopped')
    await server.closed()
    expect(watch(stream).states).toMatchObject([{ status: 'stopped', data: '/chat' }])
  })

  test('goes on when it is enabled just after start()', async () => {
    const { stream } = await setUp({ ...chat, enabled: false })
    watch(stream)
    const ended = stream.start({ until: () => true })
    stream.setOptions(chat)
    expect(await ended).toMatchObject({ status: 'done', data: '/chat' })
    expect(stream.get().data).toBe('/chat')
  })

  test('uploads a file', async () => {
    const { server, stream } = await setUp(chat)
    await stream.start({ body: new Blob(['audio']), until: () => true })
    expect(server.requests[0].body).toBe('audio')
  })
})

describe('start()', () => {
  test('lays its overrides on the options, for that run only', async () => {
    const options = { url: '/a', method: 'POST', query: { x: 1 }, headers: { a: '1' } }
    const { server, stream } = await setUp({ ...options, until: () => true })
    await stream.start({ query: { y: 2 }, headers: { b: '2' }, body: { n: 1 } })
    await stream.start('/b')
    await stream.start(new Event('click'))
    expect(server.requests).toMatchObject([
      { url: '/a?x=1&y=2', headers: { a: '1', b: '2' }, body: '{"n":1}' },
      { url: '/b?x=1', body: '' },
      { url: '/a?x=1' },
    ])
  })

  test('can complete options that are not enough by themselves', async () => {
    const { stream } = await setUp({ url: '/rooms/:id', params: { id: null }, until: () => true })
    expect(watch(stream).states[0].error.kind).toBe('usage')
    await stream.start({ params: { id: 7 } })
    expect(stream.get()).toMatchObject({ status: 'done', data: '/rooms/7', error: null })
  })

  test('shows no old event when the old source ignores its abort', async () => {
    const { calls, fetch, tick } = fakeWire()
    const onEvent = vi.fn()
    const options = { url: 'http://localhost/', method: 'POST', collect: toText(), onEvent }
    const stream = createStream(createClient({ fetch }), options)
    const unanswered = stream.start()
    await tick()
    const answered = stream.start()
    await tick()
    await calls[1].send(sse('old'))
    const last = stream.start()
    expect(stream.get()).toMatchObject({ status: 'connecting', data: '' })
    await tick()
    for (const call of calls.slice(0, 2)) await call.send(sse('late'))
    await calls[2].end(sse('new'))

    expect(await Promise.all([unanswered, answered, last])).toMatchObject([
      { status: 'stopped', data: '' },
      { status: 'stopped', data: 'old' },
      { status: 'done', data: 'new' },
    ])
    expect(onEvent.mock.calls.map(([{ data }]) => data)).toEqual(['old', 'new'])
  })

  test('from a callback drops the rest of the old chunk', async () => {
    const { url } = await serveStream((response, { number }) =>
      response.end(number === 1 ? sse('again', 'old') : sse('new')),
    )
    const onEvent = ({ data }) => data === 'again' && stream.start()
    const stream = createStream(createClient(), { url, method: 'POST', collect: toText(), onEvent })
    await stream.start()
    await eventually(() => stream.get().status === 'done')
    expect(stream.get().data).toBe('new')
  })
})

test.each([
  [{ format: 'xml' }, 'format'],
  [{ parse: 'yaml' }, 'parse'],
  [{ throttle: 'soon' }, 'throttle'],
  [{ idleTimeout: -1 }, 'idleTimeout'],
  [{ maxEventBytes: NaN }, 'maxEventBytes'],
  [{ replay: '5' }, 'replay'],
  [{ until: 'done' }, 'until'],
  [{ doneMarker: true }, 'doneMarker'],
  [{ collect: toText }, 'collect'],
  [{ collect: toText('delta') }, 'pick'],
  [{ collect: toList({ max: -1 }) }, 'max'],
  [{ collect: toList(() => 1) }, 'toList'],
  [{ reconnect: 'yes' }, 'reconnect'],
  [{ reconnect: { request: '/resume' } }, 'request'],
  [{ body: {} }, 'body'],
])('%o is a usage error in state, unless disabled', async (bad, name) => {
  const client = createClient({ baseUrl: 'http://localhost', fetch: vi.fn() })
  const error = { kind: 'usage', message: expect.stringMatching(`^GET /a: .*\`${name}\``) }
  expect(watch(createStream(client, { url: '/a', ...bad })).states).toMatchObject([{ error }])
  expect(await createStream(client, '/a').start(bad)).toMatchObject({ status: 'error', error })
  expect(createStream(client, { url: '/a', ...bad, enabled: false }).get().status).toBe('idle')
})

test('a listener that throws harms neither the stream nor another listener', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  const { stream } = await setUp({ url: '/a', until: () => true })
  stream.listen(() => JSON.parse('{'))
  const { states } = watch(stream)
  await eventually(() => states.at(-1).status === 'done')
  expect(logged).toHaveBeenCalledWith(expect.any(SyntaxError))
})
