import {
  createClient,
  createHttp,
  createStream,
  infiniteQueryOptions,
  streamEvents,
  toJson,
  toList,
} from '@tidewell/core'
import { describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { mustBe } from '../../../../../test/support/build.ts'
import { openTab } from '../../../../../test/support/outbox.ts'
import { rejection } from '../../../../../test/support/rejection.ts'
import { serve } from '../../../../../test/support/server.ts'
import { NDJSON, SSE, watch } from '../../../../../test/support/stream.ts'

const TEXT = '{"id":9007199254740993}'
const VALUE = { id: 9007199254740993n }
const JSON_TYPE = 'application/json'

const parseJson = (text) =>
  JSON.parse(text, (name, value, { source }) => (name === 'id' ? BigInt(source) : value))
const throwing = (text) => {
  throw new TypeError(`cannot read ${text}`)
}

async function answering(body, type = JSON_TYPE, status = 200) {
  const server = await serve(
    (_, response) => void response.writeHead(status, { 'content-type': type }).end(body),
  )
  return server.url
}

describe('parseJson', () => {
  test.each([
    [JSON_TYPE, 'auto'],
    ['text/plain', 'auto'],
    ['application/octet-stream', 'json'],
  ])('reads a body of type %s as %s, once, before the schema', async (type, responseType) => {
    const spy = vi.fn(parseJson)
    const options = { responseType, schema: z.object({ id: z.bigint() }) }
    expect(await createHttp({ parseJson: spy }).get(await answering(TEXT, type), options)).toEqual(
      VALUE,
    )
    expect(spy.mock.calls).toEqual([[TEXT]])
  })

  test("on a request replaces the client's", async () => {
    const client = createClient({ parseJson: throwing })
    expect(await client.query({ url: await answering(TEXT), parseJson })).toEqual(VALUE)
  })

  test('reads an error body, of a stream too', async () => {
    const url = await answering(TEXT, JSON_TYPE, 400)
    const http = createHttp({ parseJson })
    expect((await rejection(http.get(url, { responseType: 'text' }))).body).toEqual(VALUE)
    expect((await rejection(streamEvents(http, url).next())).body).toEqual(VALUE)
  })

  test('reads pages', async () => {
    const url = await answering(TEXT)
    const feed = infiniteQueryOptions({
      request: () => url,
      initialPageParam: 1,
      getNextPageParam: () => null,
      parseJson,
    })
    expect((await createClient().query(feed)).pages).toEqual([VALUE])
  })

  test("reads a durable write's answer", async () => {
    const client = { baseUrl: await answering(TEXT), fetch, parseJson }
    expect(await openTab({ client }).save.mutateAsync({})).toEqual(VALUE)
  })

  test.each([
    [SSE, `data: ${TEXT}\n\n`],
    [NDJSON, TEXT],
    [JSON_TYPE, TEXT],
  ])('reads the events of %s, from a client or a request', async (type, body) => {
    const url = await answering(body, type)
    for (const [defaults, own] of [
      [{ parseJson }, {}],
      [{ parseJson: throwing }, { parseJson }],
    ]) {
      const client = createClient(defaults)
      const options = { url, reconnect: false, ...own }
      const stream = watch(createStream(client, { ...options, collect: toList() }))
      expect((await stream.until(({ status }) => status === 'done')).data).toEqual([VALUE])
      const events = await Array.fromAsync(streamEvents(client.http, options))
      expect(events.map(({ data }) => data)).toEqual([VALUE])
    }
  })

  test('reads an error event', async () => {
    const url = await answering(`event: error\ndata: ${TEXT}\n\n`, SSE)
    const error = await rejection(streamEvents(createHttp({ parseJson }), url).next())
    expect(error).toMatchObject({ kind: 'stream', body: VALUE })
  })

  test('reads the events that toJson picks from, but not the text that it assembles', async () => {
    const url = await answering('{"id":7}', NDJSON)
    const collect = toJson(({ data }) => `{"id":1,"picked":"${typeof data.id}"}`)
    const stream = watch(
      createStream(createClient({ parseJson }), { url, collect, reconnect: false }),
    )
    const { data } = await stream.until(({ status }) => status === 'done')
    expect(data).toEqual({ id: 1, picked: 'bigint' })
  })

  test.each([
    ['', JSON_TYPE, null],
    ['plain', 'text/plain', 'plain'],
    ['[info] started', 'text/plain', '[info] started'],
  ])('leaves the body %j of type %s as it is', async (body, type, expected) => {
    expect(await createHttp({ parseJson }).get(await answering(body, type))).toBe(expected)
  })
})

describe('a faulty parseJson', () => {
  test('is refused if it is no function', async () => {
    expect(() => createClient({ parseJson: JSON })).toThrow(mustBe('parseJson', 'a function'))
    const error = await rejection(createHttp().get(await answering(TEXT), { parseJson: null }))
    expect(error.kind).toBe('usage')
  })

  test.each([
    [throwing, 'parse'],
    [() => {}, 'usage'],
    [async (text) => throwing(text), 'usage'],
  ])('%s is a %s error that names it and quotes no body', async (faulty, kind) => {
    const http = createHttp({ parseJson: faulty })
    const errors = [
      await rejection(http.get(await answering(TEXT))),
      await rejection(http.get(await answering(TEXT, 'text/plain'))),
      await rejection(streamEvents(http, await answering(`data: ${TEXT}\n\n`, SSE)).next()),
    ]
    for (const error of errors) {
      expect(error).toMatchObject({ kind, body: TEXT, attempts: 1 })
      expect(error.message).toContain('`parseJson`')
      expect(error.message).not.toContain('9007')
    }
  })

  test('is not blamed for broken JSON', async () => {
    const error = await rejection(createHttp({ parseJson: throwing }).get(await answering('{')))
    expect(error.message).toBe('GET /: the response is not valid JSON')
    expect(error.cause).toBeInstanceOf(TypeError)
  })

  test('does not hide a failing status', async () => {
    const http = createHttp({ parseJson: throwing })
    const error = await rejection(http.get(await answering(TEXT, JSON_TYPE, 404)))
    expect(error).toMatchObject({ kind: 'http', status: 404, body: TEXT })
  })
})
