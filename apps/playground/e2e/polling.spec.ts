import { expect, PANELS, test } from './playground.ts'

test('the poll follows the job to its end, and stops there', async ({ page, playground }) => {
  await page.clock.install()
  await playground.open('/polling')
  for (const panel of playground.panels) await expect(panel).toContainText('100%')
  await page.getByRole('button', { name: 'Clear' }).click()
  await playground.expectLog([])

  await page.clock.runFor(10_000)
  // A poll that was still running would be in the log before this request.
  await page.evaluate(() => fetch('/api/harbours').then((response) => response.text()))
  await playground.expectLog(['GET /api/harbours 200'])
})

for (const name of PANELS) {
  test(`starting again in ${name} revives the poll for all three`, async ({ playground }) => {
    await playground.open('/polling')
    await expect(playground.region(name)).toContainText('Chart complete')
    const restarts = playground.panels.map((panel) => expect(panel).not.toContainText('100%'))
    await playground.region(name).getByRole('button', { name: 'Start again' }).click()
    await Promise.all(restarts)
    for (const panel of playground.panels) await expect(panel).toContainText('Chart complete')
    await playground.expectLog(['POST /api/survey 202'], 'POST')
  })
}
