import { answered, expect, test } from './playground.ts'

const line = (status: number) => `GET /api/almanac ${status}`

test.beforeEach(async ({ playground }) => {
  await playground.open('/cache')
  for (const panel of playground.panels) await expect(panel).toContainText('High water 06:42')
})

test('a second look costs a 304', async ({ playground }) => {
  await playground.region('Vue').getByRole('button').click()
  await playground.expectLog([line(200), line(304)])
  for (const panel of playground.panels) await expect(panel).toContainText(/06:42.*Up to date/)
})

test('three failures open the circuit, and a probe closes it', async ({ playground }) => {
  playground.expectedErrors.push(answered(503))
  const panel = playground.region('React')
  await playground.set({ failureRate: 1 })
  await panel.getByRole('button').click()
  await playground.expectLog([line(200), line(503), line(503), line(503), 'Circuit open browser'])

  await playground.set({ failureRate: 0 })
  await expect(async () => {
    await panel.getByRole('button').click()
    expect(await playground.log()).toContain('Circuit closed browser')
  }).toPass()
  await expect(panel.getByRole('status')).toHaveText('Up to date')
})
