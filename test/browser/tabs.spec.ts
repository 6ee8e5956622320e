import type { Page } from '@playwright/test'
import type { Client } from '@tidewell/core'
import { expect, test } from './harness.ts'
import type { Site } from './site.ts'

declare const client: Client
declare const handle: { get(): { data: unknown; status: string } }

async function openTabs(open: (site: Site) => Promise<Page>, site: Site, count: number) {
  const tabs: Page[] = []
  while (tabs.length < count) {
    const page = await open(site)
    await page.evaluate(async (tab) => {
      const { createClient } = await import('@tidewell/core')
      const { persist, syncTabs } = await import('@tidewell/core/offline')
      const { indexedDbStorage } = await import('@tidewell/core/storage')
      const storage = indexedDbStorage()
      const plugins = [persist({ storage, timeout: Infinity }), syncTabs()]
      const options = { staleTime: Infinity, headers: { tab }, plugins }
      Object.assign(window, { storage, client: createClient(options) })
    }, String(tabs.length))
    tabs.push(page)
  }
  return tabs as [Page, Page, ...Page[]]
}

function mount(
  page: Page,
  kind: 'query' | 'stream',
  options: { url: string; refetchInterval?: number },
) {
  return page.evaluate(
    async ([isQuery, own]) => {
      const { createQuery, createStream, toText } = await import('@tidewell/core')
      const made = isQuery
        ? createQuery(client, own)
        : createStream(client, { url: own.url, collect: toText() })
      made.subscribe(() => {})
      Object.assign(window, { handle: made })
    },
    [kind === 'query', options] as const,
  )
}

const dataOf = (page: Page) => page.evaluate(() => handle.get().data)

async function expectEverywhere(tabs: Page[], data: unknown) {
  for (const tab of tabs) await expect.poll(() => dataOf(tab)).toBe(data)
}

/** Each stops a page's scripts, and gives the way to start them again. A paused page is not told. */
const STOPS = {
  async freezes(page: Page) {
    const session = await page.context().newCDPSession(page)
    // Under Playwright, `Page.setWebLifecycleState` freezes nothing.
    await page.evaluate(() => document.dispatchEvent(new Event('freeze')))
    await session.send('Debugger.enable')
    await session.send('Debugger.pause')
    return async () => {
      await session.send('Debugger.disable')
      await page.evaluate(() => document.dispatchEvent(new Event('resume')))
    }
  },
  async hangs(page: Page) {
    const session = await page.context().newCDPSession(page)
    await session.send('Debugger.enable')
    await session.send('Debugger.pause')
    return () => session.send('Debugger.disable')
  },
}

/** A feed of the digits so far, which resumes after `Last-Event-ID`. */
function digitFeed() {
  let count = 0
  const write = (request: Site['requests'][number], id: number) =>
    request.response.write(`id: ${id}\ndata: ${id}\n\n`)
  const live = (site: Site) =>
    site.requests.filter(({ url, isClosed }) => url === '/feed' && !isClosed)
  return {
    live,
    handler: (request: Site['requests'][number]) => {
      if (request.url !== '/feed') return 'plain'
      request.response.writeHead(200, { 'content-type': 'text/event-stream' }).flushHeaders()
      for (let id = Number(request.headers['last-event-id'] ?? 0) + 1; id <= count; id++)
        write(request, id)
      return undefined
    },
    emit(site: Site) {
      count++
      for (const request of live(site)) write(request, count)
    },
  }
}

test('a tab takes what another has loaded, and keeps it when that one collects it', async ({
  serve,
  open,
}) => {
  const site = await serve(({ number }) => number)
  const [a] = await openTabs(open, site, 1)
  await a.evaluate(() => client.query({ url: '/user', gcTime: 1000 }))
  await expect.poll(() => a.evaluate('storage.keys()')).toHaveLength(1)
  const [b] = await openTabs(open, site, 1)
  await mount(b, 'query', { url: '/user' })
  await expectEverywhere([b], 1)
  await expect.poll(() => a.evaluate(() => client.stats().entries)).toBe(0)
  expect(await dataOf(b)).toBe(1)
  expect(site.requests).toHaveLength(1)
})

test('data, an invalidation and a logout reach the other tab', async ({ serve, open }) => {
  const site = await serve(({ number }) => number)
  const [a, b] = await openTabs(open, site, 2)
  await mount(b, 'query', { url: '/user' })
  await expect.poll(() => a.evaluate(() => client.getData('/user'))).toBe(1)
  await a.evaluate(() => client.setData('/user', 'edited'))
  await expectEverywhere([b], 'edited')
  await a.evaluate(() => client.invalidate('/user'))
  await expectEverywhere([b], 2)
  await a.evaluate(() => client.reset({ refetch: false }))
  await expectEverywhere([b], undefined)
  await expect.poll(() => b.evaluate('storage.keys()')).toEqual([])
  expect(site.requests).toHaveLength(2)
})

test('one tab polls for all, and another takes over when it closes', async ({ serve, open }) => {
  const site = await serve(({ number }) => number)
  const tabs = await openTabs(open, site, 3)
  for (const tab of tabs) await mount(tab, 'query', { url: '/price', refetchInterval: 1000 })
  const lastPollers = () => site.requests.slice(-4).map(({ headers }) => Number(headers.tab))
  const leaderOf = async () => {
    const from = site.requests.length
    await expect.poll(() => site.requests.length >= from + 4 && new Set(lastPollers()).size).toBe(1)
    return tabs[lastPollers()[0]!]!
  }
  const first = await leaderOf()
  await first.close()
  expect(await leaderOf()).not.toBe(first)
  const { length } = site.requests
  for (const tab of tabs.filter((each) => each !== first))
    await expect.poll(() => dataOf(tab)).toBeGreaterThanOrEqual(length)
})

test('seven tabs hold one stream, and another takes over when the leader closes', async ({
  serve,
  open,
}) => {
  const feed = digitFeed()
  const site = await serve(feed.handler)
  const tabs = await openTabs(open, site, 7)
  feed.emit(site)
  for (const tab of tabs) await mount(tab, 'stream', { url: '/feed' })
  feed.emit(site)
  await expectEverywhere(tabs, '12')
  expect(site.requests).toHaveLength(1)

  const [leader] = tabs.splice(Number(site.requests[0]!.headers.tab), 1)
  await leader!.close()
  feed.emit(site)
  await expectEverywhere(tabs, '123')
  expect(site.requests.map(({ headers }) => headers['last-event-id'])).toEqual([undefined, '2'])
  // Six streams would have used up the connections of HTTP/1.1.
  expect(await tabs[0].evaluate(() => client.query('/other'))).toBe('plain')
})

for (const [how, stop] of Object.entries(STOPS)) {
  test(`a leader that ${how} is replaced, and catches up as a follower`, async ({
    serve,
    open,
  }) => {
    const feed = digitFeed()
    const site = await serve(feed.handler)
    const tabs = await openTabs(open, site, 4)
    for (const tab of tabs) await mount(tab, 'stream', { url: '/feed' })
    feed.emit(site)
    await expectEverywhere(tabs, '1')

    const leader = tabs[Number(site.requests[0]!.headers.tab)]!
    const wake = await stop(leader)
    feed.emit(site)
    await expectEverywhere(
      tabs.filter((tab) => tab !== leader),
      '12',
    )
    await wake()
    feed.emit(site)
    await expectEverywhere(tabs, '123')
    await expect.poll(() => feed.live(site).length).toBe(1)
    expect(site.requests).toHaveLength(2)
  })
}
