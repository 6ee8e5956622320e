import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { openAsBlob } from 'node:fs'
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { createHttp, streamEvents } from '@tidewell/core'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { until } from '../../../../../test/support/real-io.ts'
import { rejection } from '../../../../../test/support/rejection.ts'
import { serve } from '../../../../../test/support/server.ts'

const SIZE = 300_000
const bytes = randomBytes(SIZE)

function recorder() {
  const reports = []
  return [reports, (progress) => reports.push(progress)]
}

/** What is reported of one pass over a body, in steps of 64 KiB. */
function passOver(total) {
  const steps = Array.from({ length: Math.ceil(total / 65_536) }, (_, step) => step * 65_536)
  return [...steps, total].map((loaded) => ({ loaded, total }))
}

/** A server that leaves each body unread until the test says so. */
async function serveUnread() {
  const exchanges = []
  const server = createServer((request, response) => exchanges.push({ request, response }))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  return { url: `http://127.0.0.1:${server.address().port}`, exchanges }
}

describe.each([
  ['without middleware', []],
  ['with middleware', [(request, next) => next(request)]],
])('upload progress %s', (_, middleware) => {
  const http = createHttp({ middleware, retry: { delay: 0 }, headers: { token: 't' } })

  test.each([
    ['bytes', bytes],
    ['a file', new File([bytes], 'a.png', { type: 'image/png' })],
    ['an empty file', new Blob([])],
    ['text', 'é'.repeat(SIZE)],
    ['JSON', { text: 'é' }],
    ['a form', new URLSearchParams('a=é')],
  ])('%s is reported, and arrives as it would unwatched', async (_name, body) => {
    const server = await serve(() => 'ok')
    const [reports, onUploadProgress] = recorder()
    await http.post(server.url, body)
    expect(await http.post(server.url, body, { onUploadProgress })).toBe('ok')
    const [plain, watched] = server.requests
    expect(watched.headers).toEqual(plain.headers)
    expect(watched.bytes.equals(plain.bytes)).toBe(true)
    expect(reports).toEqual(passOver(plain.bytes.length))
  })

  test('FormData counts its boundaries, and can be read', async () => {
    const server = await serve(() => 'ok')
    const form = new FormData()
    form.append('title', 'Holiday')
    form.append('photo', new Blob([bytes]), 'me.png')
    const [reports, onUploadProgress] = recorder()
    await http.post(server.url, form, { onUploadProgress })
    const [{ bytes: sent, headers }] = server.requests
    const received = await new Response(sent, { headers }).formData()
    expect(bytes.equals(await received.get('photo').bytes())).toBe(true)
    expect(reports).toEqual(passOver(Number(headers['content-length'])))
  })

  test('a file on disk is sent whole', async () => {
    const folder = await mkdtemp(join(tmpdir(), 'tidewell-'))
    onTestFinished(() => rm(folder, { recursive: true }))
    await writeFile(join(folder, 'a'), bytes)
    const server = await serve((request) => request.bytes.equals(bytes))
    const [reports, onUploadProgress] = recorder()
    const file = await openAsBlob(join(folder, 'a'))
    expect(await http.put(server.url, file, { onUploadProgress })).toBe(true)
    expect(reports).toEqual(passOver(SIZE))
  })

  test.each([
    [{}, [undefined, undefined, undefined, 5]],
    [{ 'content-length': '5' }, [5, 5, 5]],
  ])('a stream with the headers %j has the totals %j', async (headers, totals) => {
    const server = await serve(({ body }) => body)
    const [reports, onUploadProgress] = recorder()
    const body = Readable.from([Buffer.from('ab'), Buffer.from('cde')])
    expect(await http.post(server.url, body, { headers, onUploadProgress })).toBe('abcde')
    expect(reports).toEqual(totals.map((total, at) => ({ loaded: [0, 2, 5, 5][at], total })))
  })

  test.each([
    [503, ['PUT', 'PUT']],
    [307, ['PUT', 'PUT']],
    [303, ['PUT', 'GET']],
  ])('after status %i, each sending of the body starts from zero', async (status, methods) => {
    const server = await serve(({ number }, response) => {
      response.writeHead(number === 1 ? status : 204, { location: '/again' }).end()
    })
    const [reports, onUploadProgress] = recorder()
    await http.put(server.url, bytes, { onUploadProgress })
    expect(server.requests.map(({ method }) => method)).toEqual(methods)
    const puts = server.requests.filter((request) => request.bytes.equals(bytes))
    expect(puts.length).toBe(methods.filter((method) => method === 'PUT').length)
    expect(reports).toEqual(puts.flatMap(() => passOver(SIZE)))
  })

  test('a 401 is an `http` error', async () => {
    const server = await serve((_request, response) => void response.writeHead(401).end())
    const error = await rejection(http.post(server.url, bytes, { onUploadProgress() {} }))
    expect(error).toMatchObject({ kind: 'http', status: 401 })
  })

  test('it stays within the socket buffers of what the server has read', async () => {
    const server = await serveUnread()
    const size = 2 ** 26
    let read = 0
    let lead = 0
    const onUploadProgress = ({ loaded }) => (lead = Math.max(lead, loaded - read))
    const done = http.post(server.url, new Uint8Array(size), { onUploadProgress })
    await until(() => server.exchanges.length && lead)
    const [{ request, response }] = server.exchanges
    for await (const chunk of request) read += chunk.length
    response.end()
    await done
    expect(read).toBe(size)
    expect(lead).toBeLessThan(size * 0.75)
  })

  test('an upload that is refused early is not reported as complete', async () => {
    const server = await serveUnread()
    const [reports, onUploadProgress] = recorder()
    const failed = rejection(http.post(server.url, new Uint8Array(2 ** 26), { onUploadProgress }))
    await until(() => server.exchanges.length)
    server.exchanges[0].response.writeHead(413).end()
    expect((await failed).status).toBe(413)
    expect(reports.at(-1).loaded).toBeLessThan(2 ** 26)
  })

  test('a callback that throws fails the request, and is not called again', async () => {
    const server = await serve(() => 'ok')
    const cause = new Error('no bar')
    const onUploadProgress = vi.fn(({ loaded }) => {
      if (loaded) throw cause
    })
    const error = await rejection(http.put(server.url, bytes, { onUploadProgress }))
    expect(error).toMatchObject({ kind: 'thrown', cause, attempts: 1 })
    expect(onUploadProgress).toHaveBeenCalledTimes(2)
    expect(server.requests).toEqual([])
  })
})

