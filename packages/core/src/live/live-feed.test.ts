import {
  createClient,
  createInfiniteQuery,
  createMutation,
  createQueries,
  createQuery,
  fromWebSocket,
  inspect,
  liveFeed,
  toList,
} from '@tidewell/core'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { mustBe } from '../../../../test/support/build.ts'
import { add, liveQuery } from '../../../../test/support/live.ts'
import { manual } from '../../../../test/support/manual.ts'
import { stubPage } from '../../../../test/support/page.ts'
import { serve } from '../../../../test/support/server.ts'
import { begin, drop, eventually } from '../../../../test/support/stream.ts'
import { fakeTimeClient, pass, watch } from '../../../../test/support/watch.ts'

describe('the feed', () => {
  it('is connected while an enabled handle watches, and applies each event once', async () => {
    const apply = vi.fn(add)
    const { follow, followLive, send, connections, last } = liveQuery({ rules: { apply } })
    follow({ enabled: false })
    expect(connections).toHaveLength(0)
    const [first, second] = [await followLive(), follow()]
    await send(1)
    first.leave()
    await pass()
    await send(2)
    expect([second.get().data, apply.mock.calls.length]).toEqual([[1, 2], 2])
    second.leave()
    await pass()
    expect([connections.length, last().signal.aborted]).toEqual([1, true])
  })

  it('is shared by a later entry, which is replayed nothing and fetched once', async () => {
    const { client, query, followLive, send, answer, connections, fetches } = liveQuery()
    await followLive()
    await send(1)
    const list = watch(createQueries(client, [{ ...query, key: ['other'] }]))
    await pass()
    await answer(['other'])
    await send(2)
    expect(list.get()).toMatchObject([{ data: ['other', 2], isLive: true }])
    expect([connections.length, fetches.length]).toEqual([1, 3])
  })

  it('follows the options: a new `apply` on the same connection, a new key on another', async () => {
    const { query, followLive, send, fetcher, connections } = liveQuery()
    const handle = await followLive()
    const live = (name: string) => liveFeed({ key: [name], fetcher }, { apply: () => ['new'] })
    handle.setOptions({ ...query, live: live('feed') })
    await send(1)
    expect(handle.get()).toMatchObject({ data: ['new'], isLive: true })
    handle.setOptions({ ...query, live: live('other') })
    expect(handle.states.at(-1).isLive).toBe(false)
    expect(connections.map(({ signal }) => signal.aborted)).toEqual([true, false])
  })

  it('is not opened by a loader, nor closed by cancel()', async () => {
    const { client, query, followLive, answer, connections } = liveQuery()
    void client.prefetch({ ...query, key: ['loaded'] })
    await answer([])
    expect(connections).toHaveLength(0)
    const handle = await followLive()
    client.cancel()
    expect(handle.get().isLive).toBe(true)
  })

  it('waits after a reset with no refetch, until the data is asked for', async () => {
    const { client, followLive, connections } = liveQuery()
    const handle = await followLive()
    await client.reset({ refetch: false })
    await pass(1000)
    expect(connections.map(({ signal }) => signal.aborted)).toEqual([true])
    void handle.refetch()
    expect(connections).toHaveLength(2)
  })
})

