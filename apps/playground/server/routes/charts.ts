import { setTimeout as sleep } from 'node:timers/promises'
import { Hono } from 'hono'
import { stream } from 'hono/streaming'
import type { Receipt } from '../../pages/endpoints.ts'
import { conditionsOf } from '../conditions.ts'
import { logOutcome } from '../log.ts'
import type { Env } from '../visitor.ts'

const CHUNK = new Uint8Array(512 * 1024)
const CHUNKS = 32
const MAX_UPLOAD = 32 * 1024 * 1024

// Loopback is too quick for a bar to move, so both directions rest after each half megabyte.
export default new Hono<Env>()
  .get('/chart', (c) => {
    c.header('content-type', 'application/octet-stream')
    c.header('content-length', String(CHUNK.length * CHUNKS))
    logOutcome(c, 'streaming')
    return stream(c, async (body) => {
      for (let sent = 0; sent < CHUNKS && !body.aborted; sent++) {
        await body.write(CHUNK)
        await sleep(conditionsOf(c).chunkGap)
      }
    })
  })
  .put('/chart', async (c) => {
    let bytes = 0
    let rests = 0
    for await (const chunk of c.req.raw.body ?? []) {
      bytes += chunk.length
      if (bytes > MAX_UPLOAD) return c.json({ message: 'The chart is larger than 32 MiB' }, 413)
      for (; rests < bytes / CHUNK.length; rests++) await sleep(conditionsOf(c).chunkGap)
    }
    return c.json<Receipt>({ bytes })
  })
