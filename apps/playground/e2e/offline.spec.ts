import { answered, expect, PANELS, test } from './playground.ts'

const CUT = /^Failed to load resource: net::ERR_(EMPTY_RESPONSE|CONNECTION_)/
const FIRST = 'Left harbour on the ebb'
const NOTES = PANELS.map((name) => `From ${name}`)

test('notes written offline outlive a reload, and go out in order', async ({
  page,
  playground,
}) => {
  playground.expectedErrors.push(CUT)
  async function expectLists(logbook: string[], queue: string[]) {
    for (const panel of playground.panels) {
      await expect(panel.getByLabel('Logbook').getByRole('listitem')).toHaveText(logbook)
      const queued = queue.map((note) => new RegExp(note))
      await expect(panel.getByLabel('Queue').getByRole('listitem')).toHaveText(queued)
    }
  }
  await playground.open('/offline')
  await expectLists([FIRST], [])

  const isSet = page.waitForResponse('/control/conditions')
  await page.getByRole('switch', { name: 'Offline' }).check()
  await isSet
  for (const [at, panel] of playground.panels.entries()) {
    await panel.getByLabel('New note').fill(NOTES[at]!)
    await panel.getByLabel('New note').press('Enter')
  }
  await expectLists([FIRST], NOTES)
  await page.reload()
  await expectLists([FIRST], NOTES)

  await page.getByRole('switch', { name: 'Offline' }).uncheck()
  await expectLists([FIRST, ...NOTES], [])
  await playground.expectLog(
    NOTES.map(() => 'POST /api/logbook 201'),
    'POST',
  )
})

test('a note that is refused after a reload says why, and holds up no other', async ({
  page,
  playground,
}) => {
  playground.expectedErrors.push(CUT, answered(400))
  await playground.open('/offline', { isOffline: true })
  const field = playground.region('Vue').getByLabel('New note')
  for (const note of ['Fog '.repeat(30), 'Clear again']) {
    await field.fill(note)
    await field.press('Enter')
  }
  await expect(playground.region('Vue').getByLabel('Queue').getByRole('listitem')).toHaveCount(2)
  await page.reload()

  await page.getByRole('switch', { name: 'Offline' }).uncheck()
  for (const panel of playground.panels) {
    await expect(panel.getByLabel('Logbook').getByRole('listitem')).toHaveText([
      FIRST,
      'Clear again',
    ])
    await expect(panel.getByLabel('Queue').getByRole('listitem')).toHaveText([
      /^Fog .*refused\s*text: .*80/,
    ])
  }
})
