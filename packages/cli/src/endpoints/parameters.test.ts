import { createClient, createQuery } from '@tidewell/core'
import { expect, test } from 'vitest'
import {
  connect,
  content,
  generated,
  integer,
  listOf,
  objectOf,
  specOf,
  string,
} from '../../test/generated.ts'

const VALUES = ['blue', ['blue', 'black'], { R: 100, G: 200 }]
const anyValue = { oneOf: [string, listOf(string), objectOf({ R: integer, G: integer })] }

const get = (...parameters: object[]) => ({ get: { operationId: 'read', parameters } })
const inPath = (name: string, schema: object = string) => ({ name, in: 'path', schema })

async function open(path: string, ...parameters: object[]) {
  const { api, code } = await generated(specOf({ [path]: get(...parameters) }))
  return { api, code, ...(await connect(api)) }
}

test.for([
  ['simple', false, ['blue', 'blue,black', 'R,100,G,200']],
  ['simple', true, ['blue', 'blue,black', 'R=100,G=200']],
  ['label', false, ['.blue', '.blue,black', '.R,100,G,200']],
  ['label', true, ['.blue', '.blue.black', '.R=100.G=200']],
  ['matrix', false, [';c=blue', ';c=blue,black', ';c=R,100,G,200']],
  ['matrix', true, [';c=blue', ';c=blue;c=black', ';R=100;G=200']],
])('a path parameter is written in the %s style, explode %s', async ([style, explode, texts]) => {
  const { sent } = await open('/a/{c}/b', { ...inPath('c', anyValue), style, explode })
  for (const [index, c] of VALUES.entries()) {
    expect((await sent('read', { params: { c } })).url).toBe(`/a/${texts[index]}/b`)
  }
})

test.for([
  [undefined, undefined, ['c=blue', 'c=blue&c=black', 'R=100&G=200']],
  ['form', false, ['c=blue', 'c=blue,black', 'c=R,100,G,200']],
  ['spaceDelimited', undefined, ['c=blue', 'c=blue%20black', 'c=R%20100%20G%20200']],
  ['spaceDelimited', true, ['c=blue', 'c=blue&c=black', 'R=100&G=200']],
  ['pipeDelimited', false, ['c=blue', 'c=blue%7Cblack', 'c=R%7C100%7CG%7C200']],
  ['deepObject', true, ['c=blue', 'c%5B0%5D=blue&c%5B1%5D=black', 'c%5BR%5D=100&c%5BG%5D=200']],
])('a query parameter is written in the %s style, explode %s', async ([style, explode, texts]) => {
  const { sent } = await open('/a', { name: 'c', in: 'query', schema: anyValue, style, explode })
  for (const [index, c] of VALUES.entries()) {
    expect((await sent('read', { query: { c } })).url).toBe(`/a?${texts[index]}`)
  }
  expect((await sent('read', { query: { c: [] } })).url).toBe('/a')
  expect((await sent('read')).url).toBe('/a')
})

test.for([
  [false, ['blue', 'blue,black', 'R,100,G,200']],
  [true, ['blue', 'blue,black', 'R=100,G=200']],
])('a header is written with explode %s', async ([explode, texts]) => {
  const { sent } = await open('/a', { name: 'X-C', in: 'header', schema: anyValue, explode })
  for (const [index, c] of VALUES.entries()) {
    expect((await sent('read', { headers: { 'X-C': c } })).headers['x-c']).toBe(texts[index])
  }
  expect((await sent('read', { headers: { 'X-C': undefined } })).headers).not.toHaveProperty('x-c')
})

test('zero, false and empty text are sent', async () => {
  const { sent } = await open(
    '/{n}',
    { ...inPath('n', listOf(integer)), style: 'label' },
    { name: 'ids', in: 'query', explode: false, schema: listOf(integer) },
    { name: 'on', in: 'query', schema: { type: 'boolean' } },
    { name: 'q', in: 'query', schema: string },
    { name: 'x-n', in: 'header', schema: integer },
  )
  const query = { ids: [0], on: false, q: '' }
  const { url, headers } = await sent('read', { params: { n: [0] }, query, headers: { 'x-n': 0 } })
  expect([url, headers['x-n']]).toEqual(['/.0?ids=0&on=false&q=', '0'])
})

test('a value cannot pass for a delimiter, a segment or another parameter', async () => {
  const { sent } = await open(
    '/a/{p}',
    inPath('p', listOf(string)),
    { name: 'q', in: 'query', explode: false, schema: listOf(string) },
    { name: 'r', in: 'query', allowReserved: true, schema: string },
  )
  const query = { q: ['a,b', 'c&d=é'], r: '/x:y?z&w#v+ %' }
  expect((await sent('read', { params: { p: ['a,b', '../:c?'] }, query })).url).toBe(
    '/a/a%2Cb,..%2F%3Ac%3F?q=a%2Cb,c%26d%3D%C3%A9&r=/x:y?z%26w%23v%2B%20%25',
  )
})

test('a styled value that would leave its segment is a usage error in state', async () => {
  const parameter = { ...inPath('p', anyValue), style: 'label', explode: true }
  const { api, url, requests } = await open('/a/{p}/b', parameter)
  const client = createClient({ baseUrl: url })
  for (const p of ['.', '', [], ['', ''], {}, undefined]) {
    expect(createQuery(client, api.read({ params: { p } })).get().error?.kind).toBe('usage')
  }
  expect(requests).toEqual([])
})

