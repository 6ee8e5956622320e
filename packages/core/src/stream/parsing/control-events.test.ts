import { createClient, createStream, streamEvents, toList, toText } from '@tidewell/core'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { z } from 'zod'
import { mustBe } from '../../../../../test/support/build.ts'
import {
  chunked,
  eventually,
  serveStream,
  SSE,
  sse,
  watch,
} from '../../../../../test/support/stream.ts'

const schema = z.object({ n: z.number() })
const named = (event: string, data = '') => `event: ${event}\ndata: ${data}\n\n`

/** Reads a body whole and a character at a time, which must end alike. */
async function read(body: string, options: object = {}, type = SSE) {
  const [whole, cut] = await Promise.all(
    [[body], body].map((chunks) => {
      const client = createClient({ baseUrl: 'http://api.test', fetch: chunked(chunks, type) })
      return createStream(client, { url: '/feed', method: 'POST', ...options }).start()
    }),
  )
  expect([cut.status, cut.data, cut.error?.kind]).toEqual([
    whole.status,
    whole.data,
    whole.error?.kind,
  ])
  return whole
}

describe('an empty event', () => {
  it.each([{ schema }, { schema: schema.refine(async () => true) }, { parse: 'json' }])(
    'that would fail advances the id and is not data (%#)',
    async (options) => {
      const onEvent = vi.fn()
      const body = `id: 1\ndata:\n\n${sse({ n: 1 })}id: 2\ndata:\n\n`
      const state = await read(body, { ...options, onEvent, collect: toList() })
      expect(state).toMatchObject({ status: 'done', data: [{ n: 1 }], lastEventId: '2' })
      expect(onEvent).not.toHaveBeenCalledWith(expect.objectContaining({ raw: '' }))
    },
  )

  it.each([{}, { schema }])('that meets `until` leaves the last value (%#)', async (options) => {
    const until = ({ event }: any) => event === 'complete'
    const state = await read(named('next', '{"n":1}') + named('complete'), { ...options, until })
    expect(state).toMatchObject({ status: 'done', data: { n: 1 } })
  })

  it('is otherwise data', async () => {
    expect((await read(sse('a', ''))).data).toBe('')
  })

  it('that is named error fails the stream', async () => {
    expect((await read(named('error'), { parse: 'json' })).error?.kind).toBe('stream')
  })
})

describe('`events`', () => {
  const body = named('connected', '{}') + sse({ n: 1 }) + named('ping', 'ok') + named('return')
  const options = { events: ['message'], schema, until: ({ event }: any) => event === 'return' }

  it('keeps other events from `parse`, `schema` and data, but not from `until`', async () => {
    const state = await read(body + sse({ n: 2 }), { ...options, parse: 'json', collect: toList() })
    expect(state).toMatchObject({ status: 'done', data: [{ n: 1 }] })
  })

  it('lets other events fail the stream', async () => {
    const { error } = await read(named('error', '{"message":"no"}'), options)
    expect(error).toMatchObject({ kind: 'stream', body: { message: 'no' } })
  })

  it('leaves a plain JSON answer as data', async () => {
    expect((await read('{"n":1}', { events: ['next'] }, 'application/json')).data).toEqual({ n: 1 })
  })

  it('holds for streamEvents', async () => {
    const { http } = createClient({ baseUrl: 'http://api.test', fetch: chunked([body]) })
    const seen: unknown[] = []
    const onOpen = ({ status }: { status: number }) => seen.push(status)
    for await (const { data } of streamEvents(http, { url: '/feed', ...options, onOpen }))
      seen.push(data)
    expect(seen).toEqual([200, { n: 1 }])
  })

  it('must be a list', async () => {
    expect((await read(body, { events: 'next' })).error?.message).toContain(mustBe('events'))
  })
})

it("the manual's chat recipe survives keep-alives", async () => {
  const chunk = (content: string) => ({ choices: [{ delta: { content } }] })
  const body = sse(chunk('a'), '') + named('ping', 'ok') + sse(chunk('b'), '[DONE]')
  const state = await read(body, {
    collect: toText(({ data }) => data.choices?.[0]?.delta?.content),
    failOn: ({ event, data }: any) => event === 'error' || data.error,
  })
  expect(state).toMatchObject({ status: 'done', data: 'ab' })
})

describe('a mislabelled body', () => {
  it.each([
    '{"n":1}\n{"n":2}\n',
    'Hello\nthere\n',
    'Error: no',
    '{"error":"no"}',
    ': wait\n\n{"error":1}',
  ])('such as %j is a parse error that names `format`', async (body) => {
    const { error } = await read(body)
    expect(error).toMatchObject({
      kind: 'parse',
      body,
      message: expect.stringContaining('`format`'),
    })
  })

  it.each(['', '\n', ': ping\n\n', 'retry: 5\nother: 1\n\n', 'banner\n\ndata: 1\n\n'])(
    'is not what %j is',
    async (body) => expect((await read(body)).status).toBe('done'),
  )

  it('of JSON lines fails without waiting for its end, and is not asked for again', async () => {
    const { url, requests } = await serveStream((response) => response.write('{"n":1}\n'))
    const { error } = await createStream(createClient(), url).start()
    expect([error?.kind, requests.length]).toEqual(['parse', 1])
  })

  it.each([
    [JSON.stringify({ n: [1] }, null, 2), [{ n: [1] }]],
    ['{"n":1}\n{"n":2}', [{ n: 1 }, { n: 2 }]],
  ])('of type JSON under `format: ndjson` is read for what it is: %j', async (body, data) => {
    const state = await read(body, { format: 'ndjson', collect: toList() }, 'application/json')
    expect(state).toMatchObject({ status: 'done', data })
  })
})

it('`onOpen` hears of each connection once, in every handle', async () => {
  const { url, connection } = await serveStream()
  const client = createClient({ retry: { delay: 0 } })
  onTestFinished(client.dispose)
  const [early, late] = [vi.fn(), vi.fn()]
  const { until } = watch(createStream(client, { url, onOpen: early }))
  const first = await connection()
  first.write(sse(1))
  await until(({ data }) => data)
  watch(createStream(client, { url, onOpen: late }))
  first.end(sse(2))
  ;(await connection(2)).write(sse(3))
  await eventually(() => late.mock.calls.length > 1)
  await until(({ data }) => data === '3')
  for (const { mock } of [early, late]) {
    const seen = mock.calls.map(
      ([{ status, headers }]) => `${status} ${headers.get('content-type')}`,
    )
    expect(seen).toEqual([`200 ${SSE}`, `200 ${SSE}`])
  }
})
