import { createHttp } from '@tidewell/core'
import { httpCache } from '@tidewell/core/middleware'
import { memoryStorage } from '@tidewell/core/storage'
import { expect, test, vi } from 'vitest'
import { cachedSite, FRESH } from '../../../../../../test/support/cached-site.ts'
import { freezeClock, until } from '../../../../../../test/support/real-io.ts'
import { rejection } from '../../../../../../test/support/rejection.ts'
import version1 from '../fixtures/export-v1.json' with { type: 'json' }

async function visit(http, paths) {
  for (const path of paths) await http.get(path)
}

async function pathsIn(cache) {
  const records = Object.values((await cache.export()).records)
  return records
    .flatMap(({ responses }) => responses.map(({ path }) => String(path)))
    .sort((a, b) => a.localeCompare(b))
}

test.each([{ maxEntries: 2 }, { maxBytes: 2 }])(
  '%j evicts the least recently used',
  async (limit) => {
    const { http, cache } = await cachedSite(FRESH, limit)
    await visit(http, ['/a', '/b', '/a', '/c'])
    expect(await pathsIn(cache)).toEqual(['/a', '/c'])
    const counts = { hits: 1, misses: 3, revalidated: 0, evictions: 1, errors: 0 }
    expect(cache.stats()).toEqual({ entries: 2, bytes: 2, ...counts })
  },
)

test('the limits count variants, and hold under requests that arrive together', async () => {
  const { http, cache } = await cachedSite({ ...FRESH, vary: 'x-team' }, { maxEntries: 3 })
  const get = (_, index) => http.get(`/${index % 5}`, { headers: { 'x-team': String(index) } })
  await Promise.all(Array.from({ length: 40 }, get))
  const { length } = await pathsIn(cache)
  expect(length).toBe(cache.stats().entries)
  expect(length).toBeOneOf([1, 2, 3])
})

test('the limits cover what an earlier run stored, the oldest going first', async () => {
  freezeClock()
  const storage = memoryStorage()
  const { http, defaults } = await cachedSite(FRESH, { storage })
  for (const path of ['/a', '/b', '/c', '/d']) {
    await http.get(path)
    vi.advanceTimersByTime(1)
  }
  const cache = httpCache({ storage, maxEntries: 2 })
  expect(await createHttp({ ...defaults, middleware: [cache] }).get('/a')).toBe(1)
  await until(() => storage.keys().length === 2)
  expect(await pathsIn(cache)).toEqual(['/a', '/d'])
})

const PATHS = ['/users', '/users-old', '/users/7', '/users?a=1&b=2', '/é']

test.each([
  ['a prefix from `baseUrl`', () => '/users', [0, 2, 3]],
  ['a prefix from the root', () => '/api/users/', [0, 2, 3]],
  ['an absolute prefix', (base) => ({ prefix: `${base}/users` }), [0, 2, 3]],
  ['a prefix with a query', () => '/users?b=2', [3]],
  ['a prefix that needs escaping', () => '/é', [4]],
  ['the root', () => '/', [0, 1, 2, 3, 4]],
  ['a Request', (base) => new Request(`${base}/users`), [0]],
  ['a URL', (base) => new URL(`${base}/users`), [0]],
  ['request options', () => ({ url: 'users/:id', params: { id: 7 } }), [2]],
  ['request options with a query', () => ({ url: '/users', query: { b: 2, a: 1 } }), [3]],
])('`delete` by %s removes just that', async (_, filterOf, removed) => {
  const { defaults, url, cache, requests } = await cachedSite()
  const http = createHttp({ ...defaults, baseUrl: `${url}/api` })
  await visit(http, PATHS)
  expect(await cache.delete(filterOf(`${url}/api`))).toBe(removed.length)
  await visit(http, PATHS)
  const refetched = requests.slice(PATHS.length).map((request) => decodeURI(request.url.slice(4)))
  expect(refetched).toEqual(removed.map((index) => PATHS[index]))
})

test('tags come from requests, later hits, routes and responses', async () => {
  const routes = [{ match: '/route', tags: ['route'] }]
  const tags = async (response) => [`body-${await response.json()}`]
  const { http, cache } = await cachedSite(FRESH, { routes, tags })
  await visit(http, ['/response', '/route', '/hit', '/kept'])
  await http.get('/request', { cacheTags: ['request'] })
  await http.get('/hit', { tags: ['hit'] })
  expect(await cache.delete({ tags: ['hit'], prefix: '/kept' })).toBe(0)
  expect(await cache.delete({ tags: ['request', 'hit', 'route', 'body-1'] })).toBe(4)
  expect(await pathsIn(cache)).toEqual(['/kept'])
})

