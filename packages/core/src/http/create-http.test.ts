import {
  createApi,
  createClient,
  createHttp,
  queryOptions,
  requestOptions,
  settle,
} from '@tidewell/core'
import { describe, expect, test } from 'vitest'
import { mustBe } from '../../../../test/support/build.ts'
import { rejection } from '../../../../test/support/rejection.ts'
import { serve } from '../../../../test/support/server.ts'

const echo = () => serve(({ method, url, body }) => `${method} ${url} ${body}`.trim())

test('each method sends its own verb, also when taken off the object', async () => {
  const server = await echo()
  const http = createHttp({ baseUrl: server.url })
  const { get, head, options, post, put, patch, request } = http
  const query = { q: 1 }
  for (const send of [get, head, options, http.delete]) await send('/a', { query })
  for (const send of [post, put, patch]) await send('/a', [1], { query })
  await request('/a?q=1')
  expect(server.requests.map(({ method, body }) => method + body).join(' ')).toBe(
    'GET HEAD OPTIONS DELETE POST[1] PUT[1] PATCH[1] GET',
  )
  expect(new Set(server.requests.map(({ url }) => url))).toEqual(new Set(['/a?q=1']))
})

test('`delete` takes a body among its options', async () => {
  const server = await echo()
  expect(await createHttp().delete(server.url, { body: [1] })).toBe('DELETE / [1]')
})

test('`response` resolves to the data, status and headers', async () => {
  const server = await serve((_, response) => {
    response.writeHead(201, { location: '/users/7' }).end('{"id":7}')
  })
  const response = await createHttp().response({ url: server.url, method: 'POST' })
  expect(response).toEqual({ data: { id: 7 }, status: 201, headers: expect.any(Headers) })
  expect(response.headers.get('location')).toBe('/users/7')
})

test("`client.http` has the client's defaults and bypasses its cache", async () => {
  const server = await serve(({ number }) => number)
  const client = createClient({ baseUrl: server.url })
  expect(await client.query('/a')).toBe(1)
  expect([await client.http.get('/a'), await client.http.get('/a')]).toEqual([2, 3])
  expect(client.getData('/a')).toBe(1)
})

describe('settle', () => {
  test('it gives the data or the error', async () => {
    const server = await serve(({ url }, response) =>
      url === '/zero' ? 0 : void response.writeHead(404).end(),
    )
    const http = createHttp({ baseUrl: server.url })
    expect(await settle(http.get('/zero'))).toEqual([0, null])
    expect(await settle(http.get('/none'))).toMatchObject([null, { kind: 'http', status: 404 }])
  })

  test('any other rejection, even of nothing, becomes a `thrown` error', async () => {
    expect(await settle(Promise.reject(undefined))).toMatchObject([null, { kind: 'thrown' }])
  })
})

describe('createApi', () => {
  test('it binds endpoints into functions that send', async () => {
    const server = await echo()
    const api = createApi(createHttp({ baseUrl: server.url }), {
      list: () => '/users',
      user: (id) => queryOptions({ url: '/users/:id', params: { id }, staleTime: '1m' }),
      rename: (id, name) =>
        requestOptions({ url: '/users/:id', params: { id }, method: 'PUT', body: [name] }),
    })
    expect([await api.list(), await api.user(7), await api.rename(7, 'Ada')]).toEqual([
      'GET /users',
      'GET /users/7',
      'PUT /users/7 ["Ada"]',
    ])
  })

  test('an endpoint that throws rejects with a `thrown` error that names it', async () => {
    const api = createApi(createHttp(), {
      user() {
        throw new Error('no id')
      },
    })
    expect(await rejection(api.user())).toMatchObject({ kind: 'thrown', message: 'user: no id' })
  })

  test('an endpoint that is no function is refused at once', () => {
    expect(() => createApi(createHttp(), { list: '/users' })).toThrow(mustBe('list', 'a function'))
  })
})
