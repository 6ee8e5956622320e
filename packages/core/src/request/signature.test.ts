import { createHash } from 'node:crypto'
import { inspect, isDeepStrictEqual } from 'node:util'
import { runInNewContext } from 'node:vm'
import { createClient } from '@tidewell/core'
import * as fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { rejection } from '../../../../test/support/rejection.ts'
import { serve } from '../../../../test/support/server.ts'

function signatureOf(options, defaults = {}) {
  const client = createClient(defaults)
  const events = []
  client.on((event) => events.push(event))
  client.setData(options, 'data')
  client.dispose()
  return events[0].signature
}

const post = (body) => ({ url: '/a', method: 'POST', body })
const nested = (depth) => JSON.parse('['.repeat(depth) + ']'.repeat(depth))

async function requestsFor(first, second) {
  const server = await serve(() => ({}))
  const client = createClient({ baseUrl: server.url })
  await Promise.all([client.query(first), client.query(second)])
  return server.requests.length
}

test.each([
  ['/a', { url: 'a', method: 'get', responseType: 'auto', headers: {}, query: {} }],
  ['/a/7', { url: '/a/:id', params: { id: 7 } }],
  ['/a#top', '/b/../a'],
  ['/a?y=2&x=b%20c', { url: '/a', query: { x: 'b c', y: 2, z: undefined } }],
  ['/a?x=1&y=0&x=2', { url: '/a', query: new URLSearchParams('y=0&x=1&x=2') }],
  [post({ x: 1, y: { p: 1, q: 2 } }), post({ y: { q: 2, p: 1 }, x: 1, z: undefined })],
  [post(new URLSearchParams('x=1&y=2')), post(new URLSearchParams('y=2&x=1'))],
  [
    { url: '/a', headers: { A: '1', b: '2' } },
    { url: '/a', headers: new Headers({ b: '2', a: '1' }) },
  ],
  ['/a', { url: '/a', timeout: '1m', retry: 1, meta: { x: 1 }, credentials: 'omit' }],
  [
    { url: '/a', key: ['k'] },
    { url: '/b', key: ['k'] },
  ],
])('%j and %j share one request', async (first, second) => {
  expect(await requestsFor(first, second)).toBe(1)
})

test.each([
  ['/a', '/a/'],
  ['/a', '/A'],
  ['/a/b', '/a%2Fb'],
  ['/a', { url: '/a', method: 'POST' }],
  ['/a?x=1&x=2', '/a?x=2&x=1'],
  ['/a?x=1&y=2', { url: '/a', query: { x: '1&y=2' } }],
  ['/a?x=%E9', '/a?x=%E8'],
  [post({ x: 1 }), post({ x: '1' })],
  [post([1, 2]), post([2, 1])],
  [post({}), post('{}')],
  [post(''), post(undefined)],
  [post(new URLSearchParams('x=1')), post([['x', '1']])],
  ['/a', { url: '/a', responseType: 'text' }],
  ['/a', { url: '/a', headers: { a: null } }],
  [
    { url: '/a', headers: { a: '1' } },
    { url: '/a', headers: { a: '2' } },
  ],
  ['/a', { url: '/a', key: ['GET /a'] }],
])('%j and %j are two requests', async (first, second) => {
  expect(await requestsFor(first, second)).toBe(2)
})

test('having a schema counts, and which schema does not', async () => {
  expect(await requestsFor('/a', { url: '/a', schema: z.any() })).toBe(2)
  const [first, second] = [z.any(), z.object({})].map((schema) => ({ url: '/a', schema }))
  expect(await requestsFor(first, second)).toBe(1)
})

describe('the base', () => {
  test('a server and a browser with different bases agree', () => {
    const onServer = signatureOf('/users?page=2', { baseUrl: 'http://api.test:8080/v1/?key=k' })
    vi.stubGlobal('location', { href: 'https://app.test/inbox' })
    expect(signatureOf('users?page=2', { baseUrl: '/api' })).toBe(onServer)
    expect(signatureOf('https://app.test/api/users?page=2', { baseUrl: '/api' })).toBe(onServer)
  })

  test('a URL outside the base counts in full', () => {
    const defaults = { baseUrl: 'https://a.test/v1', allowedOrigins: ['https://b.test'] }
    const requests = [
      '/users',
      'https://a.test/users',
      'https://b.test/v1/users',
      { url: '/users', baseUrl: 'https://a.test/v2' },
    ]
    expect(new Set(requests.map((options) => signatureOf(options, defaults))).size).toBe(4)
  })

  test('a request is signed in a worker that was made from a blob', () => {
    const expected = signatureOf('https://a.test/users')
    vi.stubGlobal('location', { href: 'blob:https://app.test/1234' })
    expect(signatureOf('https://a.test/users')).toBe(expected)
  })
})

