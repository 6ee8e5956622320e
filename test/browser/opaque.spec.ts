import { detail } from '../support/build.ts'
import { expect, test } from './harness.ts'

test('a no-cors request gives null, through middleware and the outbox too', async ({
  serve,
  open,
}) => {
  const other = await serve(() => ({ hidden: true }))
  const page = await open(await serve())
  const results = await page.evaluate(async (baseUrl) => {
    const { createClient, createHttp, createMutation } = await import('@tidewell/core')
    const { circuitBreaker, dedupe, httpCache, limitConcurrency } =
      await import('@tidewell/core/middleware')
    const { outbox } = await import('@tidewell/core/offline')
    const { memoryStorage } = await import('@tidewell/core/storage')
    const defaults = { baseUrl, mode: 'no-cors' } as const
    const queue = outbox({ storage: memoryStorage() })
    const client = createClient({
      ...defaults,
      middleware: [
        httpCache({ storage: memoryStorage() }),
        dedupe(),
        circuitBreaker(),
        limitConcurrency({ max: 1 }),
      ],
      plugins: [queue],
    })
    const request = (body: string) => ({ url: '/durable', method: 'POST', body })
    let loaded = 0
    const answers = [
      await createHttp(defaults).post('/plain', 'abc', {
        onUploadProgress: (progress) => (loaded = progress.loaded),
      }),
      await client.http.post('/wrapped', 'abc'),
      ...(await Promise.all([client.http.get('/read'), client.http.get('/read')])),
      await client.query('/query'),
      await createMutation(client, { request, durable: true }).mutateAsync('abc'),
    ]
    return { answers, loaded, queued: queue.writes.get().length }
  }, other.url)
  expect(results).toEqual({ answers: Array(6).fill(null), loaded: 3, queued: 0 })
  const posts = other.requests.filter(({ method }) => method === 'POST')
  expect(posts.map(({ url, body }) => `${url} ${body}`)).toEqual([
    '/plain abc',
    '/wrapped abc',
    '/durable abc',
  ])
})

test('a hidden redirect and a no-cors stream fail, naming the option', async ({ serve, open }) => {
  const other = await serve(() => 1)
  const site = await serve((_, response) => void response.writeHead(302, { location: '/' }).end())
  const page = await open(site)
  const errors = await page.evaluate(async (url) => {
    const { createHttp, settle, streamEvents } = await import('@tidewell/core')
    const http = createHttp()
    const outcomes = [
      await settle(http.post('/moved', 'abc', { redirect: 'manual' })),
      await settle(streamEvents(http, { url: `${url}/feed`, mode: 'no-cors' }).next()),
    ]
    return outcomes.map(([, error]) => [error?.kind, error?.status, error?.message])
  }, other.url)
  expect(errors).toEqual([
    ['http', 0, expect.stringContaining(detail("`redirect: 'manual'`", 'opaqueredirect'))],
    ['http', 0, expect.stringContaining(detail("`mode: 'no-cors'`", 'opaque'))],
  ])
})
