import { randomBytes } from 'node:crypto'
import { gzipSync } from 'node:zlib'
import { createClient, createHttp, streamEvents } from '@tidewell/core'
import { describe, expect, test } from 'vitest'
import { until } from '../../../../../test/support/real-io.ts'
import { rejection } from '../../../../../test/support/rejection.ts'
import { serve } from '../../../../../test/support/server.ts'

function recorder() {
  const reports = []
  return [reports, ({ loaded, total }) => reports.push(`${loaded}/${total}`)]
}

describe.each([
  ['without middleware', []],
  ['with middleware', [(request, next) => next(request)]],
])('download progress %s', (_, middleware) => {
  const http = createHttp({ middleware, retry: { delay: 0 } })

  test.each([
    [{ 'content-length': 5 }, ['0/5', '2/5', '5/5']],
    [{}, ['0/undefined', '2/undefined', '5/undefined', '5/5']],
  ])('with the headers %j it goes %j', async (headers, expected) => {
    const server = await serve((_request, response) => {
      response.writeHead(200, headers).write('ab')
    })
    const [reports, onDownloadProgress] = recorder()
    const data = http.get(server.url, { onDownloadProgress })
    await until(() => reports.length === 2)
    server.requests[0].response.end('cde')
    expect([await data, reports]).toEqual(['abcde', expected])
  })

  test.each([
    ['shrinks', Buffer.alloc(200_000)],
    ['grows', randomBytes(200_000)],
  ])('a body that %s when compressed has no total until its end', async (_name, bytes) => {
    const server = await serve((_request, response) => {
      response.setHeader('content-encoding', 'gzip').end(gzipSync(bytes))
    })
    const [reports, onDownloadProgress] = recorder()
    await http.get(server.url, { onDownloadProgress, responseType: 'bytes' })
    expect(reports.pop()).toBe('200000/200000')
    expect(new Set(reports.map((report) => report.split('/')[1]))).toEqual(new Set(['undefined']))
  })

  test("a retry starts from zero, and an error's body is not reported", async () => {
    const [reports, onDownloadProgress] = recorder()
    const server = await serve(async ({ number }, response) => {
      if (number === 1) return void response.writeHead(503).end('busy')
      if (number === 3) return void response.end('abcde')
      response.writeHead(200, { 'content-length': 5 }).write('ab')
      await until(() => reports.length === 2)
      response.destroy()
    })
    await http.get(server.url, { onDownloadProgress })
    expect(reports).toEqual(['0/5', '2/5', '0/5', '5/5'])
  })

  test('an empty body is reported as complete', async () => {
    const server = await serve((_request, response) => {
      response.writeHead(200, { 'content-length': 5000 }).end()
    })
    const [reports, onDownloadProgress] = recorder()
    await http.head(server.url, { onDownloadProgress })
    expect(reports).toEqual(['0/0'])
  })

  test('a callback that throws fails the request and closes the connection', async () => {
    const server = await serve((_request, response) => void response.write('ab'))
    const cause = new Error('no bar')
    const onDownloadProgress = () => {
      throw cause
    }
    const error = await rejection(http.get(server.url, { onDownloadProgress }))
    expect(error).toMatchObject({ kind: 'thrown', cause, attempts: 1 })
    await until(() => server.requests[0].isClosed)
  })
})

test('a total that proves too small is dropped', async () => {
  const fetch = async () => new Response('abcde', { headers: { 'content-length': '2' } })
  const [reports, onDownloadProgress] = recorder()
  await createHttp({ fetch }).get('/a', { onDownloadProgress })
  expect(reports).toEqual(['0/2', '5/undefined', '5/5'])
})

test('queries and streams report too', async () => {
  const { url } = await serve((_, response) => void response.end('abc'))
  const [reports, onDownloadProgress] = recorder()
  const client = createClient({ onDownloadProgress })
  await client.query(url)
  for await (const { raw } of streamEvents(client.http, url)) reports.push(raw)
  expect(reports).toEqual(['0/3', '3/3', '0/3', '3/3', 'abc'])
})
