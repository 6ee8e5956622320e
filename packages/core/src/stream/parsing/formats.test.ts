import { createClient, createStream, toList, toText } from '@tidewell/core'
import { describe, expect, test } from 'vitest'
import { serve } from '../../../../../test/support/server.ts'
import {
  chunked,
  NDJSON,
  serveStream,
  SSE,
  sse,
  watch,
} from '../../../../../test/support/stream.ts'

async function read(body, type = SSE, options = {}) {
  const { url } = await serveStream((response) => response.end(body), type)
  return createStream(createClient(), {
    url,
    method: 'POST',
    collect: toList(),
    ...options,
  }).start()
}

function readChunks(chunks, type = SSE, options = {}) {
  const client = createClient({ fetch: chunked(chunks, type) })
  const collect = toList()
  return createStream(client, {
    url: 'http://localhost/',
    method: 'POST',
    collect,
    ...options,
  }).start()
}

/** Every way to cut `body` in two, and then one byte at a time. */
function cuts(body) {
  const bytes = Buffer.from(body)
  const halves = Array.from(bytes, (_, at) => [bytes.subarray(0, at), bytes.subarray(at)])
  return [...halves, Array.from(bytes, (byte) => Uint8Array.of(byte))]
}

const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')

describe('the format', () => {
  test.each([
    [SSE, sse({ n: 1 }, 'two'), [{ n: 1 }, 'two']],
    ['Text/Event-Stream; charset=UTF-8', sse('é'), ['é']],
    [NDJSON, '{"n":1}\n\n[2]\r\n', [{ n: 1 }, [2]]],
    ['application/jsonl', '{"n":1}\n{"n":2}', [{ n: 1 }, { n: 2 }]],
    ['application/stream+json', '{"n":1}\n{"n":2}\n', [{ n: 1 }, { n: 2 }]],
    ['application/json', '{\n  "n": 1\n}\n', [{ n: 1 }]],
    ['application/problem+json', '7', [7]],
    ['application/json', '', []],
    ['text/plain', '{"n":1}\n', ['{"n":1}\n']],
  ])('follows the content type %s', async (type, body, data) => {
    expect(await read(body, type)).toMatchObject({ status: 'done', data })
  })

  test.each([
    ['sse', 'text/plain', sse('a'), ['a']],
    ['sse', 'text/html', sse('a'), ['a']],
    ['sse', 'application/json', `: hello\n${sse('a')}`, ['a']],
    ['sse', 'application/json', '{"n":1}', [{ n: 1 }]],
    ['ndjson', 'application/json', '[1]\n[2]\n', [[1], [2]]],
    ['ndjson', 'text/html', '[1]\n[2]\n', [[1], [2]]],
    ['text', 'text/html', '<p>', ['<p>']],
    ['text', SSE, sse('a'), [sse('a')]],
  ])('%s reads a body labelled %s', async (format, type, body, data) => {
    expect(await read(body, type, { format })).toMatchObject({ status: 'done', data })
  })

  test.each(['auto', 'sse', 'ndjson'])('%s refuses an HTML page, and says why', async (format) => {
    const { error } = await read('<!doctype html><p>Log in', 'text/html', { format })
    expect(error).toMatchObject({ kind: 'parse', status: 200 })
    expect(error.message).toMatch(/^POST \/: got an HTML page/)
  })

  test('lines labelled as plain JSON are an error that points to `format`', async () => {
    const { error } = await read('{"n":1}\n{"n":2}\n', 'application/json')
    expect(error).toMatchObject({ kind: 'parse', message: expect.stringContaining('`format`') })
  })

  test('a failing status is an http error with its body', async () => {
    const { url } = await serve((_, response) => {
      response.statusCode = 422
      return { reason: 'no prompt' }
    })
    const { error } = await createStream(createClient(), { url, method: 'POST' }).start()
    expect(error).toMatchObject({ kind: 'http', status: 422, body: { reason: 'no prompt' } })
  })

  test.each([
    [{}, SSE],
    [{ format: 'ndjson' }, NDJSON],
    [{ headers: { Accept: 'text/x-own' } }, 'text/x-own'],
  ])('%o asks for %s, past any cache', async (options, accept) => {
    const { url, requests } = await serveStream((response) => response.end())
    await createStream(createClient(), { url, reconnect: false, ...options }).start()
    expect(requests[0].headers).toMatchObject({ accept, 'cache-control': 'no-cache' })
  })
})

