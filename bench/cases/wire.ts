import { createClient, createHttp, createStream, toJson, toList } from '@tidewell/core'
import type { Collector } from '@tidewell/core'
import { createParser } from 'eventsource-parser'
import { parse as parseJsonStream } from 'jsonriver'
import ky from 'ky'
import { deepEqual, equal } from 'node:assert/strict'
import { createFetch } from 'ofetch'
import { aTenth, cpuTime, range, TENFOLD, type Case } from '../case.ts'

const USERS = 'https://api.example.com/v1/users'
const stubFetch = async () =>
  new Response('{"id":7}', { headers: { 'content-type': 'application/json' } })

/** Each request has a URL of its own, so that no contender can reuse its work on the last. */
async function timeRequests(get: (url: string) => Promise<{ id: number }>): Promise<number> {
  let sent = 0
  const send = async (count: number) => {
    for (const _ of range(count)) equal((await get(`${USERS}/${sent++}`)).id, 7)
  }
  await send(2000)
  return ((await cpuTime(() => send(10_000))) / 10_000) * 1000
}

function cut(text: string, size: number): Uint8Array<ArrayBuffer>[] {
  const bytes = new TextEncoder().encode(text)
  return range(Math.ceil(bytes.length / size)).map((at) => bytes.slice(at * size, (at + 1) * size))
}

function bodyOf(chunks: readonly Uint8Array<ArrayBuffer>[]) {
  let at = 0
  return new ReadableStream<Uint8Array<ArrayBuffer>>({
    pull: (body) => (at < chunks.length ? body.enqueue(chunks[at++]!) : body.close()),
  })
}

async function* textOf(body: ReadableStream<Uint8Array>): AsyncIterable<string> {
  const decoder = new TextDecoder()
  for await (const chunk of body) yield decoder.decode(chunk, { stream: true })
}

/** Both sides start from the same response, and must end with `expected`. */
function timeStream(
  makeInput: () => { text: string; expected: unknown },
  size: number,
  type: string,
  read: (response: Response) => Promise<unknown>,
) {
  return async () => {
    const { text, expected } = makeInput()
    const response = new Response(bodyOf(cut(text, size)), { headers: { 'content-type': type } })
    let result: unknown
    const time = await cpuTime(async () => (result = await read(response)))
    deepEqual(result, expected)
    return time
  }
}

const collectWith = (collect: Collector<any, unknown>) => async (response: Response) => {
  const client = createClient({ fetch: async () => response })
  const stream = createStream(client, { url: USERS, method: 'POST', collect })
  stream.listen(() => {})
  return (await stream.start()).data
}

function events(scale = 1) {
  const expected = range(100_000 * scale).map((id) => ({ id, text: `token ${id}` }))
  return { expected, text: expected.map((data) => `data: ${JSON.stringify(data)}\n\n`).join('') }
}

async function parseEvents(response: Response): Promise<unknown> {
  const list: unknown[] = []
  const parser = createParser({ onEvent: ({ data }) => list.push(JSON.parse(data)) })
  for await (const text of textOf(response.body!)) parser.feed(text)
  return list
}

function document(scale = 1) {
  const expected = {
    rows: range(4000 * scale).map((id) => ({ id, title: `Row number ${id}`, tags: ['a', 'b'] })),
  }
  return { expected, text: JSON.stringify(expected) }
}

async function parseDocument(response: Response): Promise<unknown> {
  let last: unknown
  for await (last of parseJsonStream(textOf(response.body!)));
  return last
}

export const WIRE_CASES: Record<string, Case> = {
  request: {
    title: 'One request through a stub fetch, a new URL each time, timeout on (mean of 10,000)',
    unit: 'µs',
    targets: { ofetch: 0.85 },
    contenders: {
      Tidewell() {
        const http = createHttp({ fetch: stubFetch, timeout: 30_000 })
        return timeRequests((url) => http.get(url))
      },
      ofetch() {
        const ofetch = createFetch({ fetch: stubFetch, defaults: { timeout: 30_000 } })
        return timeRequests((url) => ofetch(url))
      },
      ky() {
        const http = ky.create({ fetch: stubFetch, timeout: 30_000 })
        return timeRequests((url) => http.get(url).json())
      },
      'bare fetch': () => timeRequests(async () => (await stubFetch()).json()),
    },
  },
  events: {
    title: '100,000 SSE events into a list, in 16 kB chunks',
    unit: 'ms',
    targets: { 'eventsource-parser': 1 / 1.5 },
    contenders: {
      Tidewell: timeStream(events, 16_384, 'text/event-stream', collectWith(toList())),
      'eventsource-parser': timeStream(events, 16_384, 'text/event-stream', parseEvents),
    },
  },
  'events-long': {
    title: 'The same with 1,000,000 events',
    unit: 'ms',
    targets: {},
    contenders: {
      Tidewell: timeStream(() => events(10), 16_384, 'text/event-stream', collectWith(toList())),
      'eventsource-parser': timeStream(() => events(10), 16_384, 'text/event-stream', parseEvents),
    },
  },
  json: {
    title: '220 kB of JSON in 8-byte pieces',
    unit: 'ms',
    targets: { jsonriver: 0.95 },
    contenders: {
      Tidewell: timeStream(document, 8, 'text/plain', collectWith(toJson())),
      [TENFOLD]: aTenth(timeStream(() => document(10), 8, 'text/plain', collectWith(toJson()))),
      jsonriver: timeStream(document, 8, 'text/plain', parseDocument),
    },
  },
}
