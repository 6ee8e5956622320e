import {
  createClient,
  createHttp,
  createQuery,
  createStream,
  dehydrate,
  hydrate,
  settle,
} from '@tidewell/core'
import { circuitBreaker, dedupe, httpCache } from '@tidewell/core/middleware'
import { memoryStorage } from '@tidewell/core/storage'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { cachedSite, FRESH } from '../../../../test/support/cached-site.ts'
import { stubPage } from '../../../../test/support/page.ts'
import { freezeClock, until } from '../../../../test/support/real-io.ts'
import { serve } from '../../../../test/support/server.ts'
import { counted, never, storedApp } from '../../../../test/support/stored.ts'
import { begin, SSE } from '../../../../test/support/stream.ts'
import { browser, elapse } from '../../../../test/support/tabs.ts'
import { fakeTimeClient, pass, watch } from '../../../../test/support/watch.ts'

const HOUR = 3_600_000
const me = { key: ['me'] }
const moveClock = (ms: number) => vi.setSystemTime(Date.now() + ms)

/** Fakes both clocks and the timeouts, and leaves real sockets working. */
function fakeClocks() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date', 'performance'] })
  onTestFinished(() => void vi.useRealTimers())
}

/** What `read` gives a millisecond before `ms` have passed, and when they have. */
async function around(ms: number, read: () => unknown) {
  await pass(ms - 1)
  const before = await read()
  await pass(1)
  return [before, await read()]
}