describe('headers', () => {
  test('a rotated token on the client keeps the cache', async () => {
    const server = await serve(({ headers }) => headers.authorization)
    let authorization = 'first'
    const client = createClient({ headers: () => ({ authorization }), staleTime: Infinity })
    await client.query(server.url)
    authorization = 'second'
    expect(await client.query(server.url)).toBe('first')
  })

  test('no event shows a value', async () => {
    const server = await serve((_, response) => void response.writeHead(503).end())
    const client = createClient({ retry: { limit: 1, delay: 0 } })
    const events = []
    client.on((event) => events.push(event))
    await rejection(client.query({ url: server.url, headers: { authorization: 'secret' } }))
    expect(events.map(({ type }) => type)).toEqual(['fetch', 'retry', 'error'])
    expect(inspect(events, { depth: null })).not.toContain('secret')
  })

  test('they enter as their SHA-256, at every length across four blocks', () => {
    for (let length = 1; length <= 260; length++) {
      const value = 'é'.padEnd(length, String(length))
      const expected = createHash('sha256').update(`{"a":"${value}",}`).digest('hex')
      expect(signatureOf({ url: '/a', headers: { a: value } })).toContain(expected)
    }
  })
})

describe('keys', () => {
  const signKey = (...key) => signatureOf({ key })

  test('values that look alike are all distinct', () => {
    const values = [
      [1, '1', 1n, '1n', true, 'true', 0, -0, '', NaN, 'NaN', Infinity, -Infinity],
      [null, 'null', undefined, new Date(NaN), new Date(1), new Date(1).toJSON(), 'Date(1)'],
      [[], {}, [[]], [undefined], [null], [1], { 0: 1 }, [1, 23], [12, 3], ['1,23'], ['a","b']],
      [['a', 'b'], { a: null }, { a: { b: 1 } }, { 'a.b': 1 }, '\uD800', '\uD801'],
      [JSON.parse('{"__proto__":1}'), JSON.parse('{"__proto__":2}')],
    ].flat()
    expect(new Set(values.map((value) => signKey(value))).size).toBe(values.length)
  })

  test('two keys share a signature exactly when they are equal', async () => {
    // A small alphabet, of the characters that could blur a boundary, makes near misses common.
    const text = fc.string({ unit: fc.constantFrom(...'1n",:[]{}\\'.split('')), maxLength: 2 })
    const leaf = fc.oneof(text, fc.constantFrom(1, 11, 1n, NaN, null, true, new Date(1)))
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        leaf,
        fc.array(tie('value'), { maxLength: 3 }),
        fc.dictionary(text, tie('value'), { maxKeys: 2, noNullPrototype: true }),
      ),
    }))
    const client = createClient({ maxEntries: Infinity })
    const keys = await fc.sample(fc.array(value, { maxLength: 2 }), { seed: 2, numRuns: 5000 })
    const distinct = new Set(keys.map((key) => inspect(key, { depth: null, sorted: true })))
    for (const key of keys) client.setData({ key }, key)
    const collisions = keys.filter(
      (key) => !isDeepStrictEqual(client.getData({ key: structuredClone(key) }), key),
    )
    expect(collisions).toEqual([])
    expect(client.stats().entries).toBe(distinct.size)
    expect(distinct.size).toBeGreaterThan(1000)
  })

  test('plain data from another realm, or with hidden bookkeeping, signs the same', () => {
    const expected = signKey({ a: [new Date(1)] })
    expect(signKey(runInNewContext('({ a: [new Date(1)] })'))).toBe(expected)
    expect(signKey(Object.defineProperty({ a: [new Date(1)] }, Symbol(), {}))).toBe(expected)
  })

  const cycle = {}
  cycle.self = cycle
  const form = new FormData()
  form.append('file', new Blob(['a']))

  test.each([
    ['a function', { key: [() => {}], url: '/a' }],
    ['a symbol', { key: [Symbol()], url: '/a' }],
    ['a field named by a symbol', { key: [{ [Symbol('greater')]: 5 }], url: '/a' }],
    ['a Map', { key: [new Map()], url: '/a' }],
    ['a class instance', post(new (class Filter {})())],
    ['a file', post(new Blob(['a']))],
    ['bytes', post(new Uint8Array(1))],
    ['a form with a file', post(form)],
    ['a stream', post(new ReadableStream())],
    ['a cycle', { key: [cycle], url: '/a' }],
    ['a fetcher alone', { fetcher: async () => 1 }],
  ])('%s cannot be signed, and the error asks for a `key`', async (_, options) => {
    const error = await rejection(createClient().query(options))
    expect(error.kind).toBe('usage')
    expect(error.message).toContain('`key`')
  })

  test('a `key` lets a file be the body of a query', async () => {
    const server = await serve(({ body }) => body)
    const client = createClient({ baseUrl: server.url })
    expect(await client.query({ ...post(new Blob(['a'])), key: ['scan'] })).toBe('a')
    expect(client.getData({ key: ['scan'] })).toBe('a')
  })

  test('a key may be nested 1,000 levels deep and no more', () => {
    expect(signatureOf({ key: nested(1000) })).not.toBe(signatureOf({ key: nested(999) }))
    for (const depth of [1001, 100_000]) {
      expect(() => signatureOf({ key: nested(depth) })).toThrow('nested past 1000 levels')
    }
  })
})
