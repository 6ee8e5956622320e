import { createClient, createStream, toList, toText } from '@tidewell/core'
import { describe, expect, test, vi } from 'vitest'
import { stubPage } from '../../../../../test/support/page.ts'
import { serve } from '../../../../../test/support/server.ts'
import { begin, drop, NDJSON, serveStream, sse, watch } from '../../../../../test/support/stream.ts'

const quickClient = (options = {}) => createClient({ retry: { delay: 0 }, ...options })
const idsSent = (requests) => requests.map(({ headers }) => headers['last-event-id'])

describe('a GET event stream', () => {
  test('reconnects with the new token and Last-Event-ID', async () => {
    let token = 'old'
    const server = await serveStream((response, { number }) =>
      response.write(number === 1 ? `id: 7\n${sse('a')}` : sse('b', '[DONE]')),
    )
    const client = quickClient({ headers: async () => ({ authorization: token }) })
    const { states, until } = watch(createStream(client, { url: server.url, collect: toText() }))
    await until(({ data }) => data === 'a')
    token = 'new'
    drop(await server.connection())

    expect(await until(({ isActive }) => !isActive)).toMatchObject({ data: 'ab', lastEventId: '7' })
    expect(server.requests.map(({ headers }) => headers.authorization)).toEqual(['old', 'new'])
    expect(idsSent(server.requests)).toEqual([undefined, '7'])
    expect(states.find(({ status }) => status === 'reconnecting')).toMatchObject({
      data: 'a',
      error: null,
      isActive: true,
    })
  })

  test.each([
    ['a drop', drop, (n) => `id: ${n}\r\ndata: ["🦊${n}"]\r\n\r\n`],
    ['a drop, with ids after the data', drop, (n) => `data: ["🦊${n}"]\nid: ${n}\n\n`],
    ['a clean end', (response, part) => response.end(part), (n) => `id: ${n}\n${sse([`🦊${n}`])}`],
  ])('loses and repeats nothing at any offset of %s', async (_, cut, toEvent) => {
    const after = (id) =>
      Buffer.from(
        [9, 10, 11]
          .filter((n) => n > id)
          .map(toEvent)
          .join(''),
      )
    let offset = 0
    let isFirst = true
    const { url } = await serveStream((response, { headers }) => {
      if (isFirst) cut(response, after(0).subarray(0, offset))
      else response.end(after(headers['last-event-id'] ?? 0) + sse('[DONE]'))
      isFirst = false
    })
    for (offset = 1; offset <= after(0).length; offset++) {
      isFirst = true
      const { data } = await createStream(quickClient(), { url, collect: toList() }).start()
      expect(data.flat(), `cut at ${offset}`).toEqual(['🦊9', '🦊10', '🦊11'])
    }
  })

  test('starts from the caller’s id, sends one as UTF-8, and none once it is cleared', async () => {
    const bodies = [sse('a'), 'id: 七\n\n', `id:\n${sse('b')}`, sse('[DONE]')]
    const { url, requests } = await serveStream((response) => response.end(bodies.shift()))
    await createStream(quickClient(), { url, headers: { 'Last-Event-ID': '3' } }).start()
    expect(idsSent(requests)).toEqual(['3', '3', Buffer.from('七').toString('latin1'), undefined])
  })

  test.each([
    [204, { status: 'done', error: null }],
    [401, { status: 'error', error: { kind: 'http', status: 401, attempts: 4 } }],
  ])('goes on past 503 and 429, and ends at %i with its data', async (last, ending) => {
    const statuses = [503, 200, 429, last]
    const { url } = await serve((_, response) => {
      const status = statuses.shift()
      if (status === 200) begin(response).end(sse('a'))
      else response.writeHead(status).end()
    })
    expect(await createStream(quickClient(), url).start()).toMatchObject({ data: 'a', ...ending })
  })

  test('ends when a login page answers its reconnection', async () => {
    const { url } = await serve(({ number }, response) => {
      if (number === 1) begin(response).end(sse('a'))
      else begin(response, 'text/html').end('<p>Log in')
    })
    const state = await createStream(quickClient(), url).start()
    expect(state).toMatchObject({ data: 'a', error: { kind: 'parse' } })
  })

  test('runs middleware for every connection', async () => {
    const { url, requests } = await serveStream((response, { number }) =>
      response.end(sse(number === 1 ? 'a' : '[DONE]')),
    )
    const stamp = (request, next, { attempt }) => {
      request.headers.set('x-attempt', attempt)
      return next(request)
    }
    await createStream(quickClient({ middleware: [stamp] }), url).start()
    expect(requests.map(({ headers }) => headers['x-attempt'])).toEqual(['1', '2'])
  })

  test.each([
    [false, 1],
    [2, 3],
    [{ limit: 1 }, 2],
    [{ when: () => false }, 1],
  ])('with reconnect: %o gives up after %i tries', async (reconnect, attempts) => {
    const { url, requests } = await serve((_, response) => void response.writeHead(503).end())
    const { error } = await createStream(quickClient(), { url, reconnect }).start()
    expect([error.status, error.attempts, requests.length]).toEqual([503, attempts, attempts])
  })
})

