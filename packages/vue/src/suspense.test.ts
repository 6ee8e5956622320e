import { useInfiniteQuery, useQuery } from '@tidewell/vue'
import { expect, test } from 'vitest'
import { h, ref, Suspense } from 'vue'
import { expectSoon, setUp, step } from '../test/kit.ts'

/** Mounts a component that awaits `composable` under `<Suspense>`. */
function suspended(show, composable) {
  const Page = {
    async setup() {
      const { status, data } = await composable()
      return () => h('p', `${status.value} ${JSON.stringify(data.value)}`)
    },
  }
  return show({ render: () => h('div', h(Suspense, null, { default: h(Page), fallback: '…' })) })
}

test('the fallback shows until there is data, which stays live', async () => {
  const { api, client, show } = setUp({ staleTime: 0, gcTime: 0 })
  const page = suspended(show, () => useQuery({ url: '/me', placeholderData: 0 }))
  const call = await api.call(1)
  expect(page.text()).toBe('…')
  call.reply(1)
  await expectSoon(() => page.text(), 'success 1')
  expect(client.stats()).toMatchObject({ misses: 1, inFlight: 0 })
  client.setData('/me', 2)
  await expectSoon(() => page.text(), 'success 2')
})

test('a failure resolves, with the error in the refs', async () => {
  const { api, show } = setUp()
  const page = suspended(show, () => useQuery('/me'))
  ;(await api.call(1)).reply({}, 500)
  await expectSoon(() => page.text(), 'error undefined')
})

test('an infinite query waits for its first page', async () => {
  const { show } = setUp({ answer: (path) => path })
  const page = suspended(show, () =>
    useInfiniteQuery({
      request: (number) => `/${number}`,
      initialPageParam: 1,
      getNextPageParam: () => 2,
      select: ({ pages }) => pages,
    }),
  )
  await expectSoon(() => page.text(), 'success ["/1"]')
})

test.each([
  ['disabled', { url: '/other', enabled: false }, 'idle'],
  ['null', null, 'idle'],
  ['badly set up', '/users/:id', 'error'],
  ['stale', '/me', 'success'],
])('a query that is %s resolves at once', async (_, options, status) => {
  const { client, use } = setUp({ staleTime: 0 })
  client.setData('/me', 'Ada')
  const { result } = use(() => useQuery(options))
  expect(await Promise.race([result, step()])).toMatchObject({ status: { value: status } })
})

test('it gives the same refs, without `then`', async () => {
  const { result } = setUp({ answer: () => 1 }).use(() => useQuery('/me'))
  const awaited = await result
  expect(awaited.data).toBe(result.data)
  expect(awaited.refetch).toBe(result.refetch)
  expect(awaited).not.toHaveProperty('then')
  expect(Object.keys(result)).not.toContain('then')
})

test('it waits for the new key when the key changes', async () => {
  const { api, use } = setUp()
  const id = ref(1)
  const waiting = Promise.resolve(use(() => useQuery(() => `/${id.value}`)).result)
  await api.call(1)
  id.value = 2
  ;(await api.call(2)).reply('two')
  expect((await waiting).data.value).toBe('two')
})

test.each([
  ['disabled', ({ enabled }) => (enabled.value = false)],
  ['cancelled', ({ client }) => client.cancel()],
  ['unmounted', ({ page }) => page.unmount()],
])('it resolves when the query is %s', async (_, end) => {
  const { api, client, use } = setUp()
  const enabled = ref(true)
  const { result, page } = use(() => useQuery(() => ({ url: '/me', enabled: enabled.value })))
  const waiting = Promise.resolve(result)
  await api.call(1)
  end({ enabled, client, page })
  expect((await waiting).isPending.value).toBe(true)
})
