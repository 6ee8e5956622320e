import { expect, test, vi } from 'vitest'
import { cachedSite, FRESH } from '../../../../../../test/support/cached-site.ts'
import { freezeClock, until } from '../../../../../../test/support/real-io.ts'
import { rejection } from '../../../../../../test/support/rejection.ts'

const NOW = Date.UTC(2030, 0, 1)
const dateAt = (seconds) => new Date(NOW + seconds * 1000).toUTCString()
const pass = (seconds) => vi.setSystemTime(Date.now() + seconds * 1000)

function startClock() {
  freezeClock()
  vi.setSystemTime(NOW)
}

test.each([
  ['`max-age`', { 'cache-control': 'max-age=60', expires: dateAt(5) }, 60],
  ['`max-age` less `Age`', { ...FRESH, age: '20' }, 40],
  ['`max-age` less the time since `Date`', { ...FRESH, date: dateAt(-31) }, 30],
  ['the first of two `max-age`', { 'cache-control': 'x="max-age=1", MAX-AGE="60", max-age=9' }, 60],
  ['`Expires`, by the clock of the server', { date: dateAt(500), expires: dateAt(530) }, 30],
  ['`Expires` in an old form', { expires: 'Tuesday, 01-Jan-30 00:00:20 GMT' }, 20],
  ['a tenth of the time since `Last-Modified`', { 'last-modified': dateAt(-1000) }, 100],
  ['at most a day by that guess', { 'last-modified': dateAt(-1e8) }, 86_400],
  ['`max-age` and not `s-maxage`', { 'cache-control': 'private, s-maxage=5, max-age=60' }, 60],
])('a response is fresh for %s', async (_, headers, seconds) => {
  startClock()
  const { http, requests } = await cachedSite(headers)
  await http.get('/a')
  pass(seconds - 0.001)
  expect([await http.get('/a'), requests.length]).toEqual([1, 1])
  pass(0.002)
  await http.get('/a')
  expect(requests).toHaveLength(2)
})

test.each([
  {},
  { 'cache-control': 'max-age=60, no-cache' },
  { 'cache-control': 'max-age=soon', expires: 'Fri, 01 Jan 2100 00:00:00 GMT' },
  { expires: '2100', 'last-modified': 'Sat, 01 Jan 2000 00:00:00 GMT' },
  { ...FRESH, vary: 'accept, *' },
])('a response with %j is never used without asking', async (headers) => {
  const { http, requests } = await cachedSite(headers)
  await http.get('/a')
  await http.get('/a')
  expect(requests).toHaveLength(2)
})

test('a hit tells its age and where it came from, and has its own URL', async () => {
  startClock()
  const { http, url } = await cachedSite({ ...FRESH, age: '3' })
  await http.get('/a')
  pass(10)
  const response = (await http.fetch('/a#part')).clone()
  expect(response).toMatchObject({ ok: true, status: 200, statusText: 'OK', url: `${url}/a` })
  expect(response.headers.get('age')).toBe('13')
  expect(response.headers.get('cache-status')).toBe('Tidewell; hit')
})

test.each([
  ['etag', 'W/"v1"', 'if-none-match'],
  ['last-modified', dateAt(-5), 'if-modified-since'],
])('a 304 to the %s keeps the body and renews the headers', async (name, value, condition) => {
  startClock()
  const first = { [name]: value, 'cache-control': 'max-age=5', age: '4', a: 'old', b: 'kept' }
  const { http, origin, requests, cache } = await cachedSite(first)
  await http.get('/a')
  pass(2)
  origin.headers = { [name]: value, 'cache-control': 'max-age=3', a: 'new', 'set-cookie': 'id=2' }
  const { data, status, headers } = await http.response('/a')
  expect([data, status, headers.get('a'), headers.get('b')]).toEqual([1, 200, 'new', 'kept'])
  expect(headers.getSetCookie()).toEqual(['id=2'])
  // Express answers 200 to any request that says `no-cache`.
  expect(requests[1].headers).toMatchObject({ [condition]: value, 'cache-control': 'max-age=0' })
  pass(2)
  expect([await http.get('/a'), requests.length]).toEqual([1, 2])
  expect(cache.stats()).toMatchObject({ hits: 1, misses: 2, revalidated: 1 })
})

