import type { Locator } from '@playwright/test'
import { answered, expect, PANELS, STREAM_CUT, test, type Playground } from './playground.ts'

const REGATTA = 'Regatta on Saturday'
const FEES = 'Mooring fees go up'
const FEEDS = { SSE: 'GET /api/board/changes', WebSocket: 'GET /api/board/socket' }

/** A notice's like button in the list, and then in the detail if that shows it. */
const likesOf = (panel: Locator, title: string) =>
  panel.getByRole('button', { name: `Like ${title}` })

async function expectLikes(tab: Playground, title: string, count: number, isLiked: boolean) {
  for (const panel of tab.panels) {
    await expect(likesOf(panel, title)).toHaveText([`${count}`, `${count}`])
    await expect(
      likesOf(panel, title).and(panel.getByRole('button', { pressed: isLiked })),
    ).toHaveCount(2)
  }
}

async function expectNewest(tab: Playground, title: string, length: number) {
  for (const panel of tab.panels) {
    await expect(panel.getByRole('listitem').first()).toContainText(title)
    await expect(panel.getByRole('listitem')).toHaveCount(length)
  }
}

async function expectState(tabs: Playground[], state: string) {
  for (const panel of tabs.flatMap((tab) => tab.panels))
    await expect(panel.getByRole('status')).toHaveText(state)
}

async function connect(tab: Playground, transport: string, panel = 'React') {
  await tab.region(panel).getByLabel('Connection').selectOption(transport)
  for (const each of tab.panels) await expect(each.getByLabel('Connection')).toHaveValue(transport)
  await expectState([tab], 'live')
}

async function post(panel: Locator, title: string) {
  await panel.getByLabel('New notice').fill(title)
  await panel.getByLabel('New notice').press('Enter')
}

const countInLog = async (tab: Playground, line: RegExp) =>
  (await tab.log()).filter((each) => line.test(each)).length

test.beforeEach(async ({ playground }) => {
  await playground.open('/board')
  await expectState([playground], 'live')
})

for (const [transport, feed] of Object.entries(FEEDS)) {
  test(`two tabs see each other's edits over ${transport}`, async ({ playground: first }) => {
    const second = await first.openTab()
    await connect(first, transport, 'Vue')
    await connect(second, transport, 'Vanilla')
    // One connection for each tab, whatever the number of panels and queries.
    await expect
      .poll(async () => (await first.log()).filter((line) => line.endsWith('streaming')))
      .toEqual([`${feed} streaming`, `${feed} streaming`])

    await likesOf(first.region('React'), REGATTA).first().click()
    await expectLikes(second, REGATTA, 5, true)
    await likesOf(second.region('Vue'), REGATTA).last().click()
    await expectLikes(first, REGATTA, 4, false)

    for (const [index, name] of PANELS.entries()) {
      const title = `<b>Crew</b> for ${name}`
      await post((index % 2 ? first : second).region(name), title)
      for (const tab of [first, second]) await expectNewest(tab, title, 4 + index)
    }
  })

  test(`a tab on ${transport} catches up on edits that it missed`, async ({
    playground: reader,
  }) => {
    reader.expectedErrors.push(STREAM_CUT)
    const writer = await reader.openTab()
    await connect(reader, transport)
    await connect(writer, transport)

    const hold = writer.region('Network').getByLabel('Hold streams')
    await hold.check()
    await expectState([reader, writer], 'reconnecting')
    await likesOf(writer.region('Vanilla'), REGATTA).first().click()
    await expect.poll(() => reader.log()).toContain('PUT /api/notices/3/like 204')
    await post(writer.region('React'), 'Crew wanted')
    await expectNewest(writer, 'Crew wanted', 4)
    // Nothing but the server's feed joins the tabs.
    await expectNewest(reader, REGATTA, 3)
    await expectLikes(reader, REGATTA, 4, false)

    await reader.region('Server log').getByRole('button', { name: 'Clear' }).click()
    await reader.expectLog([], 'GET /api/notices')
    await hold.uncheck()
    await expectState([reader, writer], 'live')
    for (const tab of [reader, writer]) {
      await expectNewest(tab, 'Crew wanted', 4)
      await expectLikes(tab, REGATTA, 5, true)
    }
    // SSE resumes where it was cut. After a WebSocket's gap, each tab fetches its list again.
    await expect
      .poll(() => countInLog(reader, /^GET \/api\/notices 200/))
      .toBe(transport === 'SSE' ? 0 : 2)

    await reader.dropStreams()
    await expect.poll(() => countInLog(reader, /^GET \/api\/board\/.* streaming/)).toBe(2)
    await expectState([reader, writer], 'live')
    await likesOf(reader.region('React'), REGATTA).last().click()
    await expectLikes(writer, REGATTA, 4, false)
  })
}

test('a WebSocket that is refused is tried again', async ({ playground }) => {
  playground.expectedErrors.push(/^WebSocket connection .* 503/)
  await playground.set({ failureRate: 1 })
  await playground.region('React').getByLabel('Connection').selectOption('WebSocket')
  await expect.poll(() => playground.log()).toContain(`${FEEDS.WebSocket} 503`)
  await expectState([playground], 'reconnecting')
  await playground.set({ failureRate: 0 })
  await expectState([playground], 'live')
})

for (const name of PANELS) {
  test(`a like in ${name} changes the list and the detail at once`, async ({ playground }) => {
    const own = likesOf(playground.region(name), REGATTA).first()
    await expectLikes(playground, REGATTA, 4, false)
    await playground.hold()
    await own.press('Enter')
    await expectLikes(playground, REGATTA, 5, true)
    await playground.expectLog(['PUT /api/notices/3/like waiting'], 'PUT')
    await playground.release()
    await playground.expectLog(['PUT /api/notices/3/like 204'], 'PUT')
    await expectLikes(playground, REGATTA, 5, true)
    await expect(own).toBeFocused()
  })

  test(`a refused like in ${name} is undone in the list and the detail`, async ({
    page,
    playground,
  }) => {
    playground.expectedErrors.push(answered(422))
    const own = playground.region(name)
    for (const panel of playground.panels) {
      await panel.getByRole('button', { name: FEES, exact: true }).click()
      await expect(panel.getByRole('article')).toContainText('By a tenth')
    }
    // No refetch is answered, so only the rollback can restore the count.
    await page.route(/\/api\/notices(\/\d+)?$/, () => {})
    await playground.hold()
    await likesOf(own, FEES).last().click()
    await expectLikes(playground, FEES, 1, true)
    await playground.release()
    await expect(own.getByRole('alert')).toHaveText('Nobody likes fees')
    await expectLikes(playground, FEES, 0, false)
  })
}

test("a notice opens at once with the list's copy", async ({ playground }) => {
  await playground.hold()
  for (const panel of playground.panels) {
    await panel.getByRole('button', { name: 'Dinghy for sale', exact: true }).click()
    await expect(panel.getByRole('article')).toContainText(/Dinghy for sale\s*2\s*Loading…/)
  }
  await playground.release()
  for (const panel of playground.panels) await expect(panel).toContainText('one small leak')
})
