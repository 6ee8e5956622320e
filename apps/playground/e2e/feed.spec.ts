import type { Locator } from '@playwright/test'
import { answered, expect, PANELS, test } from './playground.ts'

const pageBefore = (cursor: number, result: number | string = 200) =>
  `GET /api/sightings?before=${cursor} ${result}`

async function expectSightings(panels: Locator[], length: number) {
  const numbers = Array.from({ length }, (_, index) => new RegExp(`no\\. ${60 - index}$`))
  for (const panel of panels) await expect(panel.getByRole('listitem')).toHaveText(numbers)
}

test.beforeEach(async ({ playground }) => {
  await playground.open('/feed')
  await expectSightings(playground.panels, 12)
})

for (const name of PANELS) {
  test(`scrolling ${name} loads each page once, for all three`, async ({ playground }) => {
    const list = playground.region(name).getByRole('list')
    for (const length of [24, 36, 48, 60]) {
      await list.evaluate((element) => element.scrollTo(0, element.scrollHeight))
      await expectSightings(playground.panels, length)
      expect(await list.evaluate((element) => element.scrollTop)).toBeGreaterThan(0)
    }
    for (const panel of playground.panels) await expect(panel.getByRole('button')).toBeDisabled()
    const later = [49, 37, 25, 13].map((cursor) => pageBefore(cursor))
    await playground.expectLog(['GET /api/sightings 200', ...later])
  })

  test(`a like in ${name} shows at once, and reloads no page`, async ({ page, playground }) => {
    const own = playground.region(name).getByLabel('Like no. 59')
    await playground.hold()
    await own.press('Space')
    for (const panel of playground.panels)
      await expect(panel.getByLabel('Like no. 59')).toBeChecked()
    await expect(own).toBeFocused()

    await playground.release()
    const liked = ['GET /api/sightings 200', 'PUT /api/sightings/59/like 204']
    await playground.expectLog(liked)
    // A refetch would come before this page.
    await playground.region(name).getByRole('button').click()
    await expectSightings(playground.panels, 24)
    await playground.expectLog([...liked, pageBefore(49)])
    await page.reload()
    await expect(own).toBeChecked()
  })

  test(`a like in ${name} is undone if it fails`, async ({ playground }) => {
    playground.expectedErrors.push(answered(503))
    const panel = playground.region(name)
    await playground.hold()
    await panel.getByLabel('Like no. 59').check()
    await playground.set({ failureRate: 1, latency: 0 })
    await expect(panel.getByRole('alert')).toContainText('503')
    await expect(panel.getByLabel('Like no. 59')).not.toBeChecked()
  })
}

test('three panels that ask for more at once fetch one page', async ({ playground }) => {
  await playground.hold()
  for (const panel of playground.panels) await panel.getByRole('button').click()
  await playground.release()
  await expectSightings(playground.panels, 24)
  await playground.expectLog(['GET /api/sightings 200', pageBefore(49)])
})

test('a page that fails keeps the others, and can be asked for again', async ({ playground }) => {
  playground.expectedErrors.push(answered(503))
  await playground.set({ failureRate: 1 })
  await playground.region('Vue').getByRole('button').click()
  for (const panel of playground.panels) await expect(panel.getByRole('alert')).toContainText('503')
  await expectSightings(playground.panels, 12)

  await playground.set({ failureRate: 0 })
  await playground.region('React').getByRole('button').click()
  await expectSightings(playground.panels, 24)
  for (const panel of playground.panels) await expect(panel.getByRole('alert')).toHaveCount(0)
})
