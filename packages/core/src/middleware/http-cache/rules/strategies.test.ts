import { createHttp } from '@tidewell/core'
import { httpCache } from '@tidewell/core/middleware'
import { describe, expect, test, vi } from 'vitest'
import { detail, mustBe } from '../../../../../../test/support/build.ts'
import { cachedSite, FRESH } from '../../../../../../test/support/cached-site.ts'
import { freezeClock, until } from '../../../../../../test/support/real-io.ts'
import { rejection } from '../../../../../../test/support/rejection.ts'

const STALE = { 'cache-control': 'max-age=0' }

describe('the `cache` modes of fetch', () => {
  test.each([
    ['default', FRESH, 1, 1],
    ['no-store', FRESH, 2, 1],
    ['reload', FRESH, 2, 2],
    ['no-cache', FRESH, 2, 2],
    ['force-cache', STALE, 1, 1],
    ['only-if-cached', STALE, 1, 1],
  ])('%s, with %j stored, gives answer %i and leaves %i', async (cache, headers, given, left) => {
    const { http } = await cachedSite(headers)
    await http.get('/a')
    expect(await http.get('/a', { cache })).toBe(given)
    expect(await http.get('/a', { cache: 'force-cache' })).toBe(left)
  })

  test('`no-cache` asks whether its copy is good, and `reload` does not', async () => {
    const { http } = await cachedSite({ ...FRESH, etag: '"v1"' })
    await http.get('/a')
    expect(await http.get('/a', { cache: 'no-cache' })).toBe(1)
    expect(await http.get('/a', { cache: 'reload' })).toBe(3)
  })

  test('`only-if-cached` sends nothing on a miss: the mode fails, and the header gives 504', async () => {
    const { http, requests } = await cachedSite()
    const error = await rejection(http.get('/a', { cache: 'only-if-cached', retry: 3 }))
    expect(error).toMatchObject({ kind: 'cache-miss', attempts: 1 })
    const response = await http.fetch('/a', { headers: { 'cache-control': 'only-if-cached' } })
    expect([response.status, requests.length]).toEqual([504, 0])
  })
})

test('`cache-first` uses any stored success, until its `ttl` if it has one', async () => {
  freezeClock()
  const { http } = await cachedSite({ 'cache-control': 'no-cache' }, { strategy: 'cache-first' })
  await http.get('/a')
  vi.advanceTimersByTime(3_600_000)
  expect(await http.get('/a')).toBe(1)
  expect(await http.get('/a', { ttl: '2h' })).toBe(1)
  expect(await http.get('/a', { ttl: '1h' })).toBe(2)
})

test('`ttl` replaces the lifetime in the headers, both ways', async () => {
  freezeClock()
  const short = await cachedSite(FRESH, { ttl: '5s' })
  const long = await cachedSite(STALE, { ttl: Infinity })
  const both = () => Promise.all([short.http.get('/a'), long.http.get('/a')])
  expect([await both(), await both()].flat()).toEqual([1, 1, 1, 1])
  vi.advanceTimersByTime(5000)
  expect(await both()).toEqual([2, 1])
})

test('no strategy or `ttl` keeps an error beyond its headers', async () => {
  const { http, origin } = await cachedSite({}, { strategy: 'cache-first', ttl: '1h' })
  origin.status = 404
  await rejection(http.get('/a'))
  origin.status = 200
  expect(await http.get('/a')).toBe(2)
})

test('a retry is not answered with the stored error that caused it', async () => {
  const { http, origin } = await cachedSite()
  origin.status = 503
  const retry = { limit: 1, delay: 0, onRetry: () => (origin.status = 200) }
  expect(await http.get('/a', { retry })).toBe(2)
})

describe('`network-first`', () => {
  const strategy = 'network-first'

  test('asks even when fresh, and falls back when the server is down or failing', async () => {
    const { http, origin } = await cachedSite(FRESH, { strategy, networkTimeout: Infinity })
    expect([await http.get('/a'), await http.get('/a')]).toEqual([1, 2])
    origin.status = 500
    expect(await http.get('/a')).toBe(2)
    origin.state = 'down'
    expect(await http.get('/a')).toBe(2)
    expect((await rejection(http.get('/other'))).kind).toBe('network')
  })

  test('passes on a 404, and then has nothing to fall back on', async () => {
    const { http, origin } = await cachedSite({}, { strategy })
    await http.get('/a')
    origin.status = 404
    expect((await rejection(http.get('/a'))).status).toBe(404)
    origin.state = 'down'
    expect((await rejection(http.get('/a'))).kind).toBe('network')
  })

  test('settles for its copy at `networkTimeout`, and stores the late answer', async () => {
    freezeClock()
    const onUpdate = vi.fn()
    const site = await cachedSite({}, { strategy, networkTimeout: '1s', onUpdate })
    await site.http.get('/a')
    site.origin.state = 'held'
    const answer = site.http.get('/a')
    await until(() => site.requests[1])
    vi.advanceTimersByTime(1000)
    expect(await answer).toBe(1)
    site.release(site.requests[1])
    await until(() => onUpdate.mock.calls.length)
    expect(await site.http.get('/a', { strategy: 'cache-only' })).toBe(2)
  })

  test('is aborted by its caller, with no fallback', async () => {
    const { http, origin, requests } = await cachedSite({}, { strategy, networkTimeout: Infinity })
    await http.get('/a')
    origin.state = 'held'
    const controller = new AbortController()
    const answer = rejection(http.get('/a', { signal: controller.signal }))
    await until(() => requests[1])
    controller.abort()
    expect((await answer).kind).toBe('aborted')
    await until(() => requests[1].isClosed)
  })
})

