import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { buffer } from 'node:stream/consumers'
import type { ViteDevServer } from 'vite'
import type { Received } from '../support/server.ts'
import { BLANK_PAGE, SOURCES } from './sources.ts'

/** What it returns is sent as JSON. */
export type Handler = (request: Received, response: ServerResponse) => unknown

export interface Site {
  /** The origin. Its root is the blank page. */
  url: string
  /** What reached the handler, so neither the page nor its code. */
  requests: Received[]
  close(): void
}

/** A real server on loopback. It serves the blank page and the code, and leaves the rest to `handle`. */
export async function startSite(sources: ViteDevServer, handle: Handler): Promise<Site> {
  const requests: Received[] = []

  async function answer(incoming: IncomingMessage, response: ServerResponse) {
    // An upload that the client gives up on is no request.
    const bytes = await buffer(incoming).catch(() => undefined)
    if (!bytes) return
    const { method = '', url = '', headers } = incoming
    const received = { method, url, headers, bytes, body: String(bytes), response }
    const request = { ...received, number: requests.length + 1, isClosed: false }
    requests.push(request)
    response.on('close', () => (request.isClosed = true))
    const data = await handle(request, response)
    if (data === undefined || response.headersSent || response.destroyed) return
    response.setHeader('content-type', 'application/json').end(JSON.stringify(data))
  }

  const server = createServer((incoming, response) => {
    if (incoming.url === '/') response.setHeader('content-type', 'text/html').end(BLANK_PAGE)
    else if (incoming.url?.startsWith(SOURCES)) sources.middlewares(incoming, response)
    else void answer(incoming, response)
  })
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests,
    close() {
      server.closeAllConnections()
      server.close()
    },
  }
}
