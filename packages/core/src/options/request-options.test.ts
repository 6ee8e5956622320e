import { createClient, createHttp, requestOptions } from '@tidewell/core'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { rejection } from '../../../../test/support/rejection.ts'
import { serve } from '../../../../test/support/server.ts'

describe.each([
  [{ baseUrl: 7 }, 'baseUrl'],
  [{ baseUrl: 'http://' }, 'baseUrl'],
  [{ allowedOrigins: 'https://a.test' }, 'allowedOrigins'],
  [{ allowedOrigins: ['a.test'] }, 'allowedOrigins'],
  [{ method: 'GET /' }, 'method'],
  [{ query: 'a=1' }, 'query'],
  [{ headers: 'a: 1' }, 'headers'],
  [{ responseType: 'xml' }, 'responseType'],
  [{ timeout: '5 seconds' }, 'timeout'],
  [{ timeout: '500' }, 'timeout'],
  [{ timeout: -1 }, 'timeout'],
  [{ deadline: NaN }, 'deadline'],
  [{ maxBytes: '1mb' }, 'maxBytes'],
  [{ retry: true }, 'retry'],
  [{ retry: -1 }, 'retry.limit'],
  [{ retry: { delay: 'soon' } }, 'retry.delay'],
  [{ retry: { backoff: 'fibonacci' } }, 'retry.backoff'],
  [{ retry: { jitter: 2 } }, 'retry.jitter'],
  [{ retry: { statuses: 503 } }, 'retry.statuses'],
  [{ retry: { when: true } }, 'when'],
  [{ fetch: 'native' }, 'fetch'],
  [{ onDownloadProgress: true }, 'onDownloadProgress'],
  [{ onUploadProgress: true }, 'onUploadProgress'],
  [{ middleware: [undefined] }, 'middleware'],
  [{ schema: { parse() {} } }, 'schema'],
  [{ signal: new AbortController() }, 'signal'],
])('the bad option %j', (options, name) => {
  const usage = { kind: 'usage', message: expect.stringContaining(`\`${name}\``) }

  test('rejects a request, which is not sent', async () => {
    const fetch = vi.fn()
    const error = await rejection(createHttp({ fetch }).request({ url: '/a', ...options }))
    expect(error).toMatchObject({ ...usage, attempts: 0 })
    expect(fetch).not.toHaveBeenCalled()
  })

  test('throws at once as a default', () => {
    expect(() => createHttp(options)).toThrow(expect.objectContaining(usage))
    expect(() => createClient(options)).toThrow(expect.objectContaining(usage))
  })
})

test.each([undefined, null, 7, {}, { url: 7 }])('%j is no request', async (options) => {
  expect((await rejection(createHttp().request(options))).kind).toBe('usage')
})

test.each([{ method: 'CONNECT' }, { credentials: 'always' }])(
  'the option %j, which only the platform refuses, is not retried',
  async (options) => {
    const server = await serve(() => 'ok')
    const error = await rejection(createClient().query({ url: server.url, ...options }))
    expect(error).toMatchObject({ kind: 'usage', attempts: 1 })
  },
)

test("a request's option replaces the client's, and `undefined` inherits", async () => {
  const server = await serve(({ method }) => [method])
  const http = createHttp({ baseUrl: server.url, method: 'patch', responseType: 'text' })
  const inheriting = { url: '/', method: undefined, baseUrl: undefined, responseType: undefined }
  expect(await http.request(inheriting)).toBe('["PATCH"]')
  expect(await http.request({ url: '/', method: 'Put', responseType: 'auto' })).toEqual(['PUT'])
})

test('options are not changed by being used', async () => {
  const server = await serve(() => 'ok')
  const { freeze } = Object
  const shared = {
    headers: freeze({ a: '1' }),
    query: freeze({ a: 1 }),
    retry: freeze({ limit: 1 }),
  }
  const http = createHttp(freeze(shared))
  expect(await http.request(freeze({ ...shared, url: server.url }))).toBe('ok')
})

test('`RequestInit` fields and `fetchOptions` reach fetch, and nothing else does', async () => {
  const fetch = vi.fn(async () => new Response())
  const next = { revalidate: 60 }
  const http = createHttp({ fetch, credentials: 'include', cache: 'reload', meta: { a: 1 } })
  await http.get('https://a.test/b', { cache: 'no-store', fetchOptions: { next } })
  const [[url, init]] = fetch.mock.calls
  expect(url).toBe('https://a.test/b')
  expect(init).toEqual({
    method: 'GET',
    headers: {},
    signal: expect.any(AbortSignal),
    credentials: 'include',
    cache: 'no-store',
    next,
  })
  expect(init.next).toBe(next)
})

test('the global fetch is looked up when a request is sent', async () => {
  const server = await serve(() => 'real')
  const http = createHttp()
  vi.stubGlobal('fetch', async () => Response.json('mocked'))
  expect(await http.get(server.url)).toBe('mocked')
})

test('`requestOptions` gives plain options', () => {
  expect(requestOptions('/a')).toEqual({ url: '/a' })
  expect(requestOptions({ url: '/a', method: 'PUT' })).toEqual({ url: '/a', method: 'PUT' })
})

test('an option that a class gives through a getter is checked', async () => {
  class Endpoint {
    url = '/a'
    get responseType() {
      return 'jsn'
    }
  }
  const error = await rejection(createClient({ fetch: vi.fn() }).query(new Endpoint()))
  expect(error).toMatchObject({ kind: 'usage', message: expect.stringContaining('responseType') })
})

test('a field that a library has added to every object is no option', async () => {
  const client = createClient({ fetch: async () => Response.json('by URL') })
  // oxlint-disable-next-line no-extend-native
  Object.prototype.legacy = 1
  onTestFinished(() => delete Object.prototype.legacy)
  const results = [
    client.query('https://a.test/'),
    client.query({ key: [1], fetcher: () => 'by key' }),
  ]
  delete Object.prototype.legacy
  expect(await Promise.all(results)).toEqual(['by URL', 'by key'])
})

test('a field named `__proto__` in parsed options sets no option', async () => {
  const parsed = JSON.parse('{ "key": ["a"], "__proto__": { "initialData": "smuggled" } }')
  expect(await createClient().query({ ...parsed, fetcher: () => 'fetched' })).toBe('fetched')
})
