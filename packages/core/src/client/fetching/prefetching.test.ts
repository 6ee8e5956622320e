import { createQuery } from '@tidewell/core'
import { describe, expect, it, vi } from 'vitest'
import { manual } from '../../../../../test/support/manual.ts'
import { storedApp } from '../../../../../test/support/stored.ts'
import { fakeTimeClient, pass, watch } from '../../../../../test/support/watch.ts'

describe('prefetch', () => {
  it('fills the cache once, and resolves to nothing', async () => {
    const client = fakeTimeClient()
    const item = { key: ['a'], fetcher: vi.fn(() => 1) }
    expect([await client.prefetch(item), await client.prefetch(item)]).toEqual([
      undefined,
      undefined,
    ])
    expect([client.getData(item), item.fetcher.mock.calls.length]).toEqual([1, 1])
  })

  it('reports a failure and bad options, and rejects for neither', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    const onError = vi.fn()
    const client = fakeTimeClient({ onError })
    await client.prefetch({ key: ['a'], fetcher: () => Promise.reject(new Error('down')) })
    await client.prefetch({ url: '/users/:id' })
    expect(onError.mock.calls.flat()).toMatchObject([{ kind: 'thrown' }, { kind: 'usage' }])
    expect(logged).toHaveBeenCalledOnce()
  })
})

describe('ensure', () => {
  function setUp(options = {}) {
    const client = fakeTimeClient({ staleTime: '1s' })
    const item = { key: ['a'], fetcher: manual(), ...options }
    client.setData(item, 'old')
    return { client, item, calls: item.fetcher.calls }
  }

  it('gives cached data at once, and refetches it only if it is stale', async () => {
    const { client, item, calls } = setUp()
    expect([await client.ensure(item), calls.length]).toEqual(['old', 0])
    await pass(1000)
    expect(await client.ensure(item)).toBe('old')
    await pass(1000)
    calls[0].resolve('new')
    await pass()
    expect(client.getData(item)).toBe('new')
  })

  it('does not reject for a refetch that fails', async () => {
    const { client, item, calls } = setUp()
    await client.invalidate()
    expect(await client.ensure(item)).toBe('old')
    calls[0].reject(new Error('down'))
    await pass()
  })

  it.each([
    ['none', (client) => client.remove(), {}],
    ['data past `maxStale`', () => pass(2000), { maxStale: '1s' }],
  ])('waits for the server if there is %s', async (_, prepare, options) => {
    const { client, item, calls } = setUp(options)
    await prepare(client)
    const failing = client.ensure(item)
    calls[0].reject(new Error('down'))
    await expect(failing).rejects.toThrow('down')
    const loading = client.ensure(item)
    calls[1].resolve('new')
    expect(await loading).toBe('new')
  })

  it('does not wait for the server once a stale record has been restored', async () => {
    const { load } = storedApp()
    const item = { key: ['a'], fetcher: manual(), staleTime: 0 }
    load().setData(item, 'stored')
    expect(await load().ensure(item)).toBe('stored')
    await pass()
    expect(item.fetcher.calls).toHaveLength(1)
  })
})

describe('refetchOnMount', () => {
  const SITUATIONS = {
    none: (client) => client.remove(),
    fresh: () => {},
    stale: () => pass(1000),
    invalidated: (client) => client.invalidate(),
  }

  it.each([
    [true, ['none', 'stale', 'invalidated']],
    [false, ['none', 'invalidated']],
    ['always', ['none', 'fresh', 'stale', 'invalidated']],
  ])('of %s fetches data that is %s', async (refetchOnMount, expected) => {
    const client = fakeTimeClient({ staleTime: '1s', refetchOnMount })
    const fetched = []
    for (const [name, prepare] of Object.entries(SITUATIONS)) {
      const item = { key: [name], fetcher: () => fetched.push(name) }
      client.setData(item, 'old')
      await prepare(client)
      watch(createQuery(client, item)).leave()
      await pass()
    }
    expect(fetched).toEqual(expected)
  })

  it.each([
    [false, 0, 0],
    ['always', Infinity, 1],
  ])('of %s holds for restored data too', async (refetchOnMount, staleTime, count) => {
    const { load } = storedApp()
    const item = { key: ['a'], fetcher: manual(), staleTime, refetchOnMount }
    load().setData(item, 'stored')
    const handle = watch(createQuery(load(), item))
    await pass(100)
    expect([handle.get().data, item.fetcher.calls.length]).toEqual(['stored', count])
  })

  it('of false leaves `query` to go by `staleTime`', async () => {
    const client = fakeTimeClient({ staleTime: 0, refetchOnMount: false })
    client.setData({ key: ['a'] }, 'old')
    expect(await client.query({ key: ['a'], fetcher: () => 'new' })).toBe('new')
  })
})
