import { describe, expect, test } from 'vitest'
import { drain } from '../support/conditions.ts'
import { freezeClock, until } from '../support/real-io.ts'
import { rejection } from '../support/rejection.ts'
import { serve } from '../support/server.ts'
import { launch } from './device.ts'

const PHOTO = { uri: 'file:///1.jpg', name: '1.jpg', type: 'image/jpeg' }
const SLOW_RETRY = { delay: '25s', jitter: false }

function start(server, optionsOf = () => ({}), disk) {
  const device = launch(disk)
  const { load } = device.app
  load.polyfills()
  load.appState()
  const tw = load.tidewell()
  const client = tw.createClient({ baseUrl: server.url, ...optionsOf(tw, load) })
  return { ...device, tw, client }
}

function watch(handle) {
  handle.subscribe(() => {})
  return handle
}

function formOf(app, fields) {
  const form = new app.FormData()
  for (const [name, value] of Object.entries(fields)) form.append(name, value)
  return form
}

async function fieldsOf({ bytes, headers }) {
  const form = await new Response(bytes, { headers }).formData()
  const read = async ([name, value]) => [name, value.text ? await value.text() : value]
  return Object.fromEntries(await Promise.all([...form].map(read)))
}

const everyMiddleware = (tw) => ({
  middleware: [
    tw.bearerAuth({ token: 't' }),
    tw.httpCache(),
    tw.dedupe(),
    tw.limitConcurrency({ max: 4 }),
  ],
})

test('a component shows a query', async () => {
  const { app, tw, client } = start(await serve(() => ({ name: 'Zoë' })))
  const { createElement, create } = app.load.react()
  let shown
  function Name() {
    shown = tw.useQuery('/me').data?.name
    return null
  }
  create(createElement(tw.TidewellProvider, { client }, createElement(Name)))
  await until(() => shown)
  expect(shown).toBe('Zoë')
})

describe.each([
  ['no middleware', undefined],
  ['middleware', everyMiddleware],
])('with %s', (_name, options) => {
  test('each URL is sent as written, and has data of its own', async () => {
    const { client } = start(await serve(({ url }) => ({ url })), options)
    for (const url of ['/a?f=a=1', '/a?f=a=2', '/a?email=a@b.c', '/@me']) {
      expect(await client.query({ url, staleTime: '1m' })).toEqual({ url })
    }
  })

  test('invalidate revalidates the same URL', async () => {
    const server = await serve(({ number }, response) => {
      response.setHeader('cache-control', 'max-age=60')
      return number
    })
    const { tw, client } = start(server, options)
    const query = watch(tw.createQuery(client, '/a'))
    await until(() => !query.get().isPending)
    await client.invalidate('/a')
    expect(query.get().data).toBe(2)
    expect(server.requests[1]).toMatchObject({
      url: '/a',
      headers: { 'cache-control': 'max-age=0' },
    })
  })

  test('JSON, URLSearchParams, bytes and a Blob are sent as such', async () => {
    const server = await serve(({ headers, body }) => [headers['content-type'], body])
    const { app, client } = start(server, options)
    const post = (body) => client.http.post('/a', body)
    expect(await post({ a: 'é' })).toEqual(['application/json', '{"a":"é"}'])
    expect(await post(new app.URLSearchParams('a=1'))).toEqual([
      expect.stringMatching('urlencoded'),
      'a=1',
    ])
    expect(await post(new app.Uint8Array([104, 105]))).toEqual([null, 'hi'])
    expect(await post(new app.Blob(['a,b'], { type: 'text/csv' }))).toEqual(['text/csv', 'a,b'])
  })

  test('a form with a file is multipart, and reports its progress', async () => {
    const server = await serve(fieldsOf)
    const { app, client } = start(server, options)
    const body = formOf(app, { count: 2, photo: PHOTO })
    const received = { count: '2', photo: 'the pixels' }
    expect(await client.http.post('/a', body)).toEqual(received)
    const reports = []
    const onUploadProgress = (progress) => reports.push(progress)
    expect(await client.http.post('/a', body, { onUploadProgress })).toEqual(received)
    const total = server.requests[1].bytes.length
    expect(reports.at(-1)).toEqual({ loaded: total, total })
    const request = new app.Request(`${server.url}/a`, { method: 'POST', body })
    expect(await (await client.http.fetch(request)).json()).toEqual(received)
  })

  test('a stream shows events as they come, and reconnects when the network returns', async () => {
    const server = await serve(({ number }, response) => {
      response.writeHead(200, { 'content-type': 'text/event-stream' })
      response.write(`id: ${number}\ndata: é${number}\n\n`)
    })
    const { app, tw, client, setOnline } = start(server, options)
    const fetch = app.load.streamingFetch()
    const stream = watch(tw.createStream(client, { url: '/live', fetch, reconnect: SLOW_RETRY }))
    await until(() => stream.get().data || stream.get().error)
    expect(stream.get()).toMatchObject({ data: 'é1', error: null })
    setOnline(false)
    server.requests[0].response.destroy()
    await until(() => stream.get().status === 'reconnecting')
    setOnline(true)
    await until(() => stream.get().data === 'é2')
    expect(server.requests[1]).toMatchObject({ url: '/live', headers: { 'last-event-id': '1' } })
    stream.stop()
    await until(() => server.requests[1].isClosed)
  })
})

