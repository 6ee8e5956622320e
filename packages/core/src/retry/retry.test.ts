import { createClient, createHttp } from '@tidewell/core'
import { describe, expect, test, vi } from 'vitest'
import { rejection } from '../../../../test/support/rejection.ts'
import { serve } from '../../../../test/support/server.ts'

const retry = { delay: 0 }
const failing = (status) => serve((_, response) => void response.writeHead(status).end())

async function attemptsFor(status, options, defaults = { retry }) {
  const server = await failing(status)
  const error = await rejection(createHttp(defaults).request({ url: server.url, ...options }))
  expect(error).toMatchObject({ kind: 'http', status, attempts: server.requests.length })
  return error.attempts
}

describe('what is retried', () => {
  test.each([408, 425, 429, 500, 502, 503, 504])('status %i, three times', async (status) => {
    expect(await attemptsFor(status)).toBe(4)
  })

  test.each([304, 400, 401, 404, 409, 501])('not status %i', async (status) => {
    expect(await attemptsFor(status)).toBe(1)
  })

  test('a connection that drops before the headers, or during the body', async () => {
    const server = await serve(({ number }, response) => {
      if (number === 1) response.destroy()
      else if (number === 2) response.write('{"half', () => response.destroy())
      else return 'whole'
    })
    expect(await createHttp({ retry }).get(server.url)).toBe('whole')
  })

  test.each([
    [{}, 4],
    [{ status: 0 }, 4],
    [{ status: 503 }, 4],
    [{ status: 404 }, 1],
  ])('a fetcher that throws %j is tried %i times', async (fields, attempts) => {
    const fetcher = vi.fn(() => {
      throw Object.assign(new Error('no'), fields)
    })
    const error = await rejection(createClient({ retry }).query({ key: ['a'], fetcher }))
    expect([error.attempts, fetcher.mock.calls.length]).toEqual([attempts, attempts])
  })
})

describe('what is safe to repeat', () => {
  test.each([
    ['HEAD', 4],
    ['OPTIONS', 4],
    ['PUT', 4],
    ['DELETE', 4],
    ['POST', 1],
    ['PATCH', 1],
  ])('%s is tried %i times', async (method, attempts) => {
    expect(await attemptsFor(503, { method })).toBe(attempts)
  })

  test('a POST with an `Idempotency-Key`, wherever that was set', async () => {
    const method = 'POST'
    const headers = { 'Idempotency-Key': 'k' }
    const addKey = (request, next) => next(new Request(request, { headers }))
    expect(await attemptsFor(503, { method, headers })).toBe(4)
    expect(await attemptsFor(503, { method }, { retry, headers: () => headers })).toBe(4)
    expect(await attemptsFor(503, { method, middleware: [addKey] })).toBe(4)
    expect(await attemptsFor(503, { method, headers: { 'Idempotency-Key': '' } })).toBe(1)
  })

  test('a query, whatever its method', async () => {
    const { url } = await failing(503)
    const error = await rejection(createClient({ retry }).query({ url, method: 'POST', body: {} }))
    expect(error.attempts).toBe(4)
  })

  test('never a stream body', async () => {
    expect(await attemptsFor(503, { method: 'PUT', body: new Blob(['a']).stream() })).toBe(1)
  })

  describe.each([[[]], [[(request, next) => next(request)]]])(
    'with middleware %j',
    (middleware) => {
      test.each([
        [{ a: 1 }, '{"a":1}'],
        [new Blob(['abc']), 'abc'],
        [Buffer.from('abc'), 'abc'],
        [new URLSearchParams('a=1'), 'a=1'],
      ])('a retried PUT sends %o the same each time', async (body, text) => {
        const server = await failing(503)
        await rejection(createHttp({ retry, middleware }).put(server.url, body))
        expect(server.requests.map((request) => request.body)).toEqual([text, text, text, text])
      })
    },
  )
})

describe('the policy', () => {
  test.each([
    [false, 1],
    [0, 1],
    [5, 6],
    [{ limit: 1 }, 2],
    [{ limit: undefined }, 3],
    [{ statuses: [409] }, 1],
  ])("%j over the client's two retries gives %i attempts", async (own, attempts) => {
    const defaults = { retry: { limit: 2, delay: 0 } }
    expect(await attemptsFor(503, { retry: own }, defaults)).toBe(attempts)
  })

  test('`statuses` can add a status', async () => {
    expect(await attemptsFor(409, { retry: { statuses: [409] } })).toBe(4)
  })

  test('`when` decides within the limit, and `undefined` leaves it to the default', async () => {
    const when = vi.fn((_, attempt) => attempt < 2)
    expect(await attemptsFor(404, { retry: { when } })).toBe(2)
    expect(when).toHaveBeenLastCalledWith(expect.objectContaining({ status: 404 }), 2)
    expect(await attemptsFor(404, { retry: { when: () => true } })).toBe(4)
    expect(await attemptsFor(503, { retry: { when: () => undefined } })).toBe(4)
  })

  test('`when` cannot repeat an unsafe request or a bad option', async () => {
    const always = { delay: 0, when: () => true, onRetry: vi.fn() }
    expect(await attemptsFor(503, { method: 'POST', retry: always })).toBe(1)
    expect((await rejection(createHttp({ retry: always }).get('/relative'))).attempts).toBe(1)
    expect(always.onRetry).not.toHaveBeenCalled()
  })

  test('`onRetry` hears of each failure that is retried', async () => {
    const heard = []
    const onRetry = (error, attempt, delay) => heard.push([error.status, attempt, delay])
    await attemptsFor(503, { retry: { limit: 2, onRetry } })
    expect(heard).toEqual([
      [503, 1, 0],
      [503, 2, 0],
    ])
  })

  test.each(['when', 'onRetry'])('what `%s` throws ends the request', async (name) => {
    const { url } = await failing(503)
    const cause = new Error('enough')
    const hook = () => {
      throw cause
    }
    const error = await rejection(createHttp({ retry: { [name]: hook } }).get(url))
    expect(error).toMatchObject({ kind: 'thrown', cause, attempts: 1 })
  })
})

test("a `Retry-After` that is too long fails with the server's own answer", async () => {
  const server = await serve((_, response) => {
    response.writeHead(429, { 'retry-after': '3600' }).end()
  })
  const error = await rejection(createHttp().get(server.url))
  expect(error).toMatchObject({ kind: 'http', status: 429, attempts: 1 })
  expect(error.headers.get('retry-after')).toBe('3600')
})

test.each([
  ['onRetry', 500, (explode) => ({ retry: { delay: '20s', onRetry: explode } })],
  ['onDownloadProgress', 200, (explode) => ({ onDownloadProgress: explode })],
])('an async `%s` that rejects fails the request as `thrown`', async (_, status, optionsWith) => {
  const cause = new Error('Boom')
  const http = createHttp({ fetch: async () => new Response('body', { status }) })
  const options = optionsWith(() => Promise.reject(cause))
  await expect(http.get('/a', options)).rejects.toMatchObject({ kind: 'thrown', cause })
})

test('a network failure is retried whatever a custom fetch did to its `init`', async () => {
  const fetch = async (_, init) => {
    init.mode = 'navigate'
    throw new TypeError('down')
  }
  const error = await rejection(createHttp({ fetch, retry }).get('http://127.0.0.1/a'))
  expect(error).toMatchObject({ kind: 'network', attempts: 4 })
})
