import {
  createClient,
  createInfiniteQuery,
  createMutation,
  createQuery,
  infiniteQueryOptions,
} from '@tidewell/core'
import { describe, expect, it } from 'vitest'
import { manual } from '../../../../test/support/manual.ts'
import { serve } from '../../../../test/support/server.ts'
import { fakeTimeClient, pass, watch } from '../../../../test/support/watch.ts'

/** Pages 1 to 5 of a server that takes 100 ms, with `count` of them loaded. */
async function setUp(count, options = {}) {
  const client = fakeTimeClient({ retry: { limit: 1, delay: 0 } })
  const server = { version: 'a', last: 5, failures: [], asked: [] }
  const feed = {
    key: ['feed'],
    async fetcher({ pageParam }) {
      server.asked.push(pageParam)
      const page = `${server.version}${pageParam}`
      await new Promise((resolve) => setTimeout(resolve, 100))
      if (server.failures[0] === pageParam) throw new Error(`no page ${server.failures.shift()}`)
      return page
    },
    initialPageParam: 1,
    getNextPageParam: (_, { pageParam }) => (pageParam < server.last ? pageParam + 1 : null),
    getPreviousPageParam: (_, { pageParam }) => (pageParam > 1 ? pageParam - 1 : undefined),
    ...options,
  }
  const handle = watch(createInfiniteQuery(client, feed))
  for (let loaded = 0; loaded < count; loaded++) await finish(handle.fetchNextPage())
  server.asked = []
  return { client, server, feed, handle, pages: () => handle.get().data.pages.join(' ') }
}

async function finish(promise) {
  await pass(1000)
  return promise
}

const editFirst = (data) => ({ ...data, pages: data.pages.with(0, 'edited') })

describe('adding pages', () => {
  it('goes both ways, and stops at each end', async () => {
    const { server, handle } = await setUp(1, { initialPageParam: 4 })
    const both = [handle.fetchNextPage(), handle.fetchPreviousPage()]
    expect(handle.get()).toMatchObject({ isFetchingNextPage: true, isFetchingPreviousPage: true })
    await finish(Promise.all(both))
    expect(await finish(handle.fetchNextPage())).toMatchObject({
      data: { pages: ['a3', 'a4', 'a5'], pageParams: [3, 4, 5] },
      hasNextPage: false,
      hasPreviousPage: true,
      isFetchingNextPage: false,
    })
    expect(server.asked).toEqual([5, 3])
  })

  it('fetches one page for two calls at once, and resolves both with it', async () => {
    const { server, handle } = await setUp(1)
    const states = await finish(Promise.all([handle.fetchNextPage(), handle.fetchNextPage()]))
    expect(states.map(({ data }) => data.pages.length)).toEqual([2, 2])
    expect(server.asked).toEqual([2])
  })

  it('lets a listener ask for each page as the last one lands', async () => {
    const { handle, pages } = await setUp(0)
    handle.listen((state) => state.hasNextPage && !state.isFetching && void handle.fetchNextPage())
    await pass(1000)
    expect(pages()).toBe('a1 a2 a3 a4 a5')
  })

  it('pushes a page out at the other end past maxPages', async () => {
    const { handle, pages } = await setUp(4, { maxPages: 2 })
    expect(pages()).toBe('a3 a4')
    await finish(handle.fetchPreviousPage())
    expect(pages()).toBe('a2 a3')
  })

  it('keeps the other pages when one fails, and can try it again', async () => {
    const { server, handle, pages } = await setUp(2)
    server.failures = [3, 3]
    expect(await finish(handle.fetchNextPage())).toMatchObject({ isError: true, hasNextPage: true })
    expect(pages()).toBe('a1 a2')
    expect(await finish(handle.fetchNextPage())).toMatchObject({ error: null })
    expect(pages()).toBe('a1 a2 a3')
  })

  it('keeps a setData that is made while a page loads', async () => {
    const { client, feed, handle, pages } = await setUp(3)
    const next = handle.fetchNextPage()
    client.setData(feed, editFirst)
    await finish(next)
    expect(pages()).toBe('edited a2 a3 a4')
  })

  it('keeps a patch that is made while a page loads, and the page if the write fails', async () => {
    const { client, feed, handle, pages } = await setUp(3)
    const fetcher = manual()
    const next = handle.fetchNextPage()
    createMutation(client, { fetcher, optimistic: (_, patch) => patch(feed, editFirst) }).mutate()
    await finish(next)
    await finish(handle.fetchNextPage())
    expect(pages()).toBe('edited a2 a3 a4 a5')
    fetcher.calls[0].reject(new Error('no'))
    await pass()
    expect(pages()).toBe('a1 a2 a3 a4 a5')
  })

  it('drops a page whose neighbour was taken away meanwhile', async () => {
    const { client, feed, handle, pages } = await setUp(3)
    const next = handle.fetchNextPage()
    client.setData(feed, { pages: ['a1'], pageParams: [1] })
    await finish(next)
    expect(pages()).toBe('a1')
  })

  it('adds nothing after a reset, not even a page that was waiting', async () => {
    const { client, handle, pages } = await setUp(2, { initialPageParam: 2 })
    const both = [handle.fetchNextPage(), handle.fetchPreviousPage()]
    await client.reset()
    await finish(Promise.all(both))
    expect(pages()).toBe('a2')
    expect(handle.get().isFetchingPreviousPage).toBe(false)
  })
})

