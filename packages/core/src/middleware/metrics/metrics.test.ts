import { createClient, createHttp, settle, streamEvents } from '@tidewell/core'
import { metrics } from '@tidewell/core/middleware'
import { expect, test, vi } from 'vitest'
import { eventually } from '../../../../../test/support/conditions.ts'
import { serve } from '../../../../../test/support/server.ts'

/** `/ms/20` takes that long by a clock that only the server moves. */
async function setup(options) {
  let now = 0
  vi.spyOn(performance, 'now').mockImplementation(() => now)
  const server = await serve(({ url }, response) => {
    const [, action, value] = url.split('/')
    if (action === 'hold') return undefined
    if (action === 'drop') return void response.destroy()
    if (action === 'ms') now += Number(value)
    if (action === 'status') response.statusCode = Number(value)
    return {}
  })
  const stats = metrics(options)
  const client = createClient({ baseUrl: server.url, retry: false, middleware: [stats] })
  return { ...server, stats, client, http: client.http }
}

test('counts every attempt by status, or by kind of error', async () => {
  const { stats, client, http } = await setup()
  await client.query('/')
  await http.fetch('/status/404')
  await Array.fromAsync(streamEvents(http, '/'))
  await settle(http.get('/status/503', { retry: { limit: 2, delay: 0 } }))
  await settle(http.get('/drop'))
  const { requests, retries, statuses, errors } = stats.snapshot()
  expect({ requests, retries, statuses, errors }).toEqual({
    requests: 7,
    retries: 2,
    statuses: { 200: 2, 404: 1, 503: 3 },
    errors: { network: 1 },
  })
})

test('gives latency percentiles by nearest rank', async () => {
  const { stats, http } = await setup()
  for (let step = 1; step <= 100; step++) await http.get(`/ms/${(step * 37) % 101}`)
  const latency = { min: 1, mean: 50.5, p50: 50, p90: 90, p95: 95, p99: 99, max: 100 }
  expect(stats.snapshot().latency).toEqual(latency)
})

test('keeps only the latest samples, and still counts everything', async () => {
  const { stats, http } = await setup({ samples: 2 })
  for (const ms of [900, 800, 10, 20, 30]) await http.get(`/ms/${ms}`)
  expect(stats.snapshot()).toMatchObject({ requests: 5, latency: { min: 20, max: 30 } })
})

test('reset starts again from zeros, keeps what is in flight, and changes no snapshot', async () => {
  const { stats, http, requests } = await setup()
  const empty = stats.snapshot()
  await http.get('/')
  const held = http.get('/hold')
  const { response } = await eventually(() => requests[1])
  stats.reset()
  expect(stats.snapshot()).toEqual({ ...empty, inFlight: 1 })
  expect(empty).toMatchObject({ requests: 0, cacheHitRate: 0, latency: { mean: 0, p99: 0 } })
  response.end()
  await held
  expect(stats.snapshot()).toMatchObject({ requests: 1, inFlight: 0 })
})

test('a hit in some cache along the way is not a cache hit of ours', async () => {
  const { url } = await serve(
    (_, response) => (response.setHeader('cache-status', 'Edge; hit'), {}),
  )
  const stats = metrics()
  await createHttp({ middleware: [stats] }).get(url)
  expect(stats.snapshot().cacheHits).toBe(0)
})
