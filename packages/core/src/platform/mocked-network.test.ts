import { createClient, createQuery, createStream } from '@tidewell/core'
import { http, HttpResponse } from 'msw'
import { setupServer } from 'msw/node'
import { expect, it, onTestFinished } from 'vitest'

// Each of these aborts a body that has begun, on a timer. A fault shows as an uncaught error.

function setUp() {
  const server = setupServer(
    http.get('http://api.test/endless', () => {
      const start = (body) => body.enqueue(new TextEncoder().encode('data: 1\n\n'))
      const headers = { 'content-type': 'text/event-stream' }
      return new HttpResponse(new ReadableStream({ start }), { headers })
    }),
  )
  server.listen({ onUnhandledFrame: 'error' })
  onTestFinished(() => server.close())
  return createClient({ baseUrl: 'http://api.test', retry: false })
}

const PATIENT = { timeout: 20_000 }

it('closes a stream whose last listener has left', async () => {
  const stream = createStream(setUp(), '/endless')
  const leave = stream.listen(() => {})
  await expect.poll(() => stream.get().data, PATIENT).toBe('1')
  leave()
  await expect.poll(() => stream.get().status, PATIENT).toBe('stopped')
})

it('aborts a query whose last listener has left', async () => {
  const client = setUp()
  const onDownloadProgress = ({ loaded }) => loaded && leave()
  const leave = createQuery(client, { url: '/endless', onDownloadProgress }).listen(() => {})
  await expect.poll(() => client.stats().inFlight, PATIENT).toBe(0)
})

it.each(['timeout', 'deadline'])('ends a body that outlasts its %s', async (option) => {
  const request = setUp().query({ url: '/endless', [option]: 200 })
  await expect(request).rejects.toMatchObject({ kind: 'timeout' })
})
