import {
  createClient,
  createInfiniteQuery,
  createMutation,
  createQuery,
  createStream,
} from '@tidewell/core'
import { atom } from 'nanostores'
import { describe, expect, test, vi } from 'vitest'
import { mustBe } from '../../../../test/support/build.ts'

const pages = { request: () => '/a', initialPageParam: 1, getNextPageParam: () => 2 }

function setUp(defaults = {}) {
  const fetch = vi.fn(async () => Response.json(1))
  return { fetch, client: createClient({ baseUrl: 'http://api.test', fetch, ...defaults }) }
}

describe.each([
  ['a function', () => false],
  ['a promise', Promise.resolve(false)],
  ['a store', atom(false)],
  ["Vue's ref", { __v_isRef: true, value: false }],
  ["React's ref", { current: false }],
])('`enabled` as %s', (_, enabled) => {
  test.each([
    ['a query', (client) => createQuery(client, { url: '/a', enabled })],
    ['an infinite query', (client) => createInfiniteQuery(client, { ...pages, enabled })],
    ['a stream', (client) => createStream(client, { url: '/a', enabled })],
    ['a mutation', (client) => createMutation(client, { request: () => '/a', enabled })],
  ])('is refused by %s, which sends nothing', async (__, create) => {
    const { client, fetch } = setUp()
    const handle = create(client)
    const stop = handle.listen(() => {})
    await (handle.mutateAsync ?? handle.refetch)?.().catch(() => {})
    expect(handle.get().error).toMatchObject({
      kind: 'usage',
      message: expect.stringContaining(mustBe('enabled', 'a boolean')),
    })
    expect(fetch).not.toHaveBeenCalled()
    stop()
  })

  test("is refused as the client's default", () => {
    expect(createQuery(setUp({ enabled }).client, '/a').get().error?.kind).toBe('usage')
  })
})

test.each(['keepPreviousData', 'refetchOnFocus', 'refetchOnReconnect', 'refetchInBackground'])(
  '`%s` as a function is refused by a query and by a client',
  (name) => {
    const query = createQuery(setUp().client, { url: '/a', [name]: () => false })
    expect(query.get().error?.message).toContain(mustBe(name, 'a boolean'))
    expect(() => setUp({ [name]: () => false })).toThrow(name)
  },
)

test('an id or a record still counts as true', () => {
  for (const enabled of [7, { id: 7, current: true }]) {
    expect(createQuery(setUp().client, { url: '/a', enabled }).get().status).toBe('pending')
  }
})
