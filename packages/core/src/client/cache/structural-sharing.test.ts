import { createClient, createInfiniteQuery } from '@tidewell/core'
import { expect, test } from 'vitest'
import { serve } from '../../../../../test/support/server.ts'
import { watch } from '../../../../../test/support/stream.ts'

test('a new order of keys is a change, and the values keep their identity', async () => {
  const [ann, bob] = [{ score: 1 }, { score: 2 }]
  const server = await serve(({ number }) => ({
    game: {},
    ranks: number === 1 ? { ann, bob } : { bob, ann },
  }))
  const client = createClient({ staleTime: 0 })
  const load = async () => (await client.invalidate(), client.query(server.url))
  const [first, second, third] = [await load(), await load(), await load()]
  expect(Object.keys(first.ranks)).toEqual(['ann', 'bob'])
  expect(Object.keys(second.ranks)).toEqual(['bob', 'ann'])
  expect(second.ranks.ann).toBe(first.ranks.ann)
  expect(second.ranks.bob).toBe(first.ranks.bob)
  expect(second.game).toBe(first.game)
  expect(third).toBe(second)
})

test('a page parameter with its keys in a new order still finds its header cursor', async () => {
  const server = await serve((_, response) => (response.setHeader('x-next', 'b'), []))
  const client = createClient()
  const options = {
    request: (query) => ({ url: server.url, query }),
    initialPageParam: { after: 'a', since: new Date(0) },
    getNextPageParam: (_, { headers }) => headers.get('x-next'),
  }
  const feed = createInfiniteQuery(client, options)
  await watch(feed).until(({ hasNextPage }) => hasNextPage)
  client.setData(options, (data) => ({ ...data, pageParams: [{ since: new Date(0), after: 'a' }] }))
  expect(Object.keys(feed.get().data.pageParams[0])).toEqual(['since', 'after'])
  expect(feed.get().hasNextPage).toBe(true)
})
