import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { rejection } from '../../../../test/support/rejection.ts'
import { watch } from '../../../../test/support/watch.ts'
import { createClient, createFetcherClient, createQuery, dehydrate, hydrate } from '../index.ts'
import { outbox } from '../offline/index.ts'
import { memoryStorage } from '../storage/index.ts'

const NEEDS_HTTP = { kind: 'usage', message: expect.stringContaining('createClient') }

function setUp(options = {}) {
  const client = createFetcherClient(options)
  onTestFinished(() => client.dispose())
  return client
}

describe('a client without HTTP', () => {
  test('caches, shares and retries what a fetcher loads', async () => {
    const client = setUp({ retry: { delay: 0 } })
    const fetcher = vi.fn().mockRejectedValueOnce(new Error('down')).mockResolvedValue('Ada')
    const user = { key: ['user', 7], fetcher }
    expect(await Promise.all([client.query(user), client.query(user)])).toEqual(['Ada', 'Ada'])
    expect(await client.ensure(user)).toBe('Ada')
    expect(fetcher).toHaveBeenCalledTimes(2)
  })

  test('finds entries by key, by part of a key and by tag', async () => {
    const client = setUp()
    let loads = 0
    const key = ['todos', { done: true, page: 1 }]
    const todos = watch(createQuery(client, { key, tags: ['work'], fetcher: () => ++loads }))
    await todos.refetch()
    const before = loads
    await client.invalidate({ key: ['todos'] })
    await client.invalidate({ key })
    await client.invalidate({ key: ['todos', { done: true }], partial: true })
    await client.invalidate({ tags: ['work'] })
    await client.invalidate({ key: ['other'] })
    expect(todos.get().data).toBe(before + 4)
    client.updateAll({ key: [] }, () => 'edited')
    expect(client.getData({ key })).toBe('edited')
    await client.reset({ refetch: false })
    expect(todos.get().data).toBeUndefined()
  })

  test('takes the dehydrated state of a client with HTTP', () => {
    const server = createClient()
    server.setData({ key: ['user'] }, 'Ada')
    server.setData('/posts', [])
    const client = setUp()
    hydrate(client, dehydrate(server))
    expect(client.getData({ key: ['user'] })).toBe('Ada')
  })

  test('gives its plugins the client', () => {
    const plugin = vi.fn()
    const client = setUp({ plugins: [plugin] })
    expect(plugin.mock.calls[0][0]).toBe(client)
  })

  test('names createClient wherever it is given a URL', async () => {
    const client = setUp()
    expect(await rejection(client.query('/users'))).toMatchObject(NEEDS_HTTP)
    expect(await rejection(client.query({ url: '/users', key: ['users'] }))).toMatchObject(
      NEEDS_HTTP,
    )
    expect(watch(createQuery(client, '/users')).get().error).toMatchObject(NEEDS_HTTP)
    for (const call of [
      () => client.getData('/users'),
      () => client.setData('/users', []),
      () => client.remove('/users'),
      () => client.cancel({ prefix: '/users' }),
      () => client.http,
      () => createFetcherClient({ plugins: [outbox({ storage: memoryStorage() })] }),
    ])
      expect(call).toThrow(expect.objectContaining(NEEDS_HTTP))
  })

  test('can be spread without touching `http`', () => {
    expect({ ...setUp() }).toHaveProperty('query')
  })

  test('names `fetcher` for a key that has none', async () => {
    expect((await rejection(setUp().query({ key: ['user'] }))).message).toContain('`fetcher`')
  })

  test('warns of a default that only a request would use', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    setUp({ headers: { authorization: 'secret' } })
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/`headers` needs createClient/)]])
  })

  test.each(['retry', 'timeout', 'staleTime', 'maxEntries'])('refuses a bad `%s`', (name) => {
    expect(() => createFetcherClient({ [name]: 'soon' })).toThrow(name)
  })
})
