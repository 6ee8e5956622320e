import { randomUUID } from 'node:crypto'
import { ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import { getRequestListener } from '@hono/node-server'
import { parse, serialize } from 'hono/utils/cookie'
import { isRunnableDevEnvironment, type Plugin } from 'vite'
import type { Framework } from '../ssr/send-page.ts'

const COOKIE = 'tidewell-visitor'

/** The listener passes a look-alike, which Node's `new Request(request)` refuses to copy. */
function toNative({ url, method, headers, body, signal }: Request): Request {
  return new Request(url, { method, headers, body, signal, duplex: 'half' } as RequestInit)
}

/** Serves `app.ts` and the server-rendered pages from Vite's dev server, which reloads them. */
export function api(): Plugin {
  return {
    name: 'playground-api',
    configureServer(server) {
      const { ssr } = server.environments
      if (!isRunnableDevEnvironment(ssr)) throw new Error('The API needs a runnable environment')

      // A WebSocket's handshake is routed like any request, so the controls and the log apply to it.
      server.httpServer?.on('upgrade', (incoming, socket: Socket) => {
        if (!incoming.url?.startsWith('/api/')) return
        const outgoing = new ServerResponse(incoming)
        outgoing.assignSocket(socket)
        outgoing.on('finish', () => socket.destroySoon())
        socket.on('error', () => socket.destroy())
        server.middlewares(incoming, outgoing)
      })

      server.middlewares.use((incoming, outgoing, next) => {
        // The page itself sets the cookie. Left to the API, parallel first requests would each get one.
        let visitorId = parse(incoming.headers.cookie ?? '', COOKIE)[COOKIE]
        if (!visitorId) {
          visitorId = randomUUID()
          const cookie = serialize(COOKIE, visitorId, {
            path: '/',
            httpOnly: true,
            sameSite: 'Lax',
          })
          outgoing.setHeader('set-cookie', cookie)
        }
        const [path, framework] =
          /^\/ssr\/(react|vue)(?=\/?(?:\?|$))/.exec(incoming.url ?? '') ?? []
        if (path) {
          const cookie = serialize(COOKIE, visitorId)
          const transform = (html: string) => server.transformIndexHtml(path, html)
          return void ssr.runner
            .import<typeof import('../ssr/send-page.ts')>('/ssr/send-page.ts')
            .then(({ sendPage }) => sendPage(framework as Framework, outgoing, cookie, transform))
            .catch(next)
        }
        if (!/^\/(api|control)\//.test(incoming.url ?? '')) return next()

        const listener = getRequestListener(
          async (request) => {
            const { app } = await ssr.runner.import<typeof import('./app.ts')>('/server/app.ts')
            return app.fetch(toNative(request), { incoming, outgoing, visitorId })
          },
          // Vite shares this process, so the global `Request` and `Response` stay Node's own.
          { overrideGlobalObjects: false },
        )
        listener(incoming, outgoing).catch(next)
      })
    },
  }
}
