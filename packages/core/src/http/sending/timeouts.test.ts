import { createClient, createHttp } from '@tidewell/core'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { manual } from '../../../../../test/support/manual.ts'
import { freezeClock, until } from '../../../../../test/support/real-io.ts'
import { rejection } from '../../../../../test/support/rejection.ts'
import { serve } from '../../../../../test/support/server.ts'

beforeEach(freezeClock)

const pass = (request, next) => next(request)
const tick = (ms) => vi.advanceTimersByTimeAsync(ms)

/** The real fetch, which counts the responses whose headers have come. */
function watchedFetch() {
  const watched = async (input, init) => {
    const response = await fetch(input, init)
    watched.answered++
    return response
  }
  watched.answered = 0
  return watched
}

describe.each([
  ['without middleware', []],
  ['with middleware', [pass]],
])('%s', (_, middleware) => {
  test('a server that never answers times out, and the connection is closed', async () => {
    const server = await serve()
    const failed = rejection(createHttp({ middleware, retry: false }).get(server.url))
    await until(() => server.requests.length)
    await tick(30_000)
    expect((await failed).message).toBe('GET /: timed out after 30000 ms waiting for a response')
    await until(() => server.requests[0].isClosed)
  })

  test('after a timeout, the next attempt has its own timer and signal', async () => {
    const server = await serve()
    const retry = { delay: 0 }
    const data = createHttp({ middleware, timeout: '1s', retry }).get(server.url)
    await until(() => server.requests.length)
    await tick(1001)
    await until(() => server.requests.length === 2)
    await tick(990)
    server.requests[1].response.end('second')
    expect(await data).toBe('second')
  })

  test.each([200, 500])('a stalled body with status %i times out and is closed', async (status) => {
    const server = await serve((_request, response) => void response.writeHead(status).write('{'))
    const fetch = watchedFetch()
    const http = createHttp({ middleware, fetch, timeout: '1s', retry: false })
    const failed = rejection(http.get(server.url))
    await until(() => fetch.answered)
    await tick(2000)
    expect(await failed).toMatchObject({ kind: 'timeout', message: expect.stringMatching(/body/) })
    await until(() => server.requests[0].isClosed)
  })

  test('a slow body that keeps coming outlasts the timeout, but not the deadline', async () => {
    const fetch = async () => {
      let sent = 0
      const pull = async (controller) => {
        await new Promise((resolve) => setTimeout(resolve, 900))
        if (sent++ < 5) controller.enqueue(Uint8Array.of(97))
        else controller.close()
      }
      return new Response(new ReadableStream({ pull }))
    }
    const http = createHttp({ baseUrl: 'https://a.test', middleware, fetch, timeout: '1s' })
    const [data, failed] = [http.get('/'), rejection(http.get('/', { deadline: '3s' }))]
    await tick(6000)
    expect(await data).toBe('aaaaa')
    expect(await failed).toMatchObject({ kind: 'timeout', attempts: 1 })
  })

  test('an abort during the body closes the connection and keeps the reason', async () => {
    const server = await serve((_request, response) => void response.write('{'))
    const fetch = watchedFetch()
    const controller = new AbortController()
    const { signal } = controller
    const failed = rejection(createHttp({ middleware, fetch }).get(server.url, { signal }))
    await until(() => fetch.answered)
    controller.abort('left the page')
    expect(await failed).toMatchObject({ kind: 'aborted', cause: 'left the page', attempts: 1 })
    await until(() => server.requests[0].isClosed)
  })
})

test.each([
  [250, 250],
  ['500ms', 500],
  ['1.5s', 1500],
  ['2m', 120_000],
  ['1h', 3_600_000],
  ['30d', 2_592_000_000],
])('the timeout %j aborts a fetch after %i ms, even one that ignores it', async (timeout, ms) => {
  const fetch = manual()
  const failed = rejection(createHttp({ fetch, timeout, retry: false }).get('/a'))
  await tick(ms - 1)
  expect(fetch.calls[0].signal.aborted).toBe(false)
  await tick(1)
  expect(fetch.calls[0].signal.aborted).toBe(true)
  expect((await failed).kind).toBe('timeout')
})

const fileForm = new FormData()
fileForm.append('file', new Blob(['a']))

test.each([
  ['`Infinity`', { timeout: Infinity }, false],
  ['a file', { body: new Blob(['a']) }, false],
  ['a form with a file', { body: fileForm }, false],
  ['a stream', { body: new ReadableStream() }, false],
  ['a file with its own timeout', { body: new Blob(['a']), timeout: '1m' }, true],
  ['a form with no file', { body: new FormData() }, true],
  ['JSON', { body: {} }, true],
])('whether a POST times out: %s', async (_, options, timesOut) => {
  const fetch = manual()
  createHttp({ fetch })
    .request({ url: '/a', method: 'POST', ...options })
    .catch(() => {})
  await tick(86_400_000)
  expect(fetch.calls[0].signal.aborted).toBe(timesOut)
})

test('time queued in middleware does not count toward the timeout', async () => {
  const queue = async (request, next) => {
    await new Promise((resolve) => setTimeout(resolve, 5000))
    return next(request)
  }
  const fetch = async () => new Response('ok')
  const http = createHttp({ fetch, middleware: [queue], timeout: '1s', retry: false })
  const data = http.get('https://a.test')
  await tick(5000)
  expect(await data).toBe('ok')
})

test('a fetcher has a timeout only when one is set', async () => {
  const fetcher = manual()
  const client = createClient({ retry: false })
  const data = client.query({ key: ['patient'], fetcher })
  const failed = rejection(client.query({ key: ['hasty'], fetcher, timeout: '1s' }))
  await tick(3_600_000)
  fetcher.calls[0].resolve('late')
  expect([await data, (await failed).kind]).toEqual(['late', 'timeout'])
})

describe('deadline', () => {
  test.each([{ headers: manual() }, { middleware: [() => new Promise(() => {})] }])(
    'it ends a request that is stuck in %o',
    async (defaults) => {
      const http = createHttp({ ...defaults, fetch: manual(), deadline: '2s' })
      const failed = rejection(http.get('https://a.test'))
      await tick(2000)
      expect((await failed).kind).toBe('timeout')
    },
  )
})

describe('signal', () => {
  test('a request that is aborted before or right after the call is never sent', async () => {
    const fetch = manual()
    const controller = new AbortController()
    const send = () =>
      rejection(createHttp({ fetch }).post('/a', {}, { signal: controller.signal }))
    const early = send()
    controller.abort()
    expect([(await early).kind, (await send()).kind]).toEqual(['aborted', 'aborted'])
    expect(fetch.calls).toEqual([])
  })
})
