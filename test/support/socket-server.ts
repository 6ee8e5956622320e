import { createHash } from 'node:crypto'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import type { Duplex } from 'node:stream'
import { onTestFinished } from 'vitest'
import { eventually } from './stream.ts'

const HANDSHAKE_GUID = '258EAFA5-E914-47DA-95CA-C5AB0DC85B11'
const [TEXT, BINARY, CLOSE] = [1, 2, 8]

/** The server's end of a WebSocket, for messages of under 126 bytes. */
function toPeer(socket: Duplex, protocol: string | undefined) {
  const write = (opcode: number, payload: Uint8Array) =>
    socket.write(Buffer.concat([Buffer.of(0x80 | opcode, payload.length), payload]))
  const peer = {
    protocol,
    received: [] as string[],
    closeCode: undefined as number | undefined,
    send: (data: string | Uint8Array) =>
      write(typeof data === 'string' ? TEXT : BINARY, Buffer.from(data)),
    close: (code: number) => write(CLOSE, Buffer.of(code >> 8, code & 0xff)),
    drop: () => socket.end(),
  }
  socket.on('error', () => {})
  socket.on('data', (frame: Buffer) => {
    const payload = Buffer.from(frame.subarray(6).map((byte, at) => byte ^ frame[2 + (at % 4)]!))
    if ((frame[0]! & 0xf) !== CLOSE) return void peer.received.push(String(payload))
    peer.closeCode = payload.readUInt16BE()
    socket.end()
  })
  return peer
}

/** A WebSocket server on loopback, closed when the test ends. */
export async function serveSockets() {
  const peers: ReturnType<typeof toPeer>[] = []
  const server = createServer().on('upgrade', ({ headers }, socket) => {
    const key = headers['sec-websocket-key'] + HANDSHAKE_GUID
    const protocol = headers['sec-websocket-protocol']
    socket.write(
      'HTTP/1.1 101 Switching Protocols\r\nUpgrade: websocket\r\nConnection: Upgrade\r\n' +
        (protocol ? `Sec-WebSocket-Protocol: ${protocol}\r\n` : '') +
        `Sec-WebSocket-Accept: ${createHash('sha1').update(key).digest('base64')}\r\n\r\n`,
    )
    peers.push(toPeer(socket, protocol))
    onTestFinished(() => void socket.destroy())
  })
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => void server.close())
  /** Waits for a connection, counting from 1. */
  async function peer(number = 1) {
    await eventually(() => peers.length >= number)
    return peers[number - 1]!
  }
  return { url: `ws://127.0.0.1:${(server.address() as AddressInfo).port}/feed`, peers, peer }
}
