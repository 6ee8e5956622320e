import type { ServerResponse } from 'node:http'
import { rowOf, showTab } from './devtools-page.ts'
import { expect, test } from './harness.ts'

test('10,000 entries take a screenful of rows, and each can be reached', async ({
  serve,
  open,
}) => {
  const page = await open(await serve())
  await page.evaluate(async () => {
    const { createClient } = await import('@tidewell/core')
    const { mountDevtools } = await import('@tidewell/devtools')
    globalThis.inspected = createClient()
    for (let id = 0; id < 10_000; id++) inspected.setData(`/items/${id}`, { id })
    mountDevtools(inspected, { open: true })
  })
  const grid = page.getByRole('grid')
  await expect(grid).toHaveAttribute('aria-rowcount', '10001')
  await grid.press('End')
  await expect(rowOf(page, '/items/9999')).toBeInViewport({ ratio: 0.9 })
  expect(await page.getByRole('row').count()).toBeLessThan(30)

  await grid.evaluate((element) => (element.scrollTop = 5000 * 28))
  await expect(rowOf(page, '/items/5000')).toBeInViewport({ ratio: 0.9 })

  // The place is kept while rows above it go, and through a visit to another tab.
  await page.evaluate(() => inspected.remove({ predicate: ({ url }) => url!.length < 10 }))
  await expect(grid).toHaveAttribute('aria-rowcount', '9901')
  await showTab(page, 'Requests')
  await showTab(page, 'Entries')
  await expect(rowOf(page, '/items/5000')).toBeInViewport({ ratio: 0.9 })

  await page.getByRole('searchbox').fill('items/777')
  await expect(page.getByRole('status')).toHaveText('11 of 9,900')
  await expect(rowOf(page, '/items/777')).toBeInViewport()
})

test('a fast stream is followed at its end, unless the reader has scrolled away', async ({
  serve,
  open,
}) => {
  let feed: ServerResponse | undefined
  let sent = 0
  const send = (count: number) =>
    feed!.write(Array.from({ length: count }, () => `data: {"n":${++sent}}\n\n`).join(''))
  const site = await serve((_, response) => {
    feed = response.writeHead(200, { 'content-type': 'text/event-stream' })
    send(50_000)
  })
  const page = await open(site)
  await page.evaluate(async () => {
    const { createClient, createStream } = await import('@tidewell/core')
    const { mountDevtools } = await import('@tidewell/devtools')
    const client = createClient()
    mountDevtools(client, { open: true })
    createStream(client, '/feed').listen(() => {})
  })
  await showTab(page, 'Streams')
  const grid = page.getByRole('grid')
  await expect(rowOf(page, 'n: 50000 ')).toBeInViewport()
  await expect(grid).toHaveAttribute('aria-rowcount', '1001')

  await showTab(page, 'Requests')
  send(100)
  await expect(rowOf(page, '50,100 events')).toBeVisible()
  await showTab(page, 'Streams')
  await expect(rowOf(page, 'n: 50100 ')).toBeInViewport()

  await grid.evaluate((element) => (element.scrollTop = 500 * 28))
  const reading = rowOf(page, 'n: 49601 ')
  await expect(reading).toHaveAttribute('aria-rowindex', '502')
  send(200)
  await expect(reading).toHaveAttribute('aria-rowindex', '302')
  await expect(reading).toBeInViewport({ ratio: 0.9 })
})
