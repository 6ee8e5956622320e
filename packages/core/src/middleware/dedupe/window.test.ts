import { createClient, createHttp, createQuery, settle } from '@tidewell/core'
import { bearerAuth, dedupe } from '@tidewell/core/middleware'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { eventually } from '../../../../../test/support/conditions.ts'
import { serve } from '../../../../../test/support/server.ts'

afterEach(() => vi.useRealTimers())

/** Each response is the number of its request. */
async function setup(options, handle = ({ number }) => number) {
  const server = await serve(handle)
  const middleware = [dedupe({ window: '1h', ...options })]
  const settings = { baseUrl: server.url, retry: false, middleware }
  const client = createClient(settings)
  return { ...server, settings, client, http: client.http }
}

test('a response is shared until the window ends, which use does not put off', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: 0 })
  const { http } = await setup({ window: '5s' })
  const answers = []
  for (const time of [0, 4999, 5000]) {
    vi.setSystemTime(time)
    answers.push(await http.get('/'))
  }
  expect(answers).toEqual([1, 1, 2])
})

test.for([
  ['a failing status', (response) => response.writeHead(503).end()],
  ['no-store', (response) => response.setHeader('cache-control', 'no-store').end()],
  ['a body that was cut', (response) => response.write('a', () => response.destroy())],
])('%s is not kept', async ([, answer]) => {
  const { http } = await setup({}, ({ number }, response) =>
    number > 1 ? number : void answer(response),
  )
  await settle(http.get('/'))
  expect(await http.get('/')).toBe(2)
})

test('past maxBytes the oldest goes, and what is larger by itself is not kept', async () => {
  const { http, requests } = await setup({ maxBytes: 25_000 }, ({ url }) =>
    'a'.repeat(url === '/huge' ? 30_000 : 10_000),
  )
  for (const url of ['/a', '/b', '/c', '/huge', '/huge', '/b', '/c', '/a']) await http.get(url)
  expect(requests.map(({ url }) => url)).toEqual(['/a', '/b', '/c', '/huge', '/huge', '/a'])
})

test('keeps no more than a thousand responses', async () => {
  let calls = 0
  const fetch = async () => Response.json(++calls)
  const http = createHttp({
    baseUrl: 'http://127.0.0.1',
    fetch,
    middleware: [dedupe({ window: '1h' })],
  })
  for (let path = 1; path <= 1001; path++) await http.get(`/${path}`)
  expect([await http.get('/2'), await http.get('/1')]).toEqual([2, 1002])
})

describe('nothing older is given', () => {
  test('to a refetch after an invalidation, nor to those who come after it', async () => {
    const { client, http } = await setup()
    const query = createQuery(client, '/')
    const leave = query.subscribe(() => {})
    await client.query('/')
    await client.invalidate('/')
    expect([query.get().data, await http.get('/')]).toEqual([2, 2])
    await query.refetch()
    expect(query.get().data).toBe(3)
    leave()
  })

  test.for([
    ['no-cache', (http) => http.get('/', { cache: 'no-cache' })],
    ['a write', (http) => http.post('/other').then(() => http.get('/'))],
  ])('after %s, even if the older response comes last', async ([, act]) => {
    const { http, requests } = await setup({}, ({ number }) => (number > 1 ? 'new' : undefined))
    const older = http.get('/')
    const { response } = await eventually(() => requests[0])
    expect(await act(http)).toBe('new')
    response.end('old')
    expect([await older, await http.get('/')]).toEqual(['old', 'new'])
  })

  test('after a write, from a read made while it was under way', async () => {
    const { http, requests } = await setup({}, ({ number }) => (number > 1 ? number : undefined))
    const write = http.post('/')
    const { response } = await eventually(() => requests[0])
    await http.get('/')
    response.end()
    await write
    expect(await http.get('/')).toBe(3)
  })
})

describe("one user's response never reaches another", () => {
  test.for([
    ['Authorization', (user) => ({ headers: { authorization: user } })],
    ['Cookie', (user) => ({ headers: { cookie: user } })],
    ['any other header', (user) => ({ headers: { 'x-tenant': user } })],
    ['credentials', (user) => ({ credentials: user === 'a' ? 'include' : 'omit' })],
    ['fetchOptions', (user) => ({ fetchOptions: { certificate: user } })],
    ['fetch', () => ({ fetch: (input, init) => fetch(input, init) })],
    ['later middleware', () => ({ middleware: [(request, next) => next(request)] })],
  ])('who differs in %s', async ([, optionsFor]) => {
    const { http } = await setup()
    const [a, b] = ['a', 'b'].map(optionsFor)
    expect([await http.get('/', a), await http.get('/', b), await http.get('/', a)]).toEqual([
      1, 2, 1,
    ])
  })

  test('whose token a later bearerAuth adds', async () => {
    let user = 'a'
    const { settings } = await setup()
    const middleware = [...settings.middleware, bearerAuth({ token: () => user })]
    const http = createHttp({ ...settings, middleware })
    expect([await http.get('/'), await http.get('/')]).toEqual([1, 1])
    user = 'b'
    expect(await http.get('/')).toBe(2)
  })

  test('whose credential other later middleware adds, in flight or afterwards', async () => {
    const { settings } = await setup({}, ({ headers }) => headers['x-api-key'])
    const sign = (request, next, { options }) => {
      request.headers.set('x-api-key', options.meta.user)
      return next(request)
    }
    const http = createHttp({ ...settings, middleware: [...settings.middleware, sign] })
    const ask = (user) => http.get('/', { meta: { user } })
    expect([...(await Promise.all([ask('a'), ask('b')])), await ask('c')]).toEqual(['a', 'b', 'c'])
  })

  test("after a reset, when the middleware is a request's own", async () => {
    const {
      url,
      settings: { middleware },
    } = await setup()
    const client = createClient({ baseUrl: url })
    await client.http.get('/', { middleware })
    await client.reset()
    expect(await client.http.get('/', { middleware })).toBe(2)
  })

  test.for([
    ['setScope', (client) => client.setScope('b')],
    ['reset', (client) => client.reset()],
  ])('after %s', async ([, act]) => {
    const { client, http } = await setup()
    await http.get('/')
    await act(client)
    expect([await client.query('/'), await (await http.fetch('/')).json()]).toEqual([2, 2])
  })

  test('in a client with another scope', async () => {
    const { settings } = await setup()
    const ask = (scope) => createClient({ ...settings, scope }).query('/')
    expect([await ask('a'), await ask('b'), await ask('a')]).toEqual([1, 2, 1])
  })

  test('nor does a cookie that the server set', async () => {
    const { http } = await setup({}, (_, response) => (response.setHeader('set-cookie', 'id=1'), 1))
    const responses = [await http.response('/'), await http.response('/')]
    expect(responses.map(({ headers }) => headers.get('set-cookie'))).toEqual(['id=1', null])
  })
})