describe('catching up', () => {
  it('shows a fetch from before the feed opened, and then fetches once more', async () => {
    const { follow, open, answer, fetches } = liveQuery()
    const handle = follow()
    await open()
    await answer([1])
    expect(handle.get()).toMatchObject({ data: [1], isLive: false, isFetching: true })
    await answer([1, 2])
    await pass(60_000)
    expect([handle.get().isLive, fetches.length]).toEqual([true, 2])
  })

  it('fetches initial data once the feed opens, even if a value is set meanwhile', async () => {
    const { client, query, follow, open, fetches } = liveQuery({ query: { initialData: [1] } })
    follow()
    await pass()
    expect(fetches).toHaveLength(0)
    await open()
    client.setData(query, [2])
    await pass()
    expect(fetches.map(({ signal }) => signal.aborted)).toEqual([true, false])
  })

  it.each([
    ['resumes from an id', 'id: 1\n', 2],
    ['has no id to resume from', '', 3],
  ])('over HTTP, after a reconnection that %s', async (_, id, count) => {
    const { url, requests } = await serve((request, response) =>
      request.url === '/list' ? [] : void begin(response),
    )
    const client = createClient({ baseUrl: url, retry: { delay: 0 } })
    onTestFinished(client.dispose)
    const handle = watch(
      createQuery(client, { url: '/list', live: liveFeed('/feed', { apply: add }) }),
    )
    const sent = (path: string) => requests.filter((request) => request.url === path)
    await eventually(() => handle.get().isLive)
    drop(sent('/feed')[0].response, `${id}data: a\n\n`)
    await eventually(() => handle.history('isLive').length === 4)
    expect(sent('/list')).toHaveLength(count)
  })

  it('applies events to what is shown during a fetch, and again to its answer', async () => {
    const { followLive, send, answer, fetches } = liveQuery()
    const handle = await followLive([1])
    void handle.refetch()
    await pass()
    await send(3)
    await answer([1, 2])
    expect([handle.history().slice(-2), fetches.length]).toEqual([
      [
        [1, 3],
        [1, 2, 3],
      ],
      3,
    ])
  })

  it('does the same for a page', async () => {
    const { client, query, open, answer, send } = liveQuery({
      rules: {
        apply: (data: any, { data: gone }: any) => ({
          ...data,
          pages: data.pages.map((page: any) => page.filter((n: number) => n !== gone)),
        }),
      },
      query: { initialPageParam: 0, getNextPageParam: () => 1 },
    })
    const handle = watch(createInfiniteQuery(client, query))
    await open()
    for (const _ of [1, 2]) await answer([1, 2])
    void handle.fetchNextPage()
    await send(1, 3)
    await answer([3, 4])
    expect(handle.get()).toMatchObject({ data: { pages: [[2], [4]] }, isLive: true })
  })

  it.each([{ apply: add }, {}])(
    'lands every poll under a change every 40 ms (%#)',
    async (rules) => {
      let sent = 0
      const fetcher = () => new Promise((resolve) => setTimeout(resolve, 100, [`poll ${++sent}`]))
      const { client, follow, last } = liveQuery({
        rules,
        opensAtOnce: true,
        query: { fetcher, refetchInterval: 50 },
      })
      let landed = 0
      client.on(({ type }) => type === 'success' && landed++)
      const handle = follow()
      for (let change = 0; change < 50; change++) await pass(last().send(change) ?? 40)
      expect(landed).toBeGreaterThanOrEqual(13)
      expect(sent - landed).toBe(Number(handle.get().isFetching))
    },
  )

  it('keeps a bounded log for a snapshot that hangs, and makes up for it with a fetch', async () => {
    const refs: WeakRef<object>[] = []
    const { follow, open, answer, send, fetches } = liveQuery({ rules: { apply: () => undefined } })
    const handle = follow()
    await open()
    await answer([])
    for (let burst = 0; burst < 30; burst++) {
      const events = Array.from({ length: 1000 }, () => ({}))
      refs.push(new WeakRef(events[0]))
      await send(...events)
    }
    globalThis.gc!()
    expect(refs.filter((ref) => ref.deref()).length).toBeLessThanOrEqual(11)
    await answer(['late'])
    expect(handle.get()).toMatchObject({ data: ['late'], isLive: false })
    await answer(['current'])
    expect([handle.get().isLive, fetches.length]).toEqual([true, 3])
  })

  it('keeps the error of a failed fetch, and does not fetch for each event', async () => {
    const { follow, open, send, fetches } = liveQuery({ query: { initialData: [] } })
    const handle = follow()
    await open()
    await pass(fetches[0].reject(new Error('down')) ?? 0)
    await send(1)
    expect(handle.get()).toMatchObject({ data: [1], isError: true, isLive: false })
    expect(fetches).toHaveLength(1)
  })
})

describe('a failed catch-up', () => {
  async function failCatchUp(thrown: unknown, reconnect: unknown = { delay: '2s', jitter: false }) {
    const setting = liveQuery({ query: { initialData: [] }, stream: { reconnect } })
    const handle = setting.follow()
    const fail = () => pass(setting.fetches.at(-1)!.reject(thrown) ?? 0)
    await setting.open()
    await fail()
    return { ...setting, handle, fail }
  }

  it('is repeated with backoff until the data is live', async () => {
    const { handle, fail, answer, fetches } = await failCatchUp(new Error('down'))
    await pass(2000)
    await fail()
    await pass(3999)
    expect(fetches).toHaveLength(2)
    await pass(1)
    await answer([1])
    await pass(60_000)
    expect(handle.states.at(-1)).toMatchObject({ data: [1], error: null, isLive: true })
    expect(fetches).toHaveLength(3)
  })

  it.each([
    ['a refusal', { status: 403 }, true, 1],
    ['a feed that does not reconnect', new Error('down'), false, 1],
    ['the limit of `reconnect`', new Error('down'), 1, 2],
  ])('is given up for %s', async (_, thrown, reconnect, count) => {
    const { fail, fetches } = await failCatchUp(thrown, reconnect)
    await pass(60_000)
    await fail()
    await pass(60_000)
    expect(fetches).toHaveLength(count)
  })

  it.each(['leave', 'reset', 'dispose'])('is not repeated after a %s', async (end) => {
    const { client, handle, fetches } = await failCatchUp(new Error('down'))
    await (end === 'leave' ? handle.leave() : client[end]({ refetch: false }))
    await pass(60_000)
    expect(fetches).toHaveLength(1)
  })

  it('is repeated for an event with no `apply`', async () => {
    const { followLive, send, answer, fetches } = liveQuery({ rules: {} })
    const handle = await followLive()
    await send('changed')
    await pass(fetches[2].reject(new Error('down')) ?? 1000)
    await answer([1])
    expect(handle.get()).toMatchObject({ data: [1], error: null })
  })
})

