import type { OutgoingHttpHeaders } from 'node:http'
import { expect, test } from './harness.ts'
import type { Handler } from './site.ts'

const PRIVATE = { 'cache-control': 'private, max-age=60' }
const DATED = { 'last-modified': 'Sat, 01 Jan 2000 00:00:00 GMT' }

/** `/login/NAME` sets an HttpOnly cookie. The rest names the user, or confirms any date. */
function whoAmI(fields: OutgoingHttpHeaders): Handler {
  return ({ url, headers }, response) => {
    response.setHeader('access-control-allow-origin', headers.origin ?? '*')
    response.setHeader('access-control-allow-credentials', 'true')
    if (url.startsWith('/login/'))
      return void response.setHeader('set-cookie', `id=${url.slice(7)}; HttpOnly; Path=/`).end()
    response.writeHead(headers['if-modified-since'] ? 304 : 200, fields)
    return void response.end(headers.authorization ?? headers.cookie?.slice(3))
  }
}

for (const change of ['reset', 'setScope'] as const) {
  test(`after ${change}, the browser's cache gives nobody the last user's response`, async ({
    serve,
    open,
  }) => {
    const site = await serve(whoAmI({ ...PRIVATE, ...DATED }))
    const answers = await (
      await open(site)
    ).evaluate(async (how) => {
      const { createClient, createQuery } = await import('@tidewell/core')
      let authorization = 'ann'
      const client = createClient({ headers: () => ({ authorization }), staleTime: 0 })
      createQuery(client, '/watched').listen(() => {})
      const load = () =>
        Promise.all([client.query('/inbox'), client.query('/watched'), client.http.get('/direct')])
      const before = await load()
      authorization = 'bob'
      await (how === 'reset' ? client.reset() : client.setScope('bob'))
      return [before, await load(), await load()]
    }, change)
    expect(answers).toEqual(['ann', 'bob', 'bob'].map((user) => [user, user, user]))
    // From then on the browser's cache serves the new user.
    expect(site.requests).toHaveLength(6)
  })
}

test('a reset wipes what was cached before the scope was set', async ({ serve, open }) => {
  const page = await open(await serve(whoAmI({ ...PRIVATE, ...DATED })))
  const visit = (user: string) =>
    page.evaluate(async (name) => {
      const { createClient } = await import('@tidewell/core')
      const { httpCache } = await import('@tidewell/core/middleware')
      const { indexedDbStorage } = await import('@tidewell/core/storage')
      await fetch(`/login/${name}`)
      const client = createClient({ middleware: [httpCache({ storage: indexedDbStorage() })] })
      const me = await client.query<string>('/me')
      client.setScope(me)
      await client.reset()
      return me
    }, user)
  expect(await visit('ann')).toBe('ann')
  await page.reload()
  expect(await visit('bob')).toBe('bob')
})

test('a scope is served its own records offline', async ({ serve, open, context }) => {
  const page = await open(await serve(whoAmI(PRIVATE)))
  const client = await page.evaluateHandle(async () => {
    const { createClient } = await import('@tidewell/core')
    const { httpCache } = await import('@tidewell/core/middleware')
    const made = createClient({ middleware: [httpCache()], scope: 'ann', retry: false })
    await fetch('/login/ann')
    await made.query('/me')
    return made
  })
  await context.setOffline(true)
  const as = (scope: string) =>
    client.evaluate((own, name) => {
      own.setScope(name)
      return own.query('/me').catch((error) => error.kind)
    }, scope)
  expect([await as('bob'), await as('ann')]).toEqual(['network', 'ann'])
})

for (const origin of ['own', 'another']) {
  test(`a response of the page's ${origin} origin that varies by a hidden cookie is checked`, async ({
    serve,
    open,
  }) => {
    const api = await serve(whoAmI({ ...PRIVATE, ...DATED, vary: 'Cookie' }))
    const page = await open(origin === 'own' ? api : await serve())
    const answers = await page.evaluate(async (baseUrl) => {
      const { createHttp } = await import('@tidewell/core')
      const { httpCache } = await import('@tidewell/core/middleware')
      const http = createHttp({ baseUrl, credentials: 'include', middleware: [httpCache()] })
      const as = (name: string) => http.post(`/login/${name}`).then(() => http.get('/me'))
      return [await as('ann'), await as('bob')]
    }, api.url)
    expect(answers).toEqual(['ann', 'bob'])
  })
}

test('a logout aborts a refresh that uses plain `fetch`', async ({ serve, open }) => {
  const site = await serve(({ url }, response) => {
    if (url !== '/refresh') response.writeHead(401).end()
  })
  const page = await open(site)
  const client = await page.evaluateHandle(async () => {
    const { createClient } = await import('@tidewell/core')
    const { bearerAuth } = await import('@tidewell/core/middleware')
    const auth = bearerAuth({
      token: 'old',
      refresh: ({ signal }) => fetch('/refresh', { signal }),
    })
    const made = createClient({ middleware: [auth] })
    made.query('/me').catch(() => {})
    return made
  })
  await expect.poll(() => site.requests[1]?.url).toBe('/refresh')
  await client.evaluate((own) => own.reset())
  await expect.poll(() => site.requests[1]!.isClosed).toBe(true)
})
