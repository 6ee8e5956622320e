import { setImmediate } from 'node:timers/promises'
import { createHttp } from '@tidewell/core'
import { describe, expect, test, vi } from 'vitest'
import { freezeClock, until } from '../../../../test/support/real-io.ts'
import { rejection } from '../../../../test/support/rejection.ts'
import { serve } from '../../../../test/support/server.ts'

const retry = { delay: 0 }
const pass = (request, next) => next(request)
const echo = () => serve(({ method, url, body, headers }) => [method, url, body, headers.a ?? null])

test('it takes a string, a URL or a Request, and adds the defaults', async () => {
  const server = await echo()
  const { fetch } = createHttp({ baseUrl: `${server.url}/v1`, headers: { a: 'client' } })
  const request = new Request(`${server.url}/c`, {
    method: 'PUT',
    body: 'x',
    headers: { a: 'own' },
  })
  const responses = [
    await fetch('/:a'),
    await fetch(new URL('/b', server.url), { method: 'POST', body: 'y' }),
    await fetch(request.clone()),
    await fetch(request, { method: 'POST', body: 'z', headers: {} }),
  ]
  expect(await Promise.all(responses.map((response) => response.json()))).toEqual([
    ['GET', '/v1/:a', '', 'client'],
    ['POST', '/b', 'y', 'client'],
    ['PUT', '/c', 'x', 'own'],
    ['POST', '/c', 'z', 'client'],
  ])
})

test('what a Request leaves unset comes from the client, apart from its method', async () => {
  const fetch = vi.fn(async () => new Response())
  const defaults = { credentials: 'include', redirect: 'error', cache: 'reload', method: 'POST' }
  const request = new Request('https://a.test', { cache: 'no-store' })
  await createHttp({ ...defaults, fetch }).fetch(request, { dispatcher: 'mine' })
  expect(fetch.mock.calls[0][1]).toMatchObject({
    ...defaults,
    method: 'GET',
    cache: 'no-store',
    dispatcher: 'mine',
  })
})

test.each([
  [404, 1],
  [503, 4],
])('status %i resolves to the response of attempt %i, unread', async (status, last) => {
  const server = await serve(({ number }, response) => {
    response.writeHead(status).end(`try ${number}`)
  })
  const response = await createHttp({ retry }).fetch(server.url)
  expect([response.status, response.url]).toEqual([status, `${server.url}/`])
  expect(await response.text()).toBe(`try ${last}`)
})

test('a response that is retried is closed', async () => {
  const server = await serve(({ number }, response) =>
    number === 1 ? void response.writeHead(503).write('endless') : 'ok',
  )
  expect((await createHttp({ retry }).fetch(server.url)).status).toBe(200)
  await until(() => server.requests[0].isClosed)
})

test("a Request's body is sent again on a retry, unless it is a stream", async () => {
  const server = await serve((_, response) => void response.writeHead(503).end())
  const { fetch } = createHttp({ retry: { limit: 1, delay: 0 } })
  for (const body of ['text', new Blob(['stream']).stream()]) {
    await fetch(new Request(server.url, { method: 'PUT', body, duplex: 'half' }))
  }
  expect(server.requests.map(({ body }) => body)).toEqual(['text', 'text', 'stream'])
})

test("it rejects with the platform's errors", async () => {
  const server = await serve((_, response) => void response.destroy())
  const { fetch } = createHttp({ retry })
  expect(await rejection(fetch(server.url))).toBeInstanceOf(TypeError)
  expect((await rejection(fetch(server.url, { signal: AbortSignal.abort() }))).name).toBe(
    'AbortError',
  )
  expect(await rejection(fetch(server.url, { signal: AbortSignal.abort('why') }))).toBe('why')
})

test('it refuses another origin', async () => {
  const [home, other] = [await echo(), await echo()]
  expect((await rejection(createHttp({ baseUrl: home.url }).fetch(other.url))).kind).toBe('usage')
  expect(other.requests).toEqual([])
})

describe.each([
  ['without middleware', []],
  ['with middleware', [pass]],
])('%s', (_, middleware) => {
  test('the timeout covers the headers, and no limit covers the body', async () => {
    freezeClock()
    const server = await serve(({ url }, response) => {
      if (url === '/') response.write('a')
    })
    const limits = { timeout: '1s', deadline: '2s', maxBytes: 1, retry: false }
    const { fetch } = createHttp({ baseUrl: server.url, middleware, ...limits })
    const text = (await fetch('/')).text()
    const failed = rejection(fetch('/silent'))
    await until(() => server.requests.length === 2)
    await vi.advanceTimersByTimeAsync(5000)
    server.requests[0].response.end('bc')
    expect([await text, (await failed).kind]).toEqual(['abc', 'timeout'])
  })

  test('the signal still aborts the body, long after the headers came', async () => {
    const server = await serve((_request, response) => void response.write('a'))
    const controller = new AbortController()
    const reason = new Error('left the page')
    const response = await createHttp({ middleware }).fetch(server.url, {
      signal: controller.signal,
    })
    const failed = rejection(response.text())
    await setImmediate()
    globalThis.gc()
    controller.abort(reason)
    expect(await failed).toBe(reason)
    await until(() => server.requests[0].isClosed)
  })
})

describe('as the global fetch', () => {
  async function countRuns(defaults, wrap = (fetch) => fetch) {
    const server = await serve(() => 'ok')
    let runs = 0
    const count = (request, next) => (++runs > 10 ? Response.json('loop') : next(request))
    const http = createHttp({ ...defaults, middleware: [count] })
    vi.stubGlobal('fetch', wrap(http.fetch))
    expect([await (await fetch(server.url)).json(), await http.get(server.url)]).toEqual([
      'ok',
      'ok',
    ])
    return runs
  }

  test('it does not call itself', async () => {
    expect(await countRuns({})).toBe(2)
  })

  test('nor through a `fetch` option that calls the global', async () => {
    expect(await countRuns({ fetch: (input, init) => fetch(input, init) })).toBe(2)
  })

  test('nor through an asynchronous wrapper', async () => {
    const wrap = (inner) => (input, init) => setImmediate().then(() => inner(input, init))
    expect(await countRuns({}, wrap)).toBe(2)
  })

  test("another client's requests do not get its credentials, unless they ask", async () => {
    const server = await echo()
    const http = createHttp({ headers: { a: 'secret' } })
    vi.stubGlobal('fetch', http.fetch)
    expect((await createHttp().get(server.url)).at(-1)).toBeNull()
    expect((await createHttp({ fetch: http.fetch }).get(server.url)).at(-1)).toBe('secret')
  })
})
