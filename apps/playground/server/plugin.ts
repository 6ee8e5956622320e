import { randomUUID } from 'node:crypto'
import { getRequestListener } from '@hono/node-server'
import { parse, serialize } from 'hono/utils/cookie'
import { isRunnableDevEnvironment, type Plugin } from 'vite'

const COOKIE = 'tidewell-visitor'

/** The listener passes a look-alike, which Node's `new Request(request)` refuses to copy. */
function toNative({ url, method, headers, body, signal }: Request): Request {
  return new Request(url, { method, headers, body, signal, duplex: 'half' } as RequestInit)
}

/** Serves `app.ts` from Vite's dev server, and reloads it when a route is edited or added. */
export function api(): Plugin {
  return {
    name: 'playground-api',
    configureServer({ middlewares, environments: { ssr } }) {
      if (!isRunnableDevEnvironment(ssr)) throw new Error('The API needs a runnable environment')

      middlewares.use((incoming, outgoing, next) => {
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
