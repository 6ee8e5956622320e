import { expect, test, type Page } from '@playwright/test'
import { HOSTILE, startSite } from './site.ts'

let site: Awaited<ReturnType<typeof startSite>>
let logged: string[]

// A failure restarts the worker, which would build the app again for each remaining test.
test.describe.configure({ mode: 'serial' })

test.beforeAll(async () => {
  test.setTimeout(900_000)
  site = await startSite()
})
test.afterAll(() => site?.stop())

test.beforeEach(({ page }) => {
  site.api.calls.length = site.errors.length = 0
  logged = []
  page.on('pageerror', (error) => logged.push(String(error)))
  page.on('console', (message) => {
    const isFault = /error|warning/.test(message.type()) && !message.text().includes('404')
    if (isFault) logged.push(message.text())
  })
})

test.afterEach(() =>
  expect({ browser: logged, server: site.errors }).toEqual({ browser: [], server: [] }),
)

const open = (page: Page, path: string) => page.goto(site.url + path, { waitUntil: 'commit' })

/** Waits until each of these texts is in a hydrated component, and the client has no fetch open. */
async function expectShown(page: Page, ...texts: string[]) {
  await expect(page.locator('p[data-hydrated=true]')).toHaveText(texts)
  await expect(page.locator('output')).toHaveText('0 in flight')
}

test('the build makes pages with `no-store` or `cookies()` dynamic, and reports no failure', () => {
  for (const path of ['no-store', 'no-store-middleware', 'no-store-unawaited', 'cookies']) {
    expect(site.buildLog).toMatch(new RegExp(`ƒ /${path}$`, 'm'))
  }
  expect(site.buildLog).toMatch(/○ \/prerendered$/m)
  expect(site.buildLog).not.toMatch(/reported|unhandled/i)
  expect(site.buildCalls).toEqual(['server /prerendered'])
})

test('an awaited prefetch is in the HTML, and is not fetched again', async ({ page }) => {
  const response = await open(page, '/awaited')
  await expectShown(page, '/awaited for the server')
  expect(await response!.text()).toContain('>/awaited for the server</p>')
  expect(site.api.calls).toEqual(['server /awaited'])
})

const STREAMED = ['/held/plain', '/held/suspense', '/held/pages?page=1']

test('a prefetch that is not awaited streams to each kind of hook', async ({ page }) => {
  site.api.hold()
  await open(page, '/streamed')
  await expect(page.locator('p[data-hydrated=true]')).toHaveText(['loading', 'loading'])
  site.api.release()
  await expectShown(page, ...STREAMED.map((path) => `${path} for the server`))
  expect(site.api.calls.sort()).toEqual(STREAMED.map((path) => `server ${path}`).sort())
})

test('such a prefetch may end before the page hydrates', async ({ page }) => {
  await open(page, '/streamed')
  await expectShown(page, ...STREAMED.map((path) => `${path} for the server`))
  expect(site.api.calls).toHaveLength(3)
})

test('it streams on a navigation too', async ({ page }) => {
  await open(page, '/awaited')
  await expectShown(page, '/awaited for the server')
  site.api.hold()
  await page.getByRole('link').click()
  await expect(page.locator('p[data-hydrated=true]')).toHaveText(['loading', 'loading'])
  site.api.release()
  await expectShown(page, ...STREAMED.map((path) => `${path} for the server`))
  expect(site.api.calls).toHaveLength(4)
})

test('if it fails the browser asks, and the page holds nothing of the failure', async ({
  page,
}) => {
  const response = await open(page, '/streamed-failure')
  await expectShown(page, '/held/refused for the browser')
  expect(await response!.text()).not.toMatch(/SECRET|RequestError/)
  expect(site.api.calls).toEqual(['server /held/refused', 'browser /held/refused'])
  expect(site.errors.splice(0).join('')).toContain('reported: GET /held/refused')
})

test('a Client Component that suspends sends its data as text, under a nonce', async ({ page }) => {
  site.api.hold()
  const response = await open(page, '/suspending')
  await expect(page.locator('p[data-hydrated=true]')).toHaveCount(1)
  site.api.release()
  await expectShown(page, HOSTILE, '/held/client for the server')
  expect(await response!.text()).toMatch(/<script nonce="the-nonce">\(\(self\.tidewell/)
  expect(await page.evaluate('window.isBroken')).toBeUndefined()
  expect(site.api.calls.sort()).toEqual(['server /held/client', 'server /hostile'])
})

for (const path of ['/no-store', '/no-store-middleware', '/no-store-unawaited', '/cookies']) {
  test(`${path} asks the API once for each visit`, async ({ page }) => {
    for (const visits of [1, 2]) {
      await open(page, path)
      await expectShown(page, `${path} for the server`)
      expect(site.api.calls).toEqual(Array(visits).fill(`server ${path}`))
    }
  })
}

test('`notFound()` in a fetcher gives the 404 page, with no retry', async ({ page }) => {
  expect((await open(page, '/gone'))!.status()).toBe(404)
  await expect(page.getByText('This page could not be found')).toBeVisible()
  expect(site.api.calls).toEqual(['server /missing'])
})

test('`redirect()` in a middleware redirects', async ({ page }) => {
  await open(page, '/moved')
  await expectShown(page, '/awaited for the server')
  expect(page.url()).toBe(`${site.url}/awaited`)
})

test('components that get their client from `cache()` send one GET between them', async ({
  page,
}) => {
  await open(page, '/one-client')
  await expect(page.getByRole('heading')).toHaveText(Array(2).fill('/shared for the server'))
  expect(site.api.calls).toEqual(['server /shared'])
})
