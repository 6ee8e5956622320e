import {
  createClient,
  createInfiniteQuery,
  createQueries,
  createQuery,
  fromWebSocket,
  liveFeed,
  queryOptions,
  toList,
  type InfiniteData,
  type QueryOptions,
  type QueryState,
  type StreamOptions,
} from '@tidewell/core'
import { expectTypeOf } from 'vitest'

type Todo = { id: number }

const client = createClient()
const url = '/todos'
declare const fetcher: () => Promise<Todo[]>
declare const changes: () => AsyncIterable<Todo>
declare function dataOf<Data>(handle: { get(): QueryState<Data> }): Data
const live = liveFeed<Todo[], Todo>(url, { apply: (todos, { data }) => [...todos, data] })

// A feed carries the data's type, or takes it from its query.
expectTypeOf(dataOf(createQuery(client, { url, live }))).toEqualTypeOf<Todo[]>()
expectTypeOf(dataOf(createQuery(client, { url, live, select: (all) => all.length }))).toBeNumber()
const todosQuery = queryOptions<Todo[]>({
  url,
  live: liveFeed(
    { key: ['changes'], fetcher: changes },
    {
      apply(todos, { data }) {
        expectTypeOf([todos, data] as const).toEqualTypeOf<readonly [Todo[], Todo]>()
        return undefined
      },
      since: (todos) => todos.at(-1)?.id,
    },
  ),
})
expectTypeOf(createQueries(client, [todosQuery]).get()[0].data).toEqualTypeOf<Todo[] | undefined>()
expectTypeOf(createQuery(client, todosQuery).get().isLive).toEqualTypeOf<boolean | undefined>()
expectTypeOf(todosQuery).toExtend<QueryOptions<Todo[]>>()

// One with no `apply` suits any query, and leaves its type alone.
const invalidating = liveFeed(fromWebSocket('wss://example.com'))
const fetched = createQuery(client, { key: ['todos'], fetcher, live: invalidating })
expectTypeOf(dataOf(fetched)).toEqualTypeOf<Todo[]>()

// Options that were written for a stream serve as a feed.
declare const todoStream: StreamOptions<Todo>
liveFeed<Todo[], Todo>(todoStream, { apply: (todos, { data }) => [...todos, data] })

const paging = { key: ['pages'], fetcher, initialPageParam: 0, getNextPageParam: () => 1 }
const pages = createInfiniteQuery(client, {
  ...paging,
  live: liveFeed<InfiniteData<Todo[]>, Todo>(url, { apply: (data) => data }),
})
expectTypeOf(pages.get().data?.pages).toEqualTypeOf<Todo[][] | undefined>()

// @ts-expect-error: the feed is for other data
queryOptions<string[]>({ url, live })
// @ts-expect-error: an infinite query's data is its pages
createInfiniteQuery(client, { ...paging, live })
// @ts-expect-error: `apply` gives what it was given
liveFeed<Todo[], Todo>(url, { apply: (_, { data }) => data })
// @ts-expect-error: a feed has no collector
liveFeed({ url, collect: toList() })
// @ts-expect-error: a URL is not a feed
queryOptions({ url, live: url })