test('bearerAuth refreshes its token, and sends a form again', async () => {
  const server = await serve((request, response) => {
    if (request.headers.authorization === 'Bearer new') return fieldsOf(request)
    response.writeHead(401).end()
  })
  const { app, client } = start(server, (tw) => ({
    middleware: [tw.bearerAuth({ token: 'old', refresh: () => 'new' })],
  }))
  expect(await client.http.post('/a', formOf(app, { photo: PHOTO }))).toEqual({
    photo: 'the pixels',
  })
})

test.each([
  ['its own', () => undefined],
  ['a streaming', (load) => load.streamingFetch()],
])('httpCache stores and revalidates through %s fetch', async (_name, fetchOf) => {
  const server = await serve(({ headers }, response) => {
    response.setHeader('cache-control', 'max-age=60').setHeader('etag', '"1"')
    // Or react-native-fetch-api would make one up for the 304.
    response.setHeader('content-type', 'application/json')
    return headers['if-none-match'] ? void response.writeHead(304).end() : { name: 'Zoë' }
  })
  const { client } = start(server, (tw, load) => ({
    fetch: fetchOf(load),
    middleware: [tw.httpCache({ storage: load.storage() })],
  }))
  expect(await client.http.get('/a')).toEqual({ name: 'Zoë' })
  expect(await (await client.http.fetch('/a')).json()).toEqual({ name: 'Zoë' })
  expect(server.requests).toHaveLength(1)
  expect(await client.http.get('/a', { cache: 'no-cache' })).toEqual({ name: 'Zoë' })
  expect(server.requests[1].response.statusCode).toBe(304)
})

test('a response of a streaming fetch keeps its headers through every middleware', async () => {
  const server = await serve((_, response) => {
    response.setHeader('cache-control', 'max-age=60').setHeader('x-total', '7')
    return []
  })
  const { client } = start(server, (tw, load) => ({
    fetch: load.streamingFetch(),
    ...everyMiddleware(tw),
  }))
  expect((await client.http.response('/a')).headers.get('x-total')).toBe('7')
})

test('persist writes as the app goes to the background, and the next launch has the data', async () => {
  freezeClock()
  const [server, disk] = [await serve(), new Map()]
  const options = (tw, load) => ({
    staleTime: '1h',
    plugins: [tw.persist({ storage: load.storage() })],
  })
  const first = start(server, options, disk)
  const isStored = () => [...disk.values()].join().includes('Zoë')
  first.client.setData('/me', 'Zoë')
  await drain()
  expect(isStored()).toBe(false)
  first.moveTo('background')
  await until(isStored)
  first.kill()
  expect(await start(server, options, disk).client.query('/me')).toBe('Zoë')
})

