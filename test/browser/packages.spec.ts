import { expect, test } from './harness.ts'

test('each tab has its own client, and resolves relative URLs against its page', async ({
  serve,
  open,
}) => {
  const site = await serve(({ number }) => ({ number }))
  const answers = []
  for (const tab of [await open(site), await open(site)]) {
    const answer = await tab.evaluate(async () => {
      const { createClient } = await import('@tidewell/core')
      const client = createClient({ baseUrl: '/api' })
      return Promise.all([client.query('/users/7'), client.query('users/7')])
    })
    answers.push(...answer)
  }
  expect(answers).toEqual([{ number: 1 }, { number: 1 }, { number: 2 }, { number: 2 }])
  expect(site.requests.map(({ url }) => url)).toEqual(['/api/users/7', '/api/users/7'])
})

test('the bindings load in a browser and share one core', async ({ serve, open }) => {
  const page = await open(await serve())
  const shared = await page.evaluate(async () => {
    const core = await import('@tidewell/core')
    const bindings = [await import('@tidewell/react'), await import('@tidewell/vue')]
    return bindings.map(({ createClient }) => createClient === core.createClient)
  })
  expect(shared).toEqual([true, true])
})
