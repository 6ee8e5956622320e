import { createClient, createHttp, streamEvents } from '@tidewell/core'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { mustBe } from '../../../../test/support/build.ts'
import { serve } from '../../../../test/support/server.ts'
import { chunked, drop, fakeWire, serveStream, sse } from '../../../../test/support/stream.ts'

async function drain(events, each = () => {}) {
  const data = []
  try {
    for await (const event of events) {
      data.push(event.data)
      each()
    }
    return { data }
  } catch (error) {
    return { data, error }
  }
}

test('yields whole events with the client’s settings, up to the done marker', async () => {
  const server = await serveStream((response) =>
    response.write(`id: 1\nevent: x\n${sse([1], '[DONE]')}`),
  )
  const { http } = createClient({ baseUrl: server.url, headers: { token: 't' } })
  expect(await Array.fromAsync(streamEvents(http, '/feed'))).toEqual([
    { event: 'x', data: [1], raw: '[1]', id: '1' },
  ])
  expect(server.requests).toMatchObject([{ url: '/feed', headers: { token: 't' } }])
  await server.closed()
})

test('leaving the loop closes the connection', async () => {
  const server = await serveStream((response) => response.write(sse('a', 'b')))
  for await (const { data } of streamEvents(createHttp(), server.url)) {
    expect(data).toBe('a')
    break
  }
  await server.closed()
})

test('reads only as fast as the loop runs, which is no silence of the server’s', async () => {
  const { tick } = fakeWire()
  let sent = 0
  function* endless() {
    for (;;) yield sse(++sent)
  }
  const http = createHttp({ fetch: chunked(endless()) })
  const events = streamEvents(http, { url: 'http://localhost/', idleTimeout: '1s' })
  for (const count of [0, 1, 2]) {
    await tick(5000)
    expect(sent).toBe(count)
    expect((await events.next()).value.data).toBe(String(count + 1))
  }
  await events.return()
})

test('resumes a GET, and ends after the event that meets `until`', async () => {
  const { url, requests } = await serveStream((response, { number }) =>
    number === 1
      ? drop(response, `id: 1\n${sse('a')}id: 2\ndata: b`)
      : response.write(sse('b', 'c')),
  )
  const options = { url, reconnect: { delay: 0 }, until: ({ data }) => data === 'b' }
  expect(await drain(streamEvents(createHttp(), options))).toEqual({ data: ['a', 'b'] })
  expect(requests[1].headers['last-event-id']).toBe('1')
})

test.each([
  ['stream', `event: error\n${sse('Boom')}`, {}],
  ['truncated', 'data: {', {}],
  ['truncated', '', { until: () => false }],
  ['validation', sse('b'), { schema: z.literal('a') }],
  ['limit', sse('long'), { maxEventBytes: 2 }],
])('throws a %s error after the events before it', async (kind, tail, options) => {
  const { url } = await serveStream((response) => response.end(sse('a') + tail))
  const result = await drain(streamEvents(createHttp(), { url, method: 'POST', ...options }))
  expect(result).toMatchObject({ data: ['a'], error: { kind, attempts: 1 } })
})

test('throws a failing status', async () => {
  const { url } = await serve((_, response) => void response.writeHead(404).end('No feed'))
  const { error } = await drain(streamEvents(createHttp(), url))
  expect(error).toMatchObject({ kind: 'http', status: 404, body: 'No feed' })
})

test.each([
  ['its signal', sse('a', 'b'), (_, controller) => controller.abort()],
  [
    'its signal while it waits',
    sse('a'),
    (_, controller) => setImmediate(() => controller.abort()),
  ],
  ['reset', sse('a', 'b'), (client) => client.reset()],
  ['dispose', sse('a', 'b'), (client) => client.dispose()],
])('is aborted by %s', async (_, body, abort) => {
  const server = await serveStream((response) => response.write(body))
  const [client, controller] = [createClient(), new AbortController()]
  const events = streamEvents(client.http, { url: server.url, signal: controller.signal })
  const result = await drain(events, () => abort(client, controller))
  expect(result).toMatchObject({ data: ['a'], error: { kind: 'aborted' } })
  await server.closed()
})

test('refuses a client in place of its http, and bad options', async () => {
  const client = createClient()
  expect((await drain(streamEvents(client, '/a'))).error.message).toContain(
    mustBe('http', '`client.http`'),
  )
  const { error } = await drain(streamEvents(client.http, { url: '/a', format: 'xml' }))
  expect(error).toMatchObject({ kind: 'usage', message: expect.stringContaining('`format`') })
})

test('`return` closes a quiet stream, though a `next` is waiting', async () => {
  const server = await serveStream((response) => response.write(sse('a')))
  const events = streamEvents(createHttp(), server.url)
  await events.next()
  const waiting = events.next()
  await events.return()
  expect(await waiting).toEqual({ done: true, value: undefined })
  await server.closed()
})

test.each([
  ['onEvent', (explode) => ({ onEvent: explode })],
  [
    'reconnect.onRetry',
    (explode) => ({ idleTimeout: 1, reconnect: { delay: '1h', onRetry: explode } }),
  ],
])('throws what an async `%s` rejects with', async (_, optionsWith) => {
  const { url } = await serveStream((response) => response.write(sse('a')))
  const cause = new Error('Boom')
  const options = { url, ...optionsWith(() => Promise.reject(cause)) }
  expect((await drain(streamEvents(createHttp(), options))).error).toMatchObject({
    kind: 'thrown',
    cause,
  })
})