describe('`since`', () => {
  const rules = {
    apply: (list: number[], { data }: any) => [...list, data],
    since: (list: number[]) => list.at(-1),
  }

  it('connects from each snapshot and resumes from the data, with no other fetch', async () => {
    const { follow, answer, send, last, connections, fetches } = liveQuery({
      rules,
      opensAtOnce: true,
    })
    const handle = follow()
    await pass()
    expect(connections).toHaveLength(0)
    await answer([1])
    await send(2)
    await pass(last().fail() ?? 100)
    await send(3)
    expect([handle.get().data, handle.get().isLive, fetches.length]).toEqual([[1, 2, 3], true, 1])
    void handle.refetch()
    await pass()
    await answer([1, 2, 3, 4])
    expect(connections.map(({ lastEventId }) => lastEventId)).toEqual(['1', '2', '4'])
  })

  it('connects from fresh data with no fetch, and again from a value that is set', async () => {
    const { client, query, follow, connections, fetches } = liveQuery({
      rules,
      query: { initialData: [0] },
    })
    follow()
    await pass()
    client.setData(query, [7])
    expect([connections.map(({ lastEventId }) => lastEventId), fetches]).toEqual([['0', '7'], []])
  })

  it('is reported if it throws, and the data stays', async () => {
    const { follow, answer, onError } = liveQuery({ rules: { since: (data: any) => data.no.id } })
    const handle = follow()
    await answer([1])
    expect(handle.get()).toMatchObject({ data: [1], error: null })
    expect(onError.mock.calls).toMatchObject([[{ message: expect.stringContaining('`since`') }]])
  })
})

describe('live data', () => {
  it("does not age, but is refetched by an invalidation or 'always'", async () => {
    const page = stubPage()
    const { client, follow, followLive, answer, fetches } = liveQuery({ query: { staleTime: 0 } })
    await followLive([1])
    await pass(60_000)
    page.focus()
    expect(follow({ maxStale: '1s' }).get()).toMatchObject({ data: [1], isFetching: false })
    void client.invalidate()
    await pass()
    await answer([1])
    follow({ refetchOnMount: 'always' })
    expect(fetches).toHaveLength(4)
  })

  it('is published at most once per `throttle`', async () => {
    const { followLive, send } = liveQuery({ stream: { throttle: '1s' } })
    const handle = await followLive()
    handle.states.length = 0
    for (let event = 0; event < 100; event++) await send(event)
    expect([handle.states.length, handle.get().data.length]).toEqual([2, 100])
  })

  it.each([true, false])(
    'goes under a patch, and costs a refetch only then (%s)',
    async (isUnder) => {
      const { client, query, followLive, send, fetches } = liveQuery()
      const handle = await followLive()
      const fetcher = manual()
      const optimistic = (_: void, patch: any) =>
        patch(query, (list: unknown[]) => [...list, 'mine'])
      createMutation(client, { fetcher, optimistic, refetchPatched: false }).mutate()
      await (isUnder ? send(1) : pass())
      expect(handle.get().data).toEqual(isUnder ? [1, 'mine'] : ['mine'])
      await pass(fetcher.calls[0].resolve() ?? 0)
      expect(fetches).toHaveLength(isUnder ? 3 : 2)
    },
  )
})

