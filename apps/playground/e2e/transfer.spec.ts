import { expect, PANELS, test } from './playground.ts'

for (const name of PANELS) {
  for (const direction of ['Download', 'Upload']) {
    test(`the bar in ${name} fills during the ${direction.toLowerCase()}`, async ({
      playground,
    }) => {
      await playground.open('/transfer', { chunkGap: 1000 })
      const panel = playground.region(name)
      const share = () =>
        panel.getByRole('progressbar').evaluate((bar: HTMLProgressElement) => bar.position)
      await panel.getByRole('button', { name: direction }).click()
      await expect.poll(share).toBeGreaterThan(0)
      expect(await share()).toBeLessThan(1)

      await playground.set({ chunkGap: 0 })
      await expect(panel.getByRole('status')).toHaveText('success')
      await expect(panel).toContainText('16.0 MiB')
      expect(await share()).toBe(1)
    })
  }
}