describe('the outbox', () => {
  function startWithOutbox(server, disk) {
    let queue
    const options = (tw, load) => ({
      retry: SLOW_RETRY,
      plugins: [(queue = tw.outbox({ storage: load.storage() }))],
    })
    const device = start(server, options, disk)
    const request = (body) => ({ url: '/a', method: 'POST', body })
    const add = device.tw.createMutation(device.client, { request, durable: true })
    return { ...device, add, hasFailed: () => queue.writes.get()[0]?.failureCount }
  }

  test('sends a waiting write when the network returns', async () => {
    const server = await serve(({ body }) => JSON.parse(body))
    const { add, setOnline, hasFailed } = startWithOutbox(server)
    // NetInfo's first reading is still on its way, and would undo the change.
    await drain()
    setOnline(false)
    const answer = add.mutateAsync({ title: 'é' })
    await until(hasFailed)
    setOnline(true)
    expect(await answer).toEqual({ title: 'é' })
    expect(server.requests[0].headers['idempotency-key']).toMatch(/^[\da-f-]{36}$/)
  })

  test.each([
    ['text', { title: 'é' }, { title: 'é' }],
    ['a file', { photo: PHOTO }, { photo: 'the pixels' }],
  ])('sends a form with %s after a relaunch', async (_name, fields, received) => {
    const [server, disk] = [await serve(() => 1), new Map()]
    const first = startWithOutbox(server, disk)
    first.setOnline(false)
    first.add.mutate(formOf(first.app, fields))
    await until(first.hasFailed)
    first.kill()
    startWithOutbox(server, disk)
    await until(() => server.requests.length)
    expect(await fieldsOf(server.requests[0])).toEqual(received)
  })

  test('refuses a Blob, and says what to use', async () => {
    const { app, add } = startWithOutbox(await serve())
    expect((await rejection(add.mutateAsync(new app.Blob(['a'])))).message).toMatch('{ uri }')
  })
})

test('a stale query is refetched when the app is active again', async () => {
  const { tw, client, moveTo } = start(await serve(({ number }) => number))
  const query = watch(tw.createQuery(client, { url: '/a', staleTime: 0 }))
  await until(() => query.get().data)
  moveTo('inactive')
  moveTo('active')
  await until(() => query.get().data > 1)
  expect(query.get().data).toBe(2)
})

describe('what is missing is named', () => {
  const usage = (text) => ({ kind: 'usage', message: expect.stringContaining(text) })

  test('a fetch that streams', async () => {
    const { tw, client } = start(await serve())
    const stream = watch(tw.createStream(client, '/live'))
    await until(() => stream.get().error)
    expect(stream.get().error).toMatchObject(usage('cannot stream'))
  })

  test('a Blob of bytes', async () => {
    const { client } = start(
      await serve((_, response) => void response.setHeader('content-type', 'image/png').end('a')),
    )
    expect(await rejection(client.http.get('/a'))).toMatchObject(usage("responseType: 'bytes'"))
    expect([...(await client.http.get('/a', { responseType: 'bytes' }))]).toEqual([97])
  })

  test('TextDecoder, before anything is sent', async () => {
    const server = await serve()
    const http = launch().app.load.tidewell().createHttp({ baseUrl: server.url })
    expect(await rejection(http.post('/a'))).toMatchObject(usage('`TextDecoder` is not defined'))
    expect(server.requests).toEqual([])
  })

  test("the URL polyfill, for the URLs that React Native's own misreads", async () => {
    const server = await serve(({ url, body }) => [url, body])
    const { app } = launch()
    app.load.textDecoder()
    const client = app.load.tidewell().createClient({ baseUrl: server.url })
    for (const url of ['/a?f=a=2', '/a?email=a@b.c', '/@me', '/a/../b']) {
      expect(await rejection(client.query(url))).toMatchObject(usage('react-native-url-polyfill'))
    }
    expect(await client.query({ url: '/a', query: { f: 'a=2' } })).toEqual(['/a?f=a%3D2', ''])
    expect(await client.http.post('/a', new app.URLSearchParams('a=1'))).toEqual(['/a', 'a=1'])
  })
})
