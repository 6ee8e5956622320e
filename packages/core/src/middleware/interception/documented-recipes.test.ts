import * as core from '@tidewell/core'
import axios from 'axios'
import { expect, test, vi } from 'vitest'
import { eventually } from '../../../../../test/support/conditions.ts'
import { runRecipe } from '../../../../../test/support/recipe.ts'
import { rejection } from '../../../../../test/support/rejection.ts'
import { serve } from '../../../../../test/support/server.ts'

const recipe = (name) => runRecipe(name, { ...core, axios })

/** Answers `/404?{"a":1}` with that status and JSON, and `/flaky` from the second time on. */
async function setup(options) {
  const server = await serve(({ url, number }, response) => {
    const [path, json] = decodeURIComponent(url.slice(1)).split('?')
    if (path === 'hold') return
    const status = path === 'flaky' ? (number > 1 ? 200 : 503) : Number(path)
    response.writeHead(status, { 'content-type': 'application/json' }).end(json)
  })
  const client = core.createClient({ baseUrl: server.url, retry: { delay: 0 }, ...options })
  return { ...server, client, http: client.http }
}

test('settle gives a default on failure only', async () => {
  const { url } = await serve(({ number }, response) =>
    number > 1 ? ['on'] : void response.destroy(),
  )
  const http = core.createHttp({ baseUrl: url, retry: false })
  const loadFlags = recipe('loadFlags')
  expect([await loadFlags(http), await loadFlags(http)]).toEqual([[], ['on']])
})

test('middleware gives a default for a 404 only', async () => {
  const { client } = await setup({ middleware: [recipe('orDefault')([])] })
  expect([await client.query('/404'), await client.query('/200?[1]')]).toEqual([[], [1]])
  expect((await rejection(client.query('/403'))).status).toBe(403)
})

test('envelopes are unwrapped before the cache, and all else passes through', async () => {
  const { client, http } = await setup({ middleware: [recipe('unwrap')] })
  await client.query('/200?{"data":[1]}')
  expect(client.getData('/200?{"data":[1]}')).toEqual([1])
  expect(await http.get('/200?{"data":null}')).toBeNull()
  expect(await http.get('/200?{"id":1}')).toEqual({ id: 1 })
  expect(await http.get('/204')).toBeNull()
  expect((await rejection(http.get('/400?{"data":1}'))).body).toEqual({ data: 1 })
  expect((await rejection(http.get('/200?{'))).kind).toBe('parse')
})

test('an interceptor changes each request and sees each response', async () => {
  const onForbidden = vi.fn()
  const { http, url, requests } = await setup({ middleware: [recipe('intercept')(onForbidden)] })
  await http.get('/200')
  await rejection(http.get('/403'))
  expect(new Set(requests.map(({ headers }) => headers['x-request-id'])).size).toBe(2)
  expect(onForbidden.mock.calls).toEqual([[`${url}/403`]])
})

test('axios over Tidewell gains its headers and retries, and keeps its own errors', async () => {
  const { http, url, requests } = await setup({ headers: { 'x-app': 'a' } })
  const instance = recipe('axiosOver')(http, url)
  expect((await instance.put('/flaky?[1]', { id: 7 })).data).toEqual([1])
  expect(requests).toMatchObject(Array(2).fill({ body: '{"id":7}', headers: { 'x-app': 'a' } }))
  expect(await rejection(instance.get('/404'))).toMatchObject({ isAxiosError: true, status: 404 })
})

test('a query over axios is cached, and retries by status', async () => {
  const { client, url, requests } = await setup({ staleTime: Infinity })
  const instance = axios.create({ baseURL: url, proxy: false })
  const load = (path) => client.query(recipe('axiosQuery')(instance, path))
  expect([await load('/flaky?[1]'), await load('/flaky?[1]')]).toEqual([[1], [1]])
  expect(await rejection(load('/404'))).toMatchObject({ status: 404, attempts: 1 })
  expect(requests).toHaveLength(3)
})

test.for([
  ['the caller', 'aborted', (controller) => controller.abort()],
  ['one failure', 'http', (_, { response }) => response.writeHead(404).end()],
])('%s ends every request of a group', async ([, kind, act]) => {
  const { http, requests } = await setup()
  const controller = new AbortController()
  const failed = rejection(recipe('loadAll')(http, Array(3).fill('/hold'), controller.signal))
  act(controller, await eventually(() => requests[2]))
  expect((await failed).kind).toBe(kind)
  await expect.poll(() => requests.every(({ isClosed }) => isClosed)).toBe(true)
})

test('GraphQL errors inside a 200 fail once, cache nothing and undo a patch', async () => {
  const failure = { data: { user: null }, errors: [{ message: 'No such user' }] }
  const { url, requests } = await serve(({ body }) =>
    JSON.parse(body).variables.id === 1 ? { data: { user: 'Ann' }, errors: [] } : failure,
  )
  const client = core.createClient({ baseUrl: url, retry: { delay: 0 } })
  const middleware = [recipe('graphqlErrors')]
  const user = (id) => ({
    url: '/graphql',
    method: 'POST',
    body: { variables: { id } },
    middleware,
  })

  expect((await client.query(user(1))).data).toEqual({ user: 'Ann' })
  const error = await rejection(client.query(user(2)))
  expect(error).toMatchObject({ kind: 'thrown', body: failure })
  expect(error.message).toContain('No such user')
  expect([client.getData(user(2)), requests.length]).toEqual([undefined, 2])

  const optimistic = (_, patch) => patch(user(1), () => ({ data: { user: 'Bob' } }))
  await rejection(core.createMutation(client, { request: user, optimistic }).mutateAsync(2))
  expect(client.getData(user(1)).data).toEqual({ user: 'Ann' })
})

test('a total in a header is cached with its page, and retries do not multiply', async () => {
  const { url, requests } = await serve(({ url: path }, response) => {
    if (path.startsWith('/down')) return void response.writeHead(503).end()
    if (path === '/todos?page=1') response.setHeader('x-total-count', '41')
    return [path]
  })
  const client = core.createClient({ baseUrl: url, retry: { delay: 0 }, staleTime: Infinity })
  const page = (path, number) => recipe('pageQuery')(client.http, path, number)

  await client.query(page('/todos', 1))
  expect(client.getData(page('/todos', 1))).toEqual({ items: ['/todos?page=1'], total: 41 })
  expect((await client.query(page('/todos', 2))).total).toBeNull()
  expect((await rejection(client.query(page('/down', 1)))).status).toBe(503)
  expect(requests).toHaveLength(2 + 4)
})
