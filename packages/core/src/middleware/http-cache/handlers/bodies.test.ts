import { gzipSync } from 'node:zlib'
import { createHttp, streamEvents } from '@tidewell/core'
import { httpCache } from '@tidewell/core/middleware'
import { expect, test } from 'vitest'
import { cachedSite, FRESH } from '../../../../../../test/support/cached-site.ts'
import { until } from '../../../../../../test/support/real-io.ts'
import { rejection } from '../../../../../../test/support/rejection.ts'
import { serve } from '../../../../../../test/support/server.ts'

async function siteOf(handle, options) {
  const { url, requests } = await serve((request, response) => void handle(response, request))
  const cache = httpCache(options)
  return { cache, requests, http: createHttp({ baseUrl: url, middleware: [cache], retry: false }) }
}

test.each([
  ['binary', Buffer.from(Array.from({ length: 100_000 }, (_, index) => index % 256))],
  ['text with a byte-order mark', Buffer.from('\uFEFFé😀')],
  ['empty', Buffer.alloc(0)],
])(
  'a body that is %s comes back byte for byte, whatever a caller does to its own',
  async (_, body) => {
    const { http, requests } = await siteOf((response) => response.writeHead(200, FRESH).end(body))
    for (let read = 0; read < 3; read++) {
      const chunks = []
      for await (const chunk of (await http.fetch('/a')).body ?? []) {
        chunks.push(Buffer.from(chunk))
        chunk.fill(0)
      }
      expect(Buffer.concat(chunks).equals(body)).toBe(true)
    }
    expect(requests).toHaveLength(1)
  },
)

test('a compressed body is stored decoded, and its ranges are left to the server', async () => {
  const headers = { ...FRESH, 'content-encoding': 'gzip' }
  const { http, requests } = await siteOf((response) =>
    response.writeHead(200, headers).end(gzipSync('[1]')),
  )
  expect([await http.get('/a'), await http.get('/a'), requests.length]).toEqual([[1], [1], 1])
  await http.get('/a', { headers: { range: 'bytes=0-1' } })
  expect(requests).toHaveLength(2)
})

test.each([
  ['bytes=2-4', '234', 'bytes 2-4/10'],
  ['bytes=8-99', '89', 'bytes 8-9/10'],
  ['bytes=-3', '789', 'bytes 7-9/10'],
])('the range %s is cut from a stored body', async (range, text, contentRange) => {
  const { http, requests } = await siteOf((response) =>
    response.writeHead(200, FRESH).end('0123456789'),
  )
  await http.get('/a')
  const response = await http.fetch('/a', { headers: { range } })
  const answer = [response.status, await response.text(), response.headers.get('content-range')]
  expect([...answer, requests.length]).toEqual([206, text, contentRange, 1])
})

test('a partial response answers only the same range', async () => {
  const { http, origin } = await cachedSite()
  origin.status = 206
  const get = (range) => http.get('/a', { headers: { range } })
  expect([await get('bytes=0-0'), await get('bytes=0-0'), await get()]).toEqual([1, 1, 2])
})

test.each([
  { 'cache-control': 'max-age=60, No-Store' },
  { ...FRESH, 'content-type': 'text/event-stream' },
  { ...FRESH, 'content-type': 'application/x-ndjson' },
])('a response with %j is not stored under any settings', async (headers) => {
  const options = { strategy: 'cache-first', ttl: '1h', shouldStore: () => true }
  const { http, cache } = await cachedSite(headers, options)
  const get = () => http.get('/a', { responseType: 'text' })
  expect([await get(), await get(), cache.stats().entries]).toEqual(['1', '2', 0])
})

test('a stream of plain text is not stored, whatever its `cache` mode', async () => {
  const { http, requests } = await cachedSite({ ...FRESH, 'content-type': 'text/plain' })
  const options = { url: '/a', format: 'text', cache: 'default' }
  for (const text of ['1', '2']) {
    expect(await Array.fromAsync(streamEvents(http, options))).toMatchObject([{ raw: text }])
  }
  expect(requests).toHaveLength(2)
})

test('a response that may not be stored takes the old one with it', async () => {
  const { http, origin, cache } = await cachedSite()
  await http.get('/a')
  origin.headers = { 'cache-control': 'no-store' }
  await http.get('/a', { cache: 'no-cache' })
  expect([await http.get('/a'), cache.stats().entries]).toEqual([3, 0])
})

test('`shouldStore` may read the body', async () => {
  const { http } = await cachedSite(FRESH, {
    shouldStore: async (response) => (await response.json()) > 1,
  })
  expect([await http.get('/a'), await http.get('/a'), await http.get('/a')]).toEqual([1, 2, 2])
})

test('a body reaches its caller as it arrives, and cancelling it closes the connection', async () => {
  const { http, requests, cache } = await siteOf((response) =>
    response.writeHead(200, FRESH).write('first'),
  )
  const reader = (await http.fetch('/a')).body.getReader()
  expect(String(Buffer.from((await reader.read()).value))).toBe('first')
  await reader.cancel()
  await until(() => requests[0].isClosed)
  expect(cache.stats().entries).toBe(0)
})

test('a body that nobody reads is stored', async () => {
  const { http, cache } = await cachedSite()
  await http.fetch('/a')
  await until(() => cache.stats().entries)
  expect(await http.get('/a')).toBe(1)
})

test('a body that breaks off is an error, and is not stored', async () => {
  const { http, cache } = await siteOf((response) =>
    response.writeHead(200, FRESH).write('[1,', () => response.destroy()),
  )
  expect((await rejection(http.get('/a'))).kind).toBe('network')
  expect(cache.stats().entries).toBe(0)
})

test('a body over `maxBytes` is delivered whole, and evicts nothing', async () => {
  const { http, cache } = await siteOf(
    (response, { url }) => {
      response.writeHead(200, FRESH).write('x')
      response.end('x'.repeat(url === '/large' ? 300_000 : 0))
    },
    { maxBytes: 1000 },
  )
  await http.get('/small')
  expect(await http.get('/large')).toHaveLength(300_001)
  expect(cache.stats()).toMatchObject({ entries: 1, bytes: 1 })
})

test('where a redirect led is stored only by a strategy, and says where it is from', async () => {
  const { http, requests } = await siteOf((response, { url }) =>
    url === '/a'
      ? response.writeHead(302, { location: '/b' }).end()
      : response.writeHead(200, FRESH).end('b'),
  )
  await http.get('/a')
  await http.get('/a', { strategy: 'cache-first' })
  const response = await http.fetch('/a', { strategy: 'cache-first' })
  expect([response.redirected, response.url.slice(-2), requests.length]).toEqual([true, '/b', 4])
  expect((await http.fetch('/a', { strategy: 'cache-first', redirect: 'manual' })).status).toBe(302)
})
