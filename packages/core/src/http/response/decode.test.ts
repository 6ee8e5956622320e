import { gzipSync } from 'node:zlib'
import { createClient, createHttp } from '@tidewell/core'
import { describe, expect, test } from 'vitest'
import { detail } from '../../../../../test/support/build.ts'
import { rejection } from '../../../../../test/support/rejection.ts'
import { serve } from '../../../../../test/support/server.ts'

async function answer(type, body, options = {}, status = 200) {
  const server = await serve((_, response) => {
    response.writeHead(status, type ? { 'content-type': type } : {}).end(body)
  })
  return createHttp({ retry: false }).request({ url: server.url, ...options })
}

const JSON_TYPE = 'application/json'

describe('by content type', () => {
  test.each([
    [JSON_TYPE, '{"a":1}', { a: 1 }],
    [JSON_TYPE, '"text"', 'text'],
    [JSON_TYPE, 'false', false],
    ['Application/JSON ; charset=UTF-8', '0', 0],
    ['application/json, application/json', '1', 1],
    ['application/vnd.api+json', '1', 1],
    ['application/x-amz-json-1.1', '{"a":1}', { a: 1 }],
    ['text/plain', ' \n[1]', [1]],
    ['text/plain', '007', '007'],
    ['text/plain', 'true', 'true'],
    ['text/plain', '[INFO] started', '[INFO] started'],
    ['text/plain; note=a/json', '1', '1'],
    ['application/xml', '<a/>', '<a/>'],
    ['application/x-ndjson', '{}\n{}\n', '{}\n{}\n'],
    [undefined, '{"a":1}', { a: 1 }],
    [undefined, 'ok', 'ok'],
  ])('%s with the body %j is %j', async (type, body, expected) => {
    expect(await answer(type, body)).toEqual(expected)
  })

  test.each([
    'image/png',
    'application/octet-stream',
    'application/pdf;charset=utf-8',
    'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  ])('%s is a Blob of the same bytes', async (type) => {
    const blob = await answer(type, Buffer.of(0xff, 0xfe, 0))
    expect(blob.type).toBe(type)
    expect([...(await blob.bytes())]).toEqual([0xff, 0xfe, 0])
  })

  test.each(['auto', 'json'])('HTML read as %s names its likely cause', async (responseType) => {
    const error = await rejection(answer('text/html; charset=utf-8', '<p>', { responseType }))
    expect(error).toMatchObject({ kind: 'parse', status: 200, body: '<p>' })
    expect(error.message).toContain(`an HTML page${detail(', so a login page or an app shell')}`)
  })

  test.each(['{"a":', '{"a":1}x', ' '])('the broken JSON %j is a `parse` error', async (body) => {
    const error = await rejection(answer(JSON_TYPE, body, { retry: 3 }))
    expect(error).toMatchObject({ kind: 'parse', status: 200, body, attempts: 1 })
  })
})

test('`responseType` overrides the content type', async () => {
  expect(await answer('text/html', '<p>', { responseType: 'text' })).toBe('<p>')
  expect(await answer(JSON_TYPE, '{}', { responseType: 'text' })).toBe('{}')
  expect(await answer('image/png', '1', { responseType: 'json' })).toBe(1)
  expect(await answer(JSON_TYPE, '1', { responseType: 'bytes' })).toEqual(Uint8Array.of(49))
  expect(await (await answer(JSON_TYPE, '1', { responseType: 'blob' })).text()).toBe('1')
})

describe('empty bodies', () => {
  test.each(['auto', 'json', 'text', 'blob', 'bytes'])(
    '204, 205 and HEAD are null when read as %s',
    async (responseType) => {
      expect(await answer(JSON_TYPE, '', { responseType }, 204)).toBeNull()
      expect(await answer(JSON_TYPE, '', { responseType }, 205)).toBeNull()
      expect(await answer('text/html', '<p>', { responseType, method: 'HEAD' })).toBeNull()
    },
  )

  test.each([JSON_TYPE, 'text/html', 'image/png', undefined])('empty %s is null', async (type) => {
    expect(await answer(type, '')).toBeNull()
  })

  test.each(['json', 'text', 'blob', 'bytes'])(
    'zero length is null as %s',
    async (responseType) => {
      expect(await answer('text/plain', '', { responseType })).toBeNull()
    },
  )
})

