import { createClient, createHttp, settle, streamEvents } from '@tidewell/core'
import { csrf } from '@tidewell/core/middleware'
import { expect, test, vi } from 'vitest'
import { serve } from '../../../../../test/support/server.ts'

async function setup(options, cookie = 'XSRF-TOKEN=abc') {
  vi.stubGlobal('document', { cookie })
  const server = await serve(() => ({}))
  const settings = { baseUrl: server.url, middleware: [csrf(options)] }
  const tokens = (name = 'x-xsrf-token') => server.requests.map(({ headers }) => headers[name])
  return { ...server, settings, tokens, http: createHttp(settings) }
}

test('sends the cookie with every method but the safe ones', async () => {
  const { http, tokens } = await setup()
  for (const method of ['GET', 'HEAD', 'OPTIONS', 'POST', 'PUT', 'PATCH', 'DELETE']) {
    await http.request({ url: '/', method })
  }
  expect(tokens()).toEqual([undefined, undefined, undefined, 'abc', 'abc', 'abc', 'abc'])
})

test('covers queries, http.fetch, streams and stream bodies, and keeps the body', async () => {
  const { settings, http, tokens, requests } = await setup()
  const post = { method: 'POST', body: 'text' }
  await createClient(settings).query({ url: '/', ...post })
  await http.fetch('/', post)
  await Array.fromAsync(streamEvents(http, { url: '/', ...post }))
  await http.post('/', new Blob(['text']).stream())
  expect(tokens()).toEqual(Array(4).fill('abc'))
  expect(requests.map(({ body }) => body)).toEqual(Array(4).fill('text'))
})

test.for([
  ['OLD-XSRF-TOKEN=no; XSRF-TOKEN2=no; XSRF-TOKEN=yes; b=1', 'yes'],
  ['XSRF-TOKEN=a%2Bb%3D=', 'a+b=='],
  ['XSRF-TOKEN="quoted"', 'quoted'],
  ['XSRF-TOKEN=100%', '100%'],
  ['XSRF-TOKEN=', undefined],
  ['a=XSRF-TOKEN=no', undefined],
])('reads %s as %s', async ([cookie, token]) => {
  const { http, tokens } = await setup({}, cookie)
  await http.post('/')
  expect(tokens()).toEqual([token])
})

test('reads the cookie afresh each time, under the names given', async () => {
  const { http, tokens } = await setup({ cookie: 'c', header: 'X-CSRFToken' }, 'c=1')
  await http.post('/')
  document.cookie = 'c=2'
  await http.post('/')
  expect(tokens('x-csrftoken')).toEqual(['1', '2'])
})

test('on a server, reads the Cookie header of the request', async () => {
  const { http, tokens } = await setup()
  vi.stubGlobal('document', undefined)
  await http.post('/', null, { headers: { cookie: 'XSRF-TOKEN=forwarded' } })
  await http.post('/')
  expect(tokens()).toEqual(['forwarded', undefined])
})

test('takes the token from a function, and leaves alone one that the request has', async () => {
  const { http, tokens } = await setup({ token: async () => 'made' })
  await http.post('/')
  await http.post('/', null, { headers: { 'x-xsrf-token': 'own' } })
  expect(tokens()).toEqual(['made', 'own'])
})

test('gives the token to no other origin, not even an allowed one, unless origins lists it', async () => {
  const { http, url, tokens } = await setup()
  const other = await serve(() => ({}))
  await http.post(other.url, null, { allowedOrigins: [other.url] })
  vi.stubGlobal('location', new URL(url))
  const inPage = createHttp({ middleware: [csrf()] })
  const listing = createHttp({ middleware: [csrf({ origins: [other.url] })] })
  for (const each of [inPage, listing]) for (const to of [url, other.url]) await each.post(to)
  expect(tokens()).toEqual(['abc', undefined])
  const leaked = other.requests.map(({ headers }) => headers['x-xsrf-token'])
  expect(leaked).toEqual([undefined, undefined, 'abc'])
})

test('a token that cannot be a header is refused without being quoted', async () => {
  const { http, requests } = await setup({}, 'XSRF-TOKEN=secret%0D%0Ax-evil:%201')
  const [, error] = await settle(http.post('/a'))
  expect([error.kind, requests]).toEqual(['usage', []])
  expect(error.message).toBe('POST /a: the header x-xsrf-token has an invalid character')
})
