import { createClient, createStream, reduce, toList, toText } from '@tidewell/core'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { z } from 'zod'
import { drop, eventually, serveStream, sse, watch } from '../../../../../test/support/stream.ts'

async function setUp(defaults = {}) {
  const server = await serveStream()
  const client = createClient({ baseUrl: server.url, retry: { delay: 0 }, ...defaults })
  onTestFinished(() => client.dispose())
  function join(options = {}) {
    const stream = createStream(client, { url: '/feed', collect: toText(), ...options })
    return { stream, ...watch(stream) }
  }
  const send = async (text, number = 1) => (await server.connection(number)).write(text)
  return { server, client, join, send }
}

const hasEnded = ({ isActive }) => !isActive

describe('GET streams with one signature', () => {
  test('share a connection, each with its own collector and parsing', async () => {
    const { server, join, send } = await setUp()
    const readers = [
      join({ query: { a: 1, b: 2 } }),
      join({ url: '/feed?b=2&a=1', collect: toList(), parse: 'json', schema: z.number() }),
      join({ query: { b: 2, a: 1 }, collect: reduce(0, (count) => count + 1) }),
    ]
    await send(sse(4, 5, '[DONE]'))
    const states = await Promise.all(readers.map(({ until }) => until(hasEnded)))
    expect(states.map(({ data }) => data)).toEqual(['45', [4, 5], 2])
    expect(server.requests).toHaveLength(1)
  })

  test('keep it while any of them reads', async () => {
    const { server, join, send } = await setUp()
    const controller = new AbortController()
    const stopped = join()
    const others = [
      join({ signal: controller.signal }),
      join({ until: () => true }),
      join({ onEvent: () => JSON.parse('{') }),
    ]
    const last = join()
    stopped.stream.stop()
    controller.abort()
    await send(sse('a', 'b'))
    await last.until(({ data }) => data === 'ab')
    expect(others.map(({ stream }) => stream.get().status)).toEqual(['stopped', 'done', 'error'])
    expect([server.requests.length, server.requests[0].isClosed]).toEqual([1, false])
    last.leave()
    await server.closed()
  })

  test('reconnect once, after the first has left too', async () => {
    const { server, join, send } = await setUp()
    const [first, ...rest] = [join(), join(), join()]
    first.stream.stop()
    drop(await server.connection(), `id: 1\n${sse('a')}`)
    await send(sse('b'), 2)
    for (const { until } of rest) await until(({ data }) => data === 'ab')
    expect(server.requests).toHaveLength(2)
  })

  test('hand the connection over within a task', async () => {
    const { server, join, send } = await setUp()
    const first = join()
    await send(sse('a'))
    await first.until(({ data }) => data)
    first.leave()
    const second = join()
    await eventually(() => !first.stream.get().isActive)
    await send(sse('b'))
    await second.until(({ data }) => data === 'ab')
    expect(server.requests).toHaveLength(1)
  })

  test('report one failure between them', async () => {
    const onError = vi.fn()
    const { join, send } = await setUp({ onError })
    const readers = [join(), join()]
    await send(`event: error\n${sse('Boom')}`)
    for (const { until } of readers) expect((await until(hasEnded)).error.kind).toBe('stream')
    expect(onError).toHaveBeenCalledOnce()
  })

  test('get a new connection when one starts again on hearing of the end', async () => {
    const { join, send } = await setUp()
    const [first, second] = [join(), join()]
    let hasRestarted = false
    first.stream.listen(({ status }) => {
      if (status !== 'done' || hasRestarted) return
      hasRestarted = true
      void first.stream.start()
    })
    await send(sse('a', '[DONE]'))
    await send(sse('b'), 2)
    await first.until(({ data }) => data === 'b')
    expect(second.stream.get()).toMatchObject({ status: 'done', data: 'a' })
  })
})

test.each([
  ['another query', { query: { room: 2 } }],
  ['other headers', { headers: { 'x-room': '2' } }],
  ['a key', { key: ['own'] }],
])('a stream with %s has its own connection', async (_, options) => {
  const { server, client, join } = await setUp()
  join()
  join(options)
  await server.connection(2)
  expect(client.stats().streams).toBe(2)
})

test('equal POST streams never share', async () => {
  const { server, join } = await setUp()
  for (const { stream } of [join({ method: 'POST' }), join({ method: 'POST' })]) void stream.start()
  await server.connection(2)
  expect(server.requests).toHaveLength(2)
})

describe('a late handle', () => {
  const numbers = (count) => Array.from({ length: count }, (_, at) => String(at))

  test.each([
    [undefined, undefined, 1000],
    [3, undefined, 3],
    [undefined, 3, 3],
    [0, undefined, 0],
    [Infinity, undefined, 1200],
  ])('with replay %s on the first and %s on itself is replayed %i', async (kept, replay, count) => {
    const { join, send } = await setUp()
    const first = join({ replay: kept, collect: toList() })
    await send(`id: 9\n${sse(...numbers(1200))}`)
    await first.until(({ data }) => data.length === 1200)
    expect(join({ replay, collect: toList() }).states[0]).toMatchObject({
      status: 'open',
      data: numbers(1200).slice(1200 - count),
      skipped: 1200 - count,
      lastEventId: '9',
    })
    expect(first.stream.get().skipped).toBe(0)
  })

  test('is replayed the latest events in order, however they came in chunks', async () => {
    const { join, send } = await setUp()
    const first = join({ replay: 4, collect: toList() })
    let count = 0
    for (const size of [3, 2, 7, 1, 4]) {
      await send(sse(...numbers((count += size)).slice(-size)))
      await first.until(({ data }) => data.length === count)
      expect(join({ collect: toList() }).states[0].data).toEqual(numbers(count).slice(-4))
    }
  })

  test('gets each event once when it joins in the middle of a chunk', async () => {
    const { join, send } = await setUp()
    let late
    join({ onEvent: () => (late ??= join()) })
    await send(sse('a', 'b', 'c'))
    await eventually(() => late)
    await send(sse('d', '[DONE]'))
    expect((await late.until(hasEnded)).data).toBe('abcd')
  })

  test('gets replayed events before live ones when its schema is slow', async () => {
    const { join, send } = await setUp()
    const first = join()
    await send(sse('a'))
    await first.until(({ data }) => data)
    const gate = Promise.withResolvers()
    const late = join({ schema: z.string().refine(async (text) => text !== 'a' || gate.promise) })
    await send(sse('b'))
    await first.until(({ data }) => data === 'ab')
    gate.resolve(true)
    await send(sse('[DONE]'))
    expect((await late.until(hasEnded)).data).toBe('ab')
  })

  test('opens a new connection once the stream is over', async () => {
    const { join, send } = await setUp()
    const first = join()
    await send(sse('a', '[DONE]'))
    await first.until(hasEnded)
    const late = join()
    await send(sse('b', '[DONE]'), 2)
    expect((await late.until(hasEnded)).data).toBe('b')
  })
})
