import { createHttp } from '@tidewell/core'
import { describe, expect, test, vi } from 'vitest'
import { detail } from '../../../../../test/support/build.ts'
import { rejection } from '../../../../../test/support/rejection.ts'
import { serve } from '../../../../../test/support/server.ts'

const echo = () => serve(({ url }) => url)

describe('joining', () => {
  test.each([
    ['/v1', 'users', '/v1/users'],
    ['/v1', '/users', '/v1/users'],
    ['/v1/', 'users', '/v1/users'],
    ['/v1/', '/users', '/v1/users'],
    ['', 'users/', '/users/'],
    ['/v1', '', '/v1'],
    ['/v1', '?page=2', '/v1?page=2'],
    ['/v1?key=k', '/users?page=2', '/v1/users?key=k&page=2'],
    ['/v1?key=k', '/users?key=mine', '/v1/users?key=mine'],
    ['/v1#top', '/users#row', '/v1/users'],
    ['/v1', ' /café menu\n', '/v1/caf%C3%A9%20menu'],
    ['/v1', '/a%2Fb?next=https://x/y', '/v1/a%2Fb?next=https://x/y'],
  ])('the base %j and the URL %j give %j', async (base, url, expected) => {
    const server = await echo()
    expect(await createHttp({ baseUrl: server.url + base }).get(url)).toBe(expected)
  })

  test("an absolute URL gets the base's query only when it lies below the base", async () => {
    const server = await echo()
    const http = createHttp({ baseUrl: `${server.url}/v1?key=k` })
    expect(await http.get(`${server.url}/v1/users`)).toBe('/v1/users?key=k')
    expect(await http.get(`${server.url}/v10/users`)).toBe('/v10/users')
  })

  test('a relative base resolves against the page', async () => {
    const server = await echo()
    vi.stubGlobal('location', { href: `${server.url}/app/inbox` })
    expect(await createHttp({ baseUrl: '/api' }).get('users')).toBe('/api/users')
  })

  test('with no page, a relative URL reaches a custom fetch as it is', async () => {
    const http = createHttp({ baseUrl: '/api', fetch: async (url) => Response.json(url) })
    expect(await http.get('users', { query: { page: 2 } })).toBe('/api/users?page=2')
  })

  describe.each([[[]], [[(request, next) => next(request)]]])(
    'with middleware %j',
    (middleware) => {
      test.each(['/users', 'api:3000/users'])('%s cannot be sent from Node', async (url) => {
        const error = await rejection(createHttp({ middleware }).get(url))
        expect(error).toMatchObject({ kind: 'usage', attempts: 1 })
        expect(error.message).toContain('must be an absolute HTTP URL')
      })
    },
  )

  test("a broken redirect is the network's fault, not the caller's", async () => {
    const server = await serve((_, response) => {
      response.writeHead(302, { location: 'http://[' }).end()
    })
    expect((await rejection(createHttp({ retry: false }).get(server.url))).kind).toBe('network')
  })
})

describe('params', () => {
  test.each([
    ['/users/:id', { id: 7 }, '/users/7'],
    ['/:a/:b/:a', { a: 0, b: false }, '/0/false/0'],
    ['/:id/:id2', { id: 1n, id2: 2 }, '/1/2'],
    ['/f/:name', { name: '../a b?c#d%2e' }, '/f/..%2Fa%20b%3Fc%23d%252e'],
    ['/f/:name', { name: '$&:name' }, '/f/%24%26%3Aname'],
    ['/f/:name.:ext', { name: 'é', ext: 'json' }, '/f/%C3%A9.json'],
    ['/jobs/:id:cancel', { id: 7 }, '/jobs/7:cancel'],
    ['/at/12:30?from=:id', undefined, '/at/12:30?from=:id'],
  ])('%s with %o is %s', async (url, params, expected) => {
    const server = await echo()
    expect(await createHttp().get(server.url + url, { params })).toBe(expected)
  })

  test.each([undefined, null, '', '.', '..', {}, [1]])('the value %j is refused', async (id) => {
    const server = await echo()
    const error = await rejection(createHttp().delete(`${server.url}/u/:id`, { params: { id } }))
    expect(error.kind).toBe('usage')
    expect(error.message).toMatch(/^DELETE \/u\/:id: `params.id`/)
    expect(server.requests).toEqual([])
  })

  test.each(['id', 'constructor'])('the placeholder :%s with no value is refused', async (name) => {
    const error = await rejection(createHttp().get(`/u/:${name}`, { params: {} }))
    expect(error.message).toContain(`\`params.${name}\` is undefined`)
  })

  test('a name that the URL lacks suggests `query`', async () => {
    const error = await rejection(createHttp().get('/users', { params: { page: 2 } }))
    expect(error.kind).toBe('usage')
    expect(error.message).toContain(`:page for \`params\`${detail('; did you mean `query`?')}`)
  })
})

describe('origins', () => {
  test.each([
    'https://api.example.test.evil.test/users',
    'https://api.example.test@evil.test/users',
    'https://api.example.test:8443/users',
    'http://api.example.test/users',
    '//evil.test/users',
    '//api.example.test/users',
    '\\\\evil.test/users',
    '/\\evil.test/users',
    '  HTTPS://evil.test',
    'https:evil.test',
    'data:text/plain,hello',
  ])('%j is refused and nothing is sent', async (url) => {
    const fetch = vi.fn()
    const http = createHttp({ baseUrl: 'https://api.example.test', fetch })
    expect((await rejection(http.get(url))).kind).toBe('usage')
    expect(fetch).not.toHaveBeenCalled()
  })

  test('characters that the URL parser drops cannot smuggle in a host', async () => {
    const fetch = vi.fn()
    vi.stubGlobal('location', { href: 'https://app.example.test/' })
    const error = await rejection(createHttp({ baseUrl: '/', fetch }).get('/\t/evil.test'))
    expect(error.message).toContain('allowedOrigins')
    expect(fetch).not.toHaveBeenCalled()
  })

  test("a listed origin is reached, without the base's query", async () => {
    const [home, other] = [await echo(), await echo()]
    const http = createHttp({ baseUrl: `${home.url}?key=k` })
    expect((await rejection(http.get(`${other.url}/a`))).message).toContain(other.url)
    const allowedOrigins = [`${other.url}/`]
    expect(await http.get(`${other.url}/a`, { allowedOrigins })).toBe('/a')
    expect(await http.get(`${other.url.slice('http:'.length)}/b`, { allowedOrigins })).toBe('/b')
  })

  test("a request's own base replaces the client's, but an empty one lifts no guard", async () => {
    const [home, other] = [await echo(), await echo()]
    const http = createHttp({ baseUrl: home.url })
    expect(await http.get('/a', { baseUrl: `${other.url}/v2` })).toBe('/v2/a')
    expect((await rejection(http.get(home.url, { baseUrl: other.url }))).kind).toBe('usage')
    expect((await rejection(http.get(other.url, { baseUrl: '' }))).kind).toBe('usage')
  })

  test("redirects are followed, unless `redirect` is 'error'", async () => {
    const other = await echo()
    const home = await serve((_, response) => {
      response.writeHead(302, { location: `${other.url}/moved` }).end()
    })
    const http = createHttp({ baseUrl: home.url, retry: false })
    expect((await rejection(http.get('/a', { redirect: 'error' }))).kind).toBe('network')
    expect(other.requests).toEqual([])
    expect(await http.get('/a')).toBe('/moved')
  })
})
