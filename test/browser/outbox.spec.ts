import type { ServerResponse } from 'node:http'
import type { Received } from '../support/server.ts'
import { expect, test } from './harness.ts'
import { boot, queued, reload, storedKeys, write } from './outbox-page.ts'

const keyOf = ({ headers }: Received) => String(headers['idempotency-key'])

/** An API that can be out of reach while the pages and their code still load. */
function createApi() {
  const api = {
    isDown: false,
    received: [] as Received[],
    bodies: () => api.received.map(({ body }) => JSON.parse(body) as unknown),
    handle: (request: Received, response: ServerResponse) => {
      if (api.isDown) return void response.destroy()
      api.received.push(request)
      return { number: api.received.length }
    },
  }
  return api
}

test('a write in flight as the app closes is sent again with its key', async ({ serve, open }) => {
  const site = await serve(({ number }) => (number > 1 ? 'saved' : undefined))
  const page = await boot(await open(site))
  await write(page, { n: 1 })
  await expect.poll(() => site.requests.length).toBe(1)
  await page.close()

  const next = await boot(await open(site))
  await expect.poll(() => storedKeys(next)).toEqual([])
  expect(site.requests.map(({ body }) => body)).toEqual(['{"n":1}', '{"n":1}'])
  expect(keyOf(site.requests[1]!)).toBe(keyOf(site.requests[0]!))
})

test('two writes, three offline reloads and two tabs make two sends, in order', async ({
  serve,
  open,
}) => {
  const api = createApi()
  api.isDown = true
  const site = await serve(api.handle)
  const [a, b] = [await boot(await open(site)), await boot(await open(site))]
  await write(a, [1])
  await write(b, [2])
  for (const page of [a, b, a]) await reload(page)
  for (const page of [a, b]) await expect.poll(() => queued(page)).toEqual([[1], [2]])
  api.isDown = false
  for (const page of [a, b]) await expect.poll(() => queued(page)).toEqual([])
  expect(api.bodies()).toEqual([[1], [2]])
})

test('focus and online together make one drain', async ({ serve, open, context }) => {
  const api = createApi()
  const page = await boot(await open(await serve(api.handle)))
  await page.evaluate(() => addEventListener('online', () => dispatchEvent(new Event('focus'))))
  await context.setOffline(true)
  await page.evaluate(() => {
    // Only the events can end this backoff.
    const retry = { delay: '1d', maxDelay: '1d' } as const
    const request = (body: unknown) => ({ url: '/notes', method: 'POST', body, retry })
    outboxApp.save.setOptions({ request, durable: true })
  })
  for (const n of [1, 2]) await write(page, [n])
  await page.waitForFunction(() => outboxApp.queue.writes.get()[0]?.failureCount)
  expect(await page.evaluate(() => outboxApp.save.get().isQueued)).toBe(true)
  await context.setOffline(false)
  await page.evaluate(() => Promise.all(outboxApp.answers))
  expect(api.bodies()).toEqual([[1], [2]])
})

test('a caller gets the answer that another tab was given', async ({ serve, open }) => {
  const api = createApi()
  const site = await serve(api.handle)
  const [a, b] = [await boot(await open(site)), await boot(await open(site))]
  await a.route('**/api/**', (route) => route.abort())
  await write(a, [1])
  expect(await a.evaluate(() => outboxApp.answers[0])).toEqual({ number: 1 })
  expect([api.bodies(), await storedKeys(b)]).toEqual([[[1]], []])
})

test('tabs that write at once send one at a time', async ({ serve, open }) => {
  const overlaps: string[] = []
  const site = await serve(async ({ body }) => {
    if (site.requests.at(-2)?.response.writableEnded === false) overlaps.push(body)
    // A round trip to each tab, in which the other would send if it could.
    await Promise.all(tabs.map(queued))
    return JSON.parse(body)
  })
  const tabs = [await boot(await open(site)), await boot(await open(site))]
  const inputs = tabs.map((_, tab) => Array.from({ length: 20 }, (__, n) => ({ tab, n })))
  const send = (all: unknown[]) => Promise.all(all.map(outboxApp.save.mutateAsync))
  expect(await Promise.all(tabs.map((page, tab) => page.evaluate(send, inputs[tab]!)))).toEqual(
    inputs,
  )
  expect([site.requests.length, overlaps]).toEqual([40, []])
})

