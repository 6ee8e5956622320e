import { createHttp } from '@tidewell/core'
import { httpCache } from '@tidewell/core/middleware'
import { memoryStorage } from '@tidewell/core/storage'
import { expect, test, vi } from 'vitest'
import { cachedSite, FRESH } from '../../../../../../test/support/cached-site.ts'
import { until } from '../../../../../../test/support/real-io.ts'
import { rejection } from '../../../../../../test/support/rejection.ts'

async function answersTo(http, name, values) {
  const answers = []
  for (const value of values) answers.push(await http.get('/a', { headers: { [name]: value } }))
  return answers
}

test('each variant is kept, and spelling that means the same finds it', async () => {
  const { http } = await cachedSite({ ...FRESH, vary: 'Accept-Language' })
  const values = ['en, de', 'de, en', undefined, 'EN,de', 'de, en', undefined]
  expect(await answersTo(http, 'accept-language', values)).toEqual([1, 2, 3, 1, 2, 3])
})

test('variants that arrive together are all kept', async () => {
  const { http } = await cachedSite({ ...FRESH, vary: 'x-team' })
  const all = () => Promise.all(['a', 'b', 'c'].map((team) => answersTo(http, 'x-team', [team])))
  expect(await all()).toEqual(await all())
})

test.each([
  ['authorization', {}],
  ['cookie', {}],
  ['authorization', { shared: true }],
  ['cookie', { strategy: 'cache-first', key: () => 'same' }],
])('a response for one %s never answers another, under %j', async (name, options) => {
  const { http } = await cachedSite({ 'cache-control': 'public, max-age=60' }, options)
  const values = ['id=a', 'id=b', undefined, 'id=a', 'id=b', undefined]
  expect(await answersTo(http, name, values)).toEqual([1, 2, 3, 1, 2, 3])
})

test('`ignoreCookies` leaves the other cookies counting', async () => {
  const { http } = await cachedSite(FRESH, { ignoreCookies: /^_ga/ })
  const values = ['_ga=1; id=a', 'id=a; _ga_X=2', '_ga=1; id=_ga']
  expect(await answersTo(http, 'cookie', values)).toEqual([1, 1, 2])
})

test('credentials that a later middleware adds stop the response from being stored', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const { defaults, cache } = await cachedSite()
  const tokens = ['a', 'b']
  const auth = (request, next) =>
    next(new Request(request, { headers: { authorization: tokens.pop() } }))
  const http = createHttp({ ...defaults, middleware: [cache, auth] })
  expect([await http.get('/me'), await http.get('/me')]).toEqual([1, 2])
  expect(warn.mock.calls).toEqual([[expect.stringContaining('put httpCache() after it')]])
})

test("no request header's value, cookie or scope shows in the storage or an export", async () => {
  const storage = memoryStorage()
  const answer = { ...FRESH, vary: 'authorization, x-api-key', 'set-cookie': 'id=SECRET' }
  const key = (request) => request.url + request.headers.get('x-api-key')
  const { http, cache } = await cachedSite(answer, { storage, key })
  const headers = { authorization: 'SECRET', cookie: 'id=SECRET', 'x-api-key': 'SECRET' }
  const first = await http.response({ url: '/a', headers })
  const second = await http.response({ url: '/a', headers })
  expect([first.headers.get('set-cookie'), second.data]).toEqual(['id=SECRET', 1])
  const stored = storage.keys().map((name) => [name, storage.get(name)])
  expect(stored).toHaveLength(1)
  expect(JSON.stringify([stored, await cache.export()])).not.toMatch(/secret/i)
})

test('a shared cache does not read what a private one stored', async () => {
  const storage = memoryStorage()
  const { http, defaults } = await cachedSite(
    { 'cache-control': 'private, max-age=60' },
    { storage },
  )
  await http.get('/a')
  const middleware = [httpCache({ storage, shared: true })]
  expect(await createHttp({ ...defaults, middleware }).get('/a')).toBe(2)
})

