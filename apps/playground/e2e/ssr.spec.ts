import { answered, expect, test } from './playground.ts'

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

test('React sends its shell while the report is still loading', async ({ page, playground }) => {
  await playground.hold()
  await page.goto('/ssr/react?from=a-link', { waitUntil: 'commit' })
  await expect(page.locator('#app')).toHaveText('Waiting for the harbours…')
  await playground.release()
  await expect(page.getByRole('heading', { level: 2 })).toHaveText('Harbour report 1')
})

test('React shows a failure of both server and browser, and can try again', async ({
  page,
  playground,
}) => {
  // React reports the boundary that the server gave up on, and the error that it then catches.
  playground.expectedErrors.push(answered(503), /GET \S*\/harbours.* 503/)
  await playground.set({ latency: 0, failureRate: 1 })
  await page.goto('/ssr/react')
  await expect(page.getByRole('alert')).toContainText('503')
  await playground.set({ failureRate: 0 })
  await page.getByRole('button', { name: 'Try again' }).click()
  await expect(page.getByRole('heading', { level: 2 })).toHaveText('Harbour report 1')
})
