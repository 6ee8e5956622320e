import {
  createClient,
  createQueries,
  createQuery,
  queryOptions,
  type RequestError,
} from '@tidewell/core'
import { computed } from 'nanostores'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'

interface User {
  id: number
  name: string
}

const client = createClient()
const userQuery = (id: number) => queryOptions<User>({ url: '/users/:id', params: { id } })

// An endpoint's type follows it wherever options go.
expectTypeOf(client.query(userQuery(7))).toEqualTypeOf<Promise<User>>()
expectTypeOf(client.getData(userQuery(7))).toEqualTypeOf<User | undefined>()
client.setData(userQuery(7), (user) => user && { ...user, name: '' })
// @ts-expect-error It is not a user.
client.setData(userQuery(7), { id: 7 })

// Ruling out `isPending` and `isError` narrows the data.
const state = createQuery(client, userQuery(7)).get()
expectTypeOf(state.data).toEqualTypeOf<User | undefined>()
if (state.isError) expectTypeOf(state.error).toEqualTypeOf<RequestError>()
else if (!state.isPending) expectTypeOf(state.data).toEqualTypeOf<User>()

// A schema, a fetcher and an annotated `select` each give the type. Nothing else does.
const schema = z.object({ at: z.string().transform((text) => new Date(text)) })
expectTypeOf(client.query({ url: '/now', schema })).toEqualTypeOf<Promise<{ at: Date }>>()
expectTypeOf(client.query({ key: [], fetcher: async () => 1 })).toEqualTypeOf<Promise<number>>()
expectTypeOf(client.query('/users/7')).toEqualTypeOf<Promise<unknown>>()
const name = createQuery(client, { url: '/me', select: (user: User) => user.name })
expectTypeOf(computed(name, ({ data }) => data).get()).toEqualTypeOf<string | undefined>()
const id = createQuery(client, { ...userQuery(7), select: (user) => user.id })
expectTypeOf(id.get().data).toEqualTypeOf<number | undefined>()

// A list keeps the type of each place.
const [user, count] = createQueries(client, [userQuery(7), { key: [], fetcher: () => 1 }]).get()
expectTypeOf(user.data).toEqualTypeOf<User | undefined>()
expectTypeOf(count.data).toEqualTypeOf<number | undefined>()
expectTypeOf(createQueries<User>(client, ['/a']).get()[0]?.data).toEqualTypeOf<User | undefined>()

// @ts-expect-error A fetcher needs a key.
createQuery(client, { fetcher: () => 1 })
// @ts-expect-error It takes a URL or a fetcher, not both.
createQuery(client, { url: '/a', key: [], fetcher: () => 1 })
// @ts-expect-error It is not a duration.
createQuery(client, { url: '/a', staleTime: '2 weeks' })
// @ts-expect-error A placeholder has the data's type.
createQuery<User>(client, { url: '/a', placeholderData: 'loading' })
// @ts-expect-error A handle is read-only.
name.set(state)

// Route loaders, prefetches and edits of many entries.
{
  const own = createClient({ refetchOnMount: 'always' })
  const names = queryOptions<string[]>({ url: '/names', refetchOnMount: false })
  expectTypeOf(own.ensure(names)).toEqualTypeOf<Promise<string[]>>()
  expectTypeOf(own.ensure({ key: ['n'], fetcher: async () => 1 })).toEqualTypeOf<Promise<number>>()
  expectTypeOf(own.prefetch(names)).toEqualTypeOf<Promise<void>>()
  own.updateAll({ key: ['names', { org: 1 }], partial: true }, (list: string[]) => [...list, 'a'])
  own.updateAll('/names', (_, entry) => void expectTypeOf(entry.isPaged).toEqualTypeOf<boolean>())
  own.updateAll(names, (list) => void expectTypeOf(list).toEqualTypeOf<string[]>())
  own.on((event) => event.type === 'error' && event.meta?.toast)
  own.on((event) => expectTypeOf(own.getData<number>(event)).toEqualTypeOf<number | undefined>())
  // @ts-expect-error An updater keeps the data's type.
  own.updateAll<string[]>('/names', (list) => list.length)
  // @ts-expect-error It is a boolean or 'always'.
  queryOptions({ url: '/names', refetchOnMount: 'stale' })
}
