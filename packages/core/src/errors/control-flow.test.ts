import {
  createApi,
  createClient,
  createMutation,
  createQuery,
  createStream,
  infiniteQueryOptions,
  settle,
  streamEvents,
} from '@tidewell/core'
import {
  bearerAuth,
  circuitBreaker,
  dedupe,
  fallbackOrigins,
  httpCache,
  limitConcurrency,
  logger,
  metrics,
} from '@tidewell/core/middleware'
import { describe, expect, test, vi } from 'vitest'

const baseUrl = 'http://api.test'
const withFields = (fields) => Object.freeze(Object.assign(new Error('from Next'), fields))
const redirect = withFields({ digest: 'NEXT_REDIRECT;replace;/login;307;' })

/** A client that would retry anything, and the failures that it has told of. */
function setUp(options) {
  const heard = []
  const client = createClient({ baseUrl, retry: { when: () => true }, ...options })
  client.on(({ type }) => /error|retry|warning/.test(type) && heard.push(type))
  return { client, heard }
}

const thrower = (thrown = redirect) =>
  vi.fn(() => {
    throw thrown
  })

const CALLS = {
  query: (client) => client.query('/a'),
  ensure: (client) => client.ensure('/a'),
  prefetch: (client) => client.prefetch('/a'),
  pages: (client) =>
    client.query(
      infiniteQueryOptions({ request: () => '/a', initialPageParam: 1, getNextPageParam: () => 2 }),
    ),
  'http.get': (client) => client.http.get('/a'),
  'http.fetch': (client) => client.http.fetch(`${baseUrl}/a`),
  createApi: (client) => createApi(client.http, { a: () => '/a' }).a(),
  settle: (client) => settle(client.http.get('/a')),
  mutateAsync: (client) =>
    createMutation(client, { request: () => ({ url: '/a', method: 'PUT' }) }).mutateAsync(),
  streamEvents: (client) => streamEvents(client.http, '/a').next(),
  warm: (client) => httpCache().warm(['/a'], client.http),
}

const ORIGINS = {
  fetch: (fail) => ({ fetch: fail }),
  '`headers`': (fail) => ({ headers: async () => fail() }),
  'a middleware': (fail) => ({ middleware: [fail] }),
  'fetch, under every middleware': (fail) => ({
    fetch: fail,
    middleware: [
      bearerAuth({ token: 't' }),
      httpCache(),
      dedupe(),
      fallbackOrigins(['http://mirror.test']),
      circuitBreaker({ threshold: 1 }),
      limitConcurrency(),
    ],
  }),
  "bearerAuth's `refresh`": (fail) => ({
    fetch: async () => new Response(null, { status: 401 }),
    middleware: [bearerAuth({ token: 't', refresh: fail, onError: fail })],
  }),
}

describe.each(Object.keys(ORIGINS))("Next's error from %s", (origin) => {
  test.each(Object.keys(CALLS))('rejects %s untouched, unretried and unreported', async (call) => {
    const fail = thrower()
    const { client, heard } = setUp(ORIGINS[origin](fail))
    await expect(CALLS[call](client)).rejects.toBe(redirect)
    expect([fail.mock.calls.length, heard]).toEqual([1, []])
  })
})

test.each([
  { digest: 'DYNAMIC_SERVER_USAGE' },
  { digest: 'NEXT_HTTP_ERROR_FALLBACK;404' },
  { digest: 'NEXT_NOT_FOUND' },
  { digest: 'NEXT_PRERENDER_INTERRUPTED' },
  { digest: 'HANGING_PROMISE_REJECTION' },
  { digest: 'BAILOUT_TO_CLIENT_SIDE_RENDERING' },
  { code: 'NEXT_STATIC_GEN_BAILOUT' },
  { $$typeof: Symbol.for('react.postpone') },
])('an error with %o passes through a fetcher, even if an SDK has wrapped it', async (fields) => {
  const cause = withFields(fields)
  const fetcher = thrower(new Error('SDK', { cause }))
  await expect(setUp().client.query({ key: ['a'], fetcher })).rejects.toBe(cause)
  expect(fetcher).toHaveBeenCalledOnce()
})

test('an ordinary error is a failure, though Next has given it a digest or its causes form a circle', async () => {
  const error = Object.assign(new Error('broken'), { digest: '2938471' })
  error.cause = error
  const { client, heard } = setUp({ retry: false })
  const failed = client.query({ key: ['a'], fetcher: thrower(error) })
  await expect(failed).rejects.toMatchObject({ kind: 'thrown', cause: error })
  expect(heard).toEqual(['error'])
})

test("a handle's state holds a RequestError, and a prefetch that nobody awaits is no unhandled rejection", async () => {
  const { client } = setUp({ fetch: thrower() })
  void client.prefetch('/a')
  const query = createQuery(client, '/a')
  query.subscribe(() => {})
  await expect
    .poll(() => query.get().error)
    .toMatchObject({ name: 'RequestError', cause: redirect })
})

test("`logger`, `metrics` and a mutation's `onError` see no failure", async () => {
  const [log, onError, counter] = [vi.fn(), vi.fn(), metrics()]
  const { client } = setUp({ fetch: thrower(), middleware: [logger({ log }), counter] })
  const request = () => ({ url: '/a', method: 'POST' })
  await expect(createMutation(client, { request, onError }).mutateAsync()).rejects.toBe(redirect)
  expect([log.mock.calls, onError.mock.calls, counter.snapshot().errors]).toEqual([[], [], {}])
})

test("it passes through httpCache's `key`", async () => {
  const { client } = setUp({ middleware: [httpCache({ key: thrower() })], fetch: vi.fn() })
  await expect(client.query('/a')).rejects.toBe(redirect)
})

test("`dedupe` does not give one render's error to another", async () => {
  const { promise, reject } = Promise.withResolvers()
  const fetch = vi.fn(async () => Response.json('own')).mockReturnValueOnce(promise)
  const { client } = setUp({ fetch, middleware: [dedupe()] })
  const both = Promise.allSettled([client.http.get('/a'), client.http.get('/a')])
  await expect.poll(() => fetch.mock.calls.length).toBe(1)
  reject(redirect)
  expect(await both).toMatchObject([{ reason: redirect }, { value: 'own' }])
})

test("a stream does not reconnect after Next's error from its fetcher", async () => {
  const { client, heard } = setUp()
  const stream = createStream(client, { key: ['a'], fetcher: thrower() })
  const statuses = new Set()
  stream.subscribe(({ status }) => statuses.add(status))
  await expect.poll(() => stream.get().error?.cause).toBe(redirect)
  expect([[...statuses], heard]).toEqual([['connecting', 'error'], []])
})