test('a custom `key` joins requests, for reading, invalidating and deleting', async () => {
  const key = async ({ method, url }) => `${method} ${new URL(url).pathname}`
  const { http, cache, url } = await cachedSite(FRESH, { key })
  expect([await http.get('/a?utm=1'), await http.get('/a?utm=2')]).toEqual([1, 1])
  await http.put('/a?utm=3')
  expect(await http.get('/a')).toBe(3)
  expect(await cache.delete({ url: `${url}/a?utm=4` })).toBe(1)
})

test.each(['POST', 'PUT', 'PATCH', 'DELETE'])(
  'a %s drops its URL for every user',
  async (method) => {
    const { http } = await cachedSite()
    await answersTo(http, 'authorization', ['a', 'b'])
    await http.get('/other')
    await http.request({ url: '/a', method, headers: { authorization: 'a' } })
    expect(await answersTo(http, 'authorization', ['a', 'b'])).toEqual([5, 6])
    expect(await http.get('/other')).toBe(3)
  },
)

test('a write that fails drops nothing', async () => {
  const { http, origin } = await cachedSite()
  await http.get('/a')
  origin.status = 403
  await rejection(http.post('/a'))
  expect(await http.get('/a')).toBe(1)
})

test("a write drops its `Location` and `Content-Location`, but not another origin's", async () => {
  const { http, origin, cache } = await cachedSite()
  const other = await cachedSite()
  const elsewhere = createHttp({ baseUrl: other.url, middleware: [cache] })
  await Promise.all([http.get('/a'), elsewhere.get('/a')])
  origin.headers = { location: `${other.url}/a`, 'content-location': 'a' }
  await http.post('/b')
  expect([await http.get('/a'), await elsewhere.get('/a')]).toEqual([3, 1])
})

test("a POST's answer serves a later GET only if it says that it may", async () => {
  const { http, origin } = await cachedSite()
  expect([await http.post('/a'), await http.get('/a')]).toEqual([1, 2])
  origin.headers = { ...FRESH, 'content-location': '/a' }
  expect([await http.post('/a'), await http.get('/a'), await http.post('/a')]).toEqual([3, 3, 4])
})

test.each([
  ['a write', ({ http }) => http.put('/a'), 3],
  ['`delete`', ({ cache }) => cache.delete('/a'), 2],
  ['`delete` by its tag', ({ cache }) => cache.delete({ tags: ['a'] }), 2],
  ['`clear`', ({ cache }) => cache.clear(), 2],
  ['a newer response', ({ http }) => http.get('/a'), 2],
  ['`delete` of something else', ({ cache }) => cache.delete({ tags: ['b'] }), 1],
])('a late response is stored only if nothing overtook it: %s', async (_, act, expected) => {
  const site = await cachedSite()
  site.origin.state = 'held'
  const late = site.http.get('/a', { tags: ['a'] })
  await until(() => site.requests[0])
  site.origin.state = 'up'
  await act(site)
  site.release(site.requests[0])
  expect([await late, await site.http.get('/a')]).toEqual([1, expected])
})

test('a stored GET answers a HEAD, and a HEAD with another tag drops it', async () => {
  const { http, origin, requests } = await cachedSite({ ...FRESH, etag: '"v1"' })
  await http.head('/a')
  expect(await http.get('/a')).toBe(2)
  const response = await http.fetch('/a', { method: 'HEAD' })
  expect([response.headers.get('etag'), await response.text(), requests.length]).toEqual([
    '"v1"',
    '',
    2,
  ])
  origin.headers = { ...FRESH, etag: '"v2"' }
  await http.head('/a', { cache: 'no-cache' })
  expect(await http.get('/a')).toBe(4)
})

test("a request's own conditions go to the server, and its 304 to the caller", async () => {
  const { http } = await cachedSite({ ...FRESH, etag: '"v1"' })
  await http.get('/a')
  const response = await http.fetch('/a', { headers: { 'if-none-match': '"v1"' } })
  expect([response.status, await http.get('/a')]).toEqual([304, 1])
})
