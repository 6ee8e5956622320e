import { Readable } from 'node:stream'
import { createHttp } from '@tidewell/core'
import { expect, test } from 'vitest'
import { mustBe } from '../../../../../test/support/build.ts'
import { rejection } from '../../../../../test/support/rejection.ts'
import { serve } from '../../../../../test/support/server.ts'

const echo = () => serve(({ body, headers }) => [body, headers['content-type'] ?? null])
const encode = (text) => new TextEncoder().encode(text)
const nested = (depth) => JSON.parse('['.repeat(depth) + ']'.repeat(depth))
const JSON_TYPE = 'application/json'

class Point {
  x = 1
}

test.each([
  ['an object', { a: 'é', b: undefined }, '{"a":"é"}', JSON_TYPE],
  ['an array', [1, new Date(0)], '[1,"1970-01-01T00:00:00.000Z"]', JSON_TYPE],
  ['an object with no prototype', Object.create(null), '{}', JSON_TYPE],
  ['a class instance', new Point(), '{"x":1}', JSON_TYPE],
  ['a `__proto__` key', JSON.parse('{"__proto__":{"a":1}}'), '{"__proto__":{"a":1}}', JSON_TYPE],
  ['zero', 0, '0', JSON_TYPE],
  ['false', false, 'false', JSON_TYPE],
  ['null', null, '', null],
  ['a string', '{"a":1}', '{"a":1}', 'text/plain;charset=UTF-8'],
  ['a form', new URLSearchParams('a=1'), 'a=1', 'application/x-www-form-urlencoded;charset=UTF-8'],
  ['a file', new File(['a,b'], 'a.csv', { type: 'text/csv' }), 'a,b', 'text/csv'],
  ['part of a buffer', encode('abcd').subarray(1, 3), 'bc', null],
  ['a Node buffer', Buffer.from('abc'), 'abc', null],
  ['an ArrayBuffer', encode('abc').buffer, 'abc', null],
  ['a web stream', new Blob(['abc']).stream(), 'abc', null],
  ['a Node stream', Readable.from([encode('ab'), encode('c')]), 'abc', null],
])('%s is sent with the right bytes and type', async (_, body, text, type) => {
  const server = await echo()
  expect(await createHttp().post(server.url, body)).toEqual([text, type])
})

test('a given content type labels a JSON body', async () => {
  const server = await echo()
  const headers = { 'Content-Type': 'application/merge-patch+json' }
  const expected = ['{}', 'application/merge-patch+json']
  expect(await createHttp().patch(server.url, {}, { headers })).toEqual(expected)
  expect(await createHttp({ headers }).patch(server.url, {})).toEqual(expected)
})

test.each([
  [{ headers: { 'content-type': JSON_TYPE } }, {}],
  [{}, { headers: { 'content-type': 'multipart/form-data' } }],
])('FormData keeps its boundary with the defaults %j and options %j', async (defaults, options) => {
  const server = await echo()
  const form = new FormData()
  form.append('photo', new Blob(['pixels']), 'me.png')
  const [body, type] = await createHttp(defaults).post(server.url, form, options)
  const received = await new Response(body, { headers: { 'content-type': type } }).formData()
  expect(received.get('photo').name).toBe('me.png')
  expect(await received.get('photo').text()).toBe('pixels')
})

test.each([
  ['an object', { a: 'old' }, (body) => (body.a = 'new')],
  ['URLSearchParams', new URLSearchParams('a=old'), (body) => body.set('a', 'new')],
  ['a Node buffer', Buffer.from('old'), (body) => body.write('new')],
  ['an ArrayBuffer', encode('old').buffer, (body) => Buffer.from(body).write('new')],
  [
    'FormData',
    await new Response(new URLSearchParams('a=old')).formData(),
    (body) => body.set('a', 'new'),
  ],
])('changing %s after the call does not change what is sent', async (_, body, change) => {
  const server = await echo()
  const answer = createHttp().post(server.url, body)
  change(body)
  expect((await answer)[0]).toContain('old')
})

test('a body may be nested 1,000 levels deep', async () => {
  const server = await echo()
  expect((await createHttp().post(server.url, nested(1000)))[0]).toHaveLength(2000)
})

const cycle = []
cycle.push(cycle)

test.each([
  ['nested 1,001 deep', nested(1001), 'nested past 1000 levels'],
  ['nested 100,000 deep', nested(100_000), 'nested past 1000 levels'],
  ['with a cycle', cycle, 'has a cycle'],
  ['with a big integer', { id: 1n }, 'cannot be sent as JSON'],
  ['that is a Map', new Map(), mustBe('body', 'JSON or a BodyInit, not Map')],
  ['that is a promise', Promise.resolve({}), mustBe('body', 'JSON or a BodyInit, not Promise')],
  ['that is a function', () => {}, mustBe('body', 'JSON or a BodyInit, not Function')],
  [
    'that is a list of files',
    { [Symbol.toStringTag]: 'FileList' },
    mustBe('body', 'JSON or a BodyInit, not FileList'),
  ],
  ['that holds a file', { photo: new File([], 'a') }, 'holds a File'],
  ['that holds a Set', [{ ids: new Set([1]) }], 'holds a Set'],
])('a body %s is refused', async (_, body, message) => {
  const error = await rejection(createHttp().post('/a', body))
  expect(error.kind).toBe('usage')
  expect(error.message).toContain(message)
})

test.each(['get', 'head'])('%s with a body is refused', async (method) => {
  const error = await rejection(createHttp().request({ url: '/a', method, body: {} }))
  expect(error.kind).toBe('usage')
  expect(error.message).toContain('cannot have a `body`')
})
