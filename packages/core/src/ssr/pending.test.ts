import { createClient, createQuery, dehydratePending, hydrate, serialize } from '@tidewell/core'
import { describe, expect, test, vi } from 'vitest'

/** A server that is loading `me`, and a browser whose own fetch gives 'own'. */
function setUp({ filter, server: serverOptions, ...options } = {}) {
  const { promise, resolve, reject } = Promise.withResolvers()
  const server = createClient({ retry: false })
  void server.prefetch({ key: ['me'], tags: ['user'], fetcher: () => promise, ...serverOptions })
  const state = dehydratePending(server, filter)
  const client = createClient(options)
  const me = { key: ['me'], fetcher: vi.fn(async () => 'own') }
  /** Resolves once the browser has had the outcome. */
  const finish = async (data = 'sent') => {
    resolve(data)
    await state.pending[0].promise
    await new Promise(setImmediate)
  }
  return { server, state, client, me, finish, reject }
}

test.each([{}, { staleTime: 0 }, { gcTime: 0 }])(
  'a query waits for the server, with %o',
  async (options) => {
    const { state, client, me, finish } = setUp(options)
    hydrate(client, state)
    hydrate(client, state)
    const query = createQuery(client, me)
    query.subscribe(() => {})
    const data = client.query(me)
    expect(query.get()).toMatchObject({ isPending: true, isFetching: true })
    await finish()
    expect([await data, me.fetcher.mock.calls]).toEqual(['sent', []])
    expect(query.get()).toMatchObject({ data: 'sent', isFetching: false })
  },
)

test("the server's refetch of invalid data answers the browser's", async () => {
  const server = createClient()
  server.setData({ key: ['me'] }, 'old')
  await server.invalidate()
  void server.prefetch({ key: ['me'], fetcher: async () => 'sent' })
  const [client, fetcher] = [createClient(), vi.fn()]
  vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 5)
  hydrate(client, dehydratePending(server))
  expect([await client.query({ key: ['me'], fetcher }), fetcher.mock.calls]).toEqual(['sent', []])
})

test('an outcome that has long been stale is shown, and fetched again', async () => {
  const { state, client, me, finish } = setUp()
  await finish()
  vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 60_000)
  hydrate(client, state)
  const shown = new Set()
  createQuery(client, me).subscribe(({ data }) => shown.add(data))
  await expect.poll(() => [...shown]).toEqual([undefined, 'sent', 'own'])
})

describe('the browser fetches for itself', () => {
  test('if the fetch fails, of which the state tells nothing', async () => {
    const { state, client, me, reject } = setUp()
    hydrate(client, state)
    const data = client.query(me)
    reject(new Error('SECRET'))
    expect([await state.pending[0].promise, await data]).toEqual([null, 'own'])
  })

  test('if the connection breaks', async () => {
    const { state, client, me } = setUp()
    state.pending[0].promise = Promise.reject(new Error('Connection closed'))
    hydrate(client, state)
    expect(await client.query(me)).toBe('own')
  })

  test('if the filter refuses the data once it has come', async () => {
    const { state, finish } = setUp({ filter: { predicate: ({ data }) => !data?.isSecret } })
    await finish({ isSecret: true })
    expect(await state.pending[0].promise).toBeNull()
  })

  test("if the server's client changes user", async () => {
    const { server, state } = setUp()
    await server.reset()
    expect(await state.pending[0].promise).toBeNull()
  })
})

test.each([
  ['an invalidation by tag', (client) => client.invalidate({ tags: ['user'] }), undefined],
  ['a removal', (client) => client.remove(), undefined],
  ['an edit', (client) => client.setData({ key: ['me'] }, 'edited'), 'edited'],
  ['a reset', (client) => client.reset(), undefined],
  ['a change of scope and back', (client) => ['b', undefined].forEach(client.setScope), undefined],
])('%s voids the outcome', async (_, act, expected) => {
  const { state, client, me, finish } = setUp()
  hydrate(client, state)
  await act(client)
  vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 5)
  await finish()
  expect(client.getData(me)).toBe(expected)
})

test('an invalidation sends a waiting query at once', async () => {
  const { state, client, me } = setUp()
  hydrate(client, state)
  createQuery(client, me).subscribe(() => {})
  await client.invalidate()
  expect(client.getData(me)).toBe('own')
})

test('a state from before a reset brings nothing when it is given again', async () => {
  const { state, client, me, finish } = setUp()
  hydrate(client, state)
  await client.reset()
  hydrate(client, state)
  await finish()
  expect(client.getData(me)).toBeUndefined()
})

test('a filter leaves fetches out', () => {
  expect(setUp({ filter: { tags: ['other'] } }).state).not.toHaveProperty('pending')
})

test('text cannot carry such a state, and the error says so', () => {
  const { state, client } = setUp()
  expect(() => serialize(state)).toThrow(/promises cannot be serialized.*HydrationBoundary/)
  expect(() => hydrate(client, JSON.parse(JSON.stringify(state)))).toThrow(/cannot travel as JSON/)
})
