import { createStream, fromWebSocket, toList } from '@tidewell/core'
import { describe, expect, test, vi } from 'vitest'
import { WebSocket as NodeSocket, WebSocketServer } from 'ws'
import { eventually, watch } from '../support/stream.ts'
import { loopback, runRecipe } from './loopback.ts'

const socketTopic = runRecipe('socketTopic', { fromWebSocket })

describe.each([
  ['the built-in client', WebSocket],
  ['the client of `ws`', NodeSocket],
])('a `ws` server, read with %s', (_, Socket) => {
  /** The server answers each subscription with its topic. */
  async function subscribe() {
    vi.stubGlobal('WebSocket', Socket)
    const { server, url, client } = await loopback()
    const peers = []
    new WebSocketServer({ server }).on('connection', (peer) => {
      peers.push(peer)
      peer.on('message', (message) => peer.send(JSON.parse(message).subscribe))
    })
    const read = (topic) =>
      watch(
        createStream(client, {
          ...socketTopic(url.replace('http', 'ws'), topic),
          collect: toList(),
        }),
      )
    const stream = read('prices')
    await stream.until(({ data }) => data.length)
    return { ...stream, peers, read }
  }

  test('gives text and binary messages until it closes with 1000', async () => {
    const { peers, until } = await subscribe()
    peers[0].send('{"price":1}')
    peers[0].send(Buffer.of(7))
    peers[0].close(1000)
    const { status, data } = await until(({ isActive }) => !isActive)
    expect([status, data]).toEqual(['done', ['prices', { price: 1 }, Uint8Array.of(7).buffer]])
  })

  test('refuses for good with a code from 4000, whose reason is in the error', async () => {
    const { peers, until } = await subscribe()
    peers[0].close(4403, 'Not your topic')
    expect((await until(({ error }) => error)).error).toMatchObject({
      message: expect.stringContaining('Not your topic'),
      body: { code: 4403, reason: 'Not your topic' },
    })
    expect(peers).toHaveLength(1)
  })

  test.for(['terminate', 'close'])('is subscribed to again after its %s()', async (end) => {
    const { peers, until } = await subscribe()
    peers[0][end]()
    expect((await until(({ data }) => data.length > 1)).data).toEqual(['prices', 'prices'])
  })

  test('has a socket for each topic, which closes with its last listener', async () => {
    const { peers, leave, read } = await subscribe()
    expect((await read('news').until(({ data }) => data.length)).data).toEqual(['news'])
    leave()
    await eventually(() => peers[0].readyState === NodeSocket.CLOSED)
    expect(peers[1].readyState).toBe(NodeSocket.OPEN)
  })
})
