import { createClient, createQuery } from '@tidewell/core'
import { computed } from 'nanostores'
import { describe, expect, it, vi } from 'vitest'
import { manual } from '../../../../test/support/manual.ts'
import { serve } from '../../../../test/support/server.ts'
import { fakeTimeClient, pass, watch } from '../../../../test/support/watch.ts'

function setUp(defaults = {}) {
  const client = fakeTimeClient(defaults)
  const fetcher = manual()
  return { client, calls: fetcher.calls, item: { key: ['item'], fetcher } }
}

describe('deduplication', () => {
  it('sends one request for separate but equal options', async () => {
    const { url, requests } = await serve(() => ({ id: 7 }))
    const client = createClient({ baseUrl: url })
    const handle = watch(createQuery(client, '/users/7?a=1&b=2'))
    const data = await client.query({ url: '/users/:id', params: { id: 7 }, query: { b: 2, a: 1 } })
    expect(handle.get().data).toBe(data)
    expect(requests).toHaveLength(1)
  })

  it('starts with the first listener and never with get()', async () => {
    const { client, calls, item } = setUp()
    const handle = createQuery(client, item)
    expect(handle.get()).toBe(handle.get())
    await pass(1000)
    expect(calls).toHaveLength(0)
    expect(watch(handle).states).toMatchObject([{ status: 'pending', isLoading: true }])
    expect(calls).toHaveLength(1)
  })

  it('serves fresh data at once, and shows stale data while it revalidates', async () => {
    const { client, calls, item } = setUp()
    client.setData(item, 'old')
    await pass(1999)
    expect(await client.query(item)).toBe('old')
    await pass(1)
    const handle = watch(createQuery(client, item))
    expect(handle.get()).toMatchObject({ data: 'old', isFetching: true, isLoading: false })
    calls[0].resolve('new')
    await pass()
    expect(handle.history()).toEqual(['old', 'new'])
    expect(client.stats()).toMatchObject({ hits: 1, misses: 1, entries: 1, inFlight: 0 })
  })

  it('does not show data older than maxStale', async () => {
    const { client, item } = setUp({ maxStale: '1m' })
    client.setData(item, 'old')
    await pass(60_001)
    expect(watch(createQuery(client, item)).states).toMatchObject([{ data: undefined }])
  })

  it('keeps showing data that aged on the screen, when maxStale goes and comes back', async () => {
    const { client, item } = setUp({ enabled: false })
    client.setData(item, 'shown')
    const handle = watch(createQuery(client, { ...item, maxStale: '1m' }))
    await pass(60_001)
    handle.setOptions(item)
    handle.setOptions({ ...item, maxStale: '1m' })
    expect(handle.history()).toEqual(['shown'])
  })
})

describe('cancellation', () => {
  it('closes the connection when the last listener leaves, with no error', async () => {
    const { url, requests } = await serve()
    const onError = vi.fn()
    const handle = watch(createQuery(createClient({ baseUrl: url, onError }), '/slow'))
    await expect.poll(() => requests.length).toBe(1)
    handle.leave()
    await expect.poll(() => requests[0].isClosed).toBe(true)
    expect(handle.get()).toMatchObject({ error: null, isFetching: false })
    expect(onError).not.toHaveBeenCalled()
  })

  it('aborts nothing when a listener leaves and returns within a task', async () => {
    const { client, calls, item } = setUp({ gcTime: 0 })
    watch(createQuery(client, item)).leave()
    await Promise.resolve()
    watch(createQuery(client, item))
    await pass(10)
    expect(calls.map((call) => call.signal.aborted)).toEqual([false])
  })

  it('gives an awaiting caller its data after the listener has left', async () => {
    const { client, calls, item } = setUp()
    const handle = watch(createQuery(client, item))
    const awaited = client.query(item)
    handle.leave()
    await pass(10)
    calls[0].resolve('data')
    expect(await awaited).toBe('data')
  })

  it('lets a signal release one caller only', async () => {
    const { client, calls, item } = setUp()
    const controllers = [new AbortController(), new AbortController()]
    const handle = watch(createQuery(client, { ...item, signal: controllers[0].signal }))
    const awaited = client.query({ ...item, signal: controllers[1].signal })
    controllers[1].abort()
    await expect(awaited).rejects.toMatchObject({ kind: 'aborted' })
    await pass(1)
    expect(calls[0].signal.aborted).toBe(false)
    controllers[0].abort()
    await pass(1)
    expect(calls[0].signal.aborted).toBe(true)
    expect(handle.get()).toMatchObject({ status: 'idle', error: null })
  })

  it('never shows the old key under the new one', async () => {
    const { client, calls, item } = setUp()
    const handle = watch(createQuery(client, { ...item, key: [1] }))
    handle.setOptions({ ...item, key: [2] })
    calls[0].resolve('one')
    await pass(1)
    calls[1].resolve('two')
    await pass()
    expect(handle.history()).toEqual([undefined, 'two'])
  })
})

