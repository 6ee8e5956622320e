import {
  createClient,
  createInfiniteQuery,
  createMutation,
  createQuery,
  dehydrate,
  hydrate,
  infiniteQueryOptions,
} from '@tidewell/core'
import { describe, expect, test, vi } from 'vitest'
import { manual } from '../../../../test/support/manual.ts'
import { serve } from '../../../../test/support/server.ts'
import { fakeTimeClient, pass, watch } from '../../../../test/support/watch.ts'

const HOUR = 3_600_000
const me = { key: ['me'] }
const viaJson = (state) => JSON.parse(JSON.stringify(state))

/** The state of a server whose clock is `lead` ahead, with data that is `age` old. */
function stateOf(data, { lead = 0, age = 0, scope } = {}) {
  const now = Date.now()
  const server = createClient({ scope })
  vi.setSystemTime(now + lead - age)
  server.setData(me, data)
  vi.setSystemTime(now + lead)
  const state = dehydrate(server)
  vi.setSystemTime(now)
  return state
}

describe('dehydrate', () => {
  test('gives plain JSON that a client with another base can use, with no header in it', async () => {
    const { url, requests } = await serve(() => ({ id: 7 }))
    const user = { url: '/users/7', headers: { 'x-own': 'secret' }, tags: ['user'] }
    const server = createClient({ baseUrl: url, headers: { authorization: 'secret' } })
    await server.query(user)
    const state = dehydrate(server)
    expect(viaJson(state)).toStrictEqual(state)
    expect(JSON.stringify(state)).not.toContain('secret')

    const client = createClient({ baseUrl: `${url}/api`, staleTime: '1h' })
    hydrate(client, viaJson(state))
    expect(dehydrate(client, { tags: ['user'], prefix: '/users' }).entries).toHaveLength(1)
    expect(await client.query(user)).toEqual({ id: 7 })
    expect(requests).toHaveLength(1)
  })

  test('leaves out failures, fetches in flight, patches, and what a filter does not match', async () => {
    const client = fakeTimeClient()
    client.setData(me, 'confirmed')
    client.setData({ key: ['other'] }, null)
    watch(createQuery(client, { key: ['slow'], fetcher: manual() }))
    watch(createQuery(client, { key: ['bad'], fetcher: () => Promise.reject(new Error('no')) }))
    const optimistic = (_, patch) => patch(me, () => 'hoped for')
    createMutation(client, { fetcher: manual(), optimistic }).mutate()
    await pass()
    expect(dehydrate(client).entries.map(({ data }) => data)).toEqual(['confirmed', null])
    expect(dehydrate(client, me).entries).toHaveLength(1)
  })

  test('carries pages, and the cursor that their headers gave', async () => {
    const { url, requests } = await serve(({ number }, response) => {
      response.setHeader('x-next', `after-${number}`)
      return number
    })
    const feed = infiniteQueryOptions({
      request: (cursor) => ({ url: '/feed', query: { cursor } }),
      initialPageParam: undefined,
      getNextPageParam: (_, { headers }) => headers.get('x-next'),
    })
    const [server, client] = [1, 2].map(() => createClient({ baseUrl: url, staleTime: '1h' }))
    await server.query(feed)
    hydrate(client, viaJson(dehydrate(server)))
    const { data } = await createInfiniteQuery(client, feed).fetchNextPage()
    expect(data.pages).toEqual([1, 2])
    expect(requests.map((request) => request.url)).toEqual(['/feed', '/feed?cursor=after-1'])
  })
})

describe('hydrate', () => {
  const isFresh = async (client, staleTime) =>
    (await client.query({ ...me, staleTime, fetcher: () => 'fetched' })) !== 'fetched'

  test('replaces older data and tells its listeners, but never newer data', async () => {
    const client = fakeTimeClient({ staleTime: '1h' })
    client.setData(me, 'local')
    const query = watch(createQuery(client, { ...me, fetcher: manual() }))
    await pass(1000)
    hydrate(client, stateOf('older', { age: 2000 }))
    hydrate(client, stateOf('newer'))
    expect(query.history()).toEqual(['local', 'newer'])
  })

  test.each([0, HOUR])('keeps the age of data from a clock %i ms ahead', async (lead) => {
    const client = fakeTimeClient()
    hydrate(client, stateOf('Ada', { lead, age: 4000 }))
    await pass(999)
    expect(await isFresh(client, '5s')).toBe(true)
    await pass(1)
    expect(await isFresh(client, '5s')).toBe(false)
  })

  test('counts the time that a page spent in a cache', async () => {
    const client = fakeTimeClient()
    const state = stateOf('Ada')
    await pass(HOUR)
    hydrate(client, state)
    expect(client.getData(me)).toBe('Ada')
    expect(await isFresh(client, '5m')).toBe(false)
  })

  test('does not take a state from a clock that is ahead for newer the second time', async () => {
    const client = fakeTimeClient()
    const state = stateOf('Ada', { lead: HOUR })
    hydrate(client, state)
    await pass(1000)
    client.setData(me, 'edited')
    await pass(1000)
    hydrate(client, viaJson(state))
    expect(client.getData(me)).toBe('edited')
  })

  test('keeps invalidated data stale', async () => {
    const [server, client] = [fakeTimeClient(), fakeTimeClient()]
    server.setData(me, 'Ada')
    await server.invalidate()
    hydrate(client, dehydrate(server))
    expect(await isFresh(client, Infinity)).toBe(false)
  })

  test.each([
    ['ada', 'ada', 'Ada'],
    ['ada', 'grace', undefined],
    ['ada', undefined, undefined],
    [undefined, 'ada', undefined],
  ])('takes scope %s into scope %s as %s', (from, scope, expected) => {
    const client = fakeTimeClient({ scope })
    hydrate(client, viaJson(stateOf('Ada', { scope: from })))
    expect(client.getData(me)).toBe(expected)
  })

  const withEntry = (entry) => (state) => ({ ...state, entries: [...state.entries, entry] })
  const good = { signature: 'x', data: 1, updatedAt: 0 }

  test.each([
    [() => null, 'not what dehydrate() returns'],
    [() => '[]', 'deserialize()'],
    [(state) => ({ ...state, version: 2 }), 'version 2'],
    [(state) => ({ ...state, dehydratedAt: NaN }), '`dehydratedAt`'],
    [(state) => ({ ...state, entries: {} }), '`entries` is not an array'],
    [(state) => ({ ...state, renders: [good] }), '`renders[0]`, `place`'],
    [withEntry(null), '`entries[1]`, `signature`'],
    [withEntry({ ...good, updatedAt: 'now' }), '`updatedAt`'],
    [withEntry({ ...good, data: undefined }), '`data`'],
    [withEntry({ ...good, url: 7 }), '`url`'],
    [withEntry({ ...good, tags: 'user' }), '`tags`'],
    [withEntry({ ...good, key: [() => {}] }), '`key`'],
  ])('refuses damaged state %#, takes none of it, and stays usable', (damage, reason) => {
    const client = fakeTimeClient()
    expect(() => hydrate(client, damage(stateOf('Ada')))).toThrow(
      expect.objectContaining({ kind: 'parse', message: expect.stringContaining(reason) }),
    )
    expect(client.stats().entries).toBe(0)
    hydrate(client, stateOf('Ada'))
    expect(client.getData(me)).toBe('Ada')
  })
})
