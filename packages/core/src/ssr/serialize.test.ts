import { readFileSync } from 'node:fs'
import {
  createClient,
  createInfiniteQuery,
  dehydrate,
  deserialize,
  hydrate,
  serialize,
} from '@tidewell/core'
import * as fc from 'fast-check'
import { JSDOM } from 'jsdom'
import { expect, test } from 'vitest'

function textOf(data) {
  const server = createClient({ baseUrl: 'https://api.test' })
  server.setData('/me?token=secret', data)
  return serialize(dehydrate(server))
}

const dataOf = (text) => deserialize(text).entries[0].data

test('dates, maps, sets, big integers, bytes and cycles survive', () => {
  const data = {
    at: new Date(0),
    map: new Map([[1, new Set([2n])]]),
    bytes: new Uint8Array([1, 2]),
    odd: [undefined, NaN, -0],
  }
  data.self = data
  expect(dataOf(textOf(data))).toStrictEqual(data)
})

test('any JSON survives a page’s encoding, with nothing that HTML could act on', async () => {
  const json = fc.jsonValue({
    stringUnit: fc.constantFrom('<', '/', '"', '\\', '\ud83d', '\0', 'a'),
  })
  await fc.assert(
    fc.property(json, (data) => {
      const text = textOf(data)
      expect(text).not.toContain('<')
      expect(dataOf(String(Buffer.from(text)))).toEqual(data)
    }),
    { seed: 1 },
  )
})

test('a response cannot break out of the script tag', () => {
  const hostile = '</script><img src=x><!--<script>\u2028\r\n&amp;'
  const data = { [hostile]: [hostile, new Map([[hostile, new RegExp('</script>')]])] }
  const html = `<script type="application/json">${textOf(data)}</script><p>after</p>`
  const { document } = new JSDOM(html).window
  expect(document.body.innerHTML).toBe('<p>after</p>')
  expect(dataOf(document.scripts[0].textContent)).toEqual(data)
})

test('a field named `__proto__` stays a field', () => {
  const json = '{"list":[{"__proto__":{"isAdmin":true},"id":1}]}'
  const data = dataOf(textOf(JSON.parse(json)))
  expect(JSON.stringify(data)).toBe(json)
  expect([data.list[0].isAdmin, {}.isAdmin]).toEqual([undefined, undefined])
})

test.each([
  ['a function', { call() {} }],
  ['a blob', new Blob([])],
  ['a nest too deep for the stack', JSON.parse('['.repeat(100_000) + ']'.repeat(100_000))],
])('%s is a usage error that names the request, without its query', (_, data) => {
  expect(() => textOf(data)).toThrow(
    expect.objectContaining({ kind: 'usage', message: expect.stringContaining('of /me cannot') }),
  )
})

test.each([
  undefined,
  '',
  'null',
  '{"version":1}',
  '[1]',
  '<!doctype html>',
  textOf(1).slice(0, -9),
])('the text %j is a parse error', (text) => {
  expect(() => deserialize(text)).toThrow(expect.objectContaining({ kind: 'parse' }))
})

// The file was written by release 0.1.0 and must never change: pages in caches still hold such text.
test('version 1 can still be read', () => {
  const client = createClient({ baseUrl: 'https://api.test', scope: 'ada' })
  hydrate(client, deserialize(readFileSync(new URL('version-1.txt', import.meta.url), 'utf8')))

  expect(client.getData('/users/7?b=2&a=1')).toEqual({ joined: new Date(0), visits: 3n })
  const search = { url: '/search', method: 'POST', body: { q: 'tide' }, headers: { lang: 'en' } }
  expect(client.getData(search)).toEqual(['</script>'])
  expect(client.getData({ key: ['report', 1n] })).toEqual(new Map([['a', 1]]))
  expect(dehydrate(client, { tags: ['user'] }).entries).toHaveLength(1)
  const feed = createInfiniteQuery(client, {
    request: (cursor) => ({ url: '/feed', query: { cursor } }),
    initialPageParam: undefined,
    getNextPageParam: (_, { headers }) => headers.get('x-next'),
  })
  expect(feed.get()).toMatchObject({ data: { pages: [['post']] }, hasNextPage: true })
})
