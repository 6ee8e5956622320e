import { createClient, createQuery, dehydrate, hydrate, liveFeed } from '@tidewell/core'
import { persist } from '@tidewell/core/offline'
import { memoryStorage } from '@tidewell/core/storage'
import { describe, expect, it } from 'vitest'
import { add, liveQuery } from '../../../../test/support/live.ts'
import { until } from '../../../../test/support/real-io.ts'
import { serve } from '../../../../test/support/server.ts'
import { begin, sse } from '../../../../test/support/stream.ts'
import { browser, elapse, exchange } from '../../../../test/support/tabs.ts'
import { fakeTimeClient, pass, watch } from '../../../../test/support/watch.ts'

const since = (list: number[]) => list.at(-1)

describe.each([
  ['is fetched once the feed opens', { apply: add }, '', 1],
  ['with `since` resumes the feed, with no fetch', { apply: add, since }, '2', 0],
])('data from elsewhere %s', (_, rules, lastEventId, count) => {
  async function expectCatchUp({ follow, open, last, fetches }: ReturnType<typeof liveQuery>) {
    const handle = follow()
    await pass()
    expect([handle.get().data, fetches.length]).toEqual([[1, 2], 0])
    await open()
    expect([last().lastEventId, fetches.length]).toEqual([lastEventId, count])
  }

  it('if it was restored, with the events of the last visit', async () => {
    const storage = memoryStorage()
    const visit = () =>
      liveQuery({
        rules,
        client: fakeTimeClient({ staleTime: Infinity, plugins: [persist({ storage })] }),
      })
    const first = visit()
    first.follow()
    await pass()
    await first.answer([1])
    await first.open()
    await first.answer([1])
    await first.send(2)
    await pass(1000)
    first.client.dispose()
    await expectCatchUp(visit())
  })

  it('if it was hydrated', async () => {
    const page = liveQuery({ rules })
    const server = createClient()
    await server.prefetch({ ...page.query, fetcher: () => [1, 2] })
    hydrate(page.client, dehydrate(server))
    await expectCatchUp(page)
  })
})

it('a live entry that is hydrated catches up again', async () => {
  const { client, query, followLive, answer } = liveQuery()
  const handle = await followLive()
  await pass(10)
  const server = createClient()
  server.setData(query, [1])
  hydrate(client, dehydrate(server))
  await pass()
  expect(handle.get()).toMatchObject({ data: [1], isLive: false })
  await answer([1, 2])
  expect(handle.get().isLive).toBe(true)
})

describe('beside syncTabs', () => {
  async function setUp() {
    const { url, requests } = await serve((request, response) =>
      request.url === '/list' ? [] : void begin(response),
    )
    const tabs = browser({ baseUrl: url })
    const sent = (path: string) => requests.filter((request) => request.url === path)
    async function follow(options: object = {}) {
      const client = tabs.open()
      const live = liveFeed(
        { url: '/feed', throttle: 0 },
        { apply: (list: string[], { data }) => [...list, data] },
      )
      const handle = watch(createQuery(client, { url: '/list', live, ...options }))
      await until(() => handle.get().isLive)
      return Object.assign(handle, { client })
    }
    return { open: tabs.open, sent, follow }
  }

  it('tabs share the connection, and each applies its events once', async () => {
    const { sent, follow } = await setUp()
    const handles = [await follow(), await follow()]
    sent('/feed')[0].response.write(sse('a'))
    await until(() => handles.every((handle) => handle.get().data?.length))
    await exchange()
    expect(handles.map((handle) => handle.get().data)).toEqual([['a'], ['a']])
    expect(sent('/feed')).toHaveLength(1)
  })

  it('what `apply` made is neither sent nor given to a tab that asks, and no data is taken', async () => {
    const { open, sent, follow } = await setUp()
    const listening = open()
    const live = await follow()
    sent('/feed')[0].response.write(sse('a'))
    await until(() => live.get().data?.length)
    await elapse(10)
    expect(listening.getData('/list')).toEqual([])
    listening.setData('/list', ['theirs'])
    await exchange()
    expect(live.get().data).toEqual(['a'])
    listening.dispose()
    live.leave()
    await elapse(10)
    expect(await open().query('/list')).toEqual([])
  })

  it('each tab polls for itself', async () => {
    const { sent, follow } = await setUp()
    const handles = [
      await follow({ refetchInterval: '1s' }),
      await follow({ refetchInterval: '1s' }),
    ]
    const before = sent('/list').length
    await elapse(1000)
    await until(() => handles.every((handle) => !handle.get().isFetching))
    expect(sent('/list')).toHaveLength(before + 2)
  })
})
