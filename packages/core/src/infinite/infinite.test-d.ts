import {
  createClient,
  createInfiniteQuery,
  createMutation,
  infiniteQueryOptions,
  requestOptions,
  type InfiniteData,
} from '@tidewell/core'
import { expectTypeOf } from 'vitest'

interface Feed {
  items: string[]
  next: number | null
  cursor?: string
}

const client = createClient()

const feedQuery = infiniteQueryOptions({
  request: (page) => requestOptions<Feed>({ url: '/feed', query: { page } }),
  initialPageParam: 1,
  getNextPageParam: (last) => last.next,
})
type Pages = InfiniteData<Feed, number>

// The types follow the options wherever they go.
expectTypeOf(createInfiniteQuery(client, feedQuery).get().data).toEqualTypeOf<Pages | undefined>()
expectTypeOf(client.query(feedQuery)).toEqualTypeOf<Promise<Pages>>()
expectTypeOf(client.getData(feedQuery)).toEqualTypeOf<Pages | undefined>()
client.setData(feedQuery, (data) => data && { ...data, pages: data.pages.slice(0, 1) })
void client.invalidate(feedQuery)
createMutation(client, {
  fetcher: () => null,
  optimistic: (_, patch) => patch(feedQuery, (data) => ({ ...data, pages: data.pages.slice(1) })),
  invalidates: [feedQuery],
})
// @ts-expect-error The entry holds pages, not one page.
client.setData(feedQuery, { items: [], next: null })

// An annotated callback gives the page's type, and `select` reshapes.
const state = createInfiniteQuery(client, {
  request: (page) => `/feed?page=${page}`,
  initialPageParam: 1,
  getNextPageParam: (last: Feed) => last.next,
  select: ({ pages }) => pages.flatMap((page) => page.items),
}).get()
if (!state.isPending && !state.isError) expectTypeOf(state.data).toEqualTypeOf<string[]>()

// One type argument is enough.
const typed = createInfiniteQuery<Feed>(client, {
  request: (page) => ({ url: '/feed', query: { page } }),
  initialPageParam: 1,
  getNextPageParam: (last, { headers }) => last.next ?? headers.get('x-next'),
})
expectTypeOf(typed.get().data?.pages).toEqualTypeOf<Feed[] | undefined>()

// A cursor may start as nothing.
const byCursor = infiniteQueryOptions({
  key: ['feed'],
  fetcher: async ({ pageParam }): Promise<Feed> => ({ items: [pageParam ?? ''], next: null }),
  initialPageParam: null as string | null,
  getNextPageParam: (last) => last.cursor,
})
expectTypeOf(client.getData(byCursor)?.pageParams).toEqualTypeOf<(string | null)[] | undefined>()
void client.invalidate(byCursor)
infiniteQueryOptions({
  request: (cursor: string | null) => ({ url: '/feed', query: { cursor } }),
  initialPageParam: null,
  getNextPageParam: (last: Feed) => last.cursor,
})

infiniteQueryOptions({
  request: (page: number) => `/feed?page=${page}`,
  initialPageParam: 1,
  // @ts-expect-error The next parameter is of the same type as the first.
  getNextPageParam: () => 'two',
})
// @ts-expect-error It must say how to find the next page.
infiniteQueryOptions({ request: () => '/feed', initialPageParam: 1 })
