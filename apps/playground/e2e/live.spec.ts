import type { Locator } from '@playwright/test'
import { expect, PANELS, STREAM_CUT, test } from './playground.ts'

const readingsIn = (panel: Locator) =>
  panel
    .getByTitle(/^Reading/)
    .evaluateAll((bars) => bars.map((bar) => Number((bar as HTMLElement).title.split(' ')[1])))

test('three panels cause one request and one connection', async ({ playground }) => {
  await playground.open('/')
  for (const panel of playground.panels) {
    await expect(panel.getByRole('heading', { name: 'Harbour report 1' })).toBeVisible()
    await expect(panel.getByRole('listitem')).toHaveCount(4)
    await expect(panel.getByText(/^Tide \d\.\d\d m$/)).toBeVisible()
  }
  await playground.expectLog(['GET /api/harbours 200'], 'GET /api/harbours')
  await playground.expectLog(['GET /api/tide streaming'], 'GET /api/tide')
})

for (const name of PANELS) {
  test(`a refresh in ${name} keeps the list up, then changes all three`, async ({ playground }) => {
    await playground.open('/')
    await expect(playground.region(name)).toContainText('Harbour report 1')
    await playground.hold()
    await playground.region(name).getByRole('button', { name: 'Refresh' }).click()
    for (const panel of playground.panels) {
      await expect(panel.getByRole('list')).toHaveAttribute('aria-busy', 'true')
      await expect(panel).toContainText('Harbour report 1')
    }
    await playground.release()
    for (const panel of playground.panels) await expect(panel).toContainText('Harbour report 2')
  })
}

test('a stale list revalidates when the tab is shown again', async ({ page, playground }) => {
  await playground.open('/')
  await expect(playground.region('React')).toContainText('Harbour report 1')
  await page.clock.setSystemTime(Date.now() + 60_000)
  await page.evaluate(() =>
    document.dispatchEvent(new Event('visibilitychange', { bubbles: true })),
  )
  for (const panel of playground.panels) await expect(panel).toContainText('Harbour report 2')
})

test('a dropped stream resumes with nothing lost or repeated', async ({ playground }) => {
  playground.expectedErrors.push(STREAM_CUT)
  await playground.open('/')
  const react = playground.region('React')
  await expect(react.getByTitle(/^Reading/)).toHaveCount(48)

  await playground.hold()
  await playground.dropStreams()
  for (const panel of playground.panels) await expect(panel).toContainText('reconnecting')
  const last = (await readingsIn(react)).at(-1)!
  const resume = `GET /api/tide Last-Event-ID: ${last}`
  await playground.expectLog(['GET /api/tide dropped', `${resume} waiting`], 'GET /api/tide')
  await playground.release()

  // The chart moves on, so each panel is read once it is past the gap, and all at the same time.
  await Promise.all(
    playground.panels.map(async (panel) => {
      let ids: number[] = []
      await expect
        .poll(async () => (ids = await readingsIn(panel)).at(-1))
        .toBeGreaterThan(last + 3)
      expect(ids).toContain(last)
      expect(ids).toEqual(ids.map((_, index) => ids[0]! + index))
    }),
  )
  await playground.expectLog(['GET /api/tide dropped', `${resume} streaming`], 'GET /api/tide')
})

test('leaving the page closes its stream', async ({ page, playground }) => {
  await playground.open('/')
  await playground.expectLog(['GET /api/tide streaming'], 'GET /api/tide')
  await page.getByRole('link', { name: 'Chat' }).click()
  await playground.expectLog(['GET /api/tide aborted'], 'GET /api/tide')
})
