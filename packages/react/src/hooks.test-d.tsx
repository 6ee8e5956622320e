import {
  createClient,
  dehydrate,
  HydrationBoundary,
  liveFeed,
  queryOptions,
  requestOptions,
  TidewellProvider,
  toJson,
  toList,
  toText,
  useClient,
  useIsFetching,
  useQueries,
  useQuery,
  useStream,
  useSuspenseInfiniteQuery,
  useSuspenseQueries,
  useSuspenseQuery,
  type Client,
  type QueryState,
  type RequestError,
} from '@tidewell/react'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'

interface User {
  id: number
  name: string
}

const userQuery = (id: number) => queryOptions<User>({ url: '/users/:id', params: { id } })

export function useSuspending(ids: number[]) {
  const [user, count, name] = useSuspenseQueries([
    userQuery(1),
    { key: ['count'], fetcher: async () => 1 },
    { ...userQuery(2), select: (data: User) => data.name },
  ])
  expectTypeOf(user.data).toEqualTypeOf<User>()
  expectTypeOf(count.data).toEqualTypeOf<number>()
  expectTypeOf(name.data).toEqualTypeOf<string>()
  expectTypeOf(user.error).toEqualTypeOf<RequestError | null>()
  expectTypeOf(useSuspenseQueries(ids.map(userQuery))[0]!.data).toEqualTypeOf<User>()
  expectTypeOf(useSuspenseQueries<User>(['/me'])[0]!.data).toEqualTypeOf<User>()
  // @ts-expect-error -- A member cannot be disabled.
  useSuspenseQueries([userQuery(1), null])

  const feed = useSuspenseInfiniteQuery({
    request: (page) => requestOptions<User[]>({ url: '/users', query: { page } }),
    initialPageParam: 1,
    getNextPageParam: (last) => last.at(-1)?.id,
  })
  expectTypeOf(feed.data.pages).toEqualTypeOf<User[][]>()
  expectTypeOf(feed.hasNextPage).toEqualTypeOf<boolean>()
  const paging = { key: ['n'], fetcher: () => 1, initialPageParam: 1, getNextPageParam: () => 2 }
  const selected = useSuspenseInfiniteQuery({ ...paging, select: (data) => data.pages })
  expectTypeOf(selected.data).toEqualTypeOf<number[]>()
  // @ts-expect-error -- It cannot be disabled.
  useSuspenseInfiniteQuery({ ...paging, enabled: false })
}

export function useInference(id: number | undefined) {
  expectTypeOf(useClient()).toEqualTypeOf<Client>()
  expectTypeOf(useIsFetching({ tags: ['users'] })).toEqualTypeOf<number>()

  // A type argument, an endpoint, a schema, a fetcher and an annotated `select` each give the type.
  expectTypeOf(useQuery('/me').data).toEqualTypeOf<unknown>()
  expectTypeOf(useQuery<User>('/me').data).toEqualTypeOf<User | undefined>()
  expectTypeOf(useQuery(id ? userQuery(id) : null).data).toEqualTypeOf<User | undefined>()
  const schema = z.string().transform((text) => new Date(text))
  expectTypeOf(useQuery({ url: '/now', schema }).data).toEqualTypeOf<Date | undefined>()
  expectTypeOf(useQuery({ key: [], fetcher: async () => 1 }).data).toEqualTypeOf<
    number | undefined
  >()
  const name = useQuery({ url: '/me', select: (user: User) => user.name })
  expectTypeOf(name.data).toEqualTypeOf<string | undefined>()
  expectTypeOf(name.refetch()).toEqualTypeOf<Promise<QueryState<string>>>()
  const own = useQuery({ ...userQuery(7), select: (user) => user.id })
  expectTypeOf(own.data).toEqualTypeOf<number | undefined>()
  useQuery<User, string>({ url: '/me', params: { id }, select: (user) => user.name })

  // The union narrows, even once it is destructured.
  const { data, error, isPending, isError } = useQuery(userQuery(7))
  if (isError) expectTypeOf(error).toEqualTypeOf<RequestError>()
  else if (!isPending) expectTypeOf(data).toEqualTypeOf<User>()

  // Each place in a list keeps its type.
  const [user, count] = useQueries([userQuery(7), { key: [], fetcher: () => 1 }])
  expectTypeOf(user.data).toEqualTypeOf<User | undefined>()
  expectTypeOf(count.data).toEqualTypeOf<number | undefined>()
  expectTypeOf(useQueries([1, 2].map(userQuery))).toEqualTypeOf<readonly QueryState<User>[]>()
  expectTypeOf(useQueries<User>(['/a', '/b'])).toEqualTypeOf<readonly QueryState<User>[]>()

  // A collector gives a stream's type.
  expectTypeOf(useStream<User>('/users').data).toEqualTypeOf<User | undefined>()
  expectTypeOf(useStream({ url: '/chat', collect: toText() }).data).toEqualTypeOf<string>()
  expectTypeOf(useStream({ url: '/a', collect: toList<User>() }).data[0]).toEqualTypeOf<
    User | undefined
  >()
  expectTypeOf(useStream({ url: '/a', collect: toJson<User>() }).data?.name).toEqualTypeOf<
    string | undefined
  >()
}