describe('nothing else is sent twice:', () => {
  test.each(['POST', 'PUT'])('a %s that drops, though it could be retried', async (method) => {
    const { url, requests } = await serveStream((response) =>
      drop(response, `retry: 0\nid: 1\n${sse('a')}`),
    )
    const options = { url, method, retry: 5, headers: { 'Idempotency-Key': 'k' } }
    const state = await createStream(quickClient(), options).start()
    expect([state.data, state.error.kind, requests.length]).toEqual(['a', 'network', 1])
  })

  test('a POST that is refused with 503', async () => {
    const { url, requests } = await serve((_, response) => void response.writeHead(503).end())
    const { error } = await createStream(quickClient(), { url, method: 'POST' }).start()
    expect([error.status, requests.length]).toEqual([503, 1])
  })

  test.each(['POST', 'GET'])('a %s whose tab is hidden and shown', async (method) => {
    const page = stubPage()
    const server = await serveStream()
    const ended = createStream(quickClient(), {
      url: server.url,
      method,
      collect: toText(),
    }).start()
    const response = await server.connection()
    page.hide()
    response.write(sse('a'))
    page.show()
    page.focus()
    page.online()
    response.end(sse('b', '[DONE]'))
    expect([(await ended).data, server.requests.length]).toEqual(['ab', 1])
  })

  test.each([NDJSON, 'text/plain', 'application/json'])('a GET of %s', async (type) => {
    const { url, requests } = await serveStream(
      (response, { number }) => (number === 1 ? response.end('[1]\n') : drop(response, '[1]\n')),
      type,
    )
    expect((await createStream(quickClient(), url).start()).status).toBe('done')
    expect((await createStream(quickClient(), url).start()).error.kind).toBe('network')
    expect(requests).toHaveLength(2)
  })

  test('a stream body, even when `reconnect` asks', async () => {
    const { url, requests } = await serveStream((response) => drop(response, sse('a')))
    const options = { url, method: 'POST', body: new Blob(['x']).stream(), reconnect: true }
    const { error } = await createStream(quickClient(), options).start()
    expect([error.kind, requests.length]).toEqual(['network', 1])
  })
})

describe('when `reconnect` asks', () => {
  const dropOnce = () =>
    serveStream((response, { number }) =>
      number === 1 ? drop(response, `id: 1\n${sse('a')}`) : response.end(sse('b', '[DONE]')),
    )
  const chat = { url: '/chat', method: 'POST', query: { v: 2 }, body: { q: 1 }, collect: toText() }

  test('a POST is sent again with its body and the last id', async () => {
    const { url, requests } = await dropOnce()
    const state = await createStream(quickClient({ baseUrl: url }), {
      ...chat,
      reconnect: true,
    }).start()
    expect(state.data).toBe('ab')
    expect(requests[1]).toMatchObject({ body: '{"q":1}', headers: { 'last-event-id': '1' } })
  })

  test('`request` resumes through another request, given the state up to the drop', async () => {
    const { url, requests } = await dropOnce()
    const request = vi.fn(({ lastEventId }) => ({
      url: '/resume/:id',
      params: { id: lastEventId },
    }))
    const options = {
      ...chat,
      headers: { 'x-own': 'kept' },
      throttle: '1h',
      reconnect: { request },
    }
    expect((await createStream(quickClient({ baseUrl: url }), options).start()).data).toBe('ab')
    expect(request.mock.calls).toMatchObject([[{ status: 'reconnecting', data: 'a' }]])
    expect(requests[1]).toMatchObject({
      method: 'GET',
      url: '/resume/1',
      body: '',
      headers: { 'x-own': 'kept', 'last-event-id': '1' },
    })
  })

  test.each([
    ['gives up', () => null, 'network'],
    ['throws', () => JSON.parse('{'), 'thrown'],
    ['lacks a parameter', () => ({ url: '/resume/:id', params: { id: null } }), 'usage'],
    ['is asynchronous', async () => '/resume', 'usage'],
  ])('a `request` that %s ends the stream with its data', async (_, request, kind) => {
    const { url, requests } = await dropOnce()
    const stream = createStream(quickClient({ baseUrl: url }), { ...chat, reconnect: { request } })
    expect(await stream.start()).toMatchObject({ data: 'a', error: { kind } })
    expect(requests).toHaveLength(1)
  })

  test('there is nothing to resume if the server refused the POST', async () => {
    const { url } = await serve((_, response) => void response.writeHead(503).end())
    const request = vi.fn()
    const stream = createStream(quickClient({ baseUrl: url }), { ...chat, reconnect: { request } })
    expect((await stream.start()).error.status).toBe(503)
    expect(request).not.toHaveBeenCalled()
  })

  test('`when` can go on past a status that is not retryable', async () => {
    const { url } = await serve(({ number }, response) => {
      if (number === 1) response.writeHead(401).end()
      else begin(response).end(sse('[DONE]'))
    })
    const reconnect = { when: ({ status }) => status === 401 }
    expect((await createStream(quickClient(), { url, reconnect }).start()).status).toBe('done')
  })
})
