import { createClient, createHttp } from '@tidewell/core'
import { bearerAuth, circuitBreaker, dedupe, httpCache, metrics } from '@tidewell/core/middleware'
import { expect, test, vi } from 'vitest'
import { cachedSite } from '../../../../../test/support/cached-site.ts'
import { until } from '../../../../../test/support/real-io.ts'

test('after `bearerAuth`, each token has its own responses, and `metrics` counts the hits', async () => {
  const { defaults, cache } = await cachedSite()
  let token
  const stats = metrics()
  const http = createHttp({
    ...defaults,
    middleware: [stats, bearerAuth({ token: () => token }), cache],
  })
  const answers = []
  for (token of ['a', 'b', 'a']) answers.push(await http.get('/me'))
  expect([answers, stats.snapshot().cacheHits]).toEqual([[1, 2, 1], 1])
})

test('before `dedupe`, misses that come together cost one request, and are stored', async () => {
  const { defaults, cache, requests } = await cachedSite()
  const http = createHttp({ ...defaults, middleware: [cache, dedupe()] })
  await Promise.all([http.get('/a'), http.get('/a'), http.get('/a')])
  expect([await http.get('/a'), requests.length]).toEqual([1, 1])
})

test('before `dedupe`, revalidations that come together cost one request', async () => {
  const { defaults, cache, requests } = await cachedSite({
    'cache-control': 'no-cache',
    etag: '"1"',
  })
  const http = createHttp({ ...defaults, middleware: [cache, dedupe()] })
  await http.get('/a')
  expect(await Promise.all([http.get('/a'), http.get('/a')])).toEqual([1, 1])
  expect(requests).toHaveLength(2)
})

test('before `circuitBreaker`, a stored response covers for an open circuit', async () => {
  const { defaults, cache, origin, requests } = await cachedSite({}, { strategy: 'network-first' })
  const http = createHttp({ ...defaults, middleware: [cache, circuitBreaker({ threshold: 1 })] })
  await http.get('/a')
  origin.status = 503
  expect([await http.get('/a'), await http.get('/a'), requests.length]).toEqual([1, 1, 2])
})

test('it works under a global `fetch` that is its own', async () => {
  const { url, http } = await cachedSite()
  vi.stubGlobal('fetch', http.fetch)
  const get = async () => (await fetch(`${url}/a`)).json()
  expect([await get(), await get()]).toEqual([1, 1])
})

test('a cache that outlives its clients keeps neither them nor their requests', async () => {
  const cache = httpCache({ maxEntries: 2, strategy: 'stale-while-revalidate' })
  const seen = []
  const note = (request, next) => (seen.push(new WeakRef(request)), next(request))
  async function render(index) {
    const fetch = async () => Response.json({ index }, { status: index % 5 ? 200 : 404 })
    const client = createClient({ baseUrl: 'http://api.test', middleware: [note, cache], fetch })
    seen.push(new WeakRef(client))
    await Promise.allSettled([client.query(`/${index % 2}`), client.query(`/own/${index >> 2}`)])
  }
  for (let index = 0; index < 20; index++) await render(index)
  await until(() => {
    gc()
    return seen.every((each) => !each.deref())
  })
  expect(cache.stats().entries).toBe(2)
})
