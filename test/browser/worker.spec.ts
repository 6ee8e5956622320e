import type { Page } from '@playwright/test'
import { expect, test } from './harness.ts'
import { boot, storedKeys, write } from './outbox-page.ts'
import type { Handler } from './site.ts'
import { SOURCES } from './sources.ts'

const FILES: Record<string, [type: string, text: string]> = {
  '/app': [
    'text/html',
    `<!doctype html><link rel="icon" href="data:,"><link rel="stylesheet" href="/assets/app.css">
    <h1>Loading</h1><script type="module" src="/assets/app.js"></script>`,
  ],
  '/about': ['text/html', '<!doctype html><link rel="icon" href="data:,"><h1>About</h1>'],
  '/assets/app.css': ['text/css', 'h1 { color: rgb(0, 0, 255) }'],
  '/assets/app.js': [
    'text/javascript',
    `document.querySelector('h1').textContent = await (await fetch('/api/news')).json()`,
  ],
}

function serveApp(news = () => 'High tide'): Handler {
  return ({ url }, response) => {
    if (url === '/old') return void response.writeHead(302, { location: '/app' }).end()
    if (url === '/api/news') return news()
    const [type, text] = FILES[url] ?? ['text/plain', 'Not found']
    // So that the browser's own cache cannot be what answers offline.
    const headers = { 'content-type': type, 'cache-control': 'no-cache' }
    return void response.writeHead(FILES[url] ? 200 : 404, headers).end(text)
  }
}

async function install(page: Page): Promise<void> {
  await page.evaluate(async (url) => {
    await navigator.serviceWorker.register(url, { type: 'module', scope: '/' })
    await navigator.serviceWorker.ready
  }, `${SOURCES}service-worker.ts`)
}

test('a page loads offline through the worker', async ({ serve, open, context }) => {
  const site = await serve(serveApp())
  const page = await open(site)
  await install(page)
  await page.goto(`${site.url}/about`)
  await page.goto(`${site.url}/app`)
  await expect(page.locator('h1')).toHaveText('High tide')

  site.close()
  await context.setOffline(true)
  // A new worker has only what the old one stored.
  const devtools = await context.newCDPSession(page)
  await devtools.send('ServiceWorker.enable')
  await devtools.send('ServiceWorker.stopAllWorkers')
  for (const visit of [() => page.reload(), () => page.goto(`${site.url}/notes/7`)]) {
    expect((await visit())?.fromServiceWorker()).toBe(true)
    await expect(page.locator('h1')).toHaveText('High tide')
    await expect(page.locator('h1')).toHaveCSS('color', 'rgb(0, 0, 255)')
  }
  // A page that is stored reloads as itself, and not as the fallback.
  await page.goto(`${site.url}/about`)
  await page.reload()
  expect(await page.locator('h1').textContent()).toBe('About')
})

test('a reset removes what scripts fetched, and keeps the app', async ({
  serve,
  open,
  context,
}) => {
  const site = await serve(serveApp())
  const page = await open(site)
  await install(page)
  const app = await context.newPage()
  await app.goto(`${site.url}/app`)
  await expect(app.locator('h1')).toHaveText('High tide')
  await page.evaluate(async () => {
    const { createClient } = await import('@tidewell/core')
    const { persist } = await import('@tidewell/core/offline')
    const { memoryStorage } = await import('@tidewell/core/storage')
    await createClient({ plugins: [persist({ storage: memoryStorage() })] }).reset()
  })

  site.close()
  await context.setOffline(true)
  const news = () => app.evaluate(`fetch('/api/news').then(() => 'stored', () => 'gone')`)
  await expect.poll(news).toBe('gone')
  await app.reload()
  await expect(app.locator('h1')).toHaveCSS('color', 'rgb(0, 0, 255)')
})

test('online, redirects and errors pass, and each route has its strategy', async ({
  serve,
  open,
}) => {
  let news = 'High tide'
  const site = await serve(serveApp(() => news))
  const page = await open(site)
  await install(page)
  await page.goto(`${site.url}/old`)
  expect(page.url()).toBe(`${site.url}/app`)
  await expect(page.locator('h1')).toHaveText('High tide')
  news = 'Low tide'
  await page.reload()
  await expect(page.locator('h1')).toHaveText('Low tide')
  expect(site.requests.filter(({ url }) => url === '/assets/app.js')).toHaveLength(1)
  expect((await page.goto(`${site.url}/missing`))?.status()).toBe(404)
})

for (const pageIs of ['open', 'gone']) {
  test(`Background Sync sends the writes of a page that is ${pageIs}`, async ({
    serve,
    open,
    context,
  }) => {
    let isDown = true
    const saved: string[] = []
    const app = serveApp()
    const site = await serve((request, response) => {
      if (request.method === 'GET') return app(request, response)
      if (isDown || request.headers['x-sender'] !== 'worker') return void response.destroy()
      return saved.push(request.body)
    })
    await context.grantPermissions(['background-sync'])
    const page = await open(site)
    await install(page)
    await boot(page, 'outbox')
    for (const n of [1, 2]) await write(page, [n])
    // The browser fires the tag that the outbox registered, and the worker fails too.
    await expect.poll(() => site.requests.some(({ headers }) => headers['x-sender'])).toBe(true)
    if (pageIs === 'gone') await page.reload()

    isDown = false
    // The browser would try again in some minutes.
    const devtools = await context.newCDPSession(page)
    const registered = new Promise<string>((resolve) =>
      devtools.on('ServiceWorker.workerRegistrationUpdated', ({ registrations }) => {
        const own = registrations.find(({ scopeURL }) => scopeURL.startsWith(site.url))
        if (own) resolve(own.registrationId)
      }),
    )
    await devtools.send('ServiceWorker.enable')
    const sync = { origin: site.url, registrationId: await registered, tag: 'outbox' }
    await devtools.send('ServiceWorker.dispatchSyncEvent', { ...sync, lastChance: false })

    await expect.poll(() => storedKeys(page)).toEqual([])
    expect(saved).toEqual(['[1]', '[2]'])
    if (pageIs === 'open') {
      expect(await page.evaluate(() => Promise.all(outboxApp.answers))).toEqual([1, 2])
    }
  })
}
