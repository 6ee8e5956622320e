import { AsyncLocalStorage } from 'node:async_hooks'
import { createClient, createHttp, createQuery, settle } from '@tidewell/core'
import { dedupe, httpCache, limitConcurrency } from '@tidewell/core/middleware'
import { memoryStorage } from '@tidewell/core/storage'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { cachedSite, FRESH } from '../../../../../../test/support/cached-site.ts'
import { drain, eventually } from '../../../../../../test/support/conditions.ts'
import { serve } from '../../../../../../test/support/server.ts'
import { watch } from '../../../../../../test/support/watch.ts'

const PRIVATE = { 'cache-control': 'private, max-age=60' }
const BY_COOKIE = { ...FRESH, vary: 'Cookie' }

beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}))

/** Answers with whichever user the request names. */
function whoAmI(fields) {
  return serve(({ headers, url }, response) => {
    for (const [name, value] of Object.entries(fields)) response.setHeader(name, value)
    return /ann|bob/.exec(JSON.stringify([headers, url]))?.[0] ?? 'nobody'
  })
}

const session = new AsyncLocalStorage<string>()
const adding = (request, name, user = session.getStore()) => (
  request.headers.set(name, user),
  request
)
const sharedFetch = (request, init) => fetch(adding(request.clone(), 'cookie'), init)
const ownFetch = (user) => ({
  fetch: (request, init) => fetch(adding(request.clone(), 'cookie', user), init),
})
const later = (change) =>
  ((layer) => () => ({ later: [layer] }))((request, next) => next(change(request)))

describe.for([
  ['httpCache', () => httpCache()],
  ['dedupe', () => dedupe({ window: '1m' })],
])('clients that share `%s`', ([, create]) => {
  async function ask(fields, optionsOf, users = ['ann', 'bob', 'ann']) {
    const { url, requests } = await whoAmI(fields)
    const shared = create()
    const answers = []
    for (const user of users) {
      const { later: layers = [], ...options } = optionsOf(user)
      const client = createClient({ baseUrl: url, middleware: [shared, ...layers], ...options })
      answers.push(await session.run(user, () => client.query('/me')))
    }
    return { answers, count: requests.length }
  }

  test.for([
    ['a `fetch` each', { ...PRIVATE, vary: 'Cookie' }, ownFetch],
    ['a `fetch` each, and a server that does not say so', FRESH, ownFetch],
    ['a `fetch` each, in one scope', PRIVATE, (user) => ({ ...ownFetch(user), scope: 'en' })],
    ['one `fetch` that reads async context', BY_COOKIE, () => ({ fetch: sharedFetch })],
    [
      "that and the app's key",
      PRIVATE,
      () => ({ fetch: sharedFetch, headers: { authorization: 'app' } }),
    ],
    ['`fetchOptions`', FRESH, (cookie) => ({ fetchOptions: { headers: { cookie } } })],
    ['a key in a header', FRESH, (user) => ({ headers: { 'x-api-key': user } })],
    ['a later key in a header', FRESH, later((request) => adding(request, 'x-api-key'))],
    [
      'a later key in the URL',
      FRESH,
      later(({ url }) => new Request(`${url}?token=${session.getStore()}`)),
    ],
    ['a later header of any name', PRIVATE, later((request) => adding(request, 'x-user'))],
  ])('are kept apart when they are known by %s', async ([, fields, optionsOf]) => {
    expect((await ask(fields, optionsOf)).answers).toEqual(['ann', 'bob', 'ann'])
  })

  test("do not give a visitor's own response to a user with a key", async () => {
    const optionsOf = (user) => ({ headers: { 'x-api-key': user } })
    expect((await ask(PRIVATE, optionsOf, [undefined, 'ann'])).answers).toEqual(['nobody', 'ann'])
  })

  test('still share what one user is sent', async () => {
    const { count } = await ask(PRIVATE, (cookie) => ({ headers: { cookie } }))
    expect(count).toBe(2)
  })

  test('are kept apart behind one `createHttp` whose `fetch` reads async context', async () => {
    const { url } = await whoAmI(PRIVATE)
    const http = createHttp({ baseUrl: url, middleware: [create()], fetch: sharedFetch })
    const as = (user) => session.run(user, () => http.get('/me'))
    expect([await as('ann'), await as('bob')]).toEqual(['ann', 'bob'])
  })
})

describe('httpCache', () => {
  test('shares a `public` response whatever `fetch` got it', async () => {
    const { defaults } = await cachedSite({ 'cache-control': 'public, max-age=60' })
    const as = (user) => createClient({ ...defaults, ...ownFetch(user) }).query('/news')
    expect([await as('ann'), await as('bob')]).toEqual([1, 1])
  })

  test("says once why it does not store an unknown user's response", async () => {
    const { defaults } = await cachedSite(PRIVATE)
    const { http } = createClient({ ...defaults, ...ownFetch('ann') })
    expect([await http.get('/me'), await http.get('/me')]).toEqual([1, 2])
    expect(vi.mocked(console.warn).mock.calls).toEqual([[expect.stringContaining('`headers`')]])
  })

  test("wipes at a reset every scope that the client has used, and no other's", async () => {
    const storage = memoryStorage()
    const { defaults } = await cachedSite(PRIVATE, { storage })
    const load = (scope) =>
      createClient({ ...defaults, scope, middleware: [httpCache({ storage })] })
    await load('carol').query('/me')
    const client = load()
    await client.query('/me')
    client.setScope('ann')
    await client.reset()
    expect([await load().query('/me'), await load('carol').query('/me')]).toEqual([3, 1])
  })

  test('asks the server for a watched query in a new scope, and offline gives its own record', async () => {
    const { defaults, origin } = await cachedSite()
    const client = createClient({ ...defaults, scope: 'ann' })
    const me = watch(createQuery(client, '/me'))
    const switchTo = async (scope) => {
      client.setScope(scope)
      await eventually(() => !me.get().isFetching)
      return me.get().data
    }
    expect([await switchTo('ann'), await switchTo('bob'), await switchTo('ann')]).toEqual([1, 2, 3])
    origin.state = 'down'
    expect([await switchTo('bob'), await switchTo('carol')]).toEqual([2, undefined])
  })

  test('ends a revalidation in the background at a change of scope', async () => {
    const onUpdate = vi.fn()
    const site = await cachedSite({}, { strategy: 'stale-while-revalidate', onUpdate })
    const client = createClient(site.defaults)
    await client.http.get('/me')
    site.origin.state = 'held'
    await client.http.get('/me')
    const revalidation = await eventually(() => site.requests[1])
    client.setScope('bob')
    await eventually(() => revalidation.isClosed)
    expect(onUpdate).not.toHaveBeenCalled()
  })
})

test("`dedupe` sends a caller's own request if the sender's user changed before it left", async () => {
  const { url, requests } = await serve(({ url: path }) => (path === '/me' ? 'me' : undefined))
  const options = { baseUrl: url, middleware: [dedupe(), limitConcurrency({ max: 1 })] }
  const [sender, joiner] = [createClient(options), createClient(options)]
  const slot = joiner.http.get('/slow')
  const answers = [sender, joiner].map(({ http }) => settle(http.get('/me')))
  const { response } = await eventually(() => requests[0])
  await drain()
  await sender.reset()
  response.end()
  expect(await Promise.all([...answers, slot])).toMatchObject([
    [null, { kind: 'aborted' }],
    ['me', null],
    null,
  ])
})
