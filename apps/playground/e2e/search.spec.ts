import { expect, PANELS, test } from './playground.ts'

const SEALS = [/Grey seal/, /Harbour seal/]

for (const name of PANELS) {
  test(`typing in ${name} aborts stale requests at the server`, async ({ playground }) => {
    await playground.open('/search')
    const panel = playground.region(name)
    await expect(panel.getByRole('listitem')).toHaveCount(5)

    await playground.hold()
    for (const term of ['s', 'se', 'sea', 'seal']) {
      await panel.getByRole('searchbox').press(term.at(-1)!)
      await expect.poll(() => playground.log()).toContain(`GET /api/species?q=${term} waiting`)
    }
    await expect(panel.getByRole('listitem')).toHaveCount(5)
    await playground.release()

    await expect(panel.getByRole('listitem')).toHaveText(SEALS)
    await playground.expectLog([
      'GET /api/species?q= 200',
      'GET /api/species?q=s aborted',
      'GET /api/species?q=se aborted',
      'GET /api/species?q=sea aborted',
      'GET /api/species?q=seal 200',
    ])
  })
}

test('a term that one panel has fetched costs the others no request', async ({ playground }) => {
  await playground.open('/search')
  await playground.expectLog(['GET /api/species?q= 200'])
  for (const panel of playground.panels) {
    await panel.getByRole('searchbox').fill('seal')
    await expect(panel.getByRole('listitem')).toHaveText(SEALS)
  }
  await playground.expectLog(['GET /api/species?q= 200', 'GET /api/species?q=seal 200'])
})

test('a search with no results says so', async ({ playground }) => {
  await playground.open('/search')
  for (const panel of playground.panels) {
    await panel.getByRole('searchbox').fill('camel')
    await expect(panel.getByText('Nothing found.')).toBeVisible()
  }
})
