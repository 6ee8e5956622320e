import { createClient, createMutation, createQuery, createStream, inspect } from '@tidewell/core'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { mustBe } from '../../../../test/support/build.ts'
import { manual } from '../../../../test/support/manual.ts'
import { serve } from '../../../../test/support/server.ts'

afterEach(() => void vi.useRealTimers())

const urlsOf = (entries) => entries.map(({ url }) => url)

describe('inspect', () => {
  test('describes the entries that a filter matches, and all of them without one', () => {
    const client = createClient()
    client.setData({ url: '/users/7', tags: ['user'] }, { id: 7 })
    client.setData('/posts', [])
    expect(urlsOf(inspect(client))).toEqual(['/users/7', '/posts'])
    expect(inspect(client, { tags: ['user'] })).toEqual([
      {
        signature: expect.any(String),
        url: '/users/7',
        key: undefined,
        tags: ['user'],
        data: { id: 7 },
        confirmedData: { id: 7 },
        updatedAt: expect.any(Number),
        error: null,
        failureCount: 0,
        subscribers: 0,
        isFetching: false,
        isInUse: false,
        isStale: false,
        isInvalidated: false,
        isPatched: false,
      },
    ])
  })

  test('counts disabled handles as subscribers, but not as use', () => {
    const client = createClient()
    const options = { key: ['a'], fetcher: manual() }
    createQuery(client, { ...options, enabled: false }).listen(() => {})
    expect(inspect(client)).toMatchObject([{ subscribers: 1, isInUse: false, isFetching: false }])
    createQuery(client, options).listen(() => {})
    expect(inspect(client)).toMatchObject([{ subscribers: 2, isInUse: true, isFetching: true }])
  })

  test("judges staleness by the handles' options, or else by the client's", () => {
    vi.useFakeTimers()
    const client = createClient({ staleTime: '1s' })
    const options = { key: ['a'], fetcher: manual() }
    client.setData(options, 1)
    vi.advanceTimersByTime(2000)
    expect(inspect(client)).toMatchObject([{ isStale: true, isInvalidated: false }])
    for (const staleTime of ['1m', '5s'])
      createQuery(client, { ...options, staleTime }).listen(() => {})
    expect(inspect(client)).toMatchObject([{ isStale: false }])
    vi.advanceTimersByTime(4000)
    expect(inspect(client)).toMatchObject([{ isStale: true }])
  })

  test('gives the data with and without its patches', () => {
    const client = createClient()
    client.setData('/n', 1)
    const optimistic = (_, patch) => patch('/n', (n) => n + 1)
    createMutation(client, { fetcher: manual(), optimistic }).mutate()
    expect(inspect(client)).toMatchObject([{ isPatched: true, data: 2, confirmedData: 1 }])
  })

  test('saves no entry from eviction, and leaves out the expired', () => {
    vi.useFakeTimers()
    const client = createClient({ maxEntries: 2, gcTime: '1s' })
    client.setData('/a', 1)
    client.setData('/b', 1)
    inspect(client, '/a')
    client.setData('/c', 1)
    expect(urlsOf(inspect(client))).toEqual(['/b', '/c'])
    vi.advanceTimersByTime(1000)
    expect(inspect(client)).toEqual([])
  })
})

describe('a signature as a filter', () => {
  test('matches one entry among those on its URL', async () => {
    const client = createClient()
    for (const body of ['a', 'b']) client.setData({ url: '/search', method: 'POST', body }, body)
    const [first, second] = inspect(client)
    await client.invalidate({ signature: second.signature })
    expect(inspect(client).map((entry) => entry.isInvalidated)).toEqual([false, true])
    client.remove(first)
    expect(inspect(client)).toMatchObject([{ data: 'b' }])
  })

  test('is refused unless it is a string', () => {
    expect(() => createClient().remove({ signature: undefined })).toThrow(
      mustBe('signature', 'a string'),
    )
  })
})

describe('events', () => {
  test('a hit is told for each query and handle that finds fresh data', async () => {
    const client = createClient()
    const types = []
    client.on(({ type }) => types.push(type))
    const options = { key: ['a'], fetcher: async () => 1 }
    await client.query(options)
    await client.query(options)
    createQuery(client, options).listen(() => {})
    expect(types).toEqual(['fetch', 'success', 'hit', 'hit'])
  })

  test('a query keeps the data that it hit, even if a listener removes it', async () => {
    const client = createClient()
    client.setData('/a', 1)
    client.on((event) => event.type === 'hit' && client.remove(event))
    expect(await client.query('/a')).toBe(1)
    expect(inspect(client)).toEqual([])
  })

  test('a reset and a change of scope are told once the cache is empty', () => {
    const client = createClient()
    const seen = []
    client.on(({ type }) => type === 'clear' && seen.push(client.getData('/a')))
    for (const end of [
      () => void client.reset(),
      () => client.setScope('b'),
      () => client.dispose(),
    ]) {
      client.setData('/a', 1)
      end()
    }
    expect(seen).toEqual([undefined, undefined])
  })

  test("a stream's events are told once, however many handles share it", async () => {
    const { url } = await serve((_, response) => {
      response.setHeader('content-type', 'text/event-stream')
      response.end('id: 1\nevent: tick\ndata: {"n":1}\n\ndata: [DONE]\n\n')
    })
    const client = createClient({ baseUrl: url })
    const received = []
    client.on((event) => event.type === 'receive' && received.push(...event.events))
    await Promise.all([1, 2].map(() => createStream(client, '/feed').start()))
    expect(received).toMatchObject([{ event: 'tick', raw: '{"n":1}', id: '1' }, { raw: '[DONE]' }])
  })
})
