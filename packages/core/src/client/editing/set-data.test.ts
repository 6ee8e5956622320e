import {
  createClient,
  createInfiniteQuery,
  createMutation,
  createQueries,
  createQuery,
  dehydrate,
  hydrate,
  inspect,
} from '@tidewell/core'
import { describe, expect, it, vi } from 'vitest'
import { z } from 'zod'
import { detail, mustBe } from '../../../../../test/support/build.ts'
import { manual } from '../../../../../test/support/manual.ts'
import { storedApp } from '../../../../../test/support/stored.ts'
import { browser, elapse } from '../../../../../test/support/tabs.ts'
import { fakeTimeClient, pass, watch } from '../../../../../test/support/watch.ts'

const append = (item) => (list) => [...list, item]

describe.each([
  ['setData', (client, name, update) => client.setData(name, update)],
  ['updateAll', (client, name, update) => client.updateAll(name, update)],
])('an updater of %s', (_, edit) => {
  /** A stale list that is being fetched again. */
  async function refetching(fetcher = manual(), options = {}) {
    const client = fakeTimeClient({ staleTime: '1m' })
    const rows = { key: ['rows'], fetcher, ...options }
    client.setData(rows, ['old'])
    await pass(60_000)
    return { client, rows, handle: watch(createQuery(client, rows)), calls: fetcher.calls }
  }

  it('runs once, and has the server asked again in place of the answer that it overlaps', async () => {
    const { client, rows, handle, calls } = await refetching()
    const update = vi.fn(append('mine'))
    edit(client, rows, update)
    calls[0].resolve(['theirs'])
    await pass()
    expect(inspect(client)[0].isStale).toBe(true)
    calls[1].resolve(['theirs', 'mine'])
    await pass()
    expect(handle.history()).toEqual([['old'], ['old', 'mine'], ['theirs', 'mine']])
    expect([update.mock.calls.length, inspect(client)[0].isStale]).toEqual([1, false])
  })

  it("keeps the data's age, here, in storage and in a dehydrated state", async () => {
    const { load } = storedApp()
    const client = load({}, { staleTime: '1m' })
    const rows = { key: ['rows'], fetcher: vi.fn(() => ['new']) }
    client.setData(rows, ['old'])
    await pass(50_000)
    edit(client, rows, append('mine'))
    expect(inspect(client)[0]).toMatchObject({ isStale: false, updatedAt: Date.now() })
    await pass(10_000)
    const hydrated = createClient({ staleTime: '1m' })
    hydrate(hydrated, JSON.parse(JSON.stringify(dehydrate(client))))
    expect([client, hydrated].map((each) => inspect(each)[0].isStale)).toEqual([true, true])
    expect(await load({}, { staleTime: '1m' }).query(rows)).toEqual(['new'])
  })

  it('causes no hot loop however long it keeps coming, and a fetch soon after it stops', async () => {
    const fetcher = vi.fn(() => new Promise((resolve) => setTimeout(resolve, 100, ['new'])))
    const { client, rows, handle } = await refetching(fetcher)
    const awaited = vi.fn()
    void client.query(rows).then(awaited)
    for (let count = 0; count < 1500; count++) {
      edit(client, rows, () => [count])
      await pass(40)
    }
    expect(fetcher.mock.calls.length).toBeLessThan(12)
    expect(awaited).toHaveBeenCalled()
    await pass(700)
    expect(handle.get()).toMatchObject({ data: ['new'], isFetching: false })
    expect(vi.getTimerCount()).toBe(0)
  })

  it("does not take the place of another tab's fetch", async () => {
    const { open } = browser({ staleTime: 0 })
    const [a, b] = [open(), open()]
    const rows = { key: ['rows'], fetcher: manual() }
    a.setData(rows, ['old'])
    await elapse(100)
    const handle = watch(createQuery(b, rows))
    await elapse(100)
    edit(a, rows, append('mine'))
    await elapse(100)
    rows.fetcher.calls[1].resolve(['theirs', 'mine'])
    await elapse(100)
    expect(handle.history()).toEqual([['old'], ['old', 'mine'], ['theirs', 'mine']])
  })

  it('is refused if it is async', () => {
    const client = fakeTimeClient()
    client.setData('/a', 1)
    expect(() => edit(client, '/a', async () => 2)).toThrow(
      mustBe('data', 'a value and not a promise, so an updater cannot be async'),
    )
    expect(client.getData('/a')).toBe(1)
  })
})

const feed = {
  key: ['feed'],
  fetcher: ({ pageParam }) => [pageParam],
  initialPageParam: 1,
  getNextPageParam: ([last]) => last + 1,
}

