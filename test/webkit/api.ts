import { EventEmitter, once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { text } from 'node:stream/consumers'

const LAST_MODIFIED = new Date(0).toUTCString()

/** Serves page.ts and its API on loopback. Uploads fail until the page has been loaded again. */
export async function openApi(script: string) {
  const reports = new EventEmitter()
  let loads = 0

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    const { url, headers } = request
    const body = await text(request)
    const send = (type: string, content: string) =>
      response.setHeader('content-type', type).end(content)
    switch (url) {
      case '/':
        loads++
        return send('text/html', '<!doctype html><script type="module" src="/app.js"></script>')
      case '/app.js':
        return send('text/javascript; charset=utf-8', script)
      case '/upload':
        return loads < 2
          ? response.writeHead(503).end()
          : send('text/plain', `${headers['content-type']}: ${body}`)
      case '/me':
        // It goes by dates and has no `Vary`, so the browser takes one user's copy for another's.
        if (headers['if-modified-since']) return response.writeHead(304).end()
        response
          .setHeader('cache-control', 'private, max-age=600')
          .setHeader('last-modified', LAST_MODIFIED)
        return send('text/plain', String(headers['x-user']))
      case '/report':
        reports.emit('report', JSON.parse(body))
        return response.end()
      default:
        return response.writeHead(404).end()
    }
  }

  const server = createServer((request, response) => void answer(request, response))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    report: once(reports, 'report').then(([report]): unknown => report),
    [Symbol.dispose]: () => server.close().closeAllConnections(),
  }
}
