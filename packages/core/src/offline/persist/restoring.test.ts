import { createInfiniteQuery, createQuery, infiniteQueryOptions } from '@tidewell/core'
import { persist } from '@tidewell/core/offline'
import { memoryStorage } from '@tidewell/core/storage'
import { expect, test, vi } from 'vitest'
import { detail, mustBe } from '../../../../../test/support/build.ts'
import { manual } from '../../../../../test/support/manual.ts'
import { counted, delay, hindered, storedApp } from '../../../../../test/support/stored.ts'
import { pass, watch } from '../../../../../test/support/watch.ts'

test('a fresh stored entry needs no request, and keeps its age and its types', async () => {
  const { load } = storedApp()
  const data = { at: new Date(5), ids: new Set([1n]) }
  const user = counted('user')
  load().setData(user, data)
  const updatedAt = Date.now()
  await pass(5000)

  const client = load()
  const events = vi.fn()
  client.on(({ type }) => events(type))
  const query = watch(createQuery(client, user))
  expect(await client.query(user)).toEqual(data)
  expect(query.get()).toMatchObject({ data, updatedAt, isFetching: false })
  expect(query.states.filter((state) => state.data && state.isFetching)).toEqual([])
  expect(events.mock.calls).toEqual([['set']])
  expect(user.fetcher).not.toHaveBeenCalled()
})

test('a stale one shows while it revalidates, and stays if that fails', async () => {
  const { load } = storedApp()
  const user = { key: ['user'], fetcher: manual(), staleTime: 1000 }
  load().setData(user, 'stored')
  await pass(1000)
  const query = watch(createQuery(load(), user))
  await pass()
  expect(query.get()).toMatchObject({ data: 'stored', isFetching: true })
  user.fetcher.calls[0].reject(new Error('offline'))
  await pass()
  expect(query.get()).toMatchObject({ data: 'stored', status: 'error' })
})

test('only the records that are wanted are read, each once', async () => {
  const { load, storage } = storedApp()
  const first = load()
  for (let id = 0; id < 20; id++) first.setData({ key: ['user', String(id)] }, id)
  const calls: string[] = []
  const client = load({ storage: hindered(storage, (method) => calls.push(method)) })
  await pass(1000)
  expect(calls).toEqual([])
  const queries = [1, 2].map(() => watch(createQuery(client, counted('user/7'))))
  await pass(1000)
  expect(queries.map((query) => query.get().data)).toEqual([7, 7])
  expect(calls).toEqual(['keys', 'get'])
})

test('a disabled query shows what is stored', async () => {
  const { load } = storedApp()
  const user = counted('user', { enabled: false, staleTime: 0 })
  load().setData(user, 'stored')
  const query = watch(createQuery(load(), user))
  await pass()
  expect(query.get().data).toBe('stored')
  expect(user.fetcher).not.toHaveBeenCalled()
})

test('a slow restore never replaces a newer response', async () => {
  const { load, storage } = storedApp()
  const user = counted('user')
  load().setData(user, 'stored')
  const slow = {
    ...storage,
    get: (key: string) => Promise.all([storage.get(key), delay(3000)]).then(([value]) => value),
  }
  const query = watch(createQuery(load({ storage: slow }), user))
  await pass(5000)
  expect(query.history()).toEqual([undefined, 'user 1'])
})

test('a slow restore still shows while the request is slower', async () => {
  const { load, storage } = storedApp()
  const user = { key: ['user'], fetcher: manual() }
  load().setData(user, 'stored')
  const query = watch(createQuery(load({ storage: hindered(storage, () => delay(900)) }), user))
  await pass(2000)
  user.fetcher.calls[0].resolve('fetched')
  await pass()
  expect(query.history()).toEqual([undefined, 'stored', 'fetched'])
})

test('setData during a restore beats both the record and the request', async () => {
  const { load, storage } = storedApp()
  const user = counted('user')
  load().setData(user, 'stored')
  const client = load({ storage: hindered(storage, () => delay(50)) })
  const query = watch(createQuery(client, user))
  client.setData(user, 'set')
  await pass(1000)
  expect(query.history()).toEqual([undefined, 'set'])
  expect(user.fetcher).not.toHaveBeenCalled()
})

