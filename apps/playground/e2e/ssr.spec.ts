import { expect, test } from './playground.ts'

for (const framework of ['React', 'Vue']) {
  test(`${framework} hydrates the server's data, and fetches only when asked`, async ({
    page,
    playground,
  }) => {
    const fetched: string[] = []
    await playground.open('/chat')
    page.on('request', (request) => request.url().includes('/api/') && fetched.push(request.url()))
    const answer = page.waitForResponse(/\/ssr\/\w+$/)
    await page.getByRole('link', { name: `SSR: ${framework}` }).click()
    const [markup] = (await (await answer).text()).split('<script id="state"')
    expect(markup).toContain('Harbour report 1')
    expect(markup).toContain('Kinsale')

    // Each framework marks the elements that it has taken over. The fixture fails on any log.
    const refresh = page.getByRole('button', { name: 'Refresh' })
    const isHydrated = () =>
      refresh.evaluate((button) =>
        Object.getOwnPropertyNames(button).some((name) => /^__(reactProps|vnode)/.test(name)),
      )
    await expect.poll(isHydrated).toBe(true)
    await refresh.click()
    // Every fetch is a new edition, so one on mounting would have made this the third.
    await expect(page.getByRole('heading', { level: 2 })).toHaveText('Harbour report 2')
    expect(fetched).toHaveLength(1)
  })
}
