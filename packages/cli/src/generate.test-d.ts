import { createApi, createClient, streamEvents, toList, toText } from '@tidewell/core'
import {
  useInfiniteQuery,
  useMutation,
  useQuery,
  useStream,
  useSuspenseQuery,
} from '@tidewell/react'
import { expectTypeOf } from 'vitest'
import * as api from '../test/marina.ts'
import { addBoat, getBoat, listBoats, openGate, removeBoat, watchDepth } from '../test/marina.ts'
import type { Boat, Sounding } from '../test/marina.ts'

const client = createClient()
const params = { boatId: 7 }
const query = { berth: 'A1' }
declare const boatId: number | undefined

export function useQueries() {
  expectTypeOf(useQuery(getBoat({ params })).data).toEqualTypeOf<Boat | undefined>()
  expectTypeOf(useSuspenseQuery(listBoats()).data).toEqualTypeOf<Boat[]>()
  const waiting = useQuery(boatId === undefined ? null : getBoat({ params: { boatId } }))
  expectTypeOf(waiting.data).toEqualTypeOf<Boat | undefined>()
  const name = useQuery({ ...getBoat({ params }), staleTime: '1m', select: (boat) => boat.name })
  expectTypeOf(name.data).toEqualTypeOf<string | undefined>()
  const paged = useInfiniteQuery({
    request: (page: number) => listBoats({ query: { page } }),
    initialPageParam: 1,
    getNextPageParam: (boats, { pageParam }) => (boats.length ? pageParam + 1 : null),
  })
  expectTypeOf(paged.data?.pages).toEqualTypeOf<Boat[][] | undefined>()
}

export function useMutations() {
  const add = useMutation({
    request: addBoat,
    optimistic: ({ body }, patch) => patch(listBoats(), (boats) => [...boats, { id: 0, ...body }]),
    invalidates: [listBoats(), { tags: ['boats'] }],
  })
  expectTypeOf(add.mutateAsync({ body: { name: 'Tern' } })).toEqualTypeOf<Promise<Boat>>()
  expectTypeOf(useMutation({ request: openGate }).mutateAsync()).toEqualTypeOf<Promise<null>>()
  // @ts-expect-error: a boat needs a name
  add.mutate({ body: {} })
  // @ts-expect-error: the server gives the id
  add.mutate({ body: { id: 1, name: 'Tern' } })
}

export function useStreams() {
  expectTypeOf(useStream(watchDepth({ query })).data).toEqualTypeOf<Sounding | undefined>()
  const list = useStream({ ...watchDepth({ query }), collect: toList<Sounding>() })
  expectTypeOf(list.data).toEqualTypeOf<Sounding[]>()
  void list.start(watchDepth({ query }))
  const collect = toText<{ text: string }>(({ data }) => data.text)
  // @ts-expect-error: the collector reads events that the stream does not send
  useStream({ ...watchDepth({ query }), collect })
}

for await (const { data } of streamEvents(client.http, watchDepth({ query }))) {
  expectTypeOf(data).toEqualTypeOf<Sounding>()
}
expectTypeOf(client.getData(getBoat({ params }))).toEqualTypeOf<Boat | undefined>()

const bound = createApi(client.http, api)
expectTypeOf(bound.getBoat({ params })).toEqualTypeOf<Promise<Boat>>()
expectTypeOf(bound.listBoats()).toEqualTypeOf<Promise<Boat[]>>()
expectTypeOf(createApi(client.http, { openGate }).openGate()).toEqualTypeOf<Promise<null>>()

// @ts-expect-error: binding keeps the parameters' types
void bound.getBoat({ params: { boatId: '7' } })
// @ts-expect-error: the argument is missing
getBoat()
// @ts-expect-error: the path parameter is missing
getBoat({ params: {} })
// @ts-expect-error: the path parameter may be missing
getBoat({ params: { boatId } })
// @ts-expect-error: the operation has no query
getBoat({ params, query })
// @ts-expect-error: there is no such parameter
listBoats({ query: { pgae: 1 } })
// @ts-expect-error: there is no such rig
listBoats({ query: { rigs: ['raft'] } })
// @ts-expect-error: the required query parameter is missing
watchDepth({})
// @ts-expect-error: the required header is missing
removeBoat({ params })
// @ts-expect-error: the body is missing
addBoat({})
