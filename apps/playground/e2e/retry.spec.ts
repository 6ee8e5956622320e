import { answered, expect, PANELS, test } from './playground.ts'

const FAILED = 'GET /api/buoy 503'
const FIRST_CALL = [FAILED, FAILED, 'GET /api/buoy 200']

test.beforeEach(async ({ playground }) => {
  playground.expectedErrors.push(answered(503))
  await playground.open('/retry')
  for (const panel of playground.panels) await expect(panel).toContainText(/Wind \d+ knots/)
})

test('a flaky endpoint is retried until it answers, once for all three', async ({ playground }) => {
  await playground.expectLog(FIRST_CALL)
  for (const panel of playground.panels) {
    await expect(panel.getByRole('status')).toHaveText('Up to date')
    await expect(panel.getByRole('alert')).toHaveCount(0)
  }
})

for (const name of PANELS) {
  test(`a call from ${name} that runs out of attempts keeps the reading`, async ({
    playground,
  }) => {
    await playground.set({ failureRate: 1 })
    await playground.region(name).getByRole('button', { name: 'Call the buoy' }).click()
    for (const panel of playground.panels) {
      await expect(panel.getByRole('alert')).toContainText('503')
      await expect(panel.getByRole('status')).toHaveText('Gave up')
      await expect(panel).toContainText(/Wind \d+ knots/)
    }
    await playground.expectLog([...FIRST_CALL, FAILED, FAILED, FAILED, FAILED])
  })
}
