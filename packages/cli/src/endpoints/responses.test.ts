import { createClient, createQuery, createStream, streamEvents, toList } from '@tidewell/core'
import { expect, test, vi } from 'vitest'
import {
  binary,
  connect,
  content,
  generated,
  integer,
  listOf,
  objectOf,
  specOf,
  string,
} from '../../test/generated.ts'

const SSE = 'text/event-stream'
const tick = objectOf({ n: integer }, 'n')
const failure = content(objectOf({ message: string }, 'message'))

const withResponses = (responses: object, method = 'get') =>
  specOf({ '/a': { [method]: { operationId: 'read', responses } } })

const reply = (type: string, body: string) => (_, response) =>
  void response.setHeader('content-type', type).end(body)

test.for([
  ['one success', { 200: content(tick), 404: failure, default: failure }, '{ n: number }'],
  [
    'several',
    { 200: content(tick), '2XX': content(string), 204: {} },
    '{ n: number } | string | null',
  ],
  ['a 204 that lists content', { 204: content(tick) }, 'null'],
  ['only a default', { default: content(tick) }, '{ n: number }'],
  ['a redirect and a default', { 302: {}, default: failure }, 'unknown'],
  ['any media type', { 200: content(tick, '*/*') }, '{ n: number }'],
  ['nothing', {}, 'unknown'],
])('the data of %s has its type', async ([, responses, type]) => {
  const { api } = await generated(withResponses(responses), {
    same: { 'Data<typeof api.read>': type },
  })
  expect(api.read()).toEqual({ url: '/a' })
})

test('a HEAD is a query with no data', async () => {
  const { api } = await generated(withResponses({ 200: content(tick) }, 'head'), {
    same: { 'Data<typeof api.read>': 'null' },
  })
  const { bound, requests } = await connect(api)
  expect([await bound.read(), requests[0].method]).toEqual([null, 'HEAD'])
})

test.for(['text/plain', 'text/html', 'application/xml'])('%s is read as text', async (type) => {
  const { api } = await generated(withResponses({ 200: content(tick, type) }), {
    same: { 'Data<typeof api.read>': 'string' },
  })
  const { bound } = await connect(api, reply(type, '[1]'))
  expect(await bound.read()).toBe('[1]')
})

test('a file is a Blob, whatever type the server gives it', async () => {
  const { api } = await generated(withResponses({ 200: content(binary, '*/*') }), {
    same: { 'Data<typeof api.read>': 'Blob' },
  })
  const { bound } = await connect(api, reply('application/json', '[1]'))
  expect(await (await bound.read()).text()).toBe('[1]')
})

test.for([
  [['application/xml', 'application/json'], 'application/json'],
  [['application/vnd.api+json'], 'application/vnd.api+json'],
])('of %j, %s is asked for and parsed', async ([types, accept]) => {
  const offered = Object.fromEntries(types.map((type) => [type, { schema: tick }]))
  const { api } = await generated(withResponses({ 200: { content: offered } }))
  const { bound, requests } = await connect(api, reply(accept, '{"n":1}'))
  expect([await bound.read(), requests[0].headers.accept]).toEqual([{ n: 1 }, accept])
})

test("an operation's tags invalidate its query", async () => {
  const { api } = await generated(
    specOf({ '/a': { get: { tags: ['pets', 'shop'] } }, '/b': { get: { tags: ['users'] } } }),
  )
  const { url, requests } = await connect(api)
  const client = createClient({ baseUrl: url, staleTime: Infinity })
  const queries = [api.getA(), api.getB()].map((options) => createQuery(client, options))
  for (const query of queries) query.listen(() => {})
  await vi.waitFor(() => expect(queries.every((query) => query.get().isSuccess)).toBe(true))
  await client.invalidate({ tags: ['shop'] })
  expect(requests.slice(2).map((request) => request.url)).toEqual(['/a'])
  client.dispose()
})

const envelope = objectOf({ event: string, data: { type: 'string', contentSchema: tick } })

test.for([
  ['objects', SSE, { schema: tick }, 'data: {"n":1}\n\n', '{ n: number }', { n: 1 }],
  ['an array', SSE, { schema: listOf(tick) }, 'data: {"n":1}\n\n', '{ n: number }', { n: 1 }],
  ['items', SSE, { itemSchema: envelope }, 'data: {"n":1}\n\n', '{ n: number }', { n: 1 }],
  ['text', SSE, { schema: string }, 'data: [1]\n\n', 'string', '[1]'],
  ['numbers', SSE, { schema: integer }, 'data: 1\n\n', 'number', 1],
  ['anything', SSE, {}, 'data: [1]\n\n', 'any', [1]],
  ['lines', 'application/x-ndjson', { schema: tick }, '{"n":1}\n', '{ n: number }', { n: 1 }],
  ['lines of text', 'application/jsonl', { schema: string }, '"a"\n', 'string', 'a'],
])('a stream of %s gives typed events', async ([, type, media, wire, event, data]) => {
  const { api } = await generated(withResponses({ 200: { content: { [type]: media } } }, 'post'), {
    same: { 'Data<typeof api.read>': event },
  })
  const { url, requests } = await connect(api, reply(type, wire))
  const stream = createStream(createClient({ baseUrl: url }), { ...api.read(), collect: toList() })
  expect(await stream.start()).toMatchObject({ status: 'done', data: [data] })
  expect(requests).toMatchObject([{ method: 'POST', headers: { accept: type } }])
})

test('an operation that can answer or stream has a function for each', async () => {
  const both = { content: { ...content(string).content, ...content(tick, SSE).content } }
  const { api } = await generated(withResponses({ 200: both }), {
    same: { 'Data<typeof api.read>': 'string', 'Data<typeof api.readStream>': '{ n: number }' },
  })
  const { url, bound } = await connect(api, (request, response) =>
    request.headers.accept === SSE
      ? reply(SSE, 'data: {"n":1}\n\ndata: [DONE]\n\n')(request, response)
      : 'whole',
  )
  const events = streamEvents(createClient({ baseUrl: url }).http, api.readStream())
  expect(await Array.fromAsync(events, ({ data }) => data)).toEqual([{ n: 1 }])
  expect(await bound.read()).toBe('whole')
})
