import { createStream, streamEvents, toList, toText } from '@tidewell/core'
import { describe, expect, it, vi } from 'vitest'
import { z } from 'zod'
import { mustBe } from '../../../../../test/support/build.ts'
import { manualSource } from '../../../../../test/support/source.ts'
import { fakeTimeClient, pass, watch } from '../../../../../test/support/watch.ts'

function setUp(options: object = {}, how = {}) {
  const onError = vi.fn()
  const client = fakeTimeClient({ onError, retry: { jitter: false } })
  const source = manualSource(how)
  const all = { key: ['feed'], fetcher: source.fetcher, collect: toList(), ...options }
  const follow = () => watch(createStream(client, all))
  return { ...source, client, onError, follow, stream: follow() }
}

async function* valuesOf<Value>(...values: Value[]) {
  yield* values
}

describe('a source with a key', () => {
  it('is open once its iterable is in hand, and gives each value unparsed', async () => {
    const onEvent = vi.fn()
    const { stream, last } = setUp({ onEvent }, { opensAtOnce: false })
    await pass()
    expect(stream.get().status).toBe('connecting')
    last().open()
    const date = new Date()
    last().send('{"n":1}', date, undefined)
    last().end()
    await pass()
    expect(stream.history('status')).toEqual(['connecting', 'open', 'done'])
    expect(stream.get().data).toEqual(['{"n":1}', date, undefined])
    expect(onEvent.mock.calls.map(([{ raw }]) => raw)).toEqual(['{"n":1}', '', ''])
  })

  it('is shared, replayed, throttled and counted', async () => {
    const { client, stream, follow, last, connections } = setUp({ throttle: '1s' })
    await pass()
    for (const value of [1, 2, 3]) await pass(last().send(value) ?? 100)
    expect(follow().get().data).toEqual([1, 2, 3])
    await pass(1000)
    expect(stream.history()).toEqual([[], [1, 2, 3]])
    expect([connections.length, client.stats().streams]).toEqual([1, 1])
  })

  it('starts afresh for the next user, and takes nothing more from the last', async () => {
    const { client, stream, connections } = setUp()
    connections[0].send('ann')
    await pass(20)
    await client.reset()
    connections[0].send('ann again')
    connections[1].send('bob')
    await pass(20)
    expect(stream.get().data).toEqual(['bob'])
  })
})

describe('a source with no key', () => {
  it('runs only on start(), which may bring another', async () => {
    const fetcher = vi.fn(() => valuesOf('a', 'b'))
    const chat = watch(createStream(fakeTimeClient(), { fetcher, collect: toText() }))
    await pass()
    expect(fetcher).not.toHaveBeenCalled()
    expect(await chat.start()).toMatchObject({ status: 'done', data: 'ab' })
    expect((await chat.start({ fetcher: () => valuesOf('c') })).data).toBe('c')
  })

  it.each([{ enabled: false }, { url: '/chat', method: 'POST', body: {} }] as const)(
    'can be given by start() to a handle with %o',
    async (options) => {
      const chat = watch(createStream(fakeTimeClient(), { ...options, collect: toText() }))
      expect((await chat.start({ fetcher: () => valuesOf('a') })).data).toBe('a')
    },
  )

  it('is called by start() even while others read the key', async () => {
    const { follow } = setUp()
    expect((await follow().start({ fetcher: () => valuesOf('own') })).data).toEqual(['own'])
  })
})

describe('stopping', () => {
  it('aborts the signal and ends the iterator of a source that ignores both', async () => {
    const { client, stream, last } = setUp()
    last().send(1)
    await pass()
    client.cancel({ key: ['feed'] })
    last().send(2)
    await pass(100)
    expect(stream.get()).toMatchObject({ status: 'stopped', data: [1] })
    expect([last().signal.aborted, last().isReturned, client.stats().streams]).toEqual([
      true,
      true,
      0,
    ])
  })

  it('ends an iterator that arrives afterwards', async () => {
    const { stream, last } = setUp({}, { opensAtOnce: false })
    stream.stop()
    last().open()
    await pass()
    expect(last().isReturned).toBe(true)
  })

  it('cancels a ReadableStream during a read, and ignores a failure to', async () => {
    const cancel = vi.fn(() => Promise.reject(new Error('cannot')))
    const fetcher = () => new ReadableStream({ start: (own) => own.enqueue(1), cancel })
    const { stream, onError } = setUp({ fetcher })
    await pass()
    stream.stop()
    await pass()
    expect([stream.get().data, cancel.mock.calls.length]).toEqual([[1], 1])
    expect(onError).not.toHaveBeenCalled()
  })
})

describe('endings', () => {
  it.each([
    ['done', undefined, { until: ({ data }: any) => data === 1 }],
    ['error', 'stream', { failOn: ({ data }: any) => data === 2 }],
    ['error', 'validation', { schema: z.literal(1) }],
  ])('is %s (%s) at an event, and keeps the data', async (status, kind, options) => {
    const { stream, last } = setUp(options)
    last().send(1, 2)
    await pass()
    expect([stream.get().status, stream.get().error?.kind]).toEqual([status, kind])
    expect([stream.get().data, last().isReturned]).toEqual([[1], true])
  })

  it.each(['timeout', 'idleTimeout', 'deadline'])('keeps its %s', async (name) => {
    const { stream } = setUp({ [name]: '1s' }, { opensAtOnce: name !== 'timeout' })
    await pass(1000)
    expect(stream.get().error?.kind).toBe('timeout')
  })

  it('fails with what the source throws, and does not reconnect unasked', async () => {
    const { stream, last, connections, onError } = setUp()
    last().fail()
    await pass(60_000)
    expect(stream.get().error).toMatchObject({ kind: 'thrown', message: 'stream feed: dropped' })
    expect([connections.length, onError.mock.calls.length]).toEqual([1, 1])
  })

  it('reconnects when asked after a failure, but not after a refusal or a clean end', async () => {
    const { stream, last, connections } = setUp({ reconnect: true })
    last().send(1)
    last().fail()
    await pass(500)
    last().send(2)
    last().end()
    await pass(60_000)
    expect(stream.get()).toMatchObject({ status: 'done', data: [1, 2] })
    void stream.start()
    last().fail({ status: 403 })
    await pass(60_000)
    expect([stream.get().error?.status, connections.length]).toEqual([403, 3])
  })

  it.each([
    ['`fetcher` must give', { fetcher: () => [1], reconnect: true }],
    [mustBe('fetcher', 'a function'), { fetcher: 'feed' }],
    [mustBe('url', 'left out'), { url: '/feed' }],
    [mustBe('events', 'left out'), { events: ['next'] }],
    [mustBe('key', 'an array'), { key: 'feed' }],
    ['`reconnect.request`', { reconnect: { request: () => '/feed' } }],
  ])('refuses with "%s"', async (message, options) => {
    const { stream } = setUp(options)
    await pass()
    expect(stream.get().error?.kind).toBe('usage')
    expect(stream.get().error?.message).toContain(message)
  })
})

it('is read by streamEvents, with `parse` if asked', async () => {
  const seen: unknown[] = []
  const fetcher = () => valuesOf<unknown>('1', '', { n: 2 }, '[DONE]', 3)
  for await (const { data } of streamEvents(fakeTimeClient().http, { fetcher, parse: 'json' }))
    seen.push(data)
  expect(seen).toEqual([1, { n: 2 }])
})
