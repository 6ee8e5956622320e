import { expect, PANELS, STREAM_CUT, test } from './playground.ts'

for (const name of PANELS) {
  test.describe(name, () => {
    test.beforeEach(async ({ playground }) => {
      await playground.open('/chat', { chunkGap: 1000 })
      const panel = playground.region(name)
      await panel.getByLabel('Question').fill('Why salt?')
      await panel.getByLabel('Question').press('Enter')
      await expect(panel.getByRole('status')).toHaveText(/^Rain/)
    })

    test('an answer grows until it is whole', async ({ playground }) => {
      const panel = playground.region(name)
      await expect(panel.getByRole('status')).not.toContainText('grams')
      await playground.set({ chunkGap: 0 })
      await expect(panel.getByText('done', { exact: true })).toBeVisible()
      await expect(panel.getByRole('status')).toHaveText(/^Rain is slightly .* grams of it\.$/)
      await playground.expectLog(['POST /api/chat 200'])
    })

    test('stopping keeps the text and closes the connection', async ({ playground }) => {
      const panel = playground.region(name)
      await panel.getByRole('button', { name: 'Stop' }).click()
      await playground.expectLog(['POST /api/chat aborted'])
      await expect(panel.getByText('stopped')).toBeVisible()
      await expect(panel.getByRole('status')).toHaveText(/^Rain/)
    })

    test('a drop keeps the text, and the question is not sent again', async ({ playground }) => {
      playground.expectedErrors.push(STREAM_CUT)
      const panel = playground.region(name)
      await playground.dropStreams()
      await expect(panel.getByRole('alert')).toContainText('POST /api/chat')
      await expect(panel.getByRole('status')).toHaveText(/^Rain/)
      await expect(panel.getByRole('button', { name: 'Stop' })).toBeDisabled()
      await playground.expectLog(['POST /api/chat dropped'])
    })
  })
}
