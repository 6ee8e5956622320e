// @vitest-environment node

import { createClient, dehydrate, useQuery, useSuspenseQuery } from '@tidewell/react'
import { Suspense } from 'react'
import { expect, onTestFinished, test, vi } from 'vitest'
import { renderPage } from '../test/pages.tsx'

function Page() {
  useQuery({ key: ['polled'], fetcher: () => 1, refetchInterval: '1s' })
  return useSuspenseQuery({ key: ['me'], fetcher: async () => ({ name: 'Ada' }) }).data.name
}

async function servePage(options) {
  const client = createClient(options)
  const html = await renderPage(
    client,
    <Suspense>
      <Page />
    </Suspense>,
  )
  return { html, data: dehydrate(client).entries[0].data }
}

test.each([{}, { gcTime: 0 }])('a render leaves no timer behind, with %o', async (options) => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  onTestFinished(() => vi.useRealTimers())
  expect((await servePage(options)).html).toContain('Ada')
  expect(vi.getTimerCount()).toBe(0)
})

test('the data of per-request clients is collected without `dispose`', async () => {
  const pages = []
  for (let page = 0; page < 20; page++) pages.push(new WeakRef((await servePage()).data))
  // React itself keeps the context of its last render.
  pages.pop()
  await vi.waitFor(() => {
    globalThis.gc()
    expect(pages.filter((data) => data.deref())).toHaveLength(0)
  }, 20_000)
})
