import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response'
import type { Context } from 'hono'
import { WebSocketServer, type WebSocket } from 'ws'
import { waitWhileHeld, watchForDrop } from './drops.ts'
import type { ServerEvent } from './event-stream.ts'
import { logOutcome } from './log.ts'
import type { Env } from './visitor.ts'

const server = new WebSocketServer({ noServer: true, maxPayload: 1024 })

/** Answers with a WebSocket that sends each event's data as a message. Ids are not sent. */
export async function webSocket(c: Context<Env>, events: AsyncIterable<ServerEvent>) {
  if (c.req.header('upgrade')?.toLowerCase() !== 'websocket')
    return c.json({ message: `${c.req.path} takes only a WebSocket` }, 426)
  await waitWhileHeld(c)
  const { incoming } = c.env
  server.handleUpgrade(incoming, incoming.socket, Buffer.alloc(0), (socket) => {
    // `ws` closes a socket that breaks the protocol, but would throw if nothing listened.
    socket.on('error', () => logOutcome(c, 'dropped'))
    send(c, socket, events).catch(console.error)
  })
  return RESPONSE_ALREADY_SENT
}

async function send(c: Context<Env>, socket: WebSocket, events: AsyncIterable<ServerEvent>) {
  const mustDrop = watchForDrop(c)
  logOutcome(c, 'streaming')
  for await (const { data } of events) {
    if (socket.readyState !== socket.OPEN) return
    if (mustDrop()) {
      logOutcome(c, 'dropped')
      return socket.terminate()
    }
    if (data !== undefined) socket.send(JSON.stringify(data))
  }
  socket.close(1000)
}
