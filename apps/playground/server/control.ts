import { finished } from 'node:stream'
import { Hono } from 'hono'
import { streamSSE } from 'hono/streaming'
import * as v from 'valibot'
import { conditionsOf } from './conditions.ts'
import { dropStreams } from './drops.ts'
import { logNote, logOf } from './log.ts'
import { text, validate } from './validate.ts'
import type { Env } from './visitor.ts'

const upTo = (max: number) => v.exactOptional(v.pipe(v.number(), v.minValue(0), v.maxValue(max)))
const Change = v.strictObject({
  latency: upTo(600_000),
  failureRate: upTo(1),
  dropRate: upTo(1),
  chunkGap: upTo(5000),
  areStreamsHeld: v.exactOptional(v.boolean()),
  isOffline: v.exactOptional(v.boolean()),
})

/** What the controls and the log talk to. It is never slowed, failed or logged. */
export const control = new Hono<Env>()
  .get('/conditions', (c) => c.json(conditionsOf(c)))
  .patch('/conditions', validate('json', Change), (c) =>
    c.json(Object.assign(conditionsOf(c), c.req.valid('json'))),
  )
  .post('/drop', (c) => {
    dropStreams(c)
    return c.body(null, 204)
  })
  .get('/log', (c) =>
    streamSSE(c, async (stream) => {
      const log = logOf(c)
      const send = () => void stream.writeSSE({ data: JSON.stringify(log.lines) })
      log.listeners.add(send)
      send()
      await new Promise((resolve) => finished(c.env.outgoing, resolve))
      log.listeners.delete(send)
    }),
  )
  .post('/log', validate('json', v.object({ note: text(60) })), (c) => {
    logNote(c, c.req.valid('json').note)
    return c.body(null, 204)
  })
  .delete('/log', (c) => {
    logOf(c).set([])
    return c.body(null, 204)
  })
