import * as core from '@tidewell/core'
import axios from 'axios'
import { readFileSync } from 'node:fs'
import { stripTypeScriptTypes } from 'node:module'
import { compileFunction } from 'node:vm'
import { expect, test, vi } from 'vitest'
import { eventually } from '../../../../test/conditions.ts'
import { rejection } from '../../../../test/rejection.ts'
import { serve } from '../../../../test/server.ts'

const page = readFileSync(new URL('../../../../docs/recipes.md', import.meta.url), 'utf8')
const samples = [...page.matchAll(/```ts\n([^]*?)```/g)].map(([, code]) => code)

/** Runs the sample that exports `name`, and gives that export. */
function recipe(name) {
  const sample = samples.find((code) => new RegExp(`^export .* ${name}\\b`, 'm').test(code))
  const body = stripTypeScriptTypes(sample.replace(/^import .*|^export /gm, ''))
  const scope = { ...core, axios }
  return compileFunction(`${body}\nreturn ${name}`, Object.keys(scope))(...Object.values(scope))
}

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
