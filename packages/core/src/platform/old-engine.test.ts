import { getEventListeners } from 'node:events'
import {
  createClient,
  createInfiniteQuery,
  createMutation,
  createQueries,
  createStream,
  toJson,
} from '@tidewell/core'
import { bearerAuth, dedupe, httpCache } from '@tidewell/core/middleware'
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import { collectGarbage } from '../../../../test/support/conditions.ts'
import { useOldEngine } from '../../../../test/support/old-engine.ts'
import { until } from '../../../../test/support/real-io.ts'
import { rejection } from '../../../../test/support/rejection.ts'
import { serve } from '../../../../test/support/server.ts'

beforeEach(useOldEngine)

async function setUp(handle, options = {}) {
  const server = await serve(handle)
  const client = createClient({ baseUrl: server.url, retry: 0, ...options })
  onTestFinished(client.dispose)
  return { server, client }
}

function watch(handle) {
  onTestFinished(handle.subscribe(() => {}))
  return handle
}

test('invalidate refetches the queries of a list', async () => {
  const { client } = await setUp(({ number }) => number)
  const list = watch(createQueries(client, ['/a']))
  await until(() => list.get()[0].data === 1)
  list.setOptions(['/a'])
  await client.invalidate('/a')
  expect(client.getData('/a')).toBe(2)
})

test('an edit under a pending patch is kept', async () => {
  const { client, server } = await setUp(() => {})
  client.setData('/list', [1])
  const add = createMutation(client, {
    request: () => ({ url: '/list', method: 'POST' }),
    optimistic: (_, patch) => patch('/list', (list) => [...list, 3]),
  })
  add.mutate()
  await until(() => server.requests.length)
  client.setData('/list', (list) => [...list, 2])
  expect(client.getData('/list')).toEqual([1, 2, 3])
})

test('pages follow their cursors', async () => {
  const { client } = await setUp(({ number }) => number)
  const pages = watch(
    createInfiniteQuery(client, {
      request: (page) => ({ url: '/items', query: { page } }),
      initialPageParam: 1,
      getNextPageParam: (last) => last + 1,
    }),
  )
  await until(() => pages.get().data)
  await pages.fetchNextPage()
  expect(pages.get().data.pages).toEqual([1, 2])
})

test('a stream collects JSON', async () => {
  const { client } = await setUp((_, response) => void response.end('{"a":[1,2]}'))
  const stream = watch(createStream(client, { url: '/a', format: 'text', collect: toJson() }))
  await until(() => /done|error/.test(stream.get().status))
  expect(stream.get().data).toEqual({ a: [1, 2] })
})

test('the HTTP cache answers again, until a write names the URL', async () => {
  const server = await serve(({ number }, response) => {
    response.setHeader('cache-control', 'max-age=60').setHeader('location', '/a')
    return number
  })
  const middleware = [bearerAuth({ token: 't', origins: [server.url] }), httpCache()]
  const { http } = createClient({ baseUrl: server.url, middleware })
  expect([await http.get('/a'), await http.get('/a')]).toEqual([1, 1])
  await http.post('/b')
  expect(await http.get('/a')).toBe(3)
})

describe.each([
  ['no middleware', () => []],
  ['middleware', () => [dedupe()]],
])('http.fetch with %s', (_name, middleware) => {
  const begin = (_, response) => void response.write('first')

  test.each(['a logout', 'its signal'])(
    'ends a body at %s, even after a garbage collection',
    async (cause) => {
      const { client, server } = await setUp(begin, { middleware: middleware() })
      const controller = new AbortController()
      const reader = (await client.http.fetch('/a', { signal: controller.signal })).body.getReader()
      await reader.read()
      const ending = rejection(reader.read())
      await collectGarbage()
      if (cause === 'a logout') await client.reset()
      else controller.abort()
      expect(await ending).toBeDefined()
      await until(() => server.requests[0].isClosed)
    },
  )

  test('leaves no listener on a signal that outlives its requests', async () => {
    const { client } = await setUp(() => 1, { middleware: middleware() })
    const { signal } = new AbortController()
    const read = async () => (await client.http.fetch('/a', { signal })).text()
    for (let count = 0; count < 20; count++) await read()
    const listeners = () => getEventListeners(signal, 'abort').length
    expect(listeners()).toBeLessThanOrEqual(1)
    for (let round = 0; round < 50 && listeners(); round++) await collectGarbage()
    expect(listeners()).toBe(0)
  })
})
