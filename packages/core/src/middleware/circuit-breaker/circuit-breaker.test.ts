import { createClient, createHttp, settle, streamEvents } from '@tidewell/core'
import { circuitBreaker } from '@tidewell/core/middleware'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { eventually } from '../../../../../test/support/conditions.ts'
import { serve } from '../../../../../test/support/server.ts'

beforeEach(() => vi.useFakeTimers({ toFake: ['Date'] }))
afterEach(() => vi.useRealTimers())

const pass = (ms) => vi.setSystemTime(Date.now() + ms)

/** Answers `/503` with that status, drops `/drop`, and leaves `/hold` to the test. */
function byPath({ url }, response) {
  if (url === '/drop') response.destroy()
  else if (url !== '/hold') response.writeHead(Number(url.slice(1))).end()
}

async function setup(options) {
  const server = await serve(byPath)
  const changes = []
  const onStateChange = ({ state }) => changes.push(state)
  const breaker = circuitBreaker({ threshold: 2, cooldown: '10s', onStateChange, ...options })
  const settings = { baseUrl: server.url, retry: false, middleware: [breaker] }
  const http = createHttp(settings)
  const outcome = async (url, own) => (await settle(http.get(url, own)))[1]?.kind ?? 'ok'
  const outcomes = async (...urls) => {
    const all = []
    for (const url of urls) all.push(await outcome(url))
    return all
  }
  const arrival = async (count) => (await eventually(() => server.requests[count - 1])).response
  const state = () => breaker.state(server.url)
  return { ...server, settings, http, changes, outcome, outcomes, arrival, state }
}

test('opens after that many failures in a row, and then sends nothing', async () => {
  const { http, outcomes, requests, state, url } = await setup({ threshold: 3 })
  expect(await outcomes('/500', '/drop', '/503')).toEqual(['http', 'network', 'http'])
  const [, error] = await settle(http.get('/200?token=secret', { retry: 3 }))
  expect(error).toMatchObject({ kind: 'circuit-open', attempts: 1 })
  expect(error.message).toContain(`GET /200: not sent, because ${url} keeps failing`)
  await expect(http.fetch('/200')).rejects.toMatchObject({ kind: 'circuit-open' })
  expect([requests.length, state()]).toEqual([3, 'open'])
})

test.for(['/200', '/404', '/429'])('an answer of %s starts the count again', async (url) => {
  const { outcomes, state } = await setup()
  await outcomes('/500', url, url, '/500')
  expect(state()).toBe('closed')
})

test('statuses chooses which answers are failures', async () => {
  const { outcomes } = await setup({ statuses: [429] })
  expect((await outcomes('/500', '/500', '/429', '/429', '/200')).slice(3)).toEqual([
    'http',
    'circuit-open',
  ])
})

test('timeouts and missed deadlines count', async () => {
  const { outcome, state } = await setup()
  await outcome('/hold', { timeout: 10 })
  await outcome('/hold', { deadline: 10 })
  await expect.poll(state).toBe('open')
})

test('an abort neither counts nor starts the count again', async () => {
  const { outcome, arrival, state } = await setup()
  await outcome('/500')
  const controller = new AbortController()
  const aborted = outcome('/hold', { signal: controller.signal })
  await arrival(2)
  controller.abort()
  expect([await aborted, state()]).toEqual(['aborted', 'closed'])
  await outcome('/500')
  expect(state()).toBe('open')
})

test('network errors while the browser is offline do not count', async () => {
  const { outcomes } = await setup()
  vi.stubGlobal('navigator', { onLine: false })
  expect(await outcomes('/drop', '/drop', '/200')).toEqual(['network', 'network', 'ok'])
})

test('each origin has its own circuit', async () => {
  const { outcome, outcomes } = await setup()
  const other = await serve(byPath)
  await outcomes('/500', '/500')
  expect(await outcome('/200', { baseUrl: other.url })).toBe('ok')
  expect(await outcome('/200')).toBe('circuit-open')
})

test('cuts short the retries of a query', async () => {
  const { settings, requests } = await setup()
  const client = createClient({ ...settings, retry: { limit: 9, delay: 0 } })
  await expect(client.query('/503')).rejects.toMatchObject({ kind: 'circuit-open' })
  expect(requests).toHaveLength(2)
})

test('after the cooldown one probe goes, and its success closes the circuit', async () => {
  const { outcome, outcomes, arrival, changes } = await setup()
  await outcomes('/500', '/500')
  pass(9999)
  expect(await outcome('/200')).toBe('circuit-open')
  pass(1)
  const probe = outcome('/hold')
  expect(await outcomes('/200', '/200')).toEqual(['circuit-open', 'circuit-open'])
  ;(await arrival(3)).end()
  await probe
  expect(await outcomes('/500', '/200')).toEqual(['http', 'ok'])
  expect(changes).toEqual(['open', 'half-open', 'closed'])
})

test('a failed probe begins a whole new cooldown', async () => {
  const { outcome, outcomes } = await setup()
  await outcomes('/500', '/500')
  pass(10_000)
  await outcome('/500')
  pass(9999)
  expect(await outcome('/200')).toBe('circuit-open')
  pass(1)
  expect(await outcome('/200')).toBe('ok')
})

test('an aborted probe hands over to the next request, even if it never ends', async () => {
  const { outcome, outcomes, state } = await setup()
  await outcomes('/500', '/500')
  pass(10_000)
  const controller = new AbortController()
  const hang = () => new Promise(() => controller.abort())
  expect(await outcome('/200', { signal: controller.signal, middleware: [hang] })).toBe('aborted')
  expect(state()).toBe('half-open')
  expect([await outcome('/200'), state()]).toEqual(['ok', 'closed'])
})

test.for([200, 500])('a late %i from before the circuit opened changes nothing', async (status) => {
  const { outcome, outcomes, arrival, state, changes } = await setup()
  const late = outcome('/hold')
  const response = await arrival(1)
  await outcomes('/500', '/500')
  pass(5000)
  response.writeHead(status).end()
  await late
  expect(state()).toBe('open')
  pass(5000)
  expect([state(), changes]).toEqual(['half-open', ['open']])
})

test('a stream goes on reconnecting through an open circuit', async () => {
  const server = await serve(({ number }, response) => {
    if (number === 1) response.writeHead(503).end()
    else
      response
        .writeHead(200, { 'content-type': 'text/event-stream' })
        .end('data: a\n\ndata: [DONE]\n\n')
  })
  const middleware = [circuitBreaker({ threshold: 1, cooldown: '10s' })]
  const reconnect = { delay: 1, onRetry: ({ kind }) => kind === 'circuit-open' && pass(10_000) }
  const events = streamEvents(createHttp({ middleware }), { url: server.url, reconnect })
  expect(await Array.fromAsync(events, ({ data }) => data)).toEqual(['a'])
})

test('a listener that throws harms no request', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  const { outcomes } = await setup({ onStateChange: JSON.parse })
  expect(await outcomes('/500', '/500', '/200')).toEqual(['http', 'http', 'circuit-open'])
  expect(logged).toHaveBeenCalledOnce()
})

test('remembers only the thousand origins last used', async () => {
  const breaker = circuitBreaker({ threshold: 1 })
  const fetch = async () => new Response(null, { status: 500 })
  const http = createHttp({ fetch, retry: false, middleware: [breaker] })
  for (let host = 0; host <= 1000; host++) await settle(http.get(`http://host${host}.test`))
  expect(['http://host0.test', 'http://host1.test'].map(breaker.state)).toEqual(['closed', 'open'])
})