describe('`stale-while-revalidate`', () => {
  const strategy = 'stale-while-revalidate'

  test('calls `onUpdate` only when the body has changed', async () => {
    const onUpdate = vi.fn()
    const site = await cachedSite({ etag: '"v1"' }, { strategy, onUpdate })
    await site.http.get('/a')
    expect(await site.http.get('/a')).toBe(1)
    await until(() => site.cache.stats().revalidated)

    site.origin.state = 'held'
    for (const body of ['1', '"changed"']) {
      const count = site.requests.length
      while (site.requests.length === count) await site.http.get('/a').then(() => until(() => true))
      site.requests[count].response.setHeader('content-type', 'application/json').end(body)
    }
    await until(() => onUpdate.mock.calls.length)
    const [[response, request]] = onUpdate.mock.calls
    expect([await response.json(), request.url]).toEqual(['changed', `${site.url}/a`])
  })

  test('keeps its copy when the revalidation fails, and reports that', async () => {
    const onError = vi.fn()
    const { http, origin } = await cachedSite({}, { strategy, onError })
    await http.get('/a')
    origin.status = 500
    await http.get('/a')
    await until(() => onError.mock.calls.length)
    expect(onError.mock.calls[0][0].cause.status).toBe(500)
    expect(await http.get('/a', { strategy: 'cache-only' })).toBe(1)
  })

  test('goes on revalidating after its caller aborts', async () => {
    const onUpdate = vi.fn()
    const { http } = await cachedSite({}, { strategy, onUpdate })
    await http.get('/a')
    const controller = new AbortController()
    await http.fetch('/a', { signal: controller.signal })
    controller.abort()
    await until(() => onUpdate.mock.calls.length)
    expect(await http.get('/a', { strategy: 'cache-only' })).toBe(2)
  })
})

test('`network-only` stores nothing, and `cache-only` sends nothing', async () => {
  const { http, requests } = await cachedSite(FRESH, { strategy: 'network-only' })
  expect([await http.get('/a'), await http.get('/a')]).toEqual([1, 2])
  const error = await rejection(http.get('/a?token=secret', { strategy: 'cache-only' }))
  expect(error.kind).toBe('cache-miss')
  expect(error.message).toBe(
    `GET /a: it is not in the cache${detail(', and may not use the network')}`,
  )
  expect(requests).toHaveLength(2)
})

test.each([
  ['/users', '/users/7?full=1', '/users-old'],
  ['/api/users', '/users', '/posts'],
  ['/users/:id/posts', '/users/7/posts', '/users/7'],
  ['/*.json', '/a/b.json', '/a/bxjson'],
  [/^\/users\/\d+$/g, '/users/7', '/users/me'],
  [new URLPattern({ pathname: '/api/users/:id' }), '/users/7', '/users'],
  [(request) => request.url.endsWith('7'), '/users/7', '/users/8'],
])('the route %s applies to %s and not to %s', async (match, inside, outside) => {
  const routes = [{ match, strategy: 'cache-first' }]
  const { defaults, url } = await cachedSite({}, { routes })
  const http = createHttp({ ...defaults, baseUrl: `${url}/api` })
  const answers = []
  for (const path of [inside, inside, inside, outside, outside]) answers.push(await http.get(path))
  expect(answers).toEqual([1, 1, 1, 2, 3])
})

test("a request's strategy beats its route's, which beats the cache's", async () => {
  const routes = [
    { match: '/live', strategy: 'network-first' },
    { match: '/', strategy: 'cache-first' },
  ]
  const { http } = await cachedSite({}, { strategy: 'cache-only', routes })
  expect([await http.get('/live'), await http.get('/live')]).toEqual([1, 2])
  expect(await http.get('/live', { strategy: 'cache-first' })).toBe(2)
  expect(await (await http.fetch('/live', { strategy: 'cache-first' })).json()).toBe(2)
})

test.each([
  [{ strategy: 'cacheFirst' }, mustBe('strategy', 'default or cache-first')],
  [{ ttl: '5 minutes' }, mustBe('ttl')],
  [{ storage: {} }, mustBe('storage', 'a storage')],
  [{ maxEntries: -1 }, mustBe('maxEntries')],
  [{ key: 'name' }, mustBe('key', 'a function')],
  [{ routes: [{ url: '/a' }] }, mustBe('routes[0].match')],
  [{ routes: [{ match: '/a', tags: 'a' }] }, mustBe('routes[0].tags')],
])('the options %j are refused at once', (options, message) => {
  expect(() => httpCache(options)).toThrow(message)
})

test("a request's bad strategy is a usage error that names it", async () => {
  const { http } = await cachedSite()
  const error = await rejection(http.get('/a', { strategy: 'swr' }))
  expect([error.kind, error.message]).toEqual([
    'usage',
    expect.stringMatching(/^GET \/a: `strategy`/),
  ])
})
