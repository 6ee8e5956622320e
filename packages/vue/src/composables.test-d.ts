import {
  createClient,
  liveFeed,
  queryOptions,
  tidewell,
  toText,
  useIsFetching,
  useQueries,
  useQuery,
  useStream,
  type QueryState,
  type RequestError,
} from '@tidewell/vue'
import { expectTypeOf } from 'vitest'
import { computed, createApp, reactive, ref } from 'vue'
import { z } from 'zod'

interface User {
  id: number
  name: string
}

const id = ref(7)
const userQuery = (of: number) => queryOptions<User>({ url: '/users/:id', params: { id: of } })

createApp({}).use(tidewell, createClient())
// @ts-expect-error It needs a client.
createApp({}).use(tidewell)

// The type follows options through a getter, a ref and a reactive object.
type MaybeUser = User | undefined
expectTypeOf(useQuery('/me').data.value).toEqualTypeOf<unknown>()
expectTypeOf(useQuery<User>(() => `/users/${id.value}`).data.value).toEqualTypeOf<MaybeUser>()
expectTypeOf(useQuery<User>(ref('/me')).data.value).toEqualTypeOf<MaybeUser>()
expectTypeOf(useQuery(userQuery(7)).data.value).toEqualTypeOf<MaybeUser>()
expectTypeOf(useQuery(() => (id.value ? userQuery(7) : null)).data.value).toEqualTypeOf<MaybeUser>()
expectTypeOf(useQuery(computed(() => userQuery(7))).data.value).toEqualTypeOf<MaybeUser>()
expectTypeOf(useQuery(ref(userQuery(7))).data.value).toEqualTypeOf<MaybeUser>()
useQuery<User>(reactive({ url: '/users/:id', params: { id } }))

// A schema, a fetcher and `select` each give the type.
const schema = z.string().transform((text) => new Date(text))
expectTypeOf(useQuery(() => ({ url: '/now', schema })).data.value).toEqualTypeOf<Date | undefined>()
const count = useQuery(() => ({ key: [id.value], fetcher: async () => 1 }))
expectTypeOf(count.data.value).toEqualTypeOf<number | undefined>()
const name = useQuery(() => ({ url: '/me', staleTime: '1m', select: (user: User) => user.name }))
expectTypeOf(name.data.value).toEqualTypeOf<string | undefined>()
const own = useQuery({ ...userQuery(7), select: (user) => user.id })
expectTypeOf(own.refetch()).toEqualTypeOf<Promise<QueryState<number>>>()

// `state` narrows.
const { state, data } = useQuery(userQuery(7))
if (state.value.isError) expectTypeOf(state.value.error).toEqualTypeOf<RequestError>()
else if (!state.value.isPending) expectTypeOf(state.value.data).toEqualTypeOf<User>()

// Awaiting gives the same refs, and nothing more to await.
const awaited = await useQuery(userQuery(7))
expectTypeOf(awaited.data.value).toEqualTypeOf<MaybeUser>()
expectTypeOf(awaited).not.toHaveProperty('then')

const pair = useQueries([userQuery(7), { key: [], fetcher: () => 1 }])
expectTypeOf(pair.value[1].data).toEqualTypeOf<number | undefined>()
const users = useQueries(() => [1, 2].map(userQuery))
expectTypeOf(users.value).toEqualTypeOf<readonly QueryState<User>[]>()
expectTypeOf(useQueries<User>(() => ['/a']).value).toEqualTypeOf<readonly QueryState<User>[]>()
expectTypeOf(useIsFetching(() => '/users').value).toEqualTypeOf<number>()
expectTypeOf(useStream<User>(() => '/users').data.value).toEqualTypeOf<MaybeUser>()
const chat = useStream(() => ({ url: '/chat', method: 'POST', collect: toText() }))
expectTypeOf(chat.data.value).toEqualTypeOf<string>()

// @ts-expect-error There may be no data yet.
data.value.name.trim()
// @ts-expect-error The refs are readonly.
data.value = undefined
// @ts-expect-error So is a list's.
users.value = []
// @ts-expect-error A fetcher needs a key.
useQuery(() => ({ fetcher: () => 1 }))
// @ts-expect-error It is not a duration.
useQuery(() => ({ url: '/me', staleTime: 'soon' }))
// @ts-expect-error The endpoint gives another type.
useQuery<string>(() => userQuery(7))
// @ts-expect-error Options cannot be awaited.
useQuery(async () => '/me')

export function useReactiveEnabled() {
  const gated = useQuery({ key: ['n'], fetcher: () => 1, enabled: () => false })
  expectTypeOf(gated.data.value).toEqualTypeOf<number | undefined>()
  useStream({ url: '/prices', enabled: ref(false) })
  // @ts-expect-error -- A getter must give a boolean.
  useQuery({ url: '/me', enabled: () => 'yes' })
}

// Sources and live feeds keep their types through the composables.
declare const prices: () => AsyncIterable<number>
const price = useStream(() => ({ key: ['prices', id.value], fetcher: prices }))
expectTypeOf(price.data.value).toEqualTypeOf<number | undefined>()
expectTypeOf(useStream({ enabled: false, collect: toText() }).data.value).toBeString()
const live = liveFeed<number, number>(
  { fetcher: prices },
  { apply: (sum, event) => sum + event.data },
)
const total = useQuery({ url: '/total', live })
expectTypeOf(total.data.value).toEqualTypeOf<number | undefined>()
expectTypeOf(total.isLive.value).toEqualTypeOf<boolean | undefined>()