test("a styled query keeps the client's own query", async () => {
  const parameter = { name: 'ids', in: 'query', explode: false, schema: listOf(integer) }
  const { api, url, requests } = await open('/a', parameter)
  const client = createClient({ baseUrl: url, query: { key: 'k', by: { team: 1 } } })
  await client.query(api.read({ query: { ids: [1, 2] } }))
  expect(requests[0].url).toBe('/a?key=k&by%5Bteam%5D=1&ids=1,2')
})

test('a parameter with JSON content is sent as JSON', async () => {
  const json = content(objectOf({ a: integer }))
  const places = ['path', 'query', 'header'].map((place) => ({ name: 'j', in: place, ...json }))
  const { sent } = await open('/{j}', ...places)
  const values = { j: { a: 1 } }
  const { url, headers } = await sent('read', { params: values, query: values, headers: values })
  expect([decodeURIComponent(url), headers.j]).toEqual(['/{"a":1}?j={"a":1}', '{"a":1}'])
})

const PATHS = [
  ['/files/{name}.{ext}', { name: 'a b', ext: 'txt' }, '/files/a%20b.txt'],
  ['/jobs/{id}:cancel', { id: '7' }, '/jobs/7:cancel'],
  ['/jobs/{cancel}:cancel', { cancel: '7' }, '/jobs/7:cancel'],
  ['/jobs/{id}:id_0', { id: '7' }, '/jobs/7:id_0'],
  ['/jobs:list/:all/{id}', { id: '7' }, '/jobs:list/%3Aall/7'],
  ['/{a}{b}x_1/v{c}', { a: '1', b: '2', c: '3' }, '/12x_1/v3'],
  ['/{a}:{b}/:{a}', { a: '1', b: '2' }, '/1:2/%3A1'],
  ['/{user-id}/{user_id}/{1st}', { 'user-id': 'a', user_id: 'b', '1st': 'c' }, '/a/b/c'],
  ['/{größe}/{class}/{a#b}', { größe: 'a', class: 'b', 'a#b': 'c' }, '/a/b/c'],
  ['/{__proto__}/{constructor}', { ['__proto__']: 'a', constructor: 'b' }, '/a/b'],
  ['/a b\\c/{id}?beta=true#Second', { id: '7' }, '/a%20b%5Cc/7?beta=true'],
]

test.for(PATHS)('%s is filled in', async ([path, params, url]) => {
  // A list of one is written as its item is, but takes the code for styles.
  for (const schema of [string, listOf(string)]) {
    const { sent } = await open(path, ...Object.keys(params).map((name) => inPath(name, schema)))
    expect((await sent('read', { params })).url).toBe(url)
  }
})

test('a placeholder that is not declared still takes a value', async () => {
  const { sent } = await open('/a/{id}', inPath('unused'))
  expect((await sent('read', { params: { id: 7 } })).url).toBe('/a/7')
})

test('names that objects inherit are sent only when they are given', async () => {
  const { sent } = await open(
    '/a',
    { name: '__proto__', in: 'query', explode: false, schema: listOf(integer) },
    { name: 'toString', in: 'query', schema: listOf(integer) },
    { name: 'constructor', in: 'header', schema: string },
  )
  const given = await sent('read', { query: { ['__proto__']: [1, 2], toString: [3, 4] } })
  expect(given.url).toBe('/a?__proto__=1,2&toString=3&toString=4')
  const empty = await sent('read', { query: {}, headers: {} })
  expect([empty.url, Object.hasOwn(empty.headers, 'constructor')]).toEqual(['/a', false])
})

test("an operation inherits its path's parameters, and may replace them", async () => {
  const shared = [
    inPath('id', integer),
    { name: 'id', in: 'query', schema: string, required: true },
    { name: 'X-Trace', in: 'header', schema: string, required: true },
  ]
  const own = get({ name: 'x-trace', in: 'header', schema: integer })
  const { api } = await generated(specOf({ '/a/{id}': { parameters: shared, ...own } }), {
    same: {
      'api.ReadArgs': `{ params: { id: number }; query: { id: string }
        headers?: { 'x-trace'?: number | undefined } | undefined }`,
    },
  })
  const { sent } = await connect(api)
  expect((await sent('read', { params: { id: 1 }, query: { id: 'x' } })).url).toBe('/a/1?id=x')
})

test('credentials and media types are not asked for', async () => {
  const headers = ['Authorization', 'Accept', 'Content-Type'].map((name) => ({
    name,
    in: 'header',
    required: true,
    schema: string,
  }))
  const cookie = { name: 'sid', in: 'cookie', required: true }
  const { warnings } = await generated(specOf({ '/a': get(...headers, cookie) }), {
    same: { 'api.ReadArgs': '{ headers?: { Authorization?: string | undefined } | undefined }' },
  })
  expect(warnings).toEqual(['warning: GET /a: The cookie "sid" is left to the browser.'])
})

test('a file has no serialiser that it does not need', async () => {
  const tags = { name: 'tags', in: 'query', schema: listOf(string) }
  const { code } = await open('/a/{id}', inPath('id'), tags)
  expect(code.match(/function \w+/g)).toEqual(['function read'])
})
