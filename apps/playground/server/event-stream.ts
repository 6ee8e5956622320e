import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response'
import type { Context } from 'hono'
import { waitWhileHeld, watchForDrop } from './drops.ts'
import { logOutcome } from './log.ts'
import type { Env } from './visitor.ts'

export interface ServerEvent {
  /** Sent as JSON. An event without it is a heartbeat. */
  data?: unknown
  id?: number
}

const HEADERS = { 'content-type': 'text/event-stream', 'cache-control': 'no-store' }

function toFrame({ id, data }: ServerEvent): string {
  const idLine = id === undefined ? '' : `id: ${id}\n`
  const dataLine = data === undefined ? '' : `data: ${JSON.stringify(data)}\n`
  return `${idLine}${dataLine}\n`
}

/**
 * Answers with server-sent events, and with `[DONE]` if they come to an end. It writes to Node's
 * response itself, because a `Response` cannot break off in the middle of an event.
 */
export async function eventStream(c: Context<Env>, events: AsyncIterable<ServerEvent>) {
  if (c.req.method === 'HEAD') return c.body(null, 200, HEADERS)
  await waitWhileHeld(c)
  const { outgoing } = c.env
  const mustDrop = watchForDrop(c)
  outgoing.writeHead(200, HEADERS)
  outgoing.write('retry: 1000\n\n')
  logOutcome(c, 'streaming')

  for await (const event of events) {
    if (outgoing.destroyed) return RESPONSE_ALREADY_SENT
    const frame = toFrame(event)
    if (mustDrop()) {
      logOutcome(c, 'dropped')
      outgoing.write(frame.slice(0, frame.length / 2), () => outgoing.destroy())
      return RESPONSE_ALREADY_SENT
    }
    outgoing.write(frame)
  }
  outgoing.end('data: [DONE]\n\n')
  return RESPONSE_ALREADY_SENT
}