describe.each([500, 6000, HOUR])('a clock that is set back %i ms', (step) => {
  /** Four seconds pass, which nothing observes, and then the clock is set. */
  async function setBack() {
    await pass(4000)
    moveClock(-step)
  }

  test('leaves data stale at a `staleTime` of 0, and `updatedAt` on the wall clock', async () => {
    const client = fakeTimeClient({ staleTime: 0 })
    const user = counted('user')
    await client.query(user)
    moveClock(-step)
    const query = watch(createQuery(client, user))
    await pass()
    expect(query.get()).toMatchObject({ data: 'user 2', updatedAt: Date.now() })
  })

  test('does not move the end of `staleTime`', async () => {
    const client = fakeTimeClient({ staleTime: '10s' })
    const user = counted('user')
    await client.query(user)
    await setBack()
    expect(await around(6000, () => client.query(user))).toEqual(['user 1', 'user 2'])
    expect(await around(10_000, () => client.query(user))).toEqual(['user 2', 'user 3'])
  })

  test('hides no age by catching up', async () => {
    const client = fakeTimeClient({ staleTime: step, gcTime: '1d' })
    const user = counted('user')
    await client.query(user)
    moveClock(-step)
    await pass(step)
    expect(await client.query(user)).toBe('user 2')
  })

  test('does not move it for data that is edited afterwards', async () => {
    const client = fakeTimeClient({ staleTime: '10s' })
    const user = counted('user')
    await client.query(user)
    await setBack()
    client.setData(user, () => 'edited')
    expect(await around(6000, () => client.query(user))).toEqual(['edited', 'user 2'])
  })

  test('does not move the end of `maxStale`', async () => {
    const client = fakeTimeClient({ maxStale: '10s' })
    client.setData(me, 'old')
    await setBack()
    const shown = () => watch(createQuery(client, { ...me, fetcher: never })).get().data
    expect(await around(6001, shown)).toEqual(['old', undefined])
  })

  test('does not move the end of `gcTime`', async () => {
    const client = fakeTimeClient({ gcTime: '10s' })
    client.setData(me, 'old')
    await setBack()
    expect(await around(6000, () => client.getData(me))).toEqual(['old', undefined])
  })

  test.each([fakeClocks, freezeClock])('does not put off a sweep (%#)', async (fake) => {
    stubPage()
    fake()
    const client = createClient({ gcTime: '10s' })
    client.setData(me, 'old')
    const events: string[] = []
    client.on(({ type }) => events.push(type))
    await setBack()
    expect(await around(6000, () => events.join())).toEqual(['', 'evict'])
  })

  test('does not put off a poll', async () => {
    stubPage()
    const client = fakeTimeClient()
    const job = counted('job', { refetchInterval: '10s' })
    watch(createQuery(client, job))
    await setBack()
    client.setData(job, 'set')
    expect(await around(6000, () => client.getData(job))).toEqual(['set', 'job 2'])
    expect(await around(10_000, () => client.getData(job))).toEqual(['job 2', 'job 3'])
  })

  test('lets a later state replace earlier data', async () => {
    const client = fakeTimeClient()
    client.setData(me, 'earlier')
    await setBack()
    const server = createClient()
    server.setData(me, 'later')
    hydrate(client, dehydrate(server))
    expect(client.getData(me)).toBe('later')
  })

  test.each(['seen', 'new'])('lets no earlier state, %s, replace later data', async (kind) => {
    const client = fakeTimeClient()
    const server = createClient()
    server.setData(me, 'earlier')
    const state = dehydrate(server)
    if (kind === 'seen') hydrate(client, state)
    else client.setData(me, 'first')
    moveClock(-step)
    await pass(10)
    client.setData(me, 'later')
    await pass(10)
    hydrate(client, state)
    expect(client.getData(me)).toBe('later')
  })

  test('dehydrates data with its true age', async () => {
    const client = fakeTimeClient()
    client.setData(me, 'old')
    await setBack()
    const { dehydratedAt, entries } = dehydrate(client)
    expect(dehydratedAt - entries[0].updatedAt).toBe(4000)
  })

  test.each(['staleTime', 'maxAge'])('does not move the end of a record’s %s', async (name) => {
    const { load } = storedApp()
    const limit = { [name]: '10s' }
    const client =
      name === 'maxAge' ? load(limit, { gcTime: 0 }) : load({}, { gcTime: 0, ...limit })
    const user = counted('user')
    await client.query(user)
    await setBack()
    expect(await around(6000, () => client.query(user))).toEqual(['user 1', 'user 2'])
    expect(await around(10_000, () => client.query(user))).toEqual(['user 2', 'user 3'])
  })

  test('leaves a record stale for the next page, even once it has caught up', async () => {
    const { load } = storedApp()
    load().setData(me, 'stored')
    await pass()
    moveClock(-step)
    watch(createQuery(load(), { ...me, fetcher: never }))
    await pass(step)
    expect(await load().query(counted('me'))).toBe('me 1')
  })

  test('lets later data replace earlier data in every tab', async () => {
    const { open } = browser()
    const [a, b] = [open(), open()]
    a.setData(me, 'earlier')
    await elapse(100)
    moveClock(-step)
    b.setData(me, 'later')
    await elapse(100)
    expect([a.getData(me), b.getData(me)]).toEqual(['later', 'later'])
  })

  test.each([
    ['`max-age`', () => httpCache(), 'max-age=10'],
    ['`ttl`', () => httpCache({ ttl: '10s' }), 'public'],
    ['the window of `dedupe`', () => dedupe({ window: '10s' }), 'public'],
  ])('does not move the end of %s', async (_, middleware, control) => {
    fakeClocks()
    let count = 0
    const fetch = async () => Response.json(++count, { headers: { 'cache-control': control } })
    const http = createHttp({ baseUrl: 'http://app.test', fetch, middleware: [middleware()] })
    await http.get('/a')
    await setBack()
    expect(await around(6000, () => http.get('/a'))).toEqual([1, 2])
    expect(await around(10_000, () => http.get('/a'))).toEqual([2, 3])
  })

  test('does not keep a circuit open', async () => {
    fakeClocks()
    const fetch = async () => new Response(null, { status: 503 })
    const spy = vi.fn(fetch)
    const middleware = [circuitBreaker({ threshold: 1, cooldown: '10s' })]
    const http = createHttp({ baseUrl: 'http://app.test', fetch: spy, retry: false, middleware })
    const sent = () => settle(http.get('/a')).then(() => spy.mock.calls.length)
    await sent()
    await setBack()
    expect(await around(6000, sent)).toEqual([1, 2])
  })

  test('does not put off a retry at a date', async () => {
    fakeClocks()
    vi.setSystemTime('2030-01-01T00:00:00Z')
    const dateIn = (ms: number) => new Date(Date.now() + ms).toUTCString()
    const headers = { date: dateIn(0), 'retry-after': dateIn(10_000) }
    const fetch = vi.fn(async () => new Response(null, { status: 503, headers }))
    moveClock(-step)
    void settle(createHttp({ fetch, retry: { limit: 1 } }).get('/a'))
    expect(await around(10_000, () => fetch.mock.calls.length)).toEqual([1, 2])
  })

  test('does not hold back a throttled stream', async () => {
    const { url, requests } = await serve((_, response) => void begin(response, SSE))
    fakeClocks()
    const stream = watch(createStream(createClient(), { url, throttle: 3900 }))
    onTestFinished(stream.leave)
    await until(() => stream.get().status === 'open')
    await setBack()
    requests[0].response.write('data: 1\n\n')
    await until(() => stream.get().data !== undefined)
    expect(stream.get().status).toBe('open')
  })
})