test('an entry that was collected comes back from its record, and is collected again', async () => {
  const { load, data } = storedApp()
  const user = counted('user', { gcTime: 1000 })
  const client = load()
  for (const _ of [1, 2]) {
    expect(await client.query(user)).toBe('user 1')
    await pass(2000)
    expect(client.stats().entries).toBe(0)
    expect(data()).toEqual(['user 1'])
  }
})

test('pages come back with their header cursors', async () => {
  const { load } = storedApp()
  const fetch = vi.fn(async (input: RequestInfo | URL) => {
    const page = Number(new URL(input as string).searchParams.get('page'))
    return Response.json([page], { headers: { 'x-next': String(page + 1) } })
  })
  const feed = infiniteQueryOptions({
    request: (page: string) => ({ url: 'http://127.0.0.1/feed', query: { page }, fetch }),
    initialPageParam: '1',
    getNextPageParam: (_, { headers }) => headers.get('x-next'),
  })
  for (const pages of [
    [[1], [2]],
    [[1], [2], [3]],
  ]) {
    const query = watch(createInfiniteQuery(load(), feed))
    await vi.waitUntil(() => query.get().hasNextPage)
    await query.fetchNextPage()
    expect(query.get().data?.pages).toEqual(pages)
  }
  expect(fetch).toHaveBeenCalledTimes(3)
})

test('each scope has its own records, which a change of scope keeps', async () => {
  const { load } = storedApp()
  const user = counted('user')
  const client = load({}, { scope: 'ada' })
  const query = watch(createQuery(client, user))
  await pass()
  client.setScope('bob')
  await pass()
  expect(query.history()).toEqual([undefined, 'user 1', undefined, 'user 2'])
  expect(await load({}, { scope: 'ada' }).query(user)).toBe('user 1')
  expect(await load({}, { scope: 'bob' }).query(user)).toBe('user 2')
  expect(await load().query(user)).toBe('user 3')
})

test('a restore that a change of scope overtakes shows nothing', async () => {
  const { load, storage } = storedApp()
  const user = counted('user')
  load({}, { scope: 'ada' }).setData(user, 'of ada')
  const client = load({ storage: hindered(storage, () => delay(50)) }, { scope: 'ada' })
  const query = watch(createQuery(client, user))
  await pass(75)
  client.setScope('bob')
  await pass(1000)
  expect(query.history()).toEqual([undefined, 'user 1'])
})

test.each([
  ['past `maxAge`', { maxAge: '1m' }],
  ['of another `version`', { version: 2 }],
  ['that `filter` leaves out', { filter: '/elsewhere' }],
] as const)('a record %s is dropped', async (_, options) => {
  const { load, keys } = storedApp()
  const user = counted('user', { enabled: false })
  load().setData(user, 'stored')
  await pass(60_000)
  const query = watch(createQuery(load(options), user))
  await pass()
  expect(query.get().data).toBeUndefined()
  expect(keys()).toEqual([])
})

test('expired records that nobody asks for are deleted too', async () => {
  const { load, data } = storedApp()
  load({ maxAge: '1m' }, { scope: 'ada' }).setData({ key: ['old'] }, 'old')
  await pass(60_000)
  load().setData({ key: ['new'] }, 'new')
  await pass(11_000)
  expect(data()).toEqual(['new'])
})

test('a record from the future is shown as stale', async () => {
  const { load } = storedApp()
  const user = counted('user')
  load().setData(user, 'stored')
  await pass()
  vi.setSystemTime(Date.now() - 86_400_000)
  const query = watch(createQuery(load(), user))
  await pass()
  expect(query.history()).toEqual([undefined, 'stored', 'user 1'])
})

test('tags that a restored entry derives go when its data changes', async () => {
  const { load } = storedApp()
  const user = counted('user', { tags: (data: string) => [data] })
  await load().query(user)
  const client = load()
  await client.query(user)
  client.setData(user, 'renamed')
  client.remove({ tags: ['user 1'] })
  expect(client.getData(user)).toBe('renamed')
})

test.each([
  [undefined, '`options` must be'],
  [{}, mustBe('storage')],
  [{ storage: { getItem() {} } }, detail('webStorage(localStorage)', mustBe('storage'))],
  [{ storage: memoryStorage(), maxAge: 'long' }, mustBe('maxAge')],
  [{ storage: memoryStorage(), version: {} }, mustBe('version')],
  [{ storage: memoryStorage(), filters: '/a' }, 'no option `filters`'],
])('bad options are refused: %#', (options: any, message) => {
  expect(() => persist(options)).toThrow(message)
})
