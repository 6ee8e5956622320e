import type { OutgoingHttpHeaders } from 'node:http'
import type { Page } from '@playwright/test'
import type { RequestOptions } from '@tidewell/core'
import { expect, test } from './harness.ts'
import type { Handler } from './site.ts'

const FRESH = { 'cache-control': 'max-age=60' }
const ANY_ORIGIN = { 'access-control-allow-origin': '*' }
const LONG_AGO = 'Sat, 01 Jan 2000 00:00:00 GMT'

/** Answers with the request's number, or with a 304 to any condition. */
function numbering(headers: OutgoingHttpHeaders): Handler {
  return ({ number, headers: asked }, response) => {
    const status = asked['if-none-match'] || asked['if-modified-since'] ? 304 : 200
    response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(`${number}`)
  }
}

type Step = RequestOptions | { cookie: string } | 'clear' | 'reset'

/** Takes the steps with a new client and cache on IndexedDB. An error shows as its kind. */
function run(page: Page, steps: Step[]) {
  // As text, since the type of a request's options is too deep for Playwright's.
  return page.evaluate(async (text) => {
    const { createClient } = await import('@tidewell/core')
    const { httpCache } = await import('@tidewell/core/middleware')
    const { indexedDbStorage } = await import('@tidewell/core/storage')
    const cache = httpCache({ storage: indexedDbStorage(), storageTimeout: Infinity })
    const client = createClient({ middleware: [cache], retry: false })
    const answers = []
    for (const step of JSON.parse(text) as Step[]) {
      if (step === 'clear') await cache.clear()
      else if (step === 'reset') await client.reset()
      else if ('cookie' in step) document.cookie = step.cookie
      else answers.push(await client.http.request(step).catch((error) => error.kind))
    }
    return { answers, ...cache.stats() }
  }, JSON.stringify(steps))
}

test('a response outlives a reload and serves offline, until `reset`', async ({ serve, open }) => {
  const page = await open(await serve(numbering({})))
  const request = { url: '/a', strategy: 'network-first' } as const
  await run(page, [request])
  await page.reload()
  await run(page, [])
  await page.context().setOffline(true)
  expect((await run(page, [request, 'reset', request])).answers).toEqual([1, 'network'])
})

test("a 304 from the page's own origin reaches the cache", async ({ serve, open }) => {
  const site = await serve(numbering({ etag: '"v1"' }))
  const outcome = await run(await open(site), [{ url: '/a' }, { url: '/a' }])
  expect(outcome).toMatchObject({ answers: [1, 1], revalidated: 1, errors: 0 })
  expect(site.requests[1]!.headers['if-none-match']).toBe('"v1"')
})

test('another origin is revalidated in every mode with no preflight', async ({ serve, open }) => {
  const exposed = {
    'access-control-expose-headers': 'etag',
    etag: '"v1"',
    'last-modified': LONG_AGO,
  }
  const api = await serve(numbering({ ...ANY_ORIGIN, ...exposed, 'cache-control': 'no-cache' }))
  const modes = [
    'default',
    'default',
    'no-cache',
    'force-cache',
    'only-if-cached',
    'reload',
    'no-store',
  ] as const
  const steps = modes.map((cache) => ({ url: `${api.url}/a`, cache }))
  expect((await run(await open(await serve()), steps)).answers).toEqual([1, 1, 1, 1, 1, 4, 5])
  expect(api.requests.map(({ method, headers }) => [method, headers['if-none-match']])).toEqual([
    ['GET', undefined],
    ['GET', '"v1"'],
    ['GET', '"v1"'],
    ['GET', undefined],
    ['GET', undefined],
  ])
})

test('a resource that has moved to another origin costs no preflight', async ({ serve, open }) => {
  const api = await serve(numbering(ANY_ORIGIN))
  const site = await serve((request, response) =>
    request.number === 1
      ? response.setHeader('etag', '"v1"') && 'here'
      : void response.writeHead(302, { location: `${api.url}/a` }).end(),
  )
  const { answers } = await run(await open(site), [{ url: '/a' }, { url: '/a' }])
  expect([answers[0], api.requests.map(({ method }) => method)]).toEqual(['here', ['GET']])
})

test("the browser's own cache brings back neither another user's response nor a cleared one", async ({
  serve,
  open,
}) => {
  const page = await open(await serve(numbering({ ...FRESH, 'last-modified': LONG_AGO })))
  const as = (authorization: string) => ({ url: '/me', headers: { authorization } })
  const me = { url: '/me' }
  const steps = [as('a'), as('b'), as('a'), { cookie: 'id=c' }, me, { cookie: 'id=d' }, me, me]
  expect((await run(page, [...steps, 'clear', me])).answers).toEqual([1, 2, 1, 3, 4, 4, 5])
})

test('a response that varies by cookies is checked, since some are hidden', async ({
  serve,
  open,
}) => {
  const page = await open(await serve(numbering({ ...FRESH, vary: 'cookie' })))
  expect((await run(page, [{ url: '/me' }, { url: '/me' }])).answers).toEqual([1, 2])
})

test("another origin's hidden `Vary` gives no wrong variant", async ({ serve, open }) => {
  const api = await serve(numbering({ ...FRESH, ...ANY_ORIGIN, vary: 'accept-language' }))
  const steps = ['en', 'de', 'en'].map((language) => ({
    url: `${api.url}/a`,
    headers: { 'accept-language': language },
  }))
  expect(await run(await open(await serve()), steps)).toMatchObject({ answers: [1, 2, 1], hits: 1 })
})