describe('updateAll', () => {
  it('edits the matches that have data, paged ones too, and tells each listener once', async () => {
    const client = fakeTimeClient({ staleTime: Infinity })
    const lists = [1, 2, 3].map((id) => ({ key: ['feed', id], fetcher: () => [id] }))
    const all = watch(createQueries(client, lists))
    const pages = watch(createInfiniteQuery(client, feed))
    watch(createQuery(client, { key: ['feed', 'loading'], fetcher: manual() }))
    client.setData({ key: ['other'] }, [0])
    await pass()
    const before = [all.states.length, pages.states.length]
    const untouched = all.get()[2]
    client.updateAll({ key: ['feed'] }, (data, { isPaged, key }) => {
      if (isPaged) return { ...data, pages: data.pages.map(append('new')) }
      return key[1] === 3 ? undefined : [...data, 'new']
    })
    await pass()
    expect(all.get().map(({ data }) => data)).toEqual([[1, 'new'], [2, 'new'], [3]])
    expect([pages.get().data.pages, client.getData({ key: ['other'] })]).toEqual([
      [[1, 'new']],
      [0],
    ])
    expect([all.states.length - 1, pages.states.length - 1]).toEqual(before)
    expect(all.get()[2]).toBe(untouched)
  })

  it('is seen whole by the first listener, and changes nothing if it throws', () => {
    const client = fakeTimeClient()
    for (const id of [1, 2]) client.setData(`/n/${id}`, id)
    const read = () => inspect(client).map(({ data }) => data)
    expect(() => client.updateAll('/n', (n) => (n === 2 ? JSON.parse('{') : 0))).toThrow('JSON')
    const seen = []
    client.on(() => seen.push(read()))
    client.updateAll('/n', (n) => n * 10)
    expect(seen[0]).toEqual([10, 20])
  })

  it('edits the confirmed data under a patch', async () => {
    const client = fakeTimeClient()
    const fetcher = manual()
    client.setData('/rows', [])
    const optimistic = (_, patch) => patch('/rows', append('patch'))
    createMutation(client, { fetcher, optimistic }).mutate()
    client.updateAll('/rows', append('edit'))
    expect(client.getData('/rows')).toEqual(['edit', 'patch'])
    fetcher.calls[0].reject(new Error('no'))
    await pass()
    expect(client.getData('/rows')).toEqual(['edit'])
  })

  it('says what to write in place of a value', () => {
    expect(() => fakeTimeClient().updateAll('/rows', [])).toThrow(
      mustBe('updateAll', 'given a filter, and then a function of the data'),
    )
  })
})

describe('an entry is named', () => {
  async function withEveryKind() {
    const client = fakeTimeClient({
      baseUrl: 'http://api.test',
      fetch: async () => Response.json(1),
    })
    await Promise.all(
      [
        { request: () => '/feed', initialPageParam: 1, getNextPageParam: () => null },
        { url: '/feed', method: 'POST', body: {} },
        { url: '/feed', schema: z.number() },
        { url: '/feed', headers: { 'x-a': '1' } },
        { url: '/feed', key: ['named'] },
      ].map(client.query),
    )
    const mark = (data) => (data.pages ? { ...data, pages: [2] } : 2)
    const values = () => inspect(client).map(({ data }) => data.pages?.[0] ?? data)
    return { client, mark, values }
  }

  it.each([
    ['an updater', (client, entry, mark) => client.setData(entry, mark)],
    ['a value', (client, entry, mark) => client.setData(entry, mark(client.getData(entry)))],
    ['a bare signature', (client, { signature }, mark) => client.setData({ signature }, mark)],
    [
      'a patch',
      (client, entry, mark) =>
        createMutation(client, {
          fetcher: manual(),
          optimistic: (_, patch) => patch(entry, mark),
        }).mutate(),
    ],
  ])('by its description, whatever its kind, for %s', async (_, edit) => {
    const { client, mark, values } = await withEveryKind()
    for (const entry of inspect(client, '/feed')) edit(client, entry, mark)
    expect(values()).toEqual([2, 2, 2, 2, 2])
  })

  it('by a signature only if it is cached', () => {
    const client = fakeTimeClient()
    expect(client.getData({ signature: 'GET /gone' })).toBeUndefined()
    expect(() => client.setData({ signature: 'GET /gone' }, 1)).toThrow(
      mustBe('signature', "that of a cached entry; else give the query's options"),
    )
  })

  it('with a warning, by a URL that is cached only under other options', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const { client } = await withEveryKind()
    client.setData('/other', () => undefined)
    client.setData('/feed', (data) => data && 2)
    createMutation(client, {
      fetcher: manual(),
      optimistic: (_, patch) => patch('/feed', () => 2),
    }).mutate()
    expect(warn.mock.calls.flat()).toEqual(
      [1, 2].map(() => expect.stringContaining(detail('`updateAll`', '/feed is cached only with'))),
    )
  })

  it("by an infinite query's key, except to set a value or if it has a plain twin", async () => {
    const client = fakeTimeClient()
    const name = { key: ['feed'] }
    await client.query(feed)
    const add = (page) => (data) => ({ ...data, pages: [...data.pages, page] })
    client.setData(name, add('edit'))
    createMutation(client, {
      fetcher: manual(),
      optimistic: (_, patch) => patch(name, add('patch')),
    }).mutate()
    expect(client.getData(name).pages).toEqual([[1], 'edit', 'patch'])
    expect(client.getData({ ...name, fetcher: () => 1 })).toBeUndefined()
    client.setData(name, 'plain')
    expect([client.getData(name), client.getData(feed).pages.length]).toEqual(['plain', 3])
  })
})
