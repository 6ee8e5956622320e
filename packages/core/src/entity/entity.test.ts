import {
  createInfiniteQuery,
  createMutation,
  createQuery,
  entity,
  inspect,
  liveFeed,
} from '@tidewell/core'
import { describe, expect, it, vi } from 'vitest'
import { detail } from '../../../../test/support/build.ts'
import { collectGarbage } from '../../../../test/support/conditions.ts'
import { manual } from '../../../../test/support/manual.ts'
import { manualSource } from '../../../../test/support/source.ts'
import { storedApp } from '../../../../test/support/stored.ts'
import { browser, elapse } from '../../../../test/support/tabs.ts'
import { fakeTimeClient, pass, watch } from '../../../../test/support/watch.ts'

const post = entity((value) => (value.type === 'post' ? value.id : undefined))
const postOf = (id, fields = {}) => ({ type: 'post', id, likes: 0, ...fields })
const like = (old) => ({ ...old, likes: old.likes + 1 })

function setUp(entries = {}) {
  const onError = vi.fn()
  const client = fakeTimeClient({ staleTime: Infinity, onError })
  for (const [url, data] of Object.entries(entries)) client.setData(url, data)
  const urls = (filter) => inspect(client, filter).map(({ url }) => url)
  const invalidated = () =>
    inspect(client).flatMap((entry) => (entry.isInvalidated ? entry.url : []))
  return { client, urls, invalidated, onError }
}

function startLike(client, options = {}, update = like) {
  const fetcher = manual()
  const optimistic = (id, patch) => patch.all(post(id), update)
  createMutation(client, { fetcher, optimistic, ...options }).mutate(7)
  return fetcher.calls[0]
}

const pagesOf = (fetcher) => ({
  key: ['feed'],
  fetcher,
  initialPageParam: postOf(7),
  getNextPageParam: () => 2,
})

describe('an update', () => {
  it('reaches every copy, whatever its fields and depth, and keeps all else identical', () => {
    const [other, user] = [postOf(8), { type: 'user', id: 7, likes: 0 }]
    const { client } = setUp({
      '/posts/7': postOf(7, { body: 'long', quoted: postOf(7) }),
      '/feed': { groups: [{ items: [other, postOf('7')] }], user },
      '/other': [other],
    })
    const untouched = client.getData('/other')
    client.updateAll(post(7), like)
    expect(client.getData('/posts/7')).toMatchObject({
      likes: 1,
      body: 'long',
      quoted: { likes: 1 },
    })
    const feed = client.getData('/feed')
    expect(feed.groups[0].items[1].likes).toBe(1)
    const kept = [feed.groups[0].items[0], feed.user, client.getData('/other')]
    expect(kept.map((each, at) => each === [other, user, untouched][at])).toEqual([
      true,
      true,
      true,
    ])
  })

  it('reaches pages, and not their parameters', async () => {
    const { client } = setUp()
    const feed = pagesOf(() => [postOf(7)])
    await client.query(feed)
    client.updateAll(post(7), like)
    expect(client.getData(feed)).toMatchObject({
      pages: [[{ likes: 1 }]],
      pageParams: [{ likes: 0 }],
    })
  })

  it('of `null` takes the record out of lists, and invalidates where it has to stay', () => {
    const { client, invalidated } = setUp({
      '/list': [postOf(7), null, postOf(8)],
      '/detail': postOf(7),
      '/both': { pinned: postOf(7), rest: [postOf(7)] },
    })
    client.updateAll(post(7), () => null)
    expect(inspect(client).map(({ data }) => data)).toEqual([
      [null, postOf(8)],
      postOf(7),
      { pinned: postOf(7), rest: [] },
    ])
    expect(invalidated()).toEqual(['/detail', '/both'])
  })

  it('that throws changes nothing', () => {
    const { client } = setUp({ '/a': postOf(7), '/b': postOf(7, { isBad: true }) })
    const update = (old) => (old.isBad ? JSON.parse('{') : like(old))
    expect(() => client.updateAll(post(7), update)).toThrow('JSON')
    expect(client.getData('/a').likes).toBe(0)
  })

  it('edits cyclic data as far as it can, and invalidates it', () => {
    const cyclic = postOf(7)
    cyclic.author = { posts: [cyclic] }
    const { client, invalidated } = setUp({ '/cyclic': cyclic, '/plain': postOf(7) })
    client.updateAll(post(7), like)
    expect(inspect(client).map(({ data }) => data.likes)).toEqual([1, 1])
    expect(invalidated()).toEqual(['/cyclic'])
  })

  it('passes over what `idOf` throws for, and reports that once', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    const careless = entity((value) => value.meta.id)
    const { client, onError } = setUp({ '/a': [{ meta: { id: 1 }, likes: 0 }, {}] })
    client.updateAll(careless(1), like)
    await pass()
    expect(client.getData('/a')[0].likes).toBe(1)
    expect(onError.mock.calls).toMatchObject([[{ message: expect.stringContaining('`idOf`') }]])
    expect(logged).toHaveBeenCalledOnce()
  })
})