describe('a response never overwrites something newer', () => {
  it('ends with a fetch begun after the last of three invalidations', async () => {
    const { client, calls, item } = setUp()
    const handle = watch(createQuery(client, item))
    const invalidations = []
    for (let count = 0; count < 3; count++) {
      invalidations.push(client.invalidate())
      await pass(1)
    }
    const early = calls.length
    for (const call of calls.slice()) call.resolve('early')
    await pass()
    calls[early].resolve('late')
    await Promise.all(invalidations)
    expect(handle.get()).toMatchObject({ data: 'late', isFetching: false })
  })

  it('refetches once for all the invalidations of one task', async () => {
    const { client, calls, item } = setUp()
    watch(createQuery(client, { ...item, initialData: 0 }))
    for (let count = 0; count < 5; count++) void client.invalidate()
    await pass()
    calls[0].resolve(1)
    await pass(1)
    expect(calls).toHaveLength(1)
  })

  it('refetches once for invalidations that are microtasks apart', async () => {
    const { client, calls, item } = setUp()
    watch(createQuery(client, { ...item, initialData: 0 }))
    for (let count = 0; count < 5; count++) {
      void client.invalidate()
      await Promise.resolve()
    }
    await pass()
    calls[0].resolve(1)
    await pass(1)
    expect(calls).toHaveLength(1)
  })

  it('keeps showing new data under a steady run of invalidations', async () => {
    const client = fakeTimeClient()
    let version = 0
    const fetcher = () => new Promise((resolve) => setTimeout(resolve, 100, version))
    const handle = watch(createQuery(client, { key: ['busy'], fetcher }))
    for (; version < 100; version++) {
      void client.invalidate()
      await pass(10)
    }
    expect(handle.history().length).toBeGreaterThan(5)
  })

  it('keeps setData over an older fetch that ignores its signal', async () => {
    const { client, calls, item } = setUp()
    const awaited = client.query(item)
    client.setData(item, 'set')
    calls[0].resolve('fetched')
    await pass()
    expect([await awaited, client.getData(item)]).toEqual(['set', 'set'])
  })

  it('still asks the server when an updater has built on nothing', async () => {
    const { client, calls, item } = setUp()
    const handle = watch(createQuery(client, item))
    client.setData(item, (list = []) => [...list, 'mine'])
    calls[0].resolve(['theirs'])
    await pass()
    calls[1].resolve(['theirs', 'mine'])
    await pass()
    expect(handle.history()).toEqual([undefined, ['mine'], ['theirs', 'mine']])
  })

  it('revalidates past HTTP caches after invalidate and refetch only', async () => {
    const fetch = vi.fn(async () => Response.json(1))
    const client = fakeTimeClient({ fetch })
    const handle = watch(createQuery(client, '/a'))
    await client.query('/a')
    await client.invalidate('/a')
    await handle.refetch()
    await client.query({ url: '/a', staleTime: 0 })
    const modes = fetch.mock.calls.map(([, init]) => init.cache)
    expect(modes).toEqual([undefined, 'no-cache', 'no-cache', undefined])
  })
})

describe('failure', () => {
  it('counts attempts, keeps the data and reports once', async () => {
    const onError = vi.fn()
    const { client, calls, item } = setUp({ retry: 1, onError, staleTime: 0 })
    client.setData(item, 'kept')
    const [handle] = [1, 2].map(() => watch(createQuery(client, item)))
    calls[0].reject(new Error('down'))
    await pass(500)
    expect(handle.get()).toMatchObject({ status: 'success', failureCount: 1, isFetching: true })
    calls[1].reject(new Error('down'))
    await pass()
    const error = { kind: 'thrown', message: 'down', attempts: 2 }
    expect(handle.get()).toMatchObject({ status: 'error', data: 'kept', failureCount: 2, error })
    expect(onError).toHaveBeenCalledOnce()
  })

  it('resolves refetch() and invalidate() when the fetch fails', async () => {
    const client = fakeTimeClient()
    const fetcher = () => Promise.reject(new Error('down'))
    const handle = watch(createQuery(client, { key: ['a'], fetcher }))
    expect(await handle.refetch()).toMatchObject({ isError: true })
    await expect(client.invalidate()).resolves.toBeUndefined()
  })
})

describe('a refetch that has yet to leave', () => {
  it('is not sent once its last listener has gone', async () => {
    const client = fakeTimeClient()
    const fetcher = manual()
    client.setData({ key: ['a'] }, 'old')
    const handle = watch(createQuery(client, { key: ['a'], fetcher }))
    const invalidated = client.invalidate()
    handle.leave()
    await invalidated
    expect([fetcher.calls.length, client.stats().inFlight]).toEqual([0, 0])
    watch(handle)
    expect(fetcher.calls).toHaveLength(1)
  })

  it('does not ask for the last user’s data in the next user’s scope', async () => {
    const client = fakeTimeClient({ scope: 'ann' })
    const asked = []
    const inbox = (name) => ({ key: ['inbox', name], fetcher: () => asked.push(name) })
    const me = createQuery(client, { key: ['me'], fetcher: () => client.scope })
    watch(
      createQuery(
        client,
        computed(me, ({ data }) => (data ? inbox(data) : null)),
      ),
    )
    await pass()
    client.setScope('bob')
    await pass()
    expect(asked).toEqual(['ann', 'bob'])
  })
})

it('shows an option that goes bad after its check as an error, and leaves nothing in flight', async () => {
  const client = fakeTimeClient()
  let reads = 0
  const options = {
    key: ['a'],
    fetcher: () => 1,
    get timeout() {
      return reads++ ? 'bad' : 1000
    },
  }
  const query = watch(createQuery(client, options))
  await pass()
  expect(query.get().error.kind).toBe('usage')
  expect(client.stats().inFlight).toBe(0)
})
