import { getEventListeners } from 'node:events'
import { gzipSync } from 'node:zlib'
import { createHttp } from '@tidewell/core'
import { describe, expect, test, vi } from 'vitest'
import { until } from '../../../../../test/support/real-io.ts'
import { rejection } from '../../../../../test/support/rejection.ts'
import { serve } from '../../../../../test/support/server.ts'

describe.each([
  ['without middleware', []],
  ['with middleware', [(request, next) => next(request)]],
])('maxBytes %s', (_, middleware) => {
  const http = createHttp({ middleware, maxBytes: 1000 })

  test('a body at the limit passes, and one byte more does not', async () => {
    const server = await serve(({ url }, response) => void response.end('a'.repeat(url.slice(1))))
    expect(await http.get(`${server.url}/1000`)).toHaveLength(1000)
    const error = await rejection(http.get(`${server.url}/1001`))
    expect(error).toMatchObject({ kind: 'limit', status: 200, attempts: 1 })
  })

  test.each([
    [200, 'limit'],
    [400, 'http'],
  ])('an endless body with status %i is a `%s` error, and is closed', async (status, kind) => {
    const server = await serve((_request, response) => {
      response.writeHead(status).write('a'.repeat(2000))
    })
    expect(await rejection(http.get(server.url))).toMatchObject({ kind, status })
    await until(() => server.requests[0].isClosed)
  })

  test('a compressed body counts at its decoded size', async () => {
    const server = await serve((_request, response) => {
      response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(Buffer.alloc(100_000)))
    })
    expect((await rejection(http.get(server.url))).kind).toBe('limit')
  })

  test('the length of what a HEAD describes does not count', async () => {
    const server = await serve((_request, response) => {
      response.writeHead(200, { 'content-length': 5000 }).end()
    })
    expect(await http.head(server.url)).toBeNull()
  })
})

test('the limit is 128 MiB by default', async () => {
  const chunk = new Uint8Array(2 ** 20)
  const pull = vi.fn((controller) => controller.enqueue(chunk))
  const fetch = async () => new Response(new ReadableStream({ pull }, { highWaterMark: 0 }))
  expect((await rejection(createHttp({ fetch }).get('/a'))).kind).toBe('limit')
  expect(pull).toHaveBeenCalledTimes(129)
})

describe('leaks', () => {
  test('10,000 requests on one signal add one listener to it, and leave none', async () => {
    const { signal } = new AbortController()
    const http = createHttp({ fetch: async () => new Response(null), signal })
    const all = Promise.all(Array.from({ length: 10_000 }, () => http.get('/a')))
    expect(getEventListeners(signal, 'abort')).toHaveLength(1)
    await all
    expect(getEventListeners(signal, 'abort')).toHaveLength(0)
  })

  test.each(['get', 'fetch'])('real requests by `%s` leave no listener behind', async (method) => {
    const server = await serve(({ number }, response) => {
      response.writeHead(number % 2 ? 204 : 404).end()
    })
    const { signal } = new AbortController()
    const http = createHttp({ middleware: [(request, next) => next(request)] })
    await Promise.allSettled(Array.from({ length: 30 }, () => http[method](server.url, { signal })))
    expect(server.requests).toHaveLength(30)
    expect(getEventListeners(signal, 'abort')).toHaveLength(0)
  })
})