describe('a stream cut at every byte offset', () => {
  test('gives the same SSE events', async () => {
    const body = '\uFEFFid: 七\r\nevent: fox\r\ndata: 🦊\r\ndata: é\r\n\r\n: ping\rdata: [1]\r\r'
    for (const chunks of cuts(body)) {
      const collect = toList({ pick: (event) => event })
      expect(await readChunks(chunks, SSE, { collect })).toMatchObject({
        status: 'done',
        data: [
          { event: 'fox', data: '🦊\né', raw: '🦊\né', id: '七' },
          { event: 'message', data: [1], raw: '[1]', id: '七' },
        ],
      })
    }
  })

  test.each([
    ['NDJSON', NDJSON, '\uFEFF["🦊\u2028"]\r\n\r\n["é"]'],
    ['UTF-16 NDJSON', NDJSON, utf16('["🦊\u2028"]\r\n["é"]\r\n')],
    ['UTF-16 SSE', SSE, utf16(sse(['🦊\u2028'], ['é']))],
  ])('gives the same %s events', async (_, type, body) => {
    for (const chunks of cuts(body)) {
      const state = await readChunks(chunks, type)
      expect(state).toMatchObject({ status: 'done', data: [['🦊\u2028'], ['é']] })
    }
  })

  test('gives the same text, in which the done marker means nothing', async () => {
    for (const chunks of cuts('[DONE]\r\n🦊 é')) {
      const { data } = await readChunks(chunks, 'text/plain', { collect: toText() })
      expect(data).toBe('[DONE]\r\n🦊 é')
    }
  })
})

describe('the fields of an SSE event', () => {
  test.each([
    ['lose one leading space', 'data:a\ndata:  b: c\n\n', [['message', '', 'a\n b: c']]],
    [
      'are empty with no colon',
      'data\ndata\n\ndata\n\n',
      [
        ['message', '', '\n'],
        ['message', '', ''],
      ],
    ],
    ['are skipped if unknown', 'Data: a\ndata : b\n data: c\ndata: d\n\n', [['message', '', 'd']]],
    ['make no event without data', 'event: x\nid: 1\n\ndata: a\n\n', [['message', '1', 'a']]],
    ['take the last name', 'event: x\nevent:\ndata: a\n\n', [['message', '', 'a']]],
    ['skip an id with a NUL', 'id: 1\nid: 2\0\ndata: a\n\n', [['message', '1', 'a']]],
    ['clear the id if it is empty', 'id: 1\n\nid\ndata: a\n\n', [['message', '', 'a']]],
    ['follow one BOM only', '\uFEFF\uFEFFdata: a\n\ndata: b\n\n', [['message', '', 'b']]],
  ])('%s', async (_, body, events) => {
    const collect = toList({ pick: ({ event, id, raw }) => [event, id, raw] })
    expect(await readChunks([body], SSE, { collect })).toMatchObject({
      status: 'done',
      data: events,
    })
  })
})

describe('charsets', () => {
  const body = Buffer.from('["é"]\n', 'latin1')

  test('a declared one is honoured', async () => {
    expect((await read(body, `${NDJSON}; charset=iso-8859-1`)).data).toEqual([['é']])
  })

  test('NDJSON in an undeclared one is refused, not misread', async () => {
    expect((await read(body, NDJSON)).error.message).toContain('charset')
  })
})