test('a request with no body reports nothing', async () => {
  const server = await serve(() => 'ok')
  const [reports, onUploadProgress] = recorder()
  expect([await createHttp({ onUploadProgress }).get(server.url), reports]).toEqual(['ok', []])
})

test('a middleware may replace the body, or take it away', async () => {
  const server = await serve(({ method, body }) => method + body)
  const [reports, onUploadProgress] = recorder()
  const sendAs = (init) =>
    createHttp({ onUploadProgress }).post(server.url, 'long', {
      middleware: [(request, next) => next(new Request(request.url, init))],
    })
  expect(await sendAs({ method: 'PUT', body: 'ab' })).toBe('PUTab')
  expect(await sendAs({ method: 'GET' })).toBe('GET')
  expect(reports).toEqual(passOver(2))
})

test('a fetch that reads the body unseen gives the start and the end', async () => {
  const fetch = async (_, { body }) => new Response(await body.text())
  const [reports, onUploadProgress] = recorder()
  expect(await createHttp({ fetch }).post('/a', 'abc', { onUploadProgress })).toBe('abc')
  expect(reports).toEqual(passOver(3))
})

test('a stream is opened through fetch even where there is XHR, which cannot stream', async () => {
  const XMLHttpRequest = vi.fn()
  vi.stubGlobal('XMLHttpRequest', XMLHttpRequest)
  const server = await serve((_, response) => {
    response.writeHead(200, { 'content-type': 'text/event-stream' }).end('data: high\n\n')
  })
  const [reports, onUploadProgress] = recorder()
  const options = { url: server.url, method: 'POST', body: 'abc', onUploadProgress }
  const events = await Array.fromAsync(streamEvents(createHttp(), options))
  expect(events).toMatchObject([{ data: 'high' }])
  expect(reports).toEqual(passOver(3))
  expect(XMLHttpRequest).not.toHaveBeenCalled()
})
