import { createInfiniteQuery, createMutation, createQuery, createStream } from '@tidewell/core'
import { describe, expect, it } from 'vitest'
import { fakeTimeClient, watch } from '../../../../test/support/watch.ts'

describe('the `error` event has the `meta`', () => {
  const meta = { toast: 'Oh' }
  const fail = () => Promise.reject(new Error('no'))
  const paging = { initialPageParam: 1, getNextPageParam: () => null }

  it.each([
    ['of a query', (client) => watch(createQuery(client, { url: '/a', meta }))],
    ['of a fetcher', (client) => client.prefetch({ key: ['a'], fetcher: fail, meta })],
    [
      'of a page',
      (client) =>
        watch(createInfiniteQuery(client, { request: () => ({ url: '/a', meta }), ...paging })),
    ],
    ['of a stream', (client) => watch(createStream(client, { url: '/a', meta }))],
    ['of a mutation', (client) => createMutation(client, { request: () => '/a', meta }).mutate()],
    ['of one with a fetcher', (client) => createMutation(client, { fetcher: fail, meta }).mutate()],
    [
      'of one that cannot be sent',
      (client) => createMutation(client, { request: () => '/:id', meta }).mutate(),
    ],
    [
      "of a write's own request",
      (client) =>
        createMutation(client, { request: () => ({ url: '/a', meta }), meta: {} }).mutate(),
    ],
  ])('%s', async (_, start) => {
    const fetch = async () => new Response(null, { status: 404 })
    const client = fakeTimeClient({ baseUrl: 'http://api.test', fetch, meta: { of: 'client' } })
    const heard = new Promise((resolve) =>
      client.on((event) => event.type === 'error' && resolve(event)),
    )
    start(client)
    expect((await heard).meta).toEqual(meta)
  })
})
