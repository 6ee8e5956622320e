import assert from 'node:assert/strict'
import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { play, type Playback } from './play.ts'
import { checkAll, type Suite } from './suite.ts'

interface Vector {
  name: string
  input?: string
  inputBase64?: string
  events: { event: string; data: string; id: string }[]
  retry?: number
}

/** The wait before reconnecting when the server has set none. */
const OWN_DELAY = 123

export const sse: Suite = {
  folder: 'sse',
  async run(folder) {
    const vectors: Vector[] = JSON.parse(await readFile(join(folder, 'vectors.json'), 'utf8'))
    const cases = vectors.map((vector) => ({ name: vector.name, check: () => check(vector) }))
    return checkAll('SSE vectors (whole and byte by byte)', 40, cases)
  },
}

async function check(vector: Vector): Promise<void> {
  const bytes = Buffer.from(
    vector.input ?? vector.inputBase64!,
    vector.inputBase64 ? 'base64' : 'utf8',
  )
  for (const size of [Infinity, 1]) {
    const playback = { bytes, type: 'text/event-stream', size }
    const { events } = await play(playback, { parse: 'text' })
    assert.deepEqual(
      events.map(({ event, data, id }) => ({ event, data, id })),
      vector.events,
    )
    assert.equal(await delayAfterDrop(playback), vector.retry ?? OWN_DELAY)
  }
}

/** A `retry:` field shows only in the wait before the next connection. */
async function delayAfterDrop(playback: Playback): Promise<number | undefined> {
  const controller = new AbortController()
  let planned: number | undefined
  const onRetry = (_error: unknown, _attempt: number, delay: number) => {
    planned = delay
    controller.abort()
  }
  await play(
    { ...playback, drops: true },
    { signal: controller.signal, reconnect: { delay: OWN_DELAY, jitter: false, onRetry } },
  )
  return planned
}
