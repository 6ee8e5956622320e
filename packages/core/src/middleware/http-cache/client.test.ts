import { createClient, createInfiniteQuery, createQuery } from '@tidewell/core'
import { httpCache } from '@tidewell/core/middleware'
import { memoryStorage } from '@tidewell/core/storage'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { cachedSite, FRESH } from '../../../../../test/support/cached-site.ts'
import { until } from '../../../../../test/support/real-io.ts'
import { rejection } from '../../../../../test/support/rejection.ts'
import { watch } from '../../../../../test/support/watch.ts'

function clientOf(options) {
  const client = createClient(options)
  onTestFinished(client.dispose)
  return client
}

describe.each(['client', 'request'])("as a %s's middleware", (level) => {
  async function setUp(storage = memoryStorage()) {
    const site = await cachedSite(FRESH, { storage })
    const { middleware, ...defaults } = site.defaults
    const client = clientOf({
      ...defaults,
      scope: 'ann',
      ...(level === 'client' && { middleware }),
    })
    const get = () => client.http.get('/me', level === 'request' ? { middleware } : {})
    return { ...site, client, get }
  }

  test('each scope has its own responses, and keeps them for its return', async () => {
    const { client, get } = await setUp()
    const answers = []
    for (const scope of ['ann', 'bob', undefined, 'ann', 'bob']) {
      client.setScope(scope)
      answers.push(await get())
    }
    expect(answers).toEqual([1, 2, 3, 1, 2])
  })

  test('`reset` resolves once every scope that the client has used is gone from a slow storage', async () => {
    const memory = memoryStorage()
    const remove = (key) => until(() => true).then(() => memory.delete(key))
    const { client, get } = await setUp({ ...memory, delete: remove })
    await get()
    client.setScope('bob')
    await get()
    await client.reset({ scope: 'ann' })
    expect([memory.keys().length, await get()]).toEqual([0, 3])
    client.setScope('bob')
    expect(await get()).toBe(4)
  })

  test("a failure is a `warning` event, and no error of the client's", async () => {
    const { client, get } = await setUp({
      ...memoryStorage(),
      set: () => Promise.reject(new Error('full')),
    })
    const events = []
    client.on((event) => events.push(event))
    expect(await get()).toBe(1)
    expect(events).toMatchObject([
      { type: 'warning', url: '/me', error: { cause: { message: 'full' } } },
    ])
  })
})

test("`reset` wipes an earlier run's responses before any request is made", async () => {
  const storage = memoryStorage()
  const { defaults } = await cachedSite(FRESH, { storage })
  await clientOf({ ...defaults, scope: 'ann' }).query('/me')
  expect(storage.keys()).toHaveLength(1)
  await clientOf({ scope: 'ann', middleware: [httpCache({ storage })] }).reset()
  expect(storage.keys()).toEqual([])
})

test('a response that is complete but not yet stored at `reset` is stored nowhere', async () => {
  const storage = memoryStorage()
  const verdict = Promise.withResolvers()
  const shouldStore = vi.fn(() => verdict.promise)
  const client = clientOf((await cachedSite(FRESH, { storage, shouldStore })).defaults)
  const answer = rejection(client.query('/me'))
  await until(() => shouldStore.mock.calls.length)
  await client.reset()
  verdict.resolve(true)
  await answer.then(() => until(() => true))
  expect(storage.keys()).toEqual([])
})

test('a request that waits through a change of scope is stored under the scope it began in', async () => {
  const { defaults, cache } = await cachedSite()
  const switchScope = (request, next) => (client.setScope('de'), next(request))
  const client = clientOf({ ...defaults, scope: 'en', middleware: [switchScope, cache] })
  expect([await client.http.get('/a'), await client.http.get('/a')]).toEqual([1, 2])
})

test.each(['default', 'cache-first', 'network-first', 'stale-while-revalidate'])(
  'under %s, an invalidated query gets what the server has now, or an error',
  async (strategy) => {
    const { defaults, origin } = await cachedSite(FRESH, { strategy })
    const client = clientOf(defaults)
    const query = watch(createQuery(client, '/a'))
    await client.query('/a')
    await client.invalidate('/a')
    origin.state = 'down'
    await client.invalidate('/a')
    expect([query.history(), query.get().error.kind]).toEqual([[undefined, 1, 2], 'network'])
  },
)

describe('a revalidation in the background', () => {
  /** The cache holds answer 1, and the request for answer 2 waits for `land`. */
  async function setUp() {
    const onUpdate = vi.fn()
    const site = await cachedSite({}, { strategy: 'stale-while-revalidate', onUpdate })
    await site.http.get('/a')
    site.origin.state = 'held'
    const client = clientOf({ ...site.defaults, staleTime: Infinity })
    async function land() {
      await until(() => site.requests[1])
      site.origin.state = 'up'
      site.release(site.requests[1])
      await until(() => onUpdate.mock.calls.length && !client.stats().inFlight)
    }
    return { ...site, client, land, onUpdate }
  }

  test('reaches every query on that request, with no further request', async () => {
    const { client, land, requests } = await setUp()
    const plain = watch(createQuery(client, '/a'))
    const keyed = watch(createQuery(client, { url: '/a', key: ['a'], responseType: 'text' }))
    const paged = watch(createInfiniteQuery(client, { request: () => '/a', getNextPageParam() {} }))
    await land()
    expect([plain.history(), keyed.history()]).toEqual([
      [undefined, 1, 2],
      [undefined, '1', '2'],
    ])
    expect([paged.get().data.pages, requests.length]).toEqual([[2], 2])
  })

  test('reaches each client that was given the old body', async () => {
    const { client, defaults, land } = await setUp()
    const queries = [client, clientOf(defaults)].map((each) => watch(createQuery(each, '/a')))
    await land()
    expect(queries.map((query) => query.get().data)).toEqual([2, 2])
  })

  test('makes an unused entry stale, and leaves other URLs alone', async () => {
    const { client, land } = await setUp()
    for (const url of ['/a/b', '/a?b']) client.setData(url, 'kept')
    await client.query('/a')
    await land()
    const data = ['/a', '/a/b', '/a?b'].map((url) => client.query(url))
    expect(await Promise.all(data)).toEqual([3, 'kept', 'kept'])
  })

  test('does not undo data that was set after it began', async () => {
    const { client, land } = await setUp()
    const query = watch(createQuery(client, '/a'))
    await client.query('/a')
    client.setData('/a', 'edited')
    await land()
    expect(query.history()).toEqual([undefined, 1, 'edited'])
  })

  test.each(['reset', 'dispose'])('is aborted by `%s`', async (end) => {
    const { client, requests, cache } = await setUp()
    await client.query('/a')
    await until(() => requests[1])
    await client[end]()
    await until(() => requests[1].isClosed)
    expect(cache.stats()).toMatchObject({ entries: end === 'reset' ? 0 : 1, errors: 0 })
  })

  test('that ends before the old body has been shown still ends in the new one', async () => {
    const { client, land, onUpdate } = await setUp()
    const validate = async (value) => (await until(() => onUpdate.mock.calls.length), { value })
    const query = watch(createQuery(client, { url: '/a', schema: { '~standard': { validate } } }))
    await land()
    await until(() => query.get().data === 2)
    expect(query.history()).toEqual([undefined, 1, 2])
  })
})