test('a message that was on its way when the clock was set back loses to later data', async () => {
  const { open } = browser()
  const [a, b] = [open(), open()]
  await elapse(100)
  a.setData(me, 'earlier')
  await Promise.resolve()
  moveClock(-HOUR)
  b.setData(me, 'later')
  await elapse(100)
  expect([a.getData(me), b.getData(me)]).toEqual(['later', 'later'])
})

test('a cached response from the future is stale for a cache that never saw the clock move', async () => {
  fakeClocks()
  const storage = memoryStorage()
  const { http, defaults } = await cachedSite(FRESH, { storage })
  await http.get('/a')
  await pass()
  const next = () => createHttp({ ...defaults, middleware: [httpCache({ storage })] }).get('/a')
  expect(await next()).toBe(1)
  moveClock(-HOUR)
  expect(await next()).toBe(2)
})

test('a jump forward and back keeps what is shown, and polls go on', async () => {
  stubPage()
  const client = fakeTimeClient()
  const query = watch(createQuery(client, counted('job', { refetchInterval: '10s' })))
  await pass()
  moveClock(HOUR)
  await pass(10_000)
  moveClock(-HOUR)
  expect(await around(10_000, () => query.get().data)).toEqual(['job 2', 'job 3'])
  expect(query.history()).toEqual([undefined, 'job 1', 'job 2', 'job 3'])
})

test('sleep, in which only the wall clock runs, ages data', async () => {
  const client = fakeTimeClient({ staleTime: '1m' })
  const user = counted('user')
  await client.query(user)
  moveClock(60_000)
  expect(await client.query(user)).toBe('user 2')
})

describe('with a fake `Date` and a real `performance`', () => {
  test('real time ages nothing', async () => {
    freezeClock()
    const client = createClient({ staleTime: '10s' })
    const user = counted('user')
    await client.query(user)
    const later = vi.spyOn(performance, 'now').mockReturnValue(performance.now() + HOUR)
    onTestFinished(() => later.mockRestore())
    expect(await around(10_000, () => client.query(user))).toEqual(['user 1', 'user 2'])
  })

  test('a step back makes earlier data stale, and later data ages as usual', async () => {
    freezeClock()
    const client = createClient({ staleTime: '10s' })
    const user = counted('user')
    await client.query(user)
    moveClock(-HOUR)
    expect(await client.query(user)).toBe('user 2')
    expect(await around(10_000, () => client.query(user))).toEqual(['user 2', 'user 3'])
  })
})

test('a client that outlives a test’s fake timers ages data as usual in the next', async () => {
  const client = fakeTimeClient({ staleTime: '10s' })
  const user = counted('user')
  moveClock(HOUR)
  await client.query(user)
  vi.useRealTimers()
  expect(await client.query(user)).toBe('user 2')
  vi.useFakeTimers({ now: 1000 })
  expect(await client.query(user)).toBe('user 3')
  expect(await around(10_000, () => client.query(user))).toEqual(['user 3', 'user 4'])
})
