import { createFetcherClient, createInfiniteQuery } from '@tidewell/core'
import { describe, expect, it, onTestFinished, vi } from 'vitest'

function setUp() {
  const client = createFetcherClient()
  onTestFinished(client.dispose)
  return client
}

const pages = {
  key: ['pages'],
  fetcher: ({ pageParam }: { pageParam: number }) => pageParam,
  initialPageParam: 1,
}

describe('an infinite query on a client without HTTP', () => {
  it('loads and refetches pages where there is no global `Headers`', async () => {
    vi.stubGlobal('Headers', undefined)
    onTestFinished(() => void vi.unstubAllGlobals())
    const list = createInfiniteQuery(setUp(), { ...pages, getNextPageParam: (last) => last + 1 })
    await list.fetchNextPage()
    await list.fetchNextPage()
    expect(await list.refetch()).toMatchObject({ data: { pages: [1, 2] }, hasNextPage: true })
  })

  it('gives empty headers to a function that reads them', async () => {
    const list = createInfiniteQuery(setUp(), {
      ...pages,
      getNextPageParam: (_, { headers }) => (headers.has('link') ? 2 : null),
    })
    expect(await list.fetchNextPage()).toMatchObject({ status: 'success', hasNextPage: false })
  })

  it('refuses a `request` by naming createClient', () => {
    const list = createInfiniteQuery(setUp(), {
      request: (page) => `https://api.test/pages/${page}`,
      initialPageParam: 1,
      getNextPageParam: () => null,
    })
    expect(list.get().error).toMatchObject({
      kind: 'usage',
      message: expect.stringContaining('createClient'),
    })
  })
})