test.each([[undefined], [{}], [{ tag: 'a' }], [{ tags: 'a' }], [{ prefix: undefined }]])(
  'the filter %j is refused, and removes nothing',
  async (filter) => {
    const { http, cache } = await cachedSite()
    await http.get('/a')
    expect((await rejection(cache.delete(filter))).kind).toBe('usage')
    expect(await pathsIn(cache)).toEqual(['/a'])
  },
)

test('`clear` holds from the moment it is called, and spares the rest of the storage', async () => {
  const storage = memoryStorage()
  storage.set('queued-write', 1)
  const { http, cache } = await cachedSite(FRESH, { storage })
  await http.get('/a')
  const clearing = cache.clear()
  expect(await http.get('/a')).toBe(2)
  await clearing.then(() => cache.clear())
  expect([storage.keys(), cache.stats().entries]).toEqual([['queued-write'], 0])
})

test('`warm` fetches what is missing, even for `cache-only`, and lists what failed', async () => {
  const { http, cache, url, origin, requests } = await cachedSite(FRESH, { strategy: 'cache-only' })
  expect(await cache.warm([`${url}/a`])).toEqual({ loaded: 1, errors: [] })
  origin.headers = { 'content-type': 'text/html' }
  expect(await cache.warm(['/a', { url: '/page' }], http)).toEqual({ loaded: 2, errors: [] })
  origin.status = 500
  expect(await cache.warm(['/b'], http)).toMatchObject({ loaded: 0, errors: [{ status: 500 }] })
  expect([await pathsIn(cache), requests.length]).toEqual([['/page', `${url}/a`], 3])
})

test('an export survives JSON, and keeps its ages, users and tags in another cache', async () => {
  freezeClock()
  const { http, cache, defaults } = await cachedSite()
  const own = { headers: { authorization: 'a' }, tags: ['mine'] }
  await http.get('/a', own)
  vi.advanceTimersByTime(50_000)
  const copy = httpCache()
  expect(await copy.import(JSON.stringify(await cache.export()))).toBe(1)
  const other = createHttp({ ...defaults, middleware: [copy] })
  expect([await other.get('/a', own), await other.get('/a')]).toEqual([1, 2])
  vi.advanceTimersByTime(10_000)
  expect(await other.get('/a', { headers: own.headers })).toBe(3)
  expect(await copy.import(await cache.export())).toBe(0)
  expect(await other.get('/a', own)).toBe(3)
})

test('changing an object that was imported or exported leaves the cache as it was', async () => {
  const data = structuredClone(version1)
  const cache = httpCache()
  await cache.import(data)
  const before = structuredClone(await cache.export())
  lastOf(data).tags.push('imported')
  lastOf(await cache.export()).tags.push('exported')
  expect(await cache.export()).toEqual(before)
})

test('an import is held to the limits', async () => {
  const cache = httpCache({ maxEntries: 1 })
  await cache.import(version1)
  expect(await pathsIn(cache)).toHaveLength(1)
})

const lastOf = ({ records }) => Object.values(records).at(-1).responses[0]

test.each([
  ['not what `export()` gave', (data) => delete data.format],
  ['has version 2', (data) => (data.version = 2)],
  ['a key is not', (data) => (data.records.outbox = Object.values(data.records)[0])],
  ['`status` is invalid', (data) => (lastOf(data).status = 99)],
  ['not of its `size`', (data) => lastOf(data).size++],
  ['cannot be read', (data) => lastOf(data).headers.push(['a', 'b\nc'])],
])('an import is refused whole: %s', async (message, spoil) => {
  const data = structuredClone(version1)
  spoil(data)
  const cache = httpCache()
  const error = await rejection(cache.import(data))
  expect([error.kind, error.message]).toEqual(['usage', expect.stringContaining(message)])
  expect(await pathsIn(cache)).toEqual([])
})

test.each([
  ['exported', (cache) => cache.import(version1)],
  [
    'stored',
    async (_, storage) => Object.entries(version1.records).forEach((pair) => storage.set(...pair)),
  ],
])('what version 1 %s is still read', async (_, load) => {
  const storage = memoryStorage()
  const cache = httpCache({ storage, strategy: 'cache-only' })
  await load(cache, storage)
  const http = createHttp({ baseUrl: 'https://api.example.com/v1', middleware: [cache] })
  const headers = { authorization: 'Bearer sample', 'accept-language': 'en' }
  expect(await http.get('/users/7', { headers })).toEqual({ name: 'Zoë' })
  expect(await http.get('/logo', { responseType: 'bytes' })).toEqual(new Uint8Array([0, 255]))
  expect(await cache.delete({ tags: ['users'] })).toBe(1)
})
