import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { buffer } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'

export interface Received {
  /** Counts from 1. */
  number: number
  method: string
  url: string
  headers: IncomingHttpHeaders
  body: string
  bytes: Buffer
  response: ServerResponse
  /** The exchange is over, whichever side ended it. */
  isClosed: boolean
}

/** A real server on loopback, closed when the test ends. What `handle` returns is sent as JSON. */
export async function serve(
  handle: (request: Received, response: ServerResponse) => unknown = () => {},
) {
  const requests: Received[] = []
  const server = createServer((incoming, response) => {
    const answer = async (bytes: Buffer) => {
      const { method = '', url = '', headers } = incoming
      const number = requests.length + 1
      const request = {
        number,
        method,
        url,
        headers,
        bytes,
        body: String(bytes),
        response,
        isClosed: false,
      }
      requests.push(request)
      response.on('close', () => (request.isClosed = true))
      const data = await handle(request, response)
      if (data === undefined || response.headersSent || response.destroyed) return
      response.setHeader('content-type', 'application/json').end(JSON.stringify(data))
    }
    // An upload that the client gives up on is no request.
    buffer(incoming).then(answer, () => {})
  })
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => {
    server.closeAllConnections()
    server.close()
  })
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, requests }
}
