import { createQuery, dehydrate, hydrate } from '@tidewell/core'
import * as fc from 'fast-check'
import { describe, expect, it, vi } from 'vitest'
import { isDeepStrictEqual } from 'node:util'
import { manual } from '../../../../../test/support/manual.ts'
import { fakeTimeClient, pass, watch } from '../../../../../test/support/watch.ts'

const fetcher = () => 1
const QUERIES = {
  list: { url: '/users', tags: ['people'] },
  page: { url: '/users', query: { page: 2 } },
  one: { url: '/users/7', tags: (data) => [`user:${data}`] },
  old: { url: '/users-old', tags: ['people', 'old'] },
  todos: { key: ['todos'], fetcher },
  todo: { key: ['todos', 1], fetcher },
  twelve: { key: ['todos', 12], url: '/users/12' },
}

function removedBy(filter) {
  const client = fakeTimeClient({ baseUrl: 'https://api.test/v1' })
  for (const [name, query] of Object.entries(QUERIES)) client.setData(query, name)
  client.remove(filter)
  return Object.keys(QUERIES).filter((name) => !client.getData(QUERIES[name]))
}

describe('filters', () => {
  it.each([
    [undefined, Object.keys(QUERIES)],
    ['/users', ['list', 'page', 'one', 'twelve']],
    ['users/', ['list', 'page', 'one', 'twelve']],
    ['https://api.test/v1/users/7', ['one']],
    ['/users?page=2', ['page']],
    ['/user', []],
    [{ url: '/users' }, ['list']],
    [QUERIES.todos, ['todos']],
    [{ key: ['todos'] }, ['todos', 'todo', 'twelve']],
    [{ key: ['todos', 1] }, ['todo']],
    [{ key: ['todos', '1'] }, []],
    [{ tags: ['old', 'user:one'] }, ['one', 'old']],
    [{ tags: [] }, []],
    [{ prefix: '/users', tags: ['people'] }, ['list']],
    [{ key: ['todos'], predicate: ({ data }) => data === 'todo' }, ['todo']],
  ])('%o matches %o', (filter, names) => {
    expect(removedBy(filter)).toEqual(names)
  })

  it.each([[{ tag: 'people' }], [['todos']], [{ tags: 'people' }], [null]])(
    'refuses %o, which would otherwise match everything',
    (filter) => {
      expect(() => removedBy(filter)).toThrow(expect.objectContaining({ kind: 'usage' }))
    },
  )

  it('reports a bad filter to invalidate without rejecting', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {})
    const onError = vi.fn()
    await fakeTimeClient({ onError }).invalidate({ tag: 'people' })
    expect(onError.mock.calls).toMatchObject([[{ kind: 'usage' }]])
  })

  it('shows a predicate only what the index found', () => {
    const client = fakeTimeClient()
    for (let id = 0; id < 100; id++) client.setData(`/items/${id}`, id)
    const predicate = vi.fn(() => true)
    client.remove({ prefix: '/items/7', predicate })
    expect(predicate).toHaveBeenCalledOnce()
  })

  it('matches a prefix with a query by that very path and at least those pairs', () => {
    const client = fakeTimeClient()
    const urls = ['/s?a=1&b=2', '/s?c=3&b=2&a=1', '/s?a=1', '/s?a=1&b=22', '/s/t?a=1&b=2', '/s']
    for (const url of urls) client.setData(url, 1)
    client.remove('/s?b=2&a=1')
    expect(urls.filter((url) => !client.getData(url))).toEqual(urls.slice(0, 2))
  })

  it('matches a key by whole leading parts, whatever punctuation they hold', async () => {
    const text = fc.string({ unit: fc.constantFrom(...'a",[]{}\\\n'.split('')), maxLength: 3 })
    const leaf = fc.oneof(text, fc.constantFrom(1, 11, null, undefined, new Date(1)))
    const part = fc.oneof(
      leaf,
      fc.array(leaf, { maxLength: 2 }),
      fc.dictionary(text, text, { maxKeys: 2, noNullPrototype: true }),
    )
    const keys = await fc.sample(fc.array(part, { maxLength: 3 }), { seed: 9, numRuns: 200 })
    const client = fakeTimeClient()
    for (const prefix of keys.flatMap((key) => [key, key.slice(0, 1), key.slice(0, 2)])) {
      for (const key of keys) client.setData({ key }, 1)
      client.remove({ key: prefix })
      expect(keys.filter((key) => !client.getData({ key }))).toEqual(
        keys.filter((key) => isDeepStrictEqual(key.slice(0, prefix.length), prefix)),
      )
    }
  })

  it('knows an entry by the key that it was given, though the array changes later', () => {
    const client = fakeTimeClient()
    const key = ['todos', 1]
    client.setData({ key }, 'first')
    key[0] = 'users'
    client.remove({ key: ['users'] })
    expect(client.getData({ key: ['todos', 1] })).toBe('first')
    client.remove({ key: ['todos'] })
    expect(client.stats().entries).toBe(0)
  })

  it('knows a hydrated entry by its own key, though JSON altered that on the way', () => {
    const key = ['todos', undefined, new Date(0)]
    const [server, client] = [fakeTimeClient(), fakeTimeClient()]
    server.setData({ key }, 'first')
    hydrate(client, JSON.parse(JSON.stringify(dehydrate(server))))
    expect(client.getData({ key })).toBe('first')
    client.remove({ key })
    expect(client.getData({ key })).toBeUndefined()
  })

  it('refetches for a tag that only the response in flight reveals', async () => {
    const client = fakeTimeClient()
    const slow = manual()
    watch(createQuery(client, { key: ['a'], fetcher: slow, tags: (ids) => ids }))
    void client.invalidate({ tags: ['seven'] })
    slow.calls[0].resolve(['seven'])
    await pass()
    expect(slow.calls).toHaveLength(2)
  })

  it('marks an unused entry stale without fetching it', async () => {
    const client = fakeTimeClient({ staleTime: Infinity })
    const item = { key: ['a'], fetcher: vi.fn(() => 'new') }
    client.setData(item, 'old')
    await client.invalidate()
    expect(item.fetcher).not.toHaveBeenCalled()
    expect(await client.query(item)).toBe('new')
  })
})
