import { createHttp } from '@tidewell/core'
import { expect, test, vi } from 'vitest'
import { mustBe } from '../../../../../test/support/build.ts'
import { rejection } from '../../../../../test/support/rejection.ts'
import { serve } from '../../../../../test/support/server.ts'

const echo = () => serve(({ url }) => url.replaceAll('%5B', '[').replaceAll('%5D', ']'))

test.each([
  [{ a: 0, b: false, c: '', d: 5n }, '?a=0&b=false&c=&d=5'],
  [{ a: undefined, b: null, c: [], d: {} }, ''],
  [{ tag: ['b', null, 'a'] }, '?tag=b&tag=a'],
  [{ at: new Date(0) }, '?at=1970-01-01T00%3A00%3A00.000Z'],
  [{ a: { b: 1, c: { d: [2, 3] } } }, '?a[b]=1&a[c][d]=2&a[c][d]=3'],
  [{ sort: [{ by: 'a' }, { by: 'b' }] }, '?sort[0][by]=a&sort[1][by]=b'],
  [{ 'a&b': 'c=d #é+' }, '?a%26b=c%3Dd+%23%C3%A9%2B'],
  [JSON.parse('{"__proto__":{"admin":1}}'), '?__proto__[admin]=1'],
  [new URLSearchParams('b=1&a=2&b=3'), '?b=1&a=2&b=3'],
])('the query %o is sent as %j', async (query, expected) => {
  const server = await echo()
  expect(await createHttp().get(server.url, { query })).toBe(`/${expected}`)
})

test("a name comes from the request, else its URL, else the client, else the client's base", async () => {
  const server = await echo()
  const http = createHttp({
    baseUrl: `${server.url}?a=base&b=base&c=base&d=base`,
    query: { b: 'client', c: 'client', d: 'client' },
  })
  await http.get('/?c=url&d=url', { query: { d: 'request' } })
  expect(server.requests[0].url).toBe('/?a=base&c=url&b=client&d=request')
})

test("`undefined` inherits the client's value and `null` removes it", async () => {
  const server = await echo()
  const http = createHttp({ baseUrl: server.url, query: { lang: 'en', v: 2 } })
  expect(await http.get('/', { query: { lang: undefined, v: null } })).toBe('/?lang=en')
  expect(await http.get('/', { query: new URLSearchParams('v=3&v=4') })).toBe('/?lang=en&v=3&v=4')
})

test('a null query is no query', async () => {
  const server = await echo()
  expect(await createHttp({ query: null }).get(server.url, { query: { a: 1 } })).toBe('/?a=1')
  expect(await createHttp({ query: { a: 1 } }).get(server.url, { query: null })).toBe('/?a=1')
})

test("the URL's own query is not encoded again, so a signed URL stays valid", async () => {
  const server = await echo()
  const url = `${server.url}/?sig=a%2fb,c%20d&flag`
  expect(await createHttp().get(url, { query: { n: 1 } })).toBe('/?sig=a%2fb,c%20d&flag&n=1')
})

test('`serializeQuery` gets the merged query and replaces the rule', async () => {
  const server = await echo()
  const serializeQuery = vi.fn(({ v, ids }) => `?v=${v}&ids=${ids.join(',')}`)
  const http = createHttp({ baseUrl: server.url, query: { v: 2 }, serializeQuery })
  expect(await http.get('/', { query: { ids: [1, 2] } })).toBe('/?v=2&ids=1,2')
  await http.get('/', { query: new URLSearchParams('v=3&ids=1&ids=2&ids=3') })
  expect(serializeQuery).toHaveBeenLastCalledWith({ v: '3', ids: ['1', '2', '3'] })
})

test('what `serializeQuery` throws is a `thrown` error', async () => {
  const cause = new Error('no sets')
  const serializeQuery = () => {
    throw cause
  }
  const error = await rejection(createHttp().get('/a', { query: {}, serializeQuery }))
  expect(error).toMatchObject({ kind: 'thrown', message: 'GET /a: no sets', cause })
})

const cycle = {}
cycle.self = cycle

test.each([
  ['a=1', mustBe('query', 'an object')],
  [new Map(), mustBe('query', 'an object')],
  [{ at: new Date(NaN) }, mustBe('query.at')],
  [{ a: { ids: new Set([1]) } }, mustBe('query.a[ids]')],
  [{ run() {} }, mustBe('query.run')],
  [cycle, '`query` has a cycle'],
])('the query %o is refused', async (query, message) => {
  const error = await rejection(createHttp().get('/a', { query }))
  expect(error.kind).toBe('usage')
  expect(error.message).toContain(message)
})