describe('parse', () => {
  const body = sse('{"n":1}', '42', '"quoted"', 'null')

  test.each([
    ['auto', [{ n: 1 }, '42', '"quoted"', 'null']],
    ['json', [{ n: 1 }, 42, 'quoted', null]],
    ['text', ['{"n":1}', '42', '"quoted"', 'null']],
  ])('%s gives its kind of data', async (parse, data) => {
    expect((await read(body, SSE, { parse })).data).toEqual(data)
  })

  test('auto leaves SSE text that only looks like JSON as text', async () => {
    expect((await read(sse('[see', '{a}', ''))).data).toEqual(['[see', '{a}', ''])
  })

  test.each([
    [SSE, sse([1], '{"n":', [3]), 'json'],
    [NDJSON, '[1]\n{"n":\n[3]\n', 'auto'],
  ])('broken JSON in %s is an error that keeps what came before', async (type, text, parse) => {
    expect(await read(text, type, { parse })).toMatchObject({
      data: [[1]],
      error: { kind: 'parse', body: '{"n":', attempts: 1 },
    })
  })

  test('deep or `__proto__`-keyed events harm nothing', async () => {
    const deep = '['.repeat(50_000) + ']'.repeat(50_000)
    const chunks = [deep, deep, '{"__proto__":{"a":1}}', '{"__proto__":{"a":2}}'].map((raw) =>
      sse(raw),
    )
    const { status, data } = await readChunks(chunks, SSE, { collect: undefined, throttle: 0 })
    expect([status, Object.keys(data), data.a, {}.a]).toEqual([
      'done',
      ['__proto__'],
      undefined,
      undefined,
    ])
  })
})

test.each([undefined, () => {}])('a mocked reader whose `cancel` is %s is read', async (cancel) => {
  const chunks = [sse([1]), sse([2])].map((text) => Buffer.from(text))
  const next = async () => ({ done: !chunks.length, value: chunks.shift() })
  const body = { getReader: () => ({ read: next, cancel }) }
  const fetch = async () => ({ ok: true, headers: new Headers({ 'content-type': SSE }), body })
  const options = { url: '/chat', method: 'POST', collect: toList() }
  const state = await createStream(createClient({ fetch }), options).start()
  expect(state).toMatchObject({ status: 'done', data: [[1], [2]] })
})

describe('maxEventBytes', () => {
  test.each([
    ['an SSE line', SSE, `${sse([1])}data: `, 'x'],
    ['an SSE comment', SSE, `${sse([1])}: `, 'x'],
    ['an SSE event of many lines', SSE, sse([1]), 'data: x\n'],
    ['an NDJSON line', NDJSON, '[1]\n', 'x'],
  ])('%s that never ends is `limit`, and closes the connection', async (_, type, head, part) => {
    const server = await serveStream((response) => response.write(head + part.repeat(2000)), type)
    const options = { url: server.url, maxEventBytes: 1000, collect: toList() }
    const state = await watch(createStream(createClient(), options)).until((s) => !s.isActive)
    expect(state).toMatchObject({ data: [[1]], error: { kind: 'limit' } })
    await server.closed()
  })

  test.each(['\n', '\r', '\r\n'])('counts an SSE line from the last %j', async (end) => {
    const chunks = [`: a\n${`data: [1]${end}${end}`.repeat(50)}da`, `ta: [2]${end}${end}`]
    const state = await readChunks(chunks, SSE, { maxEventBytes: 20 })
    expect([state.status, state.data.length]).toEqual(['done', 51])
  })

  test('is 16 MiB unless set', async () => {
    let sent = 0
    function* endless() {
      yield 'data: '
      for (; ; sent++) yield 'x'.repeat(1024 * 1024)
    }
    expect((await readChunks(endless())).error.kind).toBe('limit')
    expect(sent).toBe(16)
  })

  test.each([
    [SSE, sse([1])],
    [NDJSON, '[1]\n'],
  ])(
    'passes one large chunk of many small %s events, whatever maxBytes is',
    async (type, event) => {
      const state = await readChunks([event.repeat(5000)], type, {
        maxEventBytes: 20,
        maxBytes: 20,
      })
      expect([state.status, state.data.length]).toEqual(['done', 5000])
    },
  )

  test.each([
    [SSE, sse('é'.repeat(10))],
    [NDJSON, `${'é'.repeat(10)}\r\n`],
  ])('counts the bytes of %s data exactly, however it is cut', async (type, body) => {
    for (const chunks of cuts(body)) {
      expect((await readChunks(chunks, type, { maxEventBytes: 20 })).status).toBe('done')
      expect((await readChunks(chunks, type, { maxEventBytes: 19 })).error.kind).toBe('limit')
    }
  })
})