describe('the end of a feed', () => {
  const apply = (list: unknown[], event: any) => {
    if (event.data === 'bad') throw new Error('cannot')
    return event.data === 'later' ? Promise.resolve(list) : add(list, event)
  }

  it.each<[string, (feed: any) => void, string[]]>([
    ['a clean end', (feed) => feed.end(), []],
    ['a refusal', (feed) => feed.fail({ status: 403, message: 'no' }), ['stream feed: no']],
    ['a throwing `apply`', (feed) => feed.send('bad', 2), ['`apply` of stream feed: cannot']],
    [
      'an async `apply`',
      (feed) => feed.send('later'),
      [expect.stringContaining(mustBe('data', 'a value and not a promise'))],
    ],
  ])('by %s keeps the data, as an ordinary stale query', async (_, end, messages) => {
    const { client, follow, followLive, last, onError, fetches } = liveQuery({ rules: { apply } })
    const handle = await followLive()
    last().send(1)
    await pass(end(last()) ?? 60_000)
    expect(handle.states.at(-1)).toMatchObject({ data: [1], error: null, isLive: false })
    expect(onError.mock.calls.map(([error]) => error.message)).toEqual(messages)
    expect([client.stats().streams, fetches.length, inspect(client)[0].isStale]).toEqual([
      0,
      2,
      true,
    ])
    expect(follow().get().isFetching).toBe(true)
  })

  it.each(['refetch', 'focus', 'online'])('lasts until the next %s', async (cause) => {
    const page = stubPage()
    const { followLive, last, open, answer, send, connections } = liveQuery()
    const handle = await followLive()
    await pass(last().end() ?? 60_000)
    if (cause === 'refetch') void handle.refetch()
    else page[cause]()
    await pass()
    await answer([1])
    await open()
    await answer([1, 2])
    await send(3)
    expect(handle.get()).toMatchObject({ data: [1, 2, 3], isLive: true })
    expect(connections).toHaveLength(2)
  })

  it('with `since` lasts until a refetch, from whose snapshot it resumes', async () => {
    const rules = { apply, since: (list: number[]) => list.at(-1) }
    const { follow, last, answer, connections, fetches } = liveQuery({ rules, opensAtOnce: true })
    const handle = follow()
    await answer([1])
    await pass(last().send('bad') ?? 20)
    void handle.refetch()
    await pass()
    await answer([1, 2])
    expect(connections.map(({ lastEventId }) => lastEventId)).toEqual(['1', '2'])
    expect([handle.get().isLive, fetches.length]).toEqual([true, 2])
  })

  it('outlasts polls, invalidations and a focus that refetches nothing', async () => {
    const page = stubPage()
    const query = { fetcher: async () => [], refetchInterval: '1s', refetchOnFocus: false }
    const { client, follow, last, connections } = liveQuery({ query, opensAtOnce: true })
    follow()
    await pass()
    await pass(last().end() ?? 0)
    page.focus()
    void client.invalidate()
    await pass(5000)
    expect(connections).toHaveLength(1)
  })

  it('by an `apply` that throws on an answer lets that answer land', async () => {
    const { follow, open, send, answer, onError } = liveQuery({ rules: { apply } })
    const handle = follow()
    await open()
    await send(2, 'bad')
    await answer([1])
    expect([handle.get().data, onError.mock.calls.length]).toEqual([[1, 2], 1])
  })
})

it.each([
  [mustBe('live'), { live: '/feed' }],
  [mustBe('apply', 'a function'), { live: liveFeed('/feed', { apply: 1 as never }) }],
  [mustBe('apply', 'in the second'), { live: liveFeed({ url: '/feed', apply: add } as never) }],
  [mustBe('collect'), { live: liveFeed({ url: '/feed', collect: toList() } as never) }],
  [mustBe('throttle', 'in the first'), { live: liveFeed('/feed', { throttle: 1 }) }],
  [mustBe('url', 'given to fromWebSocket()'), { live: liveFeed('ws://127.0.0.1/') }],
  ['`throttle`', { live: liveFeed({ url: '/feed', throttle: -1 }) }],
  [
    mustBe('since', 'left out with fromWebSocket'),
    { live: liveFeed(fromWebSocket('ws://127.0.0.1/'), { since: () => 1 }) },
  ],
  [
    mustBe('since', 'left out on an infinite query'),
    { live: liveFeed('/feed', { since: () => 1 }), initialPageParam: 0, getNextPageParam: () => 1 },
  ],
])('a bad feed is a usage error that says "%s"', (message, options) => {
  const client = fakeTimeClient({ baseUrl: 'http://127.0.0.1' })
  const { error } = createQuery(client, {
    key: ['list'],
    fetcher: manual(),
    ...options,
  } as any).get()
  expect(error).toMatchObject({ kind: 'usage', message: expect.stringContaining(message) })
})
