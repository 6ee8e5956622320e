import { answered, expect, test } from './playground.ts'

const line = (status: number) => `GET /api/almanac ${status}`

test.beforeEach(async ({ page, playground }) => {
  await page.clock.install()
  await playground.open('/cache')
  for (const panel of playground.panels) await expect(panel).toContainText('High water 06:42')
})

test('a second look costs a 304', async ({ playground }) => {
  await playground.region('Vue').getByRole('button').click()
  await playground.expectLog([line(200), line(304)])
  for (const panel of playground.panels) await expect(panel).toContainText(/06:42.*Up to date/)
})

test('three failures open the circuit, and a probe closes it', async ({ page, playground }) => {
  playground.expectedErrors.push(answered(503))
  const panel = playground.region('React')
  await playground.set({ failureRate: 1 })
  await panel.getByRole('button').click()
  await playground.expectLog([line(200), line(503), line(503), line(503), 'Circuit open browser'])

  await playground.set({ failureRate: 0 })
  await page.clock.fastForward(5000)
  await panel.getByRole('button').click()
  await expect.poll(() => playground.log()).toContain('Circuit closed browser')
  await expect(panel.getByRole('status')).toHaveText('Up to date')
})