describe('refetching', () => {
  it('retries only the page that failed, and swaps all at once', async () => {
    const { client, server, handle } = await setUp(4)
    const before = handle.history().length
    Object.assign(server, { version: 'b', failures: [3] })
    await finish(client.invalidate())
    expect(server.asked).toEqual([1, 2, 3, 3, 4])
    expect(handle.history().slice(before)).toMatchObject([{ pages: ['b1', 'b2', 'b3', 'b4'] }])
  })

  it('stops early when the list has shrunk', async () => {
    const { server, handle, pages } = await setUp(4)
    server.last = 2
    await finish(handle.refetch())
    expect(pages()).toBe('a1 a2')
  })

  it("loads the first page alone with refetchPages: 'first'", async () => {
    const { server, handle, pages } = await setUp(3, { refetchPages: 'first' })
    server.version = 'b'
    await finish(handle.refetch())
    expect([server.asked, pages()]).toEqual([[1], 'b1'])
  })

  it('makes a page wait for a refetch', async () => {
    const { server, handle, pages } = await setUp(2)
    server.version = 'b'
    void handle.refetch()
    await pass(1)
    await finish(Promise.all([handle.fetchNextPage(), handle.fetchNextPage()]))
    expect([server.asked, pages()]).toEqual([[1, 2, 3], 'b1 b2 b3'])
  })

  it('loses neither the page nor an invalidation that comes while it loads', async () => {
    const { client, server, handle, pages } = await setUp(1)
    void handle.fetchNextPage()
    server.version = 'b'
    expect(await finish(client.invalidate().then(pages))).toBe('b1 b2')
  })

  it('adds a page under a steady run of invalidations', async () => {
    const { client, handle, pages } = await setUp(1)
    void client.invalidate()
    await pass(1)
    void handle.fetchNextPage()
    for (let count = 0; count < 50; count++) await pass(10).then(() => void client.invalidate())
    expect(pages()).toBe('a1 a2')
  })
})

describe('as an entry', () => {
  const byHeader = {
    request: (cursor) => ({ url: '/feed', query: { cursor } }),
    initialPageParam: undefined,
    getNextPageParam: (_, { headers }) => headers.get('x-next'),
  }

  async function serveFeed() {
    const { url, requests } = await serve((request, response) => {
      if (request.url === '/feed') response.setHeader('x-next', 'b')
      return request.url
    })
    return { client: createClient({ baseUrl: url }), requests }
  }

  it.each([
    ['plain', byHeader],
    ['typed', infiniteQueryOptions(byHeader)],
  ])('prefetches with %s options, and keeps a cursor from the headers', async (_, feed) => {
    const { client, requests } = await serveFeed()
    expect(await client.query(feed)).toEqual({ pages: ['/feed'], pageParams: [undefined] })
    const handle = watch(createInfiniteQuery(client, feed))
    expect(handle.get().hasNextPage).toBe(true)
    expect(await handle.fetchNextPage()).toMatchObject({ hasNextPage: false })
    await client.invalidate('/feed')
    const urls = ['/feed', '/feed?cursor=b']
    expect(requests.map(({ url }) => url)).toEqual([...urls, ...urls])
  })

  it("never shares a plain query's entry", async () => {
    const { client } = await serveFeed()
    await client.query(byHeader)
    expect(createQuery(client, '/feed').get().data).toBeUndefined()
    await client.query('/feed')
    client.remove(byHeader)
    expect([client.getData(byHeader), client.getData('/feed')]).toEqual([undefined, '/feed'])
  })

  it('goes on from initialData before it has a listener', async () => {
    const { client, server, feed } = await setUp(1)
    const initialData = { pages: ['i2'], pageParams: [2] }
    const handle = createInfiniteQuery(client, { ...feed, key: ['seeded'], initialData })
    expect(handle.get()).toMatchObject({ hasNextPage: true, hasPreviousPage: true })
    expect((await finish(handle.fetchNextPage())).data.pages).toEqual(['i2', 'a3'])
    expect(server.asked).toEqual([3])
  })

  it('does not bring initialData back after a reset', async () => {
    const initialData = { pages: ['private'], pageParams: [1] }
    const { client, handle, pages } = await setUp(0, { initialData })
    await client.reset({ refetch: false })
    await finish(handle.fetchNextPage())
    expect(pages()).toBe('a1')
  })

  it('keeps the identity of the pages that a previous page moves along', async () => {
    const fetcher = ({ pageParam }) => ({ rows: [{ id: pageParam }] })
    const { handle } = await setUp(2, { fetcher, initialPageParam: 2 })
    const before = handle.get().data.pages
    const { data } = await finish(handle.fetchPreviousPage())
    expect(data.pages.map((page) => before.indexOf(page))).toEqual([-1, 0, 1])
  })

  it('does not refetch after a page for a tag whose invalidation has been answered', async () => {
    const { client, server, handle } = await setUp(1, { tags: ['feed'] })
    watch(createQuery(client, { key: ['long poll'], fetcher: manual() }))
    await finish(client.invalidate({ tags: ['feed'] }))
    await finish(handle.fetchNextPage())
    expect(server.asked).toEqual([1, 2])
  })

  it('knows of a next page whatever select makes of the data', async () => {
    const { handle } = await setUp(2, { select: ({ pages }) => pages.length })
    expect(handle.get()).toMatchObject({ data: 2, hasNextPage: true })
  })

  it.each([[{ maxPages: 0 }], [{ refetchPages: 'some' }], [{ getNextPageParam: undefined }]])(
    'shows %o as a usage error',
    async (options) => {
      const { error } = (await setUp(1, options)).handle.get()
      expect(error.kind).toBe('usage')
      expect(error.message).toContain(Object.keys(options)[0])
    },
  )

  it('shows what getNextPageParam throws as an error', async () => {
    const { handle } = await setUp(1, { getNextPageParam: (page) => page.links.next })
    expect(handle.get().error.kind).toBe('thrown')
  })
})
