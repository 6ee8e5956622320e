import { setTimeout as sleep } from 'node:timers/promises'
import { Hono } from 'hono'
import * as v from 'valibot'
import type { Reading } from '../../pages/endpoints.ts'
import { eventStream } from '../event-stream.ts'
import { digits, validate } from '../validate.ts'
import { perVisitor, type Env } from '../visitor.ts'

const INTERVAL = 500
/** How many past readings a new connection is sent. */
const HISTORY = 48
/** How many missed readings the gauge can make up. */
const MEMORY = 1000

const gaugeOf = perVisitor(() => ({ startedAt: Date.now() - HISTORY * INTERVAL }))

const Headers = v.object({ 'last-event-id': v.optional(digits) })

// The gauge runs whether or not anyone listens, so a client that is away does miss readings.
export default new Hono<Env>().get('/tide', validate('header', Headers), (c) => {
  const { startedAt } = gaugeOf(c)
  const latest = Math.floor((Date.now() - startedAt) / INTERVAL)
  const seen = c.req.valid('header')['last-event-id']
  const canResume = seen !== undefined && seen <= latest && latest - seen <= MEMORY

  async function* readings() {
    for (let id = (canResume ? seen : latest - HISTORY) + 1; ; id++) {
      const wait = startedAt + id * INTERVAL - Date.now()
      if (wait > 0) await sleep(wait)
      const metres = 3 + 1.8 * Math.sin(id / 5) + 0.6 * Math.sin(id / 13)
      yield { id, data: { id, metres } satisfies Reading }
    }
  }
  return eventStream(c, readings())
})