test.each([
  [JSON_TYPE, '{"a":1}', { a: 1 }],
  [JSON_TYPE, '{"a":', '{"a":'],
  ['text/html', '<h1>Bad gateway</h1>', '<h1>Bad gateway</h1>'],
  [JSON_TYPE, '', null],
])('a failing status with %s %j is an `http` error', async (type, text, body) => {
  const error = await rejection(answer(type, text, { responseType: 'blob' }, 502))
  expect(error).toMatchObject({ kind: 'http', status: 502, body })
})

describe('charsets', () => {
  const text = '["é€"]'
  const utf16 = (source) => Buffer.from(source, 'utf16le')
  const legacy = Buffer.from('["\xE9\x80"]', 'latin1')

  describe.each([JSON_TYPE, 'text/plain'])('%s', (type) => {
    test.each([
      ['a UTF-8 mark', '', Buffer.from(`\uFEFF${text}`)],
      ['a UTF-16LE mark', '', utf16(`\uFEFF${text}`)],
      ['a UTF-16BE mark', '', utf16(`\uFEFF${text}`).swap16()],
      ['a mark that contradicts its charset', ';charset=latin1', Buffer.from(`\uFEFF${text}`)],
      ['declared UTF-16', ';charset=utf-16le', utf16(text)],
      ['a quoted legacy charset', '; Charset="Windows-1252"', legacy],
      ['an unknown charset', ';charset=utf8mb4', Buffer.from(text)],
    ])('is read with %s', async (_, parameter, bytes) => {
      expect(await answer(type + parameter, bytes)).toEqual(['é€'])
      expect(await answer(type + parameter, bytes, { responseType: 'text' })).toBe(text)
    })

    test('JSON in an undeclared legacy charset is refused, not garbled', async () => {
      const error = await rejection(answer(type, legacy))
      expect(error.kind).toBe('parse')
      expect(error.message).toContain(detail('charset', 'not valid text'))
    })

    test('a replacement character that the server meant is kept', async () => {
      expect(await answer(type, '["\uFFFD"]')).toEqual(['\uFFFD'])
    })
  })

  test('a compressed body whose characters straddle chunks is whole', async () => {
    const long = '🌊'.repeat(100_000)
    const server = await serve((_, response) => {
      response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(`a${long}`))
    })
    expect(await createHttp().get(server.url)).toBe(`a${long}`)
  })
})

describe('hostile JSON', () => {
  async function queryTwice(text) {
    const server = await serve(({ number }, response) => void response.end(text(number)))
    const client = createClient({ staleTime: 0 })
    await client.query(server.url)
    await client.invalidate()
    return client.query(server.url)
  }

  test('100,000 levels are read, and read again over the first answer', async () => {
    let data = await queryTwice((number) => '['.repeat(100_000) + number + ']'.repeat(100_000))
    let depth = 0
    for (; Array.isArray(data); data = data[0]) depth++
    expect([depth, data]).toEqual([100_000, 2])
  })

  test('a `__proto__` key stays an ordinary field', async () => {
    const data = await queryTwice((number) => `{"__proto__":{"admin":true},"n":${number}}`)
    expect(Object.keys(data)).toEqual(['__proto__', 'n'])
    expect([data.n, data.admin, {}.admin]).toEqual([2, undefined, undefined])
  })
})

test('a response from a fetch with no web streams is read whole', async () => {
  const fetch = async () => ({
    ok: true,
    status: 200,
    headers: new Headers(),
    arrayBuffer: () => new Blob(['[1]']).arrayBuffer(),
  })
  expect(await createHttp({ fetch }).get('/a')).toEqual([1])
})