describe('the filter', () => {
  it('follows the cache as it changes, within the entries that the entity is for', async () => {
    const row = entity((value) => value.id, '/rows')
    const { client, urls } = setUp({ '/rows/1': { id: 1 }, '/users/1': { id: 1 } })
    expect(urls(row(1))).toEqual(['/rows/1'])
    client.setData('/rows', [{ id: 1 }])
    client.setData('/rows/1', { id: 2 })
    expect([urls(row(1)), urls({ ...row(2), prefix: '/users' })]).toEqual([['/rows'], []])
    client.remove(row(1))
    expect(urls()).toEqual(['/rows/1', '/users/1'])
    await client.reset()
    expect([urls(row(2)), row.find(client, 2)]).toEqual([[], undefined])
  })

  it('reads nothing until it is used, and then only what has changed', () => {
    const idOf = vi.fn((value) => value.id)
    const row = entity(idOf)
    const { client } = setUp()
    for (let id = 0; id < 500; id++) client.setData(`/rows/${id}`, { id, likes: 0 })
    expect(idOf).not.toHaveBeenCalled()
    client.updateAll(row(1), like)
    idOf.mockClear()
    client.updateAll(row(2), like)
    expect(idOf.mock.calls.map(([{ id }]) => id)).toEqual([1, 2])
  })

  it('keeps no data that has left the cache', async () => {
    const { client } = setUp()
    const data = new WeakRef(postOf(7))
    client.setData({ url: '/a', gcTime: '1s' }, data.deref())
    post.find(client, 7)
    await pass(1000)
    client.stats()
    vi.useRealTimers()
    await collectGarbage()
    expect(data.deref()).toBeUndefined()
  })

  it('refuses a missing id', () => {
    expect(() => post(undefined)).toThrow('`id`')
    expect(() => entity('id')).toThrow('`idOf`')
  })

  it('edits what other tabs hold too, and invalidates stored records', async () => {
    const { open } = browser()
    const [a, b] = [open(), open()]
    a.setData('/a', [postOf(7)])
    await elapse(100)
    a.updateAll(post(7), like)
    await elapse(100)
    expect(b.getData('/a')[0].likes).toBe(1)

    const { load } = storedApp()
    const stored = { key: ['a'], fetcher: () => 'new', staleTime: Infinity }
    load().setData(stored, postOf(7))
    const client = load()
    await client.invalidate(post(7))
    expect(await client.query(stored)).toBe('new')
  })
})

it('`find` gives the copy that was updated last, with its patches', async () => {
  const { client } = setUp({ '/a': [postOf(7, { from: 'a' })], '/b': [postOf(7, { from: 'b' })] })
  expect([post.find(client, '7').from, post.find(client, 8)]).toEqual(['b', undefined])
  client.setData('/a', [postOf(7, { from: 'a again' })])
  await pass(1)
  expect(post.find(client, 7).from).toBe('a again')
  startLike(client)
  expect(post.find(client, 7).likes).toBe(1)
})