export function useSuspense() {
  expectTypeOf(useSuspenseQuery<User>('/me').data).toEqualTypeOf<User>()
  expectTypeOf(useSuspenseQuery(userQuery(7)).data).toEqualTypeOf<User>()
  expectTypeOf(useSuspenseQuery(userQuery(7)).error).toEqualTypeOf<RequestError | null>()
  expectTypeOf(useSuspenseQuery({ url: '/me', schema: z.string() }).data).toEqualTypeOf<string>()
  expectTypeOf(useSuspenseQuery({ key: [], fetcher: async () => 1 }).data).toEqualTypeOf<number>()
  const own = useSuspenseQuery({ ...userQuery(7), select: (user) => user.id })
  expectTypeOf(own.data).toEqualTypeOf<number>()

  // @ts-expect-error It cannot be disabled.
  useSuspenseQuery(null)
  // @ts-expect-error It cannot be disabled.
  useSuspenseQuery({ url: '/me', enabled: false })
  // @ts-expect-error It shows no placeholder.
  useSuspenseQuery({ url: '/me', placeholderData: 1 })
  // @ts-expect-error A fetcher needs a key.
  useSuspenseQuery({ fetcher: () => 1 })
}

export function useMistakes() {
  // @ts-expect-error There may be no data yet.
  useQuery(userQuery(7)).data.name.trim()
  // @ts-expect-error A fetcher needs a key.
  useQuery({ fetcher: () => 1 })
  // @ts-expect-error It is not a duration.
  useQuery({ url: '/me', staleTime: 'soon' })
  // @ts-expect-error There is no such option.
  useQuery({ url: '/me', staletime: 1 })
  // @ts-expect-error A placeholder has the type of the data.
  useQuery({ ...userQuery(7), placeholderData: 'nobody' })
  // @ts-expect-error The endpoint gives another type.
  useQuery<string>(userQuery(7))
  // @ts-expect-error Only Vue takes a getter.
  useQuery(() => '/me')
  // @ts-expect-error The list has one place.
  String(useQueries([userQuery(7)])[1])
  // @ts-expect-error It takes a list.
  useQueries(userQuery(7))
  // @ts-expect-error There is no such format.
  void useStream('/chat').start({ format: 'xml' })
}

export const app = <TidewellProvider client={createClient()}>text</TidewellProvider>
// @ts-expect-error It needs a client.
export const noClient = <TidewellProvider />
export const boundary = <HydrationBoundary state={dehydrate(createClient())} />
// @ts-expect-error Text must be deserialized first.
export const text = <HydrationBoundary state="[]" />

// Sources and live feeds keep their types through the hooks.
declare const prices: () => AsyncIterable<number>
export function useLiveData() {
  expectTypeOf(useStream({ key: ['prices'], fetcher: prices }).data).toEqualTypeOf<
    number | undefined
  >()
  expectTypeOf(useStream({ enabled: false, collect: toText() }).data).toBeString()
  const total = liveFeed<number, number>(
    { fetcher: prices },
    { apply: (sum, { data }) => sum + data },
  )
  expectTypeOf(useSuspenseQuery({ url: '/total', live: total }).data).toBeNumber()
  expectTypeOf(useQuery({ url: '/total', live: total }).isLive).toEqualTypeOf<boolean | undefined>()
}
