import { createClient, createHttp, settle, streamEvents } from '@tidewell/core'
import { limitConcurrency } from '@tidewell/core/middleware'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { collectGarbage, drain, eventually } from '../../../../../test/support/conditions.ts'
import { serve } from '../../../../../test/support/server.ts'

afterEach(() => vi.useRealTimers())

/** `/hold` is answered by the test. `sent` lists the calls of `fetch`, so absence needs no wait. */
async function setup(options, { before = [], ...defaults } = {}) {
  const server = await serve(({ url }, response) => {
    if (url === '/big') return void response.end(Buffer.alloc(8 * 1024 * 1024))
    if (url === '/part') return void response.write('a')
    if (url === '/drop') return void response.destroy()
    if (url === '/empty') return void response.writeHead(204).end()
    if (url === '/fail') response.statusCode = 500
    return url.startsWith('/hold') ? undefined : { url }
  })
  const sent = []
  const settings = {
    baseUrl: server.url,
    retry: false,
    middleware: [...before, limitConcurrency(options)],
    fetch: (request, init) => (sent.push(new URL(request.url).pathname), fetch(request, init)),
    ...defaults,
  }
  const arrival = async (count) => (await eventually(() => server.requests[count - 1])).response
  return { ...server, sent, settings, arrival, http: createHttp(settings) }
}

describe('the queue', () => {
  test('sends no more than max at once, for queries and direct requests alike', async () => {
    const { settings, sent, arrival } = await setup({ max: 2 })
    const client = createClient(settings)
    const all = [client.query('/hold1'), client.http.get('/hold2'), client.query('/hold3')]
    await arrival(2)
    expect(sent).toEqual(['/hold1', '/hold2'])
    for (const count of [1, 2, 3]) (await arrival(count)).end('ok')
    expect(await Promise.all(all)).toEqual(['ok', 'ok', 'ok'])
  })

  test('lets the highest priority go first, and equals in the order they came', async () => {
    const { http, sent } = await setup({ max: 1 })
    await Promise.all([
      http.get('/first'),
      http.get('/low', { priority: 'low' }),
      http.get('/a'),
      http.get('/high', { priority: 'high' }),
      http.get('/b'),
      http.get('/ten', { meta: { priority: 10 } }),
    ])
    expect(sent).toEqual(['/first', '/ten', '/high', '/a', '/b', '/low'])
  })

  test('ranks by a function', async () => {
    const { http, sent } = await setup({ max: 1, priority: ({ url }) => Number(url.at(-1)) })
    await Promise.all(['/0', '/1', '/3', '/2'].map((url) => http.get(url)))
    expect(sent).toEqual(['/0', '/3', '/2', '/1'])
  })

  test('refuses a priority that cannot be ranked', async () => {
    const { http } = await setup({ max: 1 })
    const [, error] = await settle(http.get('/a', { meta: { priority: 'urgent' } }))
    expect(error).toMatchObject({ kind: 'usage', message: expect.stringContaining('`priority`') })
  })

  test('is left by an aborted request, even one that earlier middleware copied', async () => {
    const left = vi.fn()
    const before = [(request, next) => next(request).finally(left)]
    const { http, sent, arrival } = await setup({ max: 1 }, { before })
    const controller = new AbortController()
    const held = http.get('/hold')
    const queued = settle(http.post('/queued', {}, { signal: controller.signal }))
    const response = await arrival(1)
    await collectGarbage()
    controller.abort()
    expect((await queued)[1].kind).toBe('aborted')
    await eventually(() => left.mock.calls.length)
    response.end()
    await Promise.all([held, http.get('/next')])
    expect(sent).toEqual(['/hold', '/next'])
  })

  test('counts towards deadline, but not towards timeout', async () => {
    const { http, arrival } = await setup({ max: 1 })
    const held = http.get('/hold', { timeout: Infinity })
    const response = await arrival(1)
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    const patient = http.get('/patient', { timeout: '20s' })
    const hurried = settle(http.get('/hurried', { deadline: '20s' }))
    await vi.advanceTimersByTimeAsync(60_000)
    vi.useRealTimers()
    response.end()
    await held
    expect(await patient).toEqual({ url: '/patient' })
    expect((await hurried)[1].kind).toBe('timeout')
  })
})