describe('a patch', () => {
  it('shows in every copy, and a failure takes it from all', async () => {
    const { client } = setUp({ '/list': [postOf(7)], '/detail': postOf(7) })
    const likes = () => [client.getData('/list')[0].likes, client.getData('/detail').likes]
    const [first] = [startLike(client), startLike(client)]
    expect(likes()).toEqual([2, 2])
    first.reject(new Error('no'))
    await pass()
    expect(likes()).toEqual([1, 1])
  })

  it('of `null` has what must keep the record refetched, even with `refetchPatched: false`', async () => {
    const { client, invalidated } = setUp({ '/list': [postOf(7)], '/detail': postOf(7) })
    startLike(client, { refetchPatched: false }, () => null).resolve()
    await pass()
    expect([client.getData('/list'), invalidated()]).toEqual([[], ['/detail']])
  })

  it.each(['resolve', 'reject'])(
    'is taken by a first load, until its write may %s',
    async (end) => {
      const { client } = setUp()
      const write = startLike(client, { refetchPatched: false })
      const fetcher = manual()
      const likes = watch(
        createQuery(client, { key: ['detail'], fetcher, select: (own) => own.likes }),
      )
      fetcher.calls[0].resolve(postOf(7))
      await pass()
      write[end]()
      await pass()
      expect(likes.history()).toEqual(end === 'resolve' ? [undefined, 1] : [undefined, 1, 0])
      expect(fetcher.calls).toHaveLength(2)
    },
  )
})

describe.each([
  ['an update', (client) => client.updateAll(post(7), like), 1],
  ['a successful write', (client) => (startLike(client).resolve(), pass()), 1],
  ['a failed write', (client) => (startLike(client).reject(new Error('no')), pass()), 0],
  ['an update of another record', (client) => client.updateAll(post(8), like), 0],
])('data from before %s', (_, change, refetches) => {
  it(`that comes as a first load is refetched ${refetches} times`, async () => {
    const { client } = setUp()
    const fetcher = manual()
    const handle = watch(createQuery(client, { key: ['a'], fetcher }))
    await change(client)
    for (const at of [0, 1]) {
      fetcher.calls[at]?.resolve([postOf(7)])
      await pass()
    }
    expect([fetcher.calls.length - 1, handle.get().isFetching]).toEqual([refetches, false])
  })

  it(`that is restored is refetched ${refetches} times`, async () => {
    const { load } = storedApp()
    const item = { key: ['a'], fetcher: vi.fn(() => [postOf(7)]), staleTime: Infinity }
    load().setData(item, [postOf(7)])
    const client = load()
    await pass(1000)
    await change(client)
    watch(createQuery(client, item))
    await pass(1000)
    expect(item.fetcher).toHaveBeenCalledTimes(refetches)
  })
})

it.each([
  [7, true],
  [8, false],
])('a page that overlaps an update of 7 and holds %i is refetched: %s', async (id, isRefetched) => {
  const { client } = setUp()
  const fetcher = manual()
  const feed = watch(createInfiniteQuery(client, pagesOf(fetcher)))
  fetcher.calls[0].resolve([postOf(7)])
  await pass()
  void feed.fetchNextPage()
  client.updateAll(post(7), like)
  fetcher.calls[1].resolve([postOf(id)])
  await pass()
  expect(feed.get().isFetching).toBe(isRefetched)
})

it.each(['invalidate', 'remove'])(
  '%s reaches a first load that turns out to hold the record',
  async (method) => {
    const { client } = setUp()
    const fetcher = manual()
    watch(createQuery(client, { key: ['a'], fetcher }))
    await client[method](post(7))
    fetcher.calls[0].resolve([postOf(7)])
    await pass()
    expect(fetcher.calls).toHaveLength(2)
  },
)

it('a record that a live event brings takes the outstanding patch', async () => {
  const { client } = setUp()
  const { fetcher, last } = manualSource()
  const live = liveFeed({ key: ['feed'], fetcher }, { apply: (_, { data }) => [data] })
  watch(createQuery(client, { key: ['a'], fetcher: () => [], live }))
  await pass(100)
  const write = startLike(client)
  last().send(postOf(7))
  await pass(100)
  expect(post.find(client, 7).likes).toBe(1)
  write.reject(new Error('refused'))
  await pass()
  expect(client.getData({ key: ['a'] })).toEqual([])
})

it('a call that names one entry says where a record goes', () => {
  expect(() => setUp().client.setData(post(7), like)).toThrow(
    `\`updateAll\`${detail(' or `patch.all`')}`,
  )
})
