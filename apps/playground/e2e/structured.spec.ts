import { expect, PANELS, test } from './playground.ts'

for (const name of PANELS) {
  test(`a structured answer fills in as it arrives in ${name}`, async ({ playground }) => {
    await playground.open('/structured', { chunkGap: 1000 })
    const panel = playground.region(name)
    const guide = panel.getByRole('article')
    await panel.getByRole('button', { name: 'Mudflat' }).click()

    await expect(guide.getByRole('heading')).toHaveText(/^Li/)
    await expect(guide.getByRole('listitem')).toHaveCount(0)

    await playground.set({ chunkGap: 0 })
    await expect(guide).toHaveAttribute('aria-busy', 'false')
    await expect(guide.getByRole('heading')).toHaveText('Life on a mudflat')
    await expect(guide.getByRole('listitem')).toHaveText([
      'Lugworm Leaves a coil of sand beside a dimple',
      'Common cockle Sits just under the surface',
      'Curlew Follows the tide out, probing as it goes',
    ])
    await expect(panel.getByRole('alert')).toHaveCount(0)
  })
}
