import { EventEmitter, once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { json } from 'node:stream/consumers'

/** The API that the scratch apps call, on loopback. It also serves their page and takes its report. */
export async function openSite(script = '') {
  const reports = new EventEmitter()
  const server = createServer((request, response) => {
    const send = (type: string, body: string, status = 200) =>
      void response.writeHead(status, { 'content-type': type }).end(body)

    switch (`${request.method} ${request.url}`) {
      case 'GET /':
        return send('text/html', '<!doctype html><script type="module" src="/app.js"></script>')
      case 'GET /app.js':
        return send('text/javascript; charset=utf-8', script)
      case 'GET /api/users/7':
        return send('application/json', '{"id":7,"name":"Ada"}')
      case 'PATCH /api/users/7':
        return void request.pipe(response.setHeader('content-type', 'application/json'))
      case 'GET /api/tide':
        response.writeHead(200, { 'content-type': 'text/event-stream' })
        // Left open, so that a client that waits for the whole body never gets it.
        return void response.write('data: high\n\ndata:  tide\n\ndata: [DONE]\n\n')
      case 'POST /report':
        return void json(request).then((report) => {
          reports.emit('report', report)
          response.end()
        })
      default:
        return send('text/plain', 'Not found', 404)
    }
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address() as AddressInfo
  return {
    port,
    url: `http://127.0.0.1:${port}`,
    report: once(reports, 'report').then(([report]): unknown => report),
    [Symbol.dispose]() {
      server.close().closeAllConnections()
    },
  }
}
