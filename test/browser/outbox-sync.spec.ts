import type { Page } from '@playwright/test'
import { expect, test } from './harness.ts'
import { boot, storedKeys, write } from './outbox-page.ts'
import type { Handler, Site } from './site.ts'
import { SOURCES } from './sources.ts'

test.beforeEach(({ context }) => context.grantPermissions(['background-sync']))

/** Answers the worker's warming of its cache, and leaves the writes to `handle`. */
const writesTo =
  (handle: Handler): Handler =>
  (request, response) =>
    request.method === 'GET' ? 'page' : handle(request, response)

const senders = ({ requests }: Site) =>
  requests.flatMap(({ method, headers }) =>
    method === 'GET' ? [] : (headers['x-sender'] ?? 'page'),
  )

async function withWorker(page: Page): Promise<Page> {
  await page.evaluate(async (url) => {
    await navigator.serviceWorker.register(url, { type: 'module', scope: '/' })
    await navigator.serviceWorker.ready
  }, `${SOURCES}service-worker.ts`)
  return page
}

/** The worker has been woken, and is waiting for the page. */
async function workerWaits(page: Page): Promise<void> {
  const pending = () => page.evaluate(async () => (await navigator.locks.query()).pending?.length)
  await expect.poll(pending).toBeGreaterThan(0)
}

test('the worker sends a write whose tab closed during its first attempt', async ({
  serve,
  open,
}) => {
  const site = await serve(writesTo(({ headers }) => headers['x-sender']))
  const other = await withWorker(await open(site))
  const page = await boot(await open(site), 'outbox')
  await write(page, [1])
  await expect.poll(() => senders(site)).toEqual(['page'])
  await page.close()
  await expect.poll(() => storedKeys(other)).toEqual([])
  expect(senders(site)).toEqual(['page', 'worker'])
})

test('a worker that wakes while the page is sending leaves it its writes', async ({
  serve,
  open,
}) => {
  const site = await serve(
    writesTo(async ({ body }) => {
      if (body === '[1]') await workerWaits(page)
      return 'saved'
    }),
  )
  const page = await boot(await withWorker(await open(site)), 'outbox')
  await page.evaluate(() => Promise.all([[1], [2], [3]].map(outboxApp.save.mutateAsync)))
  expect(senders(site)).toEqual(['page', 'page', 'page'])
})

test('the tag is registered for writes that are found at start-up', async ({ serve, open }) => {
  const site = await serve(writesTo(() => {}))
  const page = await boot(await withWorker(await open(site)))
  await write(page, [1])
  await page.reload()
  await boot(page, 'outbox')
  const tags = () =>
    page.evaluate(async () => Reflect.get(await navigator.serviceWorker.ready, 'sync').getTags())
  await expect.poll(tags).toEqual(['outbox'])
})

test('the worker obeys a Retry-After that the page was given', async ({ serve, open }) => {
  const site = await serve(
    writesTo(async (_, response) => {
      await workerWaits(page)
      response.writeHead(429, { 'retry-after': '3600' }).end()
    }),
  )
  const page = await boot(await withWorker(await open(site)), 'outbox')
  await write(page, [1])
  await expect.poll(() => storedKeys(page)).toHaveLength(2)
  await page.reload()
  const status = await page.evaluate(async () => {
    const { drainOutbox } = await import('@tidewell/core/worker')
    const { indexedDbStorage } = await import('@tidewell/core/storage')
    // It takes the lock after the worker has had its turn.
    return drainOutbox({ storage: indexedDbStorage() }).catch((error) => error.status)
  })
  expect([status, senders(site)]).toEqual([429, ['page']])
})
