import type { Locator } from '@playwright/test'
import { answered, expect, PANELS, test } from './playground.ts'

const KIT = ['Life jackets', 'Tide tables', 'Flask of tea']
const UNSAVED = 'li[aria-busy=true]'
const REFUSED = 'was not saved: Bananas are bad luck on a boat'

async function add(panel: Locator, name: string) {
  await panel.getByLabel('New item').fill(name)
  await panel.getByLabel('New item').press('Enter')
}

async function expectKit(panels: Locator[], names: string[]) {
  for (const panel of panels) await expect(panel.getByRole('listitem')).toHaveText(names)
}

test.beforeEach(async ({ playground }) => {
  await playground.open('/optimistic')
  await expectKit(playground.panels, KIT)
  await playground.hold()
})

for (const name of PANELS) {
  test(`of three additions in ${name}, the refused ones go and say why`, async ({
    page,
    playground,
  }) => {
    playground.expectedErrors.push(answered(422))
    const panel = playground.region(name)
    await add(panel, 'Bananas')
    await add(panel, 'Banana bread')
    await add(panel, '<b>Rope</b>')
    await expectKit(playground.panels, [...KIT, 'Bananas', 'Banana bread', '<b>Rope</b>'])
    for (const each of playground.panels) {
      await expect(each.getByRole('status')).toHaveText('Saving…')
      await expect(each.locator(UNSAVED)).toHaveText(['Bananas', 'Banana bread', '<b>Rope</b>'])
    }

    await playground.release()
    await expect(panel.getByRole('alert')).toHaveText(
      `“Bananas” ${REFUSED} “Banana bread” ${REFUSED}`,
    )
    await expectKit(playground.panels, [...KIT, '<b>Rope</b>'])
    await expect(panel.getByRole('status')).toHaveText('')
    await expect(panel.locator(UNSAVED)).toHaveCount(0)
    await expect(panel.getByLabel('New item')).toHaveValue('Bananas')
    await panel.getByRole('button', { name: 'Dismiss' }).press('Enter')
    await expect(panel.getByRole('alert')).toBeHidden()
    await page.reload()
    await expectKit(playground.panels, [...KIT, '<b>Rope</b>'])
  })

  test(`a tick in ${name} shows at once, and is undone if it fails`, async ({ playground }) => {
    playground.expectedErrors.push(answered(503))
    const own = playground.region(name).getByLabel('Tide tables')
    const boxes = playground.panels.map((panel) => panel.getByLabel('Tide tables'))
    await own.press('Space')
    for (const box of boxes) await expect(box).toBeChecked()

    await playground.set({ failureRate: 1, latency: 0 })
    for (const box of boxes) await expect(box).not.toBeChecked()
    await expect(playground.region(name).getByRole('alert')).toContainText('failed on purpose')
    await expect(own).toBeFocused()
    await playground.expectLog(['PUT /api/kit/tables 503'], 'PUT')
  })
}
