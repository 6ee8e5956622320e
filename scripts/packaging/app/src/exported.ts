// Never run. With `declaration` on, the compiler must find a name for the type of each export.

import * as core from '@tidewell/core'
import * as middleware from '@tidewell/core/middleware'
import * as offline from '@tidewell/core/offline'
import * as storage from '@tidewell/core/storage'
import * as worker from '@tidewell/core/worker'
import { mountDevtools } from '@tidewell/devtools'
import { endpoints, everyone, type User } from './endpoints.js'

export const client = core.createClient()
export const http = core.createHttp()
export const api = core.createApi(http, endpoints)
export const response = http.response<User>('/me')
export const settled = core.settle(api.user(7))
export const description = core.describeError(new Error())
export const entries = core.inspect(client)
export const stats = client.stats()
export const dehydrated = core.dehydrate(client)

export const user = core.createQuery(client, endpoints.user(7))
export const team = (ids: number[]) => core.createQueries(client, ids.map(endpoints.user))
export const byKey = core.queryOptions({ key: ['me'], fetcher: () => api.user(7) })
export const users = core.createQueries(client, [endpoints.user(7), endpoints.user(8)])
export const pages = core.createInfiniteQuery(client, everyone)
export const rename = core.createMutation(client, { request: endpoints.rename })
export const chat = core.createStream(client, { url: '/chat', collect: core.toJson<User>() })
export const events = core.streamEvents<User>(http, '/users/changes')
export const collectors = [
  core.toText(),
  core.toList<User>(),
  core.reduce(0, (n) => n + 1),
] as const
export const states = [user.get(), users.get(), pages.get(), rename.get(), chat.get()] as const
export const { refetch } = user
export const { fetchNextPage } = pages
export const { mutate, mutateAsync } = rename
export const { start } = chat

export const cache = middleware.httpCache()
export const cacheStats = cache.stats()
export const saved = cache.export()
export const warmed = cache.warm(['/me'], http)
export const breaker = middleware.circuitBreaker()
export const metrics = middleware.metrics()
export const snapshot = metrics.snapshot()
export const auth = middleware.bearerAuth({ token: () => 'token' })
export const store = storage.indexedDbStorage()
export const outbox = offline.outbox({ storage: store })
export const writes = outbox.writes.get()
export const plugins = [offline.persist({ storage: store }), offline.syncTabs()]
export const router = worker.routeRequests([{ match: '/assets', strategy: 'cache-first' }])
export const unmount = mountDevtools(client)
export const drained = worker.drainOutbox({ storage: store })

// The cache's options are merged into core's, by a path that must survive the build.
export const cached = http.get<User>('/me', { strategy: 'cache-first' })

// @ts-expect-error A type that failed to resolve would allow this.
export const wrong: number | undefined = user.get().data?.name
