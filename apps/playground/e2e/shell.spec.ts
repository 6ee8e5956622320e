import { readFileSync } from 'node:fs'
import { pages } from '../pages/index.ts'
import { answered, expect, STREAM_CUT, test } from './playground.ts'

test('every page fits a phone and shows its real source', async ({ page, playground }) => {
  // The buoy on the page of retries fails by design.
  playground.expectedErrors.push(answered(503))
  await page.setViewportSize({ width: 320, height: 640 })
  await playground.open('/')
  const source = playground.region('Source')
  for (const { folder, label } of pages) {
    await test.step(label, async () => {
      await page.getByRole('link', { name: label, exact: true }).click()
      await expect(source.getByTitle(`pages/${folder}/api.ts`)).toBeVisible()
      for (const name of ['react.tsx', 'vue.vue', 'vanilla.ts', 'api.ts']) {
        const text = readFileSync(new URL(`../pages/${folder}/${name}`, import.meta.url), 'utf8')
        await source.getByRole('radio', { name, exact: true }).press('Space')
        await expect.poll(() => source.locator('pre').textContent()).toBe(text)
      }
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320)
    })
  }
})

test("the devtools are open, and act on the panels' client", async ({ playground }) => {
  await playground.open('/')
  const devtools = playground.region('Devtools')
  for (const panel of playground.panels) await expect(panel).toContainText('Harbour report 1')
  await devtools.getByRole('row', { name: /GET \/harbours/ }).click()
  await devtools.getByRole('button', { name: 'Refetch' }).press('Enter')
  for (const panel of playground.panels) await expect(panel).toContainText('Harbour report 2')
})

test('the menu works by keyboard, and Back returns to a warm cache', async ({
  page,
  playground,
}) => {
  await playground.open('/search')
  await playground.expectLog(['GET /api/species?q= 200'])
  await page.getByRole('link', { name: 'Chat' }).press('Enter')
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Stream a chat answer')
  await page.getByRole('link', { name: 'Skip to the page' }).press('Enter')
  await page.keyboard.press('Tab')
  await expect(playground.region('React').getByLabel('Question')).toBeFocused()

  await playground.hold()
  await page.goBack()
  await page.goBack()
  await expect(playground.region('Vue').getByRole('listitem')).toHaveCount(5)
})

test('an unknown address says so', async ({ page }) => {
  await page.goto('/atlantis')
  await expect(page.getByRole('heading')).toHaveText('There is no such page')
})

test('the theme follows the system until one is chosen', async ({ page, playground }) => {
  const DARK = 'rgb(11, 22, 28)'
  await page.emulateMedia({ colorScheme: 'dark' })
  await playground.open('/chat')
  await expect(page.locator('body')).toHaveCSS('background-color', DARK)
  await page.getByLabel('Theme').selectOption('Light')
  await page.reload()
  await expect(page.getByLabel('Theme')).toHaveValue('light')
  await expect(page.locator('body')).not.toHaveCSS('background-color', DARK)
  await page.goto('/ssr/vue')
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'light')
})

test('the sliders set the conditions on the server', async ({ page, playground }) => {
  await playground.open('/chat')
  await page.getByLabel('Latency').press('End')
  await page.getByLabel('Failure rate').fill('0.5')
  await page.getByLabel('Stream drops').press('ArrowRight')
  await page.getByLabel('Chunk gap').press('Home')
  await expect
    .poll(async () => (await page.request.get('/control/conditions', { maxRetries: 2 })).json())
    .toEqual({
      latency: 3000,
      failureRate: 0.5,
      dropRate: 0.05,
      chunkGap: 0,
      areStreamsHeld: false,
      isOffline: false,
    })
})

test('a drop rate cuts streams by itself', async ({ page, playground }) => {
  playground.expectedErrors.push(STREAM_CUT)
  await playground.open('/')
  await page.getByLabel('Stream drops').press('End')
  await expect.poll(() => playground.log()).toContain('GET /api/tide dropped')
})
