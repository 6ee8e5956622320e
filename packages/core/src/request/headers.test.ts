import { createHttp } from '@tidewell/core'
import { expect, test } from 'vitest'
import { mustBe } from '../../../../test/support/build.ts'
import { rejection } from '../../../../test/support/rejection.ts'
import { serve } from '../../../../test/support/server.ts'

const echo = () => serve(({ headers }) => headers)

test.each([
  ['an object', { 'X-A': 'own' }],
  ['pairs', [['X-A', 'own']]],
  ['Headers', new Headers({ 'X-A': 'own' })],
])("headers given as %s merge with the client's, in any letter case", async (_, headers) => {
  const server = await echo()
  const http = createHttp({ headers: { 'x-a': 'client', 'x-b': 'client' } })
  expect(await http.get(server.url, { headers })).toMatchObject({ 'x-a': 'own', 'x-b': 'client' })
})

test('`undefined` inherits a header, `null` removes it and an empty string is sent', async () => {
  const server = await echo()
  const http = createHttp({ headers: { a: '1', b: '2', c: '3' } })
  const sent = await http.get(server.url, { headers: { a: undefined, b: null, c: '' } })
  expect([sent.a, sent.b, sent.c]).toEqual(['1', undefined, ''])
})

test('repeated names are joined, and space around a value is dropped', async () => {
  const server = await echo()
  const headers = [
    ['a', null],
    ['a', ' 1\n'],
    ['A', 2],
    ['constructor', 'x'],
  ]
  expect(await createHttp().get(server.url, { headers })).toMatchObject({
    a: '1, 2',
    constructor: 'x',
  })
})

test("a client's header function is called for every attempt", async () => {
  const server = await serve(({ number }, response) => {
    response.writeHead(number < 3 ? 503 : 204).end()
  })
  let token = 0
  const headers = async () => ({ authorization: `Bearer ${++token}` })
  await createHttp({ headers, retry: { delay: 0 } }).get(server.url)
  const sent = server.requests.map((request) => request.headers.authorization)
  expect(sent).toEqual(['Bearer 1', 'Bearer 2', 'Bearer 3'])
})

test('a header function may return nothing', async () => {
  const server = await serve(() => 'ok')
  expect(await createHttp({ headers: () => undefined }).get(server.url)).toBe('ok')
})

test('what a header function throws fails the request unsent', async () => {
  const server = await echo()
  const cause = Object.assign(new Error('signed out'), { status: 401 })
  const error = await rejection(
    createHttp({ headers: () => Promise.reject(cause) }).get(server.url),
  )
  expect(error).toMatchObject({ kind: 'thrown', status: 401, attempts: 1, cause })
  expect(error.message).toBe('GET /: signed out')
  expect(server.requests).toEqual([])
})

test("`responseType: 'json'` asks for JSON, unless told otherwise", async () => {
  const server = await echo()
  const http = createHttp({ responseType: 'json' })
  expect((await http.get(server.url)).accept).toBe('application/json')
  expect((await http.get(server.url, { headers: { accept: 'a/b' } })).accept).toBe('a/b')
})

test.each([
  [{ authorization: 'secret\r\nx-admin: 1' }, 'authorization has an invalid character'],
  [{ authorization: 'secret…' }, 'authorization has an invalid character'],
  [{ 'Bearer secret': 'x' }, 'invalid name'],
  [{ authorization: () => 'secret' }, mustBe('headers.authorization', 'a string')],
  [{ authorization: Promise.resolve('secret') }, mustBe('headers.authorization', 'a string')],
  [{ authorization: { token: 'secret' } }, mustBe('headers.authorization', 'a string')],
  [['Authorization: secret'], mustBe('headers', 'an object or [name, value] pairs')],
  [Promise.resolve({}), mustBe('headers', 'an object')],
  [() => ({}), mustBe('headers', 'an object (or a function, on a client)')],
])('the headers %o are refused without showing a value', async (headers, message) => {
  const error = await rejection(createHttp().get('/a', { headers }))
  expect(error.kind).toBe('usage')
  expect(error.message).toContain(message)
  expect(error.message).not.toContain('secret')
})
