import { expect, PANELS, test } from './playground.ts'

for (const name of PANELS) {
  test(`the bar in ${name} fills during a download, and again during an upload`, async ({
    playground,
  }) => {
    await playground.open('/transfer')
    const panel = playground.region(name)
    const share = () =>
      panel.getByRole('progressbar').evaluate((bar: HTMLProgressElement) => bar.position)

    for (const direction of ['Download', 'Upload']) {
      await playground.set({ chunkGap: 1000 })
      const button = panel.getByRole('button', { name: direction })
      await button.press('Enter')
      await expect(panel.getByRole('status')).toHaveText('pending')
      // The button is busy, so this sends nothing.
      await button.press('Enter')
      await expect.poll(share).toBeGreaterThan(0)
      expect(await share()).toBeLessThan(1)

      await playground.set({ chunkGap: 0 })
      await expect(panel.getByRole('status')).toHaveText('success')
      await expect(panel).toContainText('16.0 MiB')
      expect(await share()).toBe(1)
      await expect(button).toBeFocused()
    }
    await playground.expectLog(['GET /api/chart 200', 'PUT /api/chart 200'])
  })
}
