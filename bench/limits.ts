// Pushes far past each stated limit. The `soak` script runs it with a 96 MB heap, which any of these
// would overflow if its limit did not hold.

import { createClient, createStream, settle, toJson, type StreamOptions } from '@tidewell/core'
import { equal, ok } from 'node:assert/strict'

/** A client whose every response is `chunk`, `count` times. */
function repeating(chunk: string, type: string, count = Infinity) {
  const bytes = new TextEncoder().encode(chunk)
  const pull = (body: ReadableStreamDefaultController) =>
    count-- > 0 ? body.enqueue(bytes.slice()) : body.close()
  const fetch = async () =>
    new Response(new ReadableStream({ pull }), { headers: { 'content-type': type } })
  return createClient({ fetch, retry: false })
}

function streamOf(chunk: string, type: string, count?: number, options?: Partial<StreamOptions>) {
  const client = repeating(chunk, type, count)
  return createStream(client, { url: '/', reconnect: false, ...options }).start()
}

const LETTERS = 'x'.repeat(65_536)

const CHECKS: Record<string, () => Promise<void>> = {
  async 'an endless body stops at maxBytes'() {
    const [, error] = await settle(repeating(LETTERS, 'text/plain').query('/'))
    equal(error?.kind, 'limit')
  },
  async 'an endless line stops at maxEventBytes'() {
    for (const type of ['text/event-stream', 'application/x-ndjson']) {
      equal((await streamOf(`data: ${LETTERS}`, type)).error?.kind, 'limit')
    }
  },
  async 'endless nesting stops toJson'() {
    const { error } = await streamOf('['.repeat(64), 'text/plain', Infinity, { collect: toJson() })
    equal(error?.kind, 'limit')
  },
  async 'a million events leave only the replay buffer'() {
    const chunk = `data: {"text":"${'x'.repeat(200)}"}\n\n`.repeat(100)
    equal((await streamOf(chunk, 'text/event-stream', 10_000)).status, 'done')
  },
  async 'half a million keys leave only maxEntries'() {
    const client = createClient()
    for (let id = 0; id < 500_000; id++) client.setData({ key: ['item', id] }, { id })
    equal(client.stats().entries, 10_000)
  },
}

for (const [name, check] of Object.entries(CHECKS)) {
  await check()
  console.log(`ok: ${name}`)
}
// Bodies are held outside the heap, where its cap does not reach.
const peak = Math.round(process.resourceUsage().maxRSS / 1024)
ok(peak < 512, `the process grew to ${peak} MB`)
console.log(`Limits: all hold, with a peak of ${peak} MB resident`)
