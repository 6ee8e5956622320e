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

test('only a 204, a 205 and a HEAD are typed null', async () => {
  const statuses = ['200', '202', 'default', '205']
  const paths = statuses.map((status) => [`/${status}`, { get: { responses: { [status]: {} } } }])
  const { warnings } = await generated(specOf(Object.fromEntries(paths)), {
    same: {
      'Data<typeof api.get200>': 'unknown',
      'Data<typeof api.get202>': 'unknown',
      'Data<typeof api.getDefault>': 'unknown',
      'Data<typeof api.get205>': 'null',
    },
  })
  expect(warnings).toEqual([])
})

test('each function asks for its own kind of answer, by whatever field the operation has', async () => {
  const events = content(tick, SSE)
  const responses = { 200: { content: { ...content(tick).content, ...events.content } } }
  const flag = objectOf({ stream: { type: 'boolean', default: true } })
  const mode = objectOf({ response_mode: { enum: ['streaming', 'blocking'] } })
  const parameters = [{ name: 'stream', in: 'query', schema: { type: 'boolean' } }]
  const { api } = await generated(
    specOf({
      '/flag': { post: { requestBody: content({ allOf: [flag] }), responses } },
      '/mode': { post: { requestBody: content(mode), responses } },
      '/query': { get: { parameters, responses } },
      '/only': { post: { requestBody: content(flag), responses: { 200: events } } },
      '/never': { post: { requestBody: content(flag) } },
    }),
  )
  expect(api.postFlag({ body: { stream: true, n: 1 } }).body).toEqual({ stream: false, n: 1 })
  expect(api.postFlagStream().body).toEqual({ stream: true })
  expect(api.postMode().body).toEqual({ response_mode: 'blocking' })
  expect(api.postModeStream().body).toEqual({ response_mode: 'streaming' })
  expect([api.getQuery().query, api.getQueryStream().query]).toEqual([
    { stream: false },
    { stream: true },
  ])
  expect([api.postOnly().body, api.postNever({ body: {} }).body]).toEqual([{ stream: true }, {}])
})

test('a schema of a whole server-sent event gives the type of its data', async () => {
  const named = (event: string, data: object) => objectOf({ event: { const: event }, data })
  const media = {
    whole: { schema: objectOf({ event: string, id: string, data: tick }) },
    union: {
      schema: { oneOf: [named('a', tick), named('b', listOf(string)), named('error', integer)] },
    },
    items: {
      itemSchema: {
        ...objectOf({ data: string }),
        oneOf: [named('a', { contentSchema: tick }), objectOf({ data: { const: '[DONE]' } })],
      },
    },
    payload: { schema: objectOf({ data: string, page: integer }, 'data', 'page') },
  }
  const paths = Object.entries(media).map(([name, each]) => [
    `/${name}`,
    { get: { operationId: name, responses: { 200: { content: { [SSE]: each } } } } },
  ])
  const { warnings } = await generated(specOf(Object.fromEntries(paths)), {
    same: {
      '[Data<typeof api.whole>, api.WholeEvent]': '[{ n: number }, { n: number }]',
      'Data<typeof api.union>': '{ n: number } | string[]',
      'Data<typeof api.items>': '{ n: number }',
      'Data<typeof api.payload>': '{ data: string; page: number }',
    },
  })
  expect(warnings).toEqual([])
})

test("each operation exports its error body's type, and takes no other type's name for it", async () => {
  const responses = {
    200: content(tick),
    404: failure,
    '5XX': content(tick, 'text/plain'),
    401: {},
  }
  const paths = {
    '/a': { get: { operationId: 'read', responses } },
    '/b': { get: { operationId: 'taken', responses: { default: failure } } },
    '/c': { get: { operationId: 'silent' } },
    '/d': {
      get: { operationId: 'later', responses: { 200: content({ $ref: 'read-error.yaml' }) } },
    },
  }
  const { warnings } = await generated(specOf(paths, { schemas: { TakenError: integer } }), {
    files: { 'read-error.yaml': 'type: boolean' },
    same: {
      'api.ReadErrorBody': '{ message: string } | string',
      '[api.ReadError, api.TakenError]': '[boolean, number]',
      'api.TakenErrorBody': '{ message: string }',
      'api.SilentError': 'unknown',
    },
  })
  expect(warnings).toEqual([])
})