describe('a slot', () => {
  test('is held until the body has arrived', async () => {
    const { http, sent, arrival } = await setup({ max: 1 })
    const response = await http.fetch('/part')
    const next = http.get('/next')
    await drain()
    expect(sent).toEqual(['/part'])
    ;(await arrival(1)).end('b')
    expect(await response.text()).toBe('ab')
    expect(await next).toEqual({ url: '/next' })
  })

  test.for([
    ['a failing status', (http) => settle(http.get('/fail'))],
    ['a dropped connection', (http) => settle(http.get('/drop'))],
    ['no body', (http) => http.get('/empty')],
    ['a wait for headers that times out', (http) => settle(http.get('/hold', { timeout: 20 }))],
    ['a body that stalls', (http) => settle(http.get('/part', { timeout: 50 }))],
    ['a body over maxBytes', (http) => settle(http.get('/big', { maxBytes: 10 }))],
    ['a cancelled body', async (http) => (await http.fetch('/part')).body.cancel()],
    ['a small body that is never read', (http) => http.fetch('/small')],
    ['a large body that is never read', (http) => http.fetch('/big')],
    ['later middleware that throws', (http) => settle(http.get('/', { middleware: [JSON.parse] }))],
    [
      'an abort of an unread body',
      async (http) => {
        const controller = new AbortController()
        await http.fetch('/part', { signal: controller.signal })
        await collectGarbage()
        controller.abort()
      },
    ],
  ])('is freed, once, after %s', async ([, act]) => {
    const { http, sent } = await setup({ max: 1 })
    await act(http)
    await http.get('/next')
    void settle(http.get('/hold1'))
    void settle(http.get('/hold2'))
    await drain()
    expect(sent.slice(-2)).toEqual(['/next', '/hold1'])
  })

  test('is freed when earlier middleware drops a response and sends again', async () => {
    const before = [async (request, next) => (await next(request), next(request))]
    const { http } = await setup({ max: 1 }, { before })
    expect(await http.get('/twice')).toEqual({ url: '/twice' })
  })

  test.for(['text/event-stream', 'text/plain'])('is not held by a stream of %s', async (type) => {
    const { http, arrival } = await setup({ max: 1 })
    const events = streamEvents(http, '/hold')[Symbol.asyncIterator]()
    const first = events.next()
    ;(await arrival(1)).writeHead(200, { 'content-type': type }).write('data: 1\n\n')
    await first
    expect(await http.get('/next')).toEqual({ url: '/next' })
    await events.return()
  })

  test('is not held by an event stream under http.fetch', async () => {
    const { http, arrival } = await setup({ max: 1 })
    const stream = http.fetch('/hold')
    ;(await arrival(1)).writeHead(200, { 'content-type': 'text/event-stream' }).write(':\n')
    expect(await http.get('/next')).toEqual({ url: '/next' })
    await (await stream).body.cancel()
  })
})

test('a response keeps its URL, status and whole body, in clones too', async () => {
  const { http, url } = await setup({ max: 1 })
  const response = await http.fetch('/big')
  for (const each of [response.clone(), response]) {
    expect([each.url, each.status, each.statusText]).toEqual([`${url}/big`, 200, 'OK'])
    expect((await each.arrayBuffer()).byteLength).toBe(8 * 1024 * 1024)
  }
})

describe('a rate', () => {
  function timed(rate) {
    vi.useFakeTimers({ now: 0 })
    const starts = []
    const fetch = async () => (starts.push(Date.now()), Response.json(1))
    const middleware = [limitConcurrency({ rate })]
    return { starts, http: createHttp({ baseUrl: 'http://127.0.0.1', fetch, middleware }) }
  }

  test.for([
    [2, [0, 0, 1000, 1000, 2000]],
    [0.5, [0, 2000, 4000, 6000, 8000]],
    [{ limit: 3, interval: '1m' }, [0, 0, 0, 60_000, 60_000]],
  ])('of %o spaces the starts', async ([rate, expected]) => {
    const { http, starts } = timed(rate)
    const all = Promise.all(expected.map(() => http.get('/')))
    await vi.runAllTimersAsync()
    await all
    expect(starts).toEqual(expected)
  })

  test('allows no burst across the edge of an interval', async () => {
    const { http, starts } = timed(2)
    await http.get('/')
    await vi.advanceTimersByTimeAsync(900)
    const all = Promise.all([http.get('/'), http.get('/'), http.get('/')])
    await vi.runAllTimersAsync()
    await all
    expect(starts).toEqual([0, 900, 1000, 1900])
  })

  test('is not used up by aborted requests, which leave no timer', async () => {
    const { http, starts } = timed(1)
    const controller = new AbortController()
    await http.get('/')
    const queued = [1, 2, 3].map(() => settle(http.get('/', { signal: controller.signal })))
    await vi.advanceTimersByTimeAsync(500)
    controller.abort()
    await Promise.all(queued)
    expect(vi.getTimerCount()).toBe(0)
    await Promise.all([http.get('/'), vi.runAllTimersAsync()])
    expect(starts).toEqual([0, 1000])
  })
})
