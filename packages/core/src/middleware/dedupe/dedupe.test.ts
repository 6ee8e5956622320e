import { createClient, createHttp, settle, streamEvents } from '@tidewell/core'
import { dedupe } from '@tidewell/core/middleware'
import { getEventListeners } from 'node:events'
import { describe, expect, test } from 'vitest'
import { collectGarbage, drain, eventually } from '../../../../../test/support/conditions.ts'
import { serve } from '../../../../../test/support/server.ts'

async function setup(handle, options) {
  const server = await serve(handle)
  const settings = { baseUrl: server.url, retry: false, middleware: [dedupe(options)] }
  const arrival = (count) => eventually(() => server.requests[count - 1])
  return { ...server, settings, arrival, http: createHttp(settings) }
}

const numbered = ({ number }) => ({ number })

test('identical reads in flight share one request, and each has its own data', async () => {
  const { http, settings, url } = await setup(numbered)
  const [a, b, query, response] = await Promise.all([
    http.get('/a'),
    http.get('/a'),
    createClient(settings).query('/a'),
    http.fetch('/a'),
  ])
  expect([a, b, query, await response.json()]).toEqual(Array(4).fill({ number: 1 }))
  expect(a).not.toBe(b)
  expect(response.url).toBe(`${url}/a`)
  expect(await http.get('/a')).toEqual({ number: 2 })
})

test('a caller that changes its bytes or headers changes no other', async () => {
  const { http } = await setup(() => 'text')
  const [first, second] = await Promise.all([http.fetch('/'), http.fetch('/')])
  ;(await first.body.getReader().read()).value.fill(0)
  first.headers.delete('content-type')
  expect([await second.json(), second.headers.has('content-type')]).toEqual(['text', true])
})

test.for([204, 404, 999])('a status of %i reaches every caller', async (status) => {
  const { http, requests } = await setup((_, response) => void response.writeHead(status).end())
  const responses = await Promise.all([http.fetch('/'), http.fetch('/')])
  expect([responses.map((each) => each.status), requests.length]).toEqual([[status, status], 1])
})

test('a failure reaches every caller, and their retries share again', async () => {
  const { http, requests } = await setup((_, response) => void response.destroy())
  const retry = { limit: 1, delay: 0 }
  const results = await Promise.all(
    [{}, { retry }, { retry }].map((own) => settle(http.get('/', own))),
  )
  expect(results.map(([, { kind, attempts }]) => `${kind} ${attempts}`)).toEqual([
    'network 1',
    'network 2',
    'network 2',
  ])
  expect(requests).toHaveLength(2)
})

test('a caller may join while the body is arriving', async () => {
  const { http, requests } = await setup((_, response) => void response.write('a'))
  const reader = (await http.fetch('/')).body.getReader()
  await reader.read()
  const late = await http.fetch('/')
  requests[0].response.end('b')
  expect([await late.text(), requests.length]).toEqual(['ab', 1])
})

test('a retry does not rejoin the body that stalled', async () => {
  let calls = 0
  const fetch = async () => new Response(calls++ ? 'ok' : new ReadableStream())
  const settings = { baseUrl: 'http://127.0.0.1', timeout: 10, retry: { delay: 0 } }
  const http = createHttp({ ...settings, fetch, middleware: [dedupe()] })
  // This caller has no limit on gaps in the body, so it keeps the first request open.
  await http.fetch('/')
  expect([await http.get('/'), calls]).toEqual(['ok', 2])
})

test('queries that use POST share by body; writes and streams never share', async () => {
  const { http, settings, requests } = await setup(numbered)
  const ask = (body) => createClient(settings).query({ url: '/', method: 'POST', body })
  await Promise.all([ask({ a: 1 }), ask({ a: 1 }), ask({ a: 2 })])
  expect(requests.map(({ body }) => body).toSorted()).toEqual(['{"a":1}', '{"a":2}'])
  const stream = () => Array.fromAsync(streamEvents(http, '/'))
  await Promise.all([http.put('/', {}), http.put('/', {}), http.post('/'), http.post('/')])
  await Promise.all([stream(), stream()])
  expect(requests).toHaveLength(8)
})

