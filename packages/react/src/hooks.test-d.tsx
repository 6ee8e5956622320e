import {
  createClient,
  dehydrate,
  HydrationBoundary,
  queryOptions,
  TidewellProvider,
  toJson,
  toList,
  toText,
  useClient,
  useIsFetching,
  useQueries,
  useQuery,
  useStream,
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
