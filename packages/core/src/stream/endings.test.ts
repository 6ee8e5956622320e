import { createClient, createStream, reduce, toJson, toList, toText } from '@tidewell/core'
import { describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { drop, NDJSON, serveStream, SSE, sse, watch } from '../../../../test/support/stream.ts'

/** Reads the answer to a POST, which then ends cleanly. */
async function read(body, options = {}, type = SSE) {
  const { url } = await serveStream((response) => response.end(body), type)
  return createStream(createClient(), {
    url,
    method: 'POST',
    collect: toList(),
    ...options,
  }).start()
}

/** Reads a GET that the server holds open, and waits for the client to close it. */
async function readHeld(body, options = {}) {
  const server = await serveStream((response) => response.write(body))
  const stream = createStream(createClient(), { url: server.url, collect: toList(), ...options })
  const state = await stream.start()
  await server.closed()
  expect(server.requests).toHaveLength(1)
  return state
}

describe('the done marker', () => {
  test('ends the stream at once while a proxy holds the connection open', async () => {
    expect(await readHeld(sse('a', '[DONE]', 'b'))).toEqual({
      status: 'done',
      data: ['a'],
      error: null,
      lastEventId: '',
      isActive: false,
      skipped: 0,
    })
  })

  test('can be changed or turned off', async () => {
    expect((await readHeld(sse('[DONE]', 'END'), { doneMarker: 'END' })).data).toEqual(['[DONE]'])
    expect((await read(sse('[DONE]', 'a'), { doneMarker: false })).data).toEqual(['[DONE]', 'a'])
  })

  test('is never parsed, validated or shown to a callback', async () => {
    const [onEvent, failOn] = [vi.fn(), vi.fn()]
    const options = { parse: 'json', schema: z.number(), onEvent, failOn }
    expect((await readHeld(sse('[DONE]'), options)).status).toBe('done')
    expect([onEvent.mock.calls, failOn.mock.calls]).toEqual([[], []])
  })
})

describe('until', () => {
  const until = ({ data }) => data.last

  test('ends the stream after its event', async () => {
    const state = await readHeld(sse({}, { last: true }, {}), { until })
    expect(state).toMatchObject({ status: 'done', data: [{}, { last: true }] })
  })

  test('unmet at a clean end is `truncated`', async () => {
    expect(await read(sse({}), { until })).toMatchObject({
      data: [{}],
      error: { kind: 'truncated', message: 'POST /: the stream ended before `until` was met' },
    })
  })

  test('need not be met before the done marker', async () => {
    expect((await read(sse({}, '[DONE]'), { until })).status).toBe('done')
  })
})

describe('an error after some content', () => {
  test('leaves the content and the error in state', async () => {
    const body = `${sse('a', 'b')}event: error\n${sse({ error: { message: 'Overloaded' } }, 'c')}`
    expect(await readHeld(body, { collect: toText() })).toMatchObject({
      status: 'error',
      data: 'ab',
      error: {
        kind: 'stream',
        body: { error: { message: 'Overloaded' } },
        message: 'GET /: the server sent an error: Overloaded',
      },
    })
  })

  test('may be plain text where JSON and a schema are expected', async () => {
    const options = { parse: 'json', schema: z.number() }
    const state = await readHeld(`${sse(1)}event: error\n${sse('Boom')}`, options)
    expect(state).toMatchObject({ data: [1], error: { kind: 'stream', body: 'Boom' } })
  })

  test('is whatever `failOn` says, in place of the default', async () => {
    const body = `event: error\n${sse('mild', { error: 'grave' })}`
    const state = await readHeld(body, { failOn: ({ data }) => data.error })
    expect(state).toMatchObject({ data: ['mild'], error: { body: { error: 'grave' } } })
  })

  test.for([
    [{ errorText: 'Boom' }, () => true],
    [{ errors: [{ message: 'Boom' }] }, () => true],
    [[{ message: 'Boom' }], () => true],
    [{ json: { message: 'Boom' } }, ({ data }) => data.json],
    [{ why: 'Boom' }, ({ data }) => data.why],
    [{ code: 'E1', message: 'Boom' }, ({ data }) => data.code],
  ])('has the server’s words in its message: %j', async ([event, failOn]) => {
    const { error } = await readHeld(sse(event), { failOn })
    expect(error.message).toBe('GET /: the server sent an error: Boom')
  })

  test('may be a dropped connection', async () => {
    const { url } = await serveStream((response) => drop(response, `${sse('a')}data: {}`))
    const stream = createStream(createClient(), { url, method: 'POST', collect: toList() })
    expect(await stream.start()).toMatchObject({ data: ['a'], error: { kind: 'network' } })
  })

  const explode = ({ data }) => {
    if (data === 'b') throw new Error('Boom')
  }
  test.each([
    ['onEvent', { onEvent: explode }, ['a', 'b']],
    ['until', { until: explode }, ['a', 'b']],
    ['failOn', { failOn: explode }, ['a']],
    ['pick', { collect: toText((event) => explode(event) ?? event.raw) }, 'a'],
    ['a reducer', { collect: reduce(0, (count, event) => explode(event) ?? count + 1) }, 1],
  ])('may be thrown by %s', async (_, options, data) => {
    expect(await readHeld(sse('a', 'b', 'c'), options)).toMatchObject({
      data,
      error: { kind: 'thrown', message: 'GET /: Boom', cause: new Error('Boom') },
    })
  })

  test('may be the rejection of an async onEvent', async () => {
    const state = await readHeld(sse('a', 'b'), { onEvent: async (event) => explode(event) })
    expect(state).toMatchObject({ data: ['a', 'b'], error: { kind: 'thrown' } })
  })
})

describe('a schema', () => {
  test('transforms each event, and fails the stream at a bad one', async () => {
    const schema = z.object({ n: z.number() }).transform(({ n }) => n * 2)
    const state = await readHeld(sse({ n: 1 }, { n: 'x' }, { n: 3 }), { schema })
    expect(state).toMatchObject({ data: [2], error: { kind: 'validation', body: { n: 'x' } } })
  })

  test('keeps events in order when it is asynchronous', async () => {
    const schema = z.string().refine(async (text) => {
      if (text === 'a') await new Promise(setImmediate)
      return text !== 'd'
    })
    expect((await read(sse('a', 'b', 'c'), { schema })).data).toEqual(['a', 'b', 'c'])
    const failed = await read(sse('a', 'd', 'c'), { schema })
    expect(failed).toMatchObject({ data: ['a'], error: { kind: 'validation' } })
  })
})

describe('a clean end', () => {
  test.each([
    ['data: {"n":1}', [{ n: 1 }]],
    ['data: {"n":1}\n', [{ n: 1 }]],
    ['data: {"n":\r\ndata: 1}\r', [{ n: 1 }]],
    ['data: 12\n', ['12']],
    ['data: [DONE]', []],
    [': bye', []],
    ['retry: 5\n', []],
    [' ', []],
  ])('after %j is done', async (tail, data) => {
    expect(await read(sse('a') + tail)).toMatchObject({ status: 'done', data: ['a', ...data] })
  })

  test.each([
    'data: {"n":',
    'data: wor',
    'data: word\n',
    'data: 12',
    'data:',
    'da',
    'event: x\n',
    'id: 4\n',
    'Fatal error',
  ])('after %j is `truncated`', async (tail) => {
    const state = await read(sse('a') + tail)
    expect(state).toMatchObject({ data: ['a'], lastEventId: '', error: { kind: 'truncated' } })
  })

  test('keeps the name and id of a last event, but not an id that may be cut short', async () => {
    const collect = toList({ pick: ({ event, id }) => [event, id] })
    expect((await read('id: 12\nevent: x\ndata: {}', { collect })).data).toEqual([['x', '12']])
    expect((await read('id: 11\n\ndata: {}\nid: 1', { collect })).lastEventId).toBe('11')
  })

  test('of NDJSON needs no last line end, but a whole line', async () => {
    expect((await read('1\n2', { parse: 'json' }, NDJSON)).data).toEqual([1, 2])
    for (const tail of ['{"n":', Buffer.from('["é').subarray(0, -1)]) {
      const state = await read(Buffer.concat([Buffer.from('[1]\n'), Buffer.from(tail)]), {}, NDJSON)
      expect(state).toMatchObject({ data: [[1]], error: { kind: 'truncated' } })
    }
  })

  test.each(['', sse('[DONE]')])('in mid-JSON is `truncated`, after %j too', async (tail) => {
    expect(await read(sse('{"title":"Sou') + tail, { collect: toJson() })).toMatchObject({
      data: { title: 'Sou' },
      error: { kind: 'truncated', message: 'POST /: the stream ended in the middle of its JSON' },
    })
  })
})

describe('stop()', () => {
  test('closes the connection, and keeps even what was not yet published', async () => {
    const server = await serveStream((response) => response.write(sse('a', 'b', 'c')))
    const onEvent = ({ data }) => data === 'b' && stream.stop()
    const options = { url: server.url, collect: toText(), throttle: '1h', onEvent }
    const stream = createStream(createClient(), options)
    expect(await stream.start()).toMatchObject({ status: 'stopped', data: 'ab', error: null })
    await server.closed()
  })

  test('changes nothing after the end', async () => {
    const { url } = await serveStream((response) => response.end(sse('a', '[DONE]')))
    const stream = createStream(createClient(), url)
    const state = await watch(stream).until(({ isActive }) => !isActive)
    stream.stop()
    expect(stream.get()).toBe(state)
  })
})
