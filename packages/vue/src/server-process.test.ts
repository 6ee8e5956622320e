// @vitest-environment node

import { createClient, dehydrate, tidewell, useQuery } from '@tidewell/vue'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'

const Page = {
  setup() {
    const fetcher = async () => ({ name: 'Ada' })
    const { data } = useQuery({ key: ['me'], fetcher, refetchInterval: '1s' })
    return () => data.value.name
  },
}

async function servePage(options) {
  const client = createClient(options)
  const html = await renderToString(createSSRApp(Page).use(tidewell, client))
  return { html, data: dehydrate(client).entries[0].data }
}

test.each([{}, { gcTime: 0 }])('a render leaves no timer behind, with %o', async (options) => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  onTestFinished(() => vi.useRealTimers())
  expect((await servePage(options)).html).toBe('Ada')
  expect(vi.getTimerCount()).toBe(0)
})

test('the data of per-request clients is collected without `dispose`', async () => {
  const pages = []
  for (let page = 0; page < 20; page++) pages.push(new WeakRef((await servePage()).data))
  // The engine may still hold the last one in a register.
  pages.pop()
  await vi.waitFor(() => {
    globalThis.gc()
    expect(pages.filter((data) => data.deref())).toHaveLength(0)
  }, 20_000)
})