test("one tab's reset wipes the writes of another", async ({ serve, open }) => {
  const site = await serve((_, response) => void response.destroy())
  const [a, b] = [await boot(await open(site)), await boot(await open(site))]
  await write(a, [1])
  await b.evaluate(() => outboxApp.client.reset())
  expect(await a.evaluate(() => outboxApp.answers[0])).toContain('wiped')
  expect([await queued(a), await storedKeys(a)]).toEqual([[], []])
})

test('a form with a file outlives the page', async ({ serve, open }) => {
  const api = createApi()
  api.isDown = true
  const page = await boot(await open(await serve(api.handle)))
  await page.evaluate(() => {
    const form = new FormData()
    form.append('photo', new File([new Uint8Array([0, 255])], 'quay.png', { type: 'image/png' }))
    return outboxApp.write(form)
  })
  await page.reload()
  api.isDown = false
  await boot(page)
  await expect.poll(() => storedKeys(page)).toEqual([])
  const { bytes, headers } = api.received.at(-1)!
  const init = { headers: { 'content-type': headers['content-type']! } }
  const photo = (await new Response(new Uint8Array(bytes), init).formData()).get('photo') as File
  expect([photo.name, photo.type]).toEqual(['quay.png', 'image/png'])
  expect([...new Uint8Array(await photo.arrayBuffer())]).toEqual([0, 255])
})

test('200 writes survive reloads, closed tabs and offline spells, in order', async ({
  serve,
  open,
  context,
}) => {
  test.slow()
  const seed = Number(process.env.SEED ?? 7)
  const [choose, chance] = [seeded(seed), seeded(seed + 1)]
  const applied = new Map<string, unknown>()
  let isDown = false
  const site = await serve((request, response) => {
    if (isDown) return void response.destroy()
    if (chance() < 0.03) return void response.writeHead(503).end()
    if (!applied.has(keyOf(request))) applied.set(keyOf(request), JSON.parse(request.body))
    // The worst case: the write is applied, and its answer is lost.
    return chance() < 0.05 ? void response.destroy() : 'saved'
  })
  const start = async () => boot(await open(site))
  const tabs = [await start(), await start(), await start()]
  const made: { tab: number; n: number }[] = []
  const counts = { reloads: 0, closes: 0, outages: 0 }

  while (made.length < 200) {
    const tab = Math.floor(choose() * tabs.length)
    const page = tabs[tab]!
    made.push({ tab, n: made.length })
    await write(page, made.at(-1))
    const roll = choose()
    if (roll < 0.12) {
      // The code has to load, so from here the outage is the API's alone.
      await context.setOffline(false)
      expect(await page.evaluate(() => outboxApp.problems)).toEqual([])
      if (roll < 0.04) await page.close()
      tabs[tab] = await (roll < 0.04 ? start() : reload(page))
      counts[roll < 0.04 ? 'closes' : 'reloads']++
    } else if (roll < 0.2) {
      isDown = !isDown
      if (isDown) counts.outages++
      await context.setOffline(isDown)
    }
  }
  isDown = false
  await context.setOffline(false)
  await expect.poll(() => storedKeys(tabs[0]!), { timeout: 120_000 }).toEqual([])

  // Each write was stored before the next was made, so the order holds even across tabs.
  expect([...applied.values()]).toEqual(made)
  expect(Math.min(...Object.values(counts))).toBeGreaterThan(2)
  for (const page of tabs) {
    const answers = await page.evaluate(() => Promise.all(outboxApp.answers))
    expect(answers.filter((answer) => answer !== 'saved')).toEqual([])
  }
})

/** Numbers from 0 to 1, by a linear congruential generator. */
function seeded(seed: number): () => number {
  let state = seed
  return () => (state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0) / 2 ** 32
}
