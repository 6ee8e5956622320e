import type { Page } from '@playwright/test'
import type { Client } from '@tidewell/core'
import { expect, test } from './harness.ts'
import { SOURCES } from './sources.ts'

declare const client: Client

type BackEnd = 'indexedDb' | 'local'

async function boot(page: Page, backEnd: BackEnd = 'indexedDb') {
  await page.evaluate(async (kind) => {
    const { createClient } = await import('@tidewell/core')
    const { persist } = await import('@tidewell/core/offline')
    const { indexedDbStorage, webStorage } = await import('@tidewell/core/storage')
    const storage = kind === 'local' ? webStorage(localStorage) : indexedDbStorage()
    const plugins = [persist({ storage, timeout: Infinity })]
    Object.assign(window, { storage, client: createClient({ staleTime: '1h', plugins }) })
  }, backEnd)
}

const countKeys = (page: Page) =>
  page.evaluate<number>('(async () => (await storage.keys()).length)()')

/** Runs `script`, and reloads in the same task. */
async function reloadAfter(page: Page, script: string, backEnd: BackEnd) {
  await Promise.all([page.waitForEvent('load'), page.evaluate(`${script}; location.reload()`)])
  await boot(page, backEnd)
}

for (const backEnd of ['indexedDb', 'local'] as const) {
  test(`${backEnd}: what is set just before a reload needs no request after it`, async ({
    serve,
    open,
  }) => {
    const site = await serve(({ number }) => number)
    const page = await open(site)
    await boot(page, backEnd)
    await page.evaluate(() => client.query('/note'))
    for (let round = 0; round < 5; round++) {
      await reloadAfter(page, `client.setData('/note', 'round ${round}')`, backEnd)
      expect(await page.evaluate(() => client.query('/note'))).toBe(`round ${round}`)
    }
    expect(site.requests).toHaveLength(1)
  })

  test(`${backEnd}: what is removed just before a reload does not come back`, async ({
    serve,
    open,
  }) => {
    const site = await serve(({ number }) => number)
    const page = await open(site)
    await boot(page, backEnd)
    const removals = [
      `client.remove('/users')`,
      `client.remove({ url: '/users/7' })`,
      'client.reset()',
    ]
    let number = 1
    await page.evaluate(() => client.query('/users/7'))
    for (const removal of removals) {
      for (const isInMemory of [true, false]) {
        await expect.poll(() => countKeys(page)).toBe(1)
        await reloadAfter(page, '', backEnd)
        if (isInMemory) expect(await page.evaluate(() => client.query('/users/7'))).toBe(number)
        await reloadAfter(page, removal, backEnd)
        expect(await page.evaluate(() => client.query('/users/7'))).toBe(++number)
      }
    }
  })
}

test('a full localStorage loses old entries, and keeps queued writes', async ({ serve, open }) => {
  const page = await open(await serve(() => 'x'.repeat(900_000)))
  await boot(page, 'local')
  await page.evaluate(`
    storage.set('outbox:1', 'queued')
    window.warnings = []
    client.on((event) => event.type === 'warning' && warnings.push(event.error.cause.name))`)
  for (let id = 0; id < 8; id++) {
    const length = await page.evaluate(
      async (url) => (await client.query<string>(url)).length,
      `/big/${id}`,
    )
    expect(length).toBe(900_000)
    const urls = () => page.evaluate('storage.keys().map((key) => storage.get(key).url)')
    await expect.poll(urls).toContain(`/big/${id}`)
  }
  const kept = await page.evaluate(
    'storage.keys().map((key) => storage.get(key).url ?? key).sort()',
  )
  expect(kept).toEqual(['/big/3', '/big/4', '/big/5', '/big/6', '/big/7', 'outbox:1'])
  expect(await page.evaluate('warnings')).toEqual(Array(3).fill('QuotaExceededError'))
})

test('an entry restored before its spinner hydrates causes no hydration error', async ({
  serve,
  open,
}) => {
  const site = await serve(() => 'Ada')
  const page = await open(site)
  await boot(page)
  await page.evaluate(() => client.query('/name'))
  await reloadAfter(page, '', 'indexedDb')
  const errors = await page.evaluate(
    async (modules) => {
      const [react, dom] = await Promise.all(
        modules.map(async (url) => (await import(url)).default),
      )
      const { TidewellProvider, useQuery } = await import('@tidewell/react')
      const Name = () => react.createElement('p', null, useQuery('/name').data ?? 'Loading')
      const root = document.body.appendChild(document.createElement('main'))
      root.innerHTML = '<p>Loading</p>'
      await client.query('/name')

      const caught: string[] = []
      const app = react.createElement(TidewellProvider, { client }, react.createElement(Name))
      await new Promise((resolve) => {
        new MutationObserver(resolve).observe(root, {
          subtree: true,
          childList: true,
          characterData: true,
        })
        dom.hydrateRoot(root, app, {
          onRecoverableError: (error: Error) => caught.push(error.message),
        })
      })
      return caught
    },
    ['react', 'react-dom/client'].map((name) => `${SOURCES}@id/${name}`),
  )
  await expect(page.locator('main')).toHaveText('Ada')
  expect(errors).toEqual([])
  expect(site.requests).toHaveLength(1)
})

test('a record that a closing page could not replace is shown as stale', async ({
  serve,
  open,
}) => {
  const site = await serve(({ number }) => number)
  const page = await open(site)
  await boot(page)
  await page.evaluate(() => client.query('/note'))
  await expect.poll(() => countKeys(page)).toBe(1)
  await reloadAfter(
    page,
    `storage.set = () => new Promise(() => {}); client.setData('/note', 'lost')`,
    'indexedDb',
  )
  expect(await page.evaluate(() => client.query('/note'))).toBe(2)
  await expect.poll(() => page.evaluate(() => localStorage.length)).toBe(0)
})