test('a 304 for another entity tag is not believed', async () => {
  const { http, origin, requests } = await cachedSite({ etag: '"v1"' })
  await http.get('/a')
  origin.state = 'held'
  const answer = http.get('/a')
  await until(() => requests[1])
  origin.state = 'up'
  requests[1].response.writeHead(304, { etag: '"v2"' }).end()
  expect(await answer).toBe(3)
})

test('a resource that has moved is followed without its validators', async () => {
  const { http, origin, requests, release } = await cachedSite({ etag: '"v1"' })
  await http.get('/a')
  origin.state = 'held'
  const answer = http.get('/a')
  for (const index of [1, 2]) {
    await until(() => requests[index])
    requests[index].response.writeHead(302, { location: '/b' }).end()
  }
  await until(() => requests[3])
  release(requests[3])
  expect([await answer, requests[3].url]).toEqual([4, '/b'])
})

test('`stale-while-revalidate` serves at once within its window, with one request behind it', async () => {
  startClock()
  const onUpdate = vi.fn()
  const headers = { 'cache-control': 'max-age=1, stale-while-revalidate=10' }
  const { http, origin, requests, release } = await cachedSite(headers, { onUpdate })
  await http.get('/a')
  pass(5)
  origin.state = 'held'
  expect(await Promise.all([http.get('/a'), http.get('/a')])).toEqual([1, 1])
  await until(() => requests[1])
  release(requests[1])
  await until(() => onUpdate.mock.calls.length)
  expect([await onUpdate.mock.calls[0][0].json(), await http.get('/a')]).toEqual([2, 2])
  origin.state = 'up'
  pass(11)
  expect(await http.get('/a')).toBe(3)
})

test.each([{ state: 'down' }, { status: 503 }])(
  '`stale-if-error` covers %j within its window only',
  async (trouble) => {
    startClock()
    const { http, origin } = await cachedSite({ 'cache-control': 'max-age=1, stale-if-error=10' })
    await http.get('/a')
    Object.assign(origin, trouble)
    pass(5)
    expect([await http.get('/a'), await http.get('/a')]).toEqual([1, 1])
    pass(6)
    expect((await rejection(http.get('/a'))).kind).toBe(trouble.status ? 'http' : 'network')
  },
)

test.each([
  'max-age=0',
  'max-age=0, must-revalidate, stale-if-error=60, stale-while-revalidate=60',
])('a stale response with `%s` does not hide a failure', async (directives) => {
  const { http, origin } = await cachedSite({ 'cache-control': directives })
  await http.get('/a')
  origin.state = 'down'
  expect((await rejection(http.get('/a'))).kind).toBe('network')
})

test.each([
  ['no-cache', 10, 2],
  ['max-age=5', 10, 2],
  ['max-age=20', 10, 1],
  ['min-fresh=55', 10, 2],
  ['max-stale=5', 64, 1],
  ['max-stale=5', 66, 2],
  ['max-stale', 1000, 1],
  ['no-store', 0, 2],
])("a request's `%s` after %i s gets answer %i", async (directive, seconds, expected) => {
  startClock()
  const { http } = await cachedSite()
  await http.get('/a')
  pass(seconds)
  expect(await http.get('/a', { headers: { 'cache-control': directive } })).toBe(expected)
})

test('a shared cache obeys `s-maxage` and `private`, and keeps an authorised response only if told', async () => {
  const { http, origin } = await cachedSite(FRESH, { shared: true })
  const isKept = async (directives, headers) => {
    origin.headers = { 'cache-control': directives }
    const get = () => http.get('/a', { query: { directives }, headers })
    return (await get()) === (await get())
  }
  expect(await isKept('max-age=0, s-maxage=60')).toBe(true)
  expect(await isKept('max-age=60, s-maxage=0')).toBe(false)
  expect(await isKept('max-age=60, private')).toBe(false)
  expect(await isKept('max-age=60', { authorization: 'a' })).toBe(false)
  expect(await isKept('max-age=60, public', { authorization: 'a' })).toBe(true)
})

test('`must-understand` does not lift `no-store`', async () => {
  const { http, cache } = await cachedSite({
    'cache-control': 'max-age=60, no-store, must-understand',
  })
  expect([await http.get('/a'), await http.get('/a'), cache.stats().entries]).toEqual([1, 2, 0])
})