describe('an abort', () => {
  test.for([0, 1])('by caller %i leaves the other its response', async (index) => {
    const { http, arrival, requests } = await setup()
    const controllers = [new AbortController(), new AbortController()]
    const results = controllers.map(({ signal }) => settle(http.get('/', { signal })))
    const { response } = await arrival(1)
    controllers[index].abort()
    expect((await results[index])[1].kind).toBe('aborted')
    response.end('ok')
    expect([await results[1 - index], requests.length]).toEqual([['ok', null], 1])
  })

  test('by the leader in mid-body fails its own body only', async () => {
    const { http, requests } = await setup((_, response) => void response.write('a'))
    const controller = new AbortController()
    const [leader, follower] = await Promise.all([
      http.fetch('/', { signal: controller.signal }),
      http.fetch('/'),
    ])
    const text = leader.text()
    await collectGarbage()
    controller.abort()
    await expect(text).rejects.toMatchObject({ name: 'AbortError' })
    requests[0].response.end('b')
    expect(await follower.text()).toBe('ab')
  })

  test("by the leader's deadline leaves later middleware running for the follower", async () => {
    const { settings, arrival } = await setup()
    const passOn = (request, next) => next(new Request(request))
    const http = createHttp({ ...settings, middleware: [dedupe(), passOn] })
    const [leader, follower] = [settle(http.get('/', { deadline: 10 })), http.get('/')]
    expect((await leader)[1].kind).toBe('timeout')
    ;(await arrival(1)).response.end('ok')
    expect(await follower).toBe('ok')
  })

  test('by every caller closes the connection, and the next caller starts afresh', async () => {
    const { http, arrival } = await setup(({ number }) => (number > 1 ? 'ok' : undefined))
    const controller = new AbortController()
    for (const _ of [1, 2]) void settle(http.get('/', { signal: controller.signal }))
    const request = await arrival(1)
    controller.abort()
    expect(await http.get('/')).toBe('ok')
    await eventually(() => request.isClosed)
  })

  test('of every body closes the connection, and the part that came is not kept', async () => {
    const handle = ({ number }, response) => (number > 1 ? 'ok' : void response.write('a'))
    const { http, requests } = await setup(handle, { window: '1h' })
    for (const { body } of await Promise.all([http.fetch('/'), http.fetch('/')]))
      await body.cancel()
    await eventually(() => requests[0].isClosed)
    expect(await http.get('/')).toBe('ok')
  })

  test('listener is not left behind by a body that is never read', async () => {
    let signal
    const { settings } = await setup(numbered)
    const spy = (request, next, context) => ((signal = context.signal), next(request))
    await createHttp({ ...settings, middleware: [spy, dedupe()] }).fetch('/')
    await expect.poll(() => getEventListeners(signal, 'abort')).toEqual([])
  })
})

test('a body over maxBytes reaches its callers without being held in memory', async () => {
  const sent = []
  const pull = (controller) => {
    const chunk = new Uint8Array(1000)
    sent.push(new WeakRef(chunk))
    controller.enqueue(chunk)
  }
  const fetch = async () => new Response(new ReadableStream({ pull }))
  const http = createHttp({
    baseUrl: 'http://127.0.0.1',
    fetch,
    middleware: [dedupe({ maxBytes: 5000 })],
  })
  const responses = await Promise.all([http.fetch('/'), http.fetch('/')])
  const readers = responses.map(({ body }) => body.getReader())
  for (let count = 0; count < 100; count++) for (const reader of readers) await reader.read()
  await drain()
  await collectGarbage()
  expect(sent.filter((chunk) => chunk.deref()).length).toBeLessThan(10)
  await Promise.all(readers.map((reader) => reader.cancel()))
})
