import { createClient, createHttp, settle, streamEvents } from '@tidewell/core'
import { bearerAuth, circuitBreaker, csrf, fallbackOrigins } from '@tidewell/core/middleware'
import { describe, expect, test } from 'vitest'
import { eventually } from '../../../../../test/support/conditions.ts'
import { serve } from '../../../../../test/support/server.ts'

const status = (code) => (_request, response) => void response.writeHead(code).end()
const drop = (_request, response) => void response.destroy()
const hang = () => {}
const ok = () => 'mirror'

async function setup(...handlers) {
  const servers = await Promise.all(handlers.map((handle) => serve(handle)))
  const [baseUrl, ...origins] = servers.map(({ url }) => url)
  const settings = { baseUrl, retry: false, middleware: [fallbackOrigins(origins)] }
  const counts = () => servers.map(({ requests }) => requests.length)
  return { servers, origins, settings, counts, http: createHttp(settings) }
}

test('tries the mirrors in order until one answers', async () => {
  const { http, counts } = await setup(drop, status(503), ok, ok)
  expect(await http.get('/a')).toBe('mirror')
  expect(counts()).toEqual([1, 1, 1, 0])
})

test('a mirror gets the same method, path, query, headers and body', async () => {
  const { http, servers } = await setup(status(500), ok)
  const body = new FormData()
  body.set('file', new Blob([Uint8Array.of(0, 255, 128)]))
  await http.fetch(`${servers[0].url}//a/b?c=1`, { method: 'PUT', body, headers: { 'x-a': '1' } })
  const [first, second] = servers.map(({ requests: [{ method, url, headers, bytes }] }) => ({
    method,
    url,
    bytes,
    headers: { ...headers, host: undefined },
  }))
  expect(second).toEqual(first)
  expect(second.url).toBe('//a/b?c=1')
})

test('a timeout moves on to the next origin', async () => {
  const { settings, origins } = await setup(hang, ok)
  // Answered in place, so that the short timeout cannot catch the mirror too.
  const answer = (request, next) =>
    request.url.startsWith(origins[0]) ? Response.json('mirror') : next(request)
  expect(await createHttp(settings).get('/', { timeout: 20, middleware: [answer] })).toBe('mirror')
})

test('a 4xx is an answer, unless statuses lists it', async () => {
  const { http, settings, origins, counts } = await setup(status(429), ok)
  await expect(http.get('/')).rejects.toMatchObject({ status: 429 })
  expect(counts()).toEqual([1, 0])
  const middleware = [fallbackOrigins({ origins, statuses: [429] })]
  expect(await createHttp({ ...settings, middleware }).get('/')).toBe('mirror')
})

test('when all fail the last failure stands, and a retry starts from the top', async () => {
  const { http, counts } = await setup(drop, status(502))
  const [, error] = await settle(http.get('/', { retry: { limit: 1, delay: 0 } }))
  expect([error.status, counts()]).toEqual([502, [2, 2]])
})

test('closes the body of a response that it passes over', async () => {
  const { http, servers } = await setup(
    (_, response) => void response.writeHead(503).write('a'),
    ok,
  )
  await http.get('/')
  await expect.poll(() => servers[0].requests[0].isClosed).toBe(true)
})

test('an abort tries no mirror', async () => {
  const { http, servers, counts } = await setup(hang, ok)
  const controller = new AbortController()
  const result = settle(http.get('/', { signal: controller.signal }))
  const request = await eventually(() => servers[0].requests[0])
  controller.abort()
  await eventually(() => request.isClosed)
  expect([(await result)[1].kind, counts()]).toEqual(['aborted', [1, 0]])
})

test('skips an origin whose circuit is open', async () => {
  const { settings, counts } = await setup(status(503), ok)
  const middleware = [...settings.middleware, circuitBreaker({ threshold: 1 })]
  const http = createHttp({ ...settings, middleware })
  expect([await http.get('/'), await http.get('/')]).toEqual(['mirror', 'mirror'])
  expect(counts()).toEqual([1, 2])
})

test('needs no baseUrl, and tries an origin once even if it is listed', async () => {
  const { servers, counts } = await setup(status(503), ok)
  const urls = servers.map(({ url }) => url)
  const http = createHttp({ retry: false, middleware: [fallbackOrigins(urls)] })
  expect([await http.get(urls[0]), counts()]).toEqual(['mirror', [1, 1]])
})

describe('only what may be retried moves on', () => {
  const headers = { 'idempotency-key': '1' }
  const read = (options) => (client) => Array.fromAsync(streamEvents(client.http, options))
  test.for([
    ['a POST', 0, ({ http }) => http.post('/', {})],
    ['a PATCH under http.fetch', 0, ({ http }) => http.fetch('/', { method: 'PATCH' })],
    ['a PUT of a stream', 0, ({ http }) => http.put('/', new Blob(['a']).stream())],
    ['a POST stream', 0, read({ url: '/', method: 'POST', headers })],
    ['a DELETE', 1, ({ http }) => http.delete('/')],
    ['a POST with an Idempotency-Key', 1, ({ http }) => http.post('/', {}, { headers })],
    ['a query that uses POST', 1, (client) => client.query({ url: '/', method: 'POST', body: {} })],
    ['a GET stream', 1, read({ url: '/', reconnect: false })],
  ])('%s reaches the mirror %i times', async ([, times, send]) => {
    const { settings, counts } = await setup(status(503), ok)
    await settle(send(createClient(settings)))
    expect(counts()).toEqual([1, times])
  })
})

describe('credentials', () => {
  test('a request to some other origin never reaches a mirror', async () => {
    const { http, counts, origins } = await setup(ok, ok)
    const other = await serve(status(503))
    await settle(http.get(other.url, { allowedOrigins: [other.url] }))
    const middleware = [fallbackOrigins({ origins, primary: 'https://api.test' })]
    await settle(createHttp({ retry: false, middleware }).get(other.url))
    expect([other.requests.length, counts()]).toEqual([2, [0, 0]])
  })

  test.for([
    [true, 'before'],
    [true, 'after'],
    [false, 'before'],
    [false, 'after'],
  ])('forwardCredentials: %s holds for tokens added %s it', async ([forwardCredentials, place]) => {
    const { settings, origins, servers } = await setup(status(503), ok)
    const middleware = [bearerAuth({ token: 't' }), csrf({ token: 'c' })]
    middleware.splice(
      place === 'before' ? 2 : 0,
      0,
      fallbackOrigins({ origins, forwardCredentials }),
    )
    const headers = { cookie: 'a=1', 'x-api-key': 'k', 'idempotency-key': '1' }
    await createHttp({ ...settings, middleware, headers }).post('/', {})
    const names = ['authorization', 'x-xsrf-token', ...Object.keys(headers)]
    const seen = servers.map(({ requests }) => names.filter((name) => requests[0].headers[name]))
    expect(seen).toEqual([names, forwardCredentials ? names : ['idempotency-key']])
  })
})
