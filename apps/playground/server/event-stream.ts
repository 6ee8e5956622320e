import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response'
import type { Context } from 'hono'
import { conditionsOf } from './conditions.ts'
import { logOutcome } from './log.ts'
import { perVisitor, type Env } from './visitor.ts'

interface ServerEvent {
  /** Sent as JSON. */
  data: unknown
  id?: number
}

const HEADERS = { 'content-type': 'text/event-stream', 'cache-control': 'no-store' }

const dropsOf = perVisitor(() => ({ count: 0 }))

/** Cuts each of the visitor's open streams, in the middle of its next event. */
export function dropStreams(c: Context<Env>): void {
  dropsOf(c).count++
}

/**
 * Answers with server-sent events, and with `[DONE]` if they come to an end. It writes to Node's
 * response itself, because a `Response` cannot break off in the middle of an event.
 */
export async function eventStream(c: Context<Env>, events: AsyncIterable<ServerEvent>) {
  if (c.req.method === 'HEAD') return c.body(null, 200, HEADERS)
  const { outgoing } = c.env
  const dropsBefore = dropsOf(c).count
  let lastEventAt = performance.now()
  outgoing.writeHead(200, HEADERS)
  outgoing.write('retry: 1000\n\n')
  logOutcome(c, 'streaming')

  for await (const { id, data } of events) {
    if (outgoing.destroyed) return RESPONSE_ALREADY_SENT
    const frame = `${id === undefined ? '' : `id: ${id}\n`}data: ${JSON.stringify(data)}\n\n`
    const seconds = (performance.now() - lastEventAt) / 1000
    lastEventAt = performance.now()
    const survives = Math.random() < (1 - conditionsOf(c).dropRate) ** seconds
    if (!survives || dropsOf(c).count > dropsBefore) {
      logOutcome(c, 'dropped')
      outgoing.write(frame.slice(0, frame.length / 2), () => outgoing.destroy())
      return RESPONSE_ALREADY_SENT
    }
    outgoing.write(frame)
  }
  outgoing.end('data: [DONE]\n\n')
  return RESPONSE_ALREADY_SENT
}
