// Options that no other file has give this one a new worker, and so a heap of its own to measure.
// @vitest-environment-options { "worker": "stream memory" }

import { getEventListeners } from 'node:events'
import { createClient, createStream, toList } from '@tidewell/core'
import { expect, test } from 'vitest'
import { eventually, fakeWire, serveStream, sse, watch } from '../../../../test/support/stream.ts'

function heapUsed() {
  globalThis.gc()
  return process.memoryUsage().heapUsed
}

test.each([
  ['no collector', undefined],
  ['a list with `max`', toList({ max: 100 })],
])('a feed with %s does not grow', async (_, collect) => {
  const event = Buffer.from(sse({ text: 'x'.repeat(500) }))
  const heap = []
  let sent = 0
  const pull = (controller) => {
    if (++sent % 20_000 === 0) heap.push(heapUsed())
    controller.enqueue(heap.length < 3 ? event : Buffer.from(sse('[DONE]')))
  }
  const fetch = async () => new Response(new ReadableStream({ pull }))
  const options = { url: 'http://localhost/', format: 'sse', idleTimeout: '1h', collect }
  expect((await createStream(createClient({ fetch }), options).start()).status).toBe('done')
  // The 40,000 events in between come to 20 MB, and one promise for each to over 2 MB.
  expect(heap[2] - heap[0]).toBeLessThan(1_000_000)
})

test('the client lets go of a stream that has ended and has no listener', async () => {
  const { url } = await serveStream((response) => response.end(sse({}, '[DONE]')))
  const client = createClient()
  const data = new WeakRef((await createStream(client, url).start()).data)
  await eventually(() => {
    globalThis.gc()
    return !data.deref()
  })
  expect(client.stats().streams).toBe(0)
})

test('a signal that outlives its streams keeps no listener of theirs', async () => {
  const { calls, fetch, tick } = fakeWire()
  const { signal } = new AbortController()
  watch(createStream(createClient({ fetch }), { url: 'http://localhost/', signal }))
  await tick()
  expect(getEventListeners(signal, 'abort')).toHaveLength(1)
  await calls[0].send(sse('[DONE]'))
  expect(getEventListeners(signal, 'abort')).toHaveLength(0)
})
