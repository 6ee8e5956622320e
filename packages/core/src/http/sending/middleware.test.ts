import { createHttp, isRequestError, RequestError } from '@tidewell/core'
import { describe, expect, test, vi } from 'vitest'
import { freezeClock, until } from '../../../../../test/support/real-io.ts'
import { rejection } from '../../../../../test/support/rejection.ts'
import { serve } from '../../../../../test/support/server.ts'

const using = (...middleware) => createHttp({ middleware, retry: { delay: 0 } })
const pass = (request, next) => next(request)

test("each attempt runs the client's middleware around the request's", async () => {
  const server = await serve(({ number }, response) => {
    response.writeHead(number === 1 ? 503 : 204).end()
  })
  const log = []
  const layer =
    (name) =>
    async (request, next, { attempt }) => {
      log.push(`${name} ${attempt}`)
      const response = await next(request)
      log.push(`${name} ${response.status}`)
      return response
    }
  await using(layer('client')).get(server.url, { middleware: [layer('own')] })
  expect(log.join()).toBe('client 1,own 1,own 503,client 503,client 2,own 2,own 204,client 204')
})

test('it sees the finished request and the merged options', async () => {
  const look = async (request, _next, { options: { meta, timeout } }) => {
    const { method, url, credentials } = request
    const token = request.headers.get('token')
    return Response.json([method, url, credentials, token, await request.json(), meta, timeout])
  }
  const http = createHttp({
    baseUrl: 'https://a.test/v1',
    headers: async () => ({ token: 't' }),
    credentials: 'include',
    timeout: '5s',
    middleware: [look],
    fetch: vi.fn(),
  })
  const seen = await http.put('/u/:id', [1], { params: { id: 7 }, meta: { m: 1 } })
  expect(seen).toEqual(['PUT', 'https://a.test/v1/u/7', 'include', 't', [1], { m: 1 }, '5s'])
})

test('it can change the request and replace the response', async () => {
  const server = await serve(({ headers }) => ({ data: headers.trace }))
  const unwrap = async (request, next) => {
    request.headers.set('trace', 't1')
    return Response.json((await (await next(request)).json()).data)
  }
  expect(await using(unwrap).get(server.url)).toBe('t1')
})

test('fetch is given its Request, with `fetchOptions` and the referrer intact', async () => {
  const fetch = vi.fn(async () => new Response())
  const options = { fetch, fetchOptions: { next: 1 }, referrerPolicy: 'no-referrer' }
  await using(pass).get('https://a.test/', options)
  const [[request, init]] = fetch.mock.calls
  expect(new Request(request, init)).toMatchObject({
    url: 'https://a.test/',
    referrerPolicy: 'no-referrer',
  })
  expect([request instanceof Request, init.next]).toEqual([true, 1])
})

test('`next` can be called again, and sends the body again with its length', async () => {
  const server = await serve(({ headers }, response) => {
    response.writeHead(headers.token ? 204 : 401).end()
  })
  const refresh = async (request, next) => {
    await next(request)
    return next(new Request(request, { headers: { token: 'new' } }))
  }
  await using(refresh, pass).post(server.url, { a: 1 })
  const sent = server.requests.map(({ body, headers }) => `${body} ${headers['content-length']}`)
  expect(sent).toEqual(['{"a":1} 7', '{"a":1} 7'])
})

test('a stream body passes through uncopied', async () => {
  const server = await serve(({ body }) => body)
  const clone = vi.spyOn(Request.prototype, 'clone')
  expect(await using(pass, pass).post(server.url, new Blob(['abc']).stream())).toBe('abc')
  expect(clone).not.toHaveBeenCalled()
})

test('the response keeps its URL, redirection and cookies', async () => {
  const server = await serve(({ url }, response) => {
    if (url === '/') response.writeHead(302, { location: '/new' }).end()
    else response.setHeader('set-cookie', ['a=1', 'b=2']).end('ok')
  })
  const look = async (request, next) => {
    const { url, redirected, headers } = await next(request)
    return Response.json([url, redirected, headers.getSetCookie()])
  }
  expect(await using(look).get(server.url)).toEqual([`${server.url}/new`, true, ['a=1', 'b=2']])
})

test.each(['404 Не найдено', '999 Denied'])('the status line "%s" passes through', async (line) => {
  const server = await serve((_, { socket }) => {
    socket.end(`HTTP/1.1 ${line}\r\ncontent-length: 2\r\n\r\nno`)
  })
  const error = await rejection(using(pass).get(server.url))
  expect(error).toMatchObject({ kind: 'http', status: parseInt(line), body: 'no' })
})

test('it can recover from a timeout', async () => {
  freezeClock()
  const server = await serve(({ number }) => (number === 2 ? 'second' : undefined))
  const again = (request, next) =>
    next(request).catch((error) => isRequestError(error, 'timeout') && next(request))
  const data = using(again).get(server.url, { retry: false, timeout: '1s' })
  await until(() => server.requests.length)
  await vi.advanceTimersByTimeAsync(1000)
  expect(await data).toBe('second')
})

test('its own signal aborts the call it was given to', async () => {
  const server = await serve()
  const controller = new AbortController()
  const own = (request, next) => next(new Request(request, { signal: controller.signal }))
  const failed = rejection(using(own).get(server.url))
  await until(() => server.requests.length)
  controller.abort()
  expect((await failed).kind).toBe('aborted')
  await until(() => server.requests[0].isClosed)
})

test('`maxBytes` holds while it reads the body', async () => {
  const server = await serve((_, response) => void response.write('a'.repeat(100)))
  const read = async (request, next) => new Response(await (await next(request)).text())
  expect((await rejection(using(read).get(server.url, { maxBytes: 10 }))).kind).toBe('limit')
})

test('it can answer at once and finish the call in the background', async () => {
  const server = await serve(() => 'fresh')
  const background = []
  const stale = (request, next) => {
    background.push(next(request).then((response) => response.json()))
    return Response.json('stale')
  }
  expect(await using(stale).get(server.url)).toBe('stale')
  expect(await Promise.all(background)).toEqual(['fresh'])
})

describe('failures', () => {
  test('what it throws is a `thrown` error, and the response it held is closed', async () => {
    const server = await serve((_, response) => void response.write('more to come'))
    const cause = new Error('wrong tenant')
    let held
    const refuse = async (request, next) => {
      held = await next(request)
      throw cause
    }
    const error = await rejection(using(refuse).get(server.url))
    expect(error).toMatchObject({ kind: 'thrown', message: 'GET /: wrong tenant', attempts: 1 })
    await until(() => server.requests[0].isClosed)
    await expect(held.text()).rejects.toThrow('aborted')
  })

  test('a RequestError that it throws passes through', async () => {
    const error = new RequestError('circuit-open', 'resting')
    const server = await serve()
    expect(await rejection(using(() => Promise.reject(error)).get(server.url))).toBe(error)
  })

  test.each([
    ['must return a Response', () => undefined],
    ['must pass `next` a Request', (_request, next) => next()],
    [
      'used up the response',
      async (request, next) => {
        const response = await next(request)
        await response.text()
        return response
      },
    ],
  ])('a mistake is named: %s', async (message, layer) => {
    const server = await serve(() => 'ok')
    const error = await rejection(using(layer).get(server.url))
    expect(error).toMatchObject({ kind: 'usage', message: expect.stringContaining(message) })
  })
})
