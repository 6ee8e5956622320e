// A Worker with everything at module level. `/NAME/PATH` asks the API for `/PATH` through `NAME`.

// @ts-expect-error Only workerd has this module.
import * as platform from 'cloudflare:workers'
import {
  createClient,
  createHttp,
  createMutation,
  isRequestError,
  streamEvents,
  type HttpOptions,
} from '../../packages/core/src/index.ts'
import {
  bearerAuth,
  circuitBreaker,
  dedupe,
  httpCache,
  limitConcurrency,
} from '../../packages/core/src/middleware/index.ts'
import { memoryStorage, type KeyValueStorage } from '../../packages/core/src/storage/index.ts'

const baseUrl: string = platform.env.API
const strategy = 'stale-while-revalidate'

/** Each write waits for the API, as one to KV waits for the network. */
function remoteStorage(): KeyValueStorage {
  const memory = memoryStorage()
  return {
    get: (key) => memory.get(key),
    keys: () => memory.keys(),
    delete: (key) => memory.delete(key),
    clear: () => memory.clear(),
    async set(key, value) {
      await (await fetch(`${baseUrl}/storage`)).text()
      await memory.set(key, value)
    },
  }
}

const refresh = async () => (await fetch(`${baseUrl}/refresh`)).json()

const MIDDLEWARE: Record<string, NonNullable<HttpOptions['middleware']>> = {
  plain: [],
  'cache-kept-alive': [httpCache({ strategy, ttl: 0, waitUntil: platform.waitUntil })],
  cache: [httpCache({ strategy, ttl: 0 })],
  'cache-default': [httpCache()],
  'cache-only': [httpCache({ strategy: 'cache-only' })],
  'cache-remote': [httpCache({ ttl: '1h', storage: remoteStorage(), storageTimeout: '10s' })],
  limit: [limitConcurrency({ max: 1 })],
  rate: [limitConcurrency({ rate: { limit: 1, interval: 50 } })],
  dedupe: [dedupe()],
  'dedupe-window': [dedupe({ window: '1h' })],
  auth: [bearerAuth({ token: 'old', refresh })],
  breaker: [circuitBreaker({ threshold: 1, cooldown: 0 })],
}

const sharedHttp = createHttp({ baseUrl })
const sharedClient = createClient({ baseUrl, staleTime: '1h' })

const ROUTES: Record<string, (path: string) => Promise<unknown>> = {
  http: (path) => sharedHttp.get(path),
  'client-http': (path) => sharedClient.http.get(path),
  'client-fetch': async (path) => (await sharedClient.http.fetch(baseUrl + path)).json(),
  'client-query': (path) => sharedClient.query(path),
  async smoke() {
    const client = createClient({ baseUrl, retry: false, middleware: MIDDLEWARE['cache-default']! })
    const first = await client.query('/count')
    const write = createMutation(client, {
      request: () => ({ url: '/echo', method: 'POST', body: { a: 1 } }),
      invalidates: ['/count'],
    })
    const written = await write.mutateAsync(undefined)
    const second = await client.query('/count')
    const events = []
    for await (const { data } of streamEvents(client.http, '/events')) events.push(data)
    const missing = await client.query('/missing').catch((error) => error.status)
    await client.reset()
    return { first, written, second, events, missing, afterReset: await client.query('/count') }
  },
  async 'after-reset'(path) {
    const client = createClient({ baseUrl })
    await client.reset()
    return client.query(path)
  },
  warm: (path) =>
    (MIDDLEWARE['cache-only']![0] as ReturnType<typeof httpCache>).warm([baseUrl + path]),
  mode: (path) => sharedHttp.get(path, { cache: path.slice(1) as RequestCache }),
}

let arrivals = 0
let hangUp: (() => void) | undefined

export default {
  async fetch(request: Request): Promise<Response> {
    const { pathname, searchParams } = new URL(request.url)
    const [, name = '', path = ''] = /^\/([^/]+)(.*)/.exec(pathname)!
    if (name === 'arrivals') return Response.json(arrivals)
    if (name === 'hang-up') return Response.json(hangUp?.() ?? null)
    arrivals++
    // Only here, since `dedupe` shares nothing between requests whose headers differ.
    const headers = name === 'cache' ? { 'x-arrival': String(arrivals) } : {}
    const middleware = MIDDLEWARE[name]!
    const work = (
      ROUTES[name]?.(path) ??
      createClient({ baseUrl, retry: false, middleware, headers }).query(path)
    ).catch((error: unknown) => ({
      kind: isRequestError(error) && error.kind,
      message: String(error),
    }))
    if (!searchParams.has('dropped')) return Response.json(await work)
    // Answering before the work has ended makes workerd drop it, as when a caller hangs up.
    await Promise.race([work, new Promise<void>((resolve) => (hangUp = resolve))])
    return Response.json('dropped')
  },
}
