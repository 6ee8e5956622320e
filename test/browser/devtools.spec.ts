import type { Page } from '@playwright/test'
import axe from 'axe-core'
import { harbourApi, mountBusyClient, rowOf, showTab } from './devtools-page.ts'
import { expect, test } from './harness.ts'
import { BLANK_PAGE } from './sources.ts'

/** Each tab, and a row that `mountBusyClient` leaves in it. */
const TOUR = [
  ['Entries', '/harbours/7'],
  ['Requests', '/buoy'],
  ['Streams', 'wave'],
  ['Writes', '/todos/1'],
  ['Patches', '/todos'],
  ['Outbox', '/notes'],
] as const

async function tour(page: Page, atEachStop: () => Promise<void>): Promise<void> {
  for (const [tab, row] of TOUR) {
    await showTab(page, tab)
    await rowOf(page, row).click()
    await expect(page.getByRole('heading')).toBeVisible()
    await atEachStop()
  }
}

const panelOf = (page: Page) => page.getByRole('region', { name: 'Tidewell devtools' })

test('everything can be done by keyboard', async ({ serve, open }) => {
  const site = await serve(harbourApi())
  const page = await open(site)
  await mountBusyClient(page)
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key)
  }
  const active = async (role: 'grid' | 'tree') =>
    page.locator(`#${await page.getByRole(role).getAttribute('aria-activedescendant')}`)

  await press('Tab', 'Enter', 'ArrowLeft')
  await expect(page.getByRole('tab', { name: 'Outbox', selected: true })).toBeFocused()
  await press('Home', '/')
  await page.keyboard.type('cornwall')
  await press('ArrowDown', 'ArrowDown')
  await expect(await active('grid')).toContainText('/harbours/7')

  await press('Tab', 'Tab', 'Tab')
  await expect(page.getByRole('button', { name: 'Refetch' })).toBeFocused()
  await press('Enter')
  await expect(page.getByRole('status')).toHaveText('Refetch: finished')
  expect(site.requests.filter(({ url }) => url === '/harbours/7')).toHaveLength(2)

  await press(
    'Tab',
    'Tab',
    'Tab',
    'End',
    'ArrowUp',
    'ArrowUp',
    'ArrowUp',
    'ArrowRight',
    'ArrowRight',
  )
  await expect(await active('tree')).toHaveText('lat 50.083')
  await press('ArrowLeft', 'ArrowLeft')
  await expect(await active('tree')).toHaveAttribute('aria-expanded', 'false')

  await press('Escape')
  await expect(page.getByRole('grid')).toBeFocused()
  await press('Escape')
  await expect(page.getByRole('searchbox')).toHaveValue('')
  await press('Tab', 'ArrowUp')
  await expect(page.getByRole('separator')).toHaveAttribute('aria-valuenow', '50')
  await press('Escape')
  await expect(page.getByRole('button', { name: 'Open Tidewell devtools' })).toBeFocused()
})

test("typing a search does not set off the page's shortcuts", async ({ serve, open }) => {
  const page = await open(await serve(harbourApi()))
  await mountBusyClient(page, { open: true })
  await page.evaluate(() => addEventListener('keydown', (event) => event.preventDefault()))
  await page.getByRole('searchbox').pressSequentially('/tides')
  await expect(page.getByRole('searchbox')).toHaveValue('/tides')
})

for (const theme of ['light', 'dark'] as const) {
  test(`axe finds no fault in any tab of the ${theme} theme`, async ({ serve, open }) => {
    const page = await open(await serve(harbourApi()))
    await mountBusyClient(page, { open: true, theme })
    await page.evaluate(axe.source)
    await tour(page, async () => {
      const { violations, passes } = await page.evaluate(() =>
        (globalThis as unknown as { axe: typeof axe }).axe.run('tidewell-devtools'),
      )
      expect(violations.map(({ id, nodes }) => [id, nodes[0]?.failureSummary])).toEqual([])
      expect(passes.map(({ id }) => id)).toContain('color-contrast')
    })
  })
}

test("the theme is the page's, or else the system's", async ({ serve, open }) => {
  const page = await open(await serve(harbourApi()))
  await mountBusyClient(page, { open: true })
  const white = 'rgb(255, 255, 255)'
  await expect(panelOf(page)).toHaveCSS('background-color', white)
  await page.emulateMedia({ colorScheme: 'dark' })
  await expect(panelOf(page)).not.toHaveCSS('background-color', white)
  await page.evaluate(() => (document.documentElement.style.colorScheme = 'light'))
  await expect(panelOf(page)).toHaveCSS('background-color', white)
})

test('it works under a strict CSP, with no markup run and no credential shown', async ({
  serve,
  open,
}) => {
  const policy = [
    "default-src 'none'",
    "script-src 'self' 'nonce-map'",
    "connect-src 'self'",
    'img-src data:',
    "require-trusted-types-for 'script'",
    "trusted-types 'none'",
  ].join(';')
  const api = harbourApi()
  const site = await serve((request, response) => {
    if (request.url !== '/strict') return api(request, response)
    response.writeHead(200, { 'content-type': 'text/html', 'content-security-policy': policy })
    return void response.end(BLANK_PAGE.replace('<script', '<script nonce="map"'))
  })
  const page = await open(site)
  await page.goto(`${site.url}/strict`)
  const violations = await page.evaluateHandle(() => {
    const seen: string[] = []
    addEventListener('securitypolicyviolation', (event) => seen.push(event.effectiveDirective))
    return seen
  })
  await mountBusyClient(page, { open: true })
  await expect(panelOf(page)).toHaveCSS('position', 'fixed')
  await tour(page, async () => {
    expect(await panelOf(page).innerHTML()).not.toMatch(/hunter2|<img/)
  })
  // A violation on purpose shows that the policy holds, and that any earlier one has been heard.
  await page.evaluate(() => document.body.setAttribute('style', 'color: red'))
  await expect.poll(() => violations.jsonValue()).toEqual(['style-src-attr'])
})

test('it fills a container, or docks and can be dragged taller', async ({ serve, open }) => {
  const page = await open(await serve(harbourApi()))
  await mountBusyClient(page, { open: true })
  await page.getByRole('separator').hover()
  await page.mouse.down()
  await page.mouse.move(100, 180)
  await page.mouse.up()
  expect(await panelOf(page).boundingBox()).toEqual({ x: 0, y: 180, width: 1280, height: 540 })

  await page.evaluate(async () => {
    const { mountDevtools } = await import('@tidewell/devtools')
    const container = document.body.appendChild(document.createElement('div'))
    Object.assign(container.style, { width: '500px', height: '400px' })
    mountDevtools(inspected, { container })
  })
  await rowOf(page, '/harbours/7').click()
  expect(await panelOf(page).boundingBox()).toMatchObject({ width: 500, height: 400 })
})

test.describe('on a phone', () => {
  test.use({ viewport: { width: 320, height: 640 }, hasTouch: true })

  test('the list and the details both fit in every tab', async ({ serve, open }) => {
    const page = await open(await serve(harbourApi()))
    await mountBusyClient(page)
    await page.getByRole('button').tap()
    await tour(page, async () => {
      await expect(page.getByRole('row', { selected: true })).toBeInViewport({ ratio: 0.9 })
      await expect(page.getByRole('button', { name: 'Close details' })).toBeInViewport({ ratio: 1 })
      const spills = await page
        .locator('html, .frame, .grid, .details')
        .evaluateAll((all) => all.filter((each) => each.scrollWidth > each.clientWidth).length)
      expect(spills).toBe(0)
    })
  })
})
