// A server makes a client for each request, and all of them share its middleware. Whatever order
// the answers come in, nobody may be given, or sent as, another user.

import { AsyncLocalStorage } from 'node:async_hooks'
import { createClient, createHttp, type HttpOptions, type Middleware } from '@tidewell/core'
import { bearerAuth, dedupe, httpCache, limitConcurrency } from '@tidewell/core/middleware'
import { expect, test, vi } from 'vitest'
import { leakIn, markerOf, markersIn } from './markers.ts'
import { playAll, type Scheduler } from './scheduler.ts'

interface Visitor {
  readonly user: number
  /** Whether their session can be renewed. One who cannot, and has no token, is anonymous. */
  readonly canRefresh: boolean
  token: string | undefined
}

const visiting = new AsyncLocalStorage<Visitor>()
const credential = () => visiting.getStore()!.token

function withCredential(request: Request, name: string, value = credential()): Request {
  const copy = new Request(request)
  if (value) copy.headers.set(name, value)
  return copy
}

/** The API. It marks a user's response as theirs only where nothing else could tell. */
function createApi(scheduler: Scheduler, isLabelled: boolean) {
  const label = scheduler.pick([{ 'cache-control': 'private, max-age=60' }, { vary: 'cookie' }])
  const headers = {
    'cache-control': 'max-age=60',
    ...((isLabelled || scheduler.oneIn(2)) && label),
  }
  return async (request: Request) => {
    const [owner] = markersIn([request.headers, request.url])
    const token = request.headers.get('authorization')
    await scheduler.gate()
    const isRefused = !owner || token?.includes('expired')
    if (isRefused) return Response.json({ owner }, { status: 401 })
    return Response.json({ owner }, { headers: headers as HeadersInit })
  }
}

async function play(scheduler: Scheduler): Promise<string[]> {
  const way = scheduler.pick([
    'token',
    'token',
    'header',
    'own fetch',
    'shared fetch',
    'later',
    'query',
  ])
  const name = scheduler.pick(['cookie', 'x-api-key', 'x-user'])
  const api = createApi(scheduler, way === 'shared fetch' || (way === 'later' && name === 'x-user'))
  vi.stubGlobal('fetch', api)
  const returnsToken = scheduler.oneIn(2)
  const auth = bearerAuth({
    token: async () => (await scheduler.maybeGate(), credential()),
    async refresh() {
      const visitor = visiting.getStore()!
      await scheduler.gate()
      if (!visitor.canRefresh) return null
      return returnsToken ? markerOf(visitor.user) : void (visitor.token = markerOf(visitor.user))
    },
  })
  const shared = [httpCache(), dedupe({ window: '1m' }), limitConcurrency({ max: 2 })]
  const middleware: Middleware[] = [
    ...shared.filter(() => !scheduler.oneIn(3)),
    (request, next) => next(request),
  ]
  if (way === 'token') middleware.splice(scheduler.below(middleware.length), 0, auth)
  if (way === 'later') middleware.push((request, next) => next(withCredential(request, name)))
  if (way === 'query')
    middleware.push((request, next) => next(new Request(`${request.url}?token=${credential()}`)))
  const sharedFetch = (input: Request | string) => api(withCredential(input as Request, name))
  const optionsFor = ({ token }: Visitor): HttpOptions => ({
    baseUrl: 'http://api.test',
    retry: false,
    middleware,
    headers: way === 'header' && token ? { [name === 'x-user' ? 'cookie' : name]: token } : {},
    fetch: {
      'own fetch': (input: Request | string) =>
        api(withCredential(input as Request, name, token ?? '')),
      'shared fetch': sharedFetch,
    }[way],
  })

  const leaks: string[] = []
  const sharesHttp = !/header|own/.test(way) && scheduler.oneIn(3)
  const http = createHttp(optionsFor({ user: 0, canRefresh: false, token: undefined }))
  const visit = async (visitor: Visitor) => {
    const client = createClient(optionsFor(visitor))
    const url = scheduler.pick(['/me', '/me', '/inbox'])
    const answer = sharesHttp ? http.get(url) : client.query(url)
    if (scheduler.oneIn(8)) void scheduler.gate().then(() => client.reset())
    leaks.push(...leakIn('an answer', await answer.catch((error: unknown) => error), visitor.user))
    client.dispose()
  }
  const visitors = [1, 2, 3].map((user) => {
    const token = scheduler.pick([markerOf(user), `${markerOf(user)} expired`, undefined])
    return { user, token, canRefresh: scheduler.oneIn(2) }
  })
  let unfinished = 0
  for (let count = 3 + scheduler.below(5); count; count--) {
    const visitor = scheduler.pick(visitors)
    unfinished++
    void visiting.run(visitor, visit, visitor).then(() => unfinished--)
    if (scheduler.oneIn(2)) await scheduler.step()
  }
  await scheduler.finish(200)
  return unfinished ? [...leaks, `${unfinished} requests hang`] : leaks
}

test("no user of a server is given anything of another's", { timeout: 0 }, async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  expect(await playAll(400, play)).toEqual([])
})
