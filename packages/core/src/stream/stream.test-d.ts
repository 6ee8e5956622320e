import {
  createClient,
  createStream,
  fromWebSocket,
  reduce,
  requestOptions,
  streamEvents,
  toJson,
  toList,
  toText,
  type RequestError,
  type StreamEvent,
  type StreamOptions,
  type StreamState,
} from '@tidewell/core'
import { atom } from 'nanostores'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'

type Tick = { price: number }
type Chunk = { delta?: string }
type Recipe = { title: string; steps: { text: string }[] }

const client = createClient()
const url = '/feed'
const schema = z.object({ price: z.number() })
declare function dataOf<Data>(handle: { get(): StreamState<Data> }): Data

// With no collector, data is the latest event's, typed by an argument, a schema or an endpoint.
expectTypeOf(dataOf(createStream(client, url))).toBeAny()
expectTypeOf(dataOf(createStream<Tick>(client, url))).toEqualTypeOf<Tick | undefined>()
expectTypeOf(dataOf(createStream<Tick>(client, atom(url)))).toEqualTypeOf<Tick | undefined>()
const checked = createStream(client, { url, schema, until: ({ data }) => data.price > 1 })
expectTypeOf(checked.get().data).toEqualTypeOf<Tick | undefined>()
const endpoint = createStream(client, requestOptions<Tick>(url))
expectTypeOf(endpoint.get().data).toEqualTypeOf<Tick | undefined>()
expectTypeOf(endpoint.get().error).toEqualTypeOf<RequestError | null>()

// A collector gives data its type, and carries the event's to the callbacks.
const text = createStream(client, {
  url,
  collect: toText<Chunk>(({ data }) => data.delta),
  onEvent: (event) => expectTypeOf(event).toEqualTypeOf<StreamEvent<Chunk>>(),
  reconnect: { request: ({ data }) => `/resume/${data.length}` },
})
expectTypeOf(text.get().data).toEqualTypeOf<string>()
expectTypeOf(text.start({ body: {} })).toEqualTypeOf<Promise<StreamState<string>>>()

const loose = createStream(client, { url, collect: toText(({ data }) => data.any.thing) })
expectTypeOf(loose.get().data).toEqualTypeOf<string>()

const list = createStream(client, { url, collect: toList<Tick>({ max: 5 }) })
expectTypeOf(list.get().data).toEqualTypeOf<Tick[]>()
const untyped = createStream(client, { url, collect: toList() })
expectTypeOf(untyped.get().data).toEqualTypeOf<any[]>()
const validated = createStream(client, { url, schema, collect: toList<Tick>() })
expectTypeOf(validated.get().data).toEqualTypeOf<Tick[]>()
const inline = createStream(client, { url, collect: toList({ pick: ({ raw }) => raw.length }) })
expectTypeOf(inline.get().data).toEqualTypeOf<number[]>()
const picked = toList({ pick: ({ data }: StreamEvent<Chunk>) => data.delta })
const deltas = createStream(client, { url, collect: picked })
expectTypeOf(deltas.get().data).toEqualTypeOf<string[]>()
const explicit = createStream<Tick, Tick[]>(client, { url, collect: toList() })
expectTypeOf(explicit.get().data).toEqualTypeOf<Tick[]>()

const recipe = createStream(client, { url, collect: toJson<Recipe, Chunk>((e) => e.data.delta) })
expectTypeOf(recipe.get().data).toEqualTypeOf<
  { title?: string; steps?: { text?: string }[] } | undefined
>()

const unnamed = createStream(client, { url, schema, collect: toJson() })
expectTypeOf(unnamed.get().data).toBeUnknown()
const sum = reduce(0, (total, { data }: StreamEvent<Tick>) => total + data.price)
const total = createStream(client, { url, collect: sum })
expectTypeOf(total.get().data).toEqualTypeOf<number>()
const count = createStream(client, { url, collect: reduce(0, (n) => n + 1) })
expectTypeOf(count.get().data).toEqualTypeOf<number>()

for await (const event of streamEvents<Tick>(client.http, url)) {
  expectTypeOf(event).toEqualTypeOf<StreamEvent<Tick>>()
}
for await (const { data } of streamEvents(client.http, { url, schema })) {
  expectTypeOf(data).toEqualTypeOf<Tick>()
}

// @ts-expect-error: the event has no such field
toText<Chunk>(({ data }) => data.content)
// @ts-expect-error: text is collected, not numbers
toText<Tick>(({ data }) => data.price)
// @ts-expect-error: a reducer returns what it was given
reduce(0, (n) => String(n))
// @ts-expect-error: the collector must be called
createStream(client, { url, collect: toText })
// @ts-expect-error: the collector reads events that the schema does not give
createStream(client, { url, schema, collect: toText<{ id: string }>(({ data }) => data.id) })
// @ts-expect-error: type arguments are all or none, so data would be mistyped
createStream<Tick>(client, { url, collect: toText() })
// @ts-expect-error: an override cannot change the type of data
void text.start({ collect: toList<Chunk>() })
// @ts-expect-error: any part of streamed JSON may be missing
recipe.get().data?.title.trim()
// @ts-expect-error: there is no such format
createStream(client, { url, format: 'xml' })
// @ts-expect-error: a stream needs a URL
createStream(client, { collect: toText() })
// @ts-expect-error: a loop has no state to collect into
streamEvents(client.http, { url, collect: toText() })
// @ts-expect-error: it takes the client's http
streamEvents(client, url)

// A source gives the event its type.
declare const ticks: (signal: AbortSignal) => AsyncGenerator<Tick>
declare const words: () => Promise<ReadableStream<string>>
const sourced = createStream(client, { key: ['ticks'], fetcher: ({ signal }) => ticks(signal) })
expectTypeOf(sourced.get().data).toEqualTypeOf<Tick | undefined>()
expectTypeOf(dataOf(createStream(client, { fetcher: words, collect: toText() }))).toBeString()
const chat = createStream(client, { enabled: false, collect: toText() })
expectTypeOf(chat.start({ fetcher: words })).toEqualTypeOf<Promise<StreamState<string>>>()
const socket = fromWebSocket('wss://example.com', { onOpen: (own) => own.send('hello') })
const sockets = createStream(client, { ...socket, collect: toList<Tick>() })
expectTypeOf(sockets.get().data).toEqualTypeOf<Tick[]>()
expectTypeOf(dataOf(createStream(client, fromWebSocket<Tick>(url)))).toEqualTypeOf<
  Tick | undefined
>()
for await (const { data } of streamEvents(client.http, { fetcher: words }))
  expectTypeOf(data).toBeString()
createStream(client, { url, events: ['next'], onOpen: ({ headers }) => headers.get('x-chat') })
expectTypeOf<StreamOptions['url']>().toBeString()

// @ts-expect-error: a source gives an async iterable or a ReadableStream
createStream(client, { fetcher: () => [1] })
// @ts-expect-error: the source gives other events
createStream<Tick>(client, { fetcher: words })
