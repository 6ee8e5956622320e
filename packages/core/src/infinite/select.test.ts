import { createClient, createInfiniteQuery } from '@tidewell/core'
import { expect, test } from 'vitest'

test('the page flags follow the pages while `select` gives `undefined`', async () => {
  const search = createInfiniteQuery(createClient(), {
    key: ['numbers'],
    fetcher: ({ pageParam }) => pageParam,
    initialPageParam: 1,
    getNextPageParam: (last) => (last < 2 ? last + 1 : null),
    select: ({ pages }) => pages.find((page) => page === 2),
  })
  expect(await search.refetch()).toMatchObject({ data: undefined, hasNextPage: true })
  const next = search.fetchNextPage()
  expect(search.get().isFetchingNextPage).toBe(true)
  expect(await next).toMatchObject({ data: 2, hasNextPage: false })
})
