import { useInfiniteQuery, useMutation, useQuery, useStream, useWrites } from '@tidewell/vue'
import { expect, test, vi } from 'vitest'
import { computed, reactive, ref } from 'vue'
import { expectSoon, setUp, step } from '../test/kit.ts'

const pages = { request: () => '/a', initialPageParam: 1, getNextPageParam: () => null }

test.each([
  ['a query', (enabled) => useQuery({ url: '/a', enabled })],
  ['an infinite query', (enabled) => useInfiniteQuery({ ...pages, enabled })],
  ['a stream', (enabled) => useStream({ url: '/a', enabled })],
  ["the client's default", () => useQuery('/a'), true],
])('%s follows a getter in `enabled`', async (_, composable, isDefault = false) => {
  const user = ref()
  const enabled = () => user.value?.isAdmin
  const { api, use } = setUp(isDefault ? { enabled } : {})
  const { result } = use(() => composable(enabled))
  await step()
  expect(result.status.value).toBe('idle')
  user.value = { isAdmin: true }
  expect((await api.call(1)).line).toBe('GET /a')
})

test('a mutation follows a getter in `enabled`', async () => {
  const isOn = ref(false)
  const { result } = setUp().use(() => useMutation({ fetcher: () => 1, enabled: () => isOn.value }))
  await expect(result.mutateAsync()).rejects.toMatchObject({ kind: 'usage' })
  isOn.value = true
  expect(await result.mutateAsync()).toBe(1)
})

test('an `enabled` that expects an argument is a `usage` error', () => {
  const { result } = setUp().use(() => useQuery({ url: '/a', enabled: (query) => query.isOn }))
  expect(result.error.value.kind).toBe('usage')
})

test('reactive input is copied at the call, and plain input keeps its identity', async () => {
  const fetcher = vi.fn((input) => input)
  const { result } = setUp().use(() => useMutation({ fetcher, queue: 'saves' }))
  const file = new Blob(['x'])
  const form = reactive({ title: 'Milk', tags: ['shop'], seen: new Set([1]), file })
  const plain = { list: [1] }
  const title = ref('Milk')
  const writes = [plain, form, { ...form, plain }, { title }].map((input) =>
    result.mutateAsync(input),
  )
  form.title = title.value = ''
  form.tags.pop()
  form.seen.clear()
  const [first, whole, spread, withRef] = await Promise.all(writes)
  expect(first).toBe(plain)
  expect(whole).toEqual({ title: 'Milk', tags: ['shop'], seen: new Set([1]), file })
  expect(whole.file).toBe(file)
  expect(spread.tags).toEqual(['shop'])
  expect(spread.plain).toBe(plain)
  expect(withRef.title.value).toBe('Milk')
})

const shapes = [
  ['a ref in `params`', (id) => ({ url: '/users/:id', params: { id } })],
  ['a ref in `key`', (id) => ({ url: '/users/1', key: ['user', { id }] })],
  ['a computed', (id) => computed(() => ({ url: `/users/${id.value}` }))],
]

test.each(shapes)("the client's methods take %s", async (_, toOptions) => {
  const { api, client, use } = setUp({ staleTime: '1h' })
  const options = toOptions(ref(1))
  client.setData(options, 'set')
  const { data } = use(() => useQuery(options)).result
  expect([data.value, client.getData(options), await client.query(options)]).toEqual([
    'set',
    'set',
    'set',
  ])
  await client.prefetch(options)
  client.updateAll(options, () => 'edited')
  expect(await client.ensure(options)).toBe('edited')
  void client.invalidate(options)
  await api.call(1)
  client.cancel(options)
  expect(client.stats().inFlight).toBe(0)
  client.remove(options)
  expect(data.value).toBeUndefined()
})

test('a filter takes refs in its `key`', () => {
  const { client } = setUp()
  for (const id of [1, 2]) client.setData({ key: ['user', id] }, id)
  client.remove({ key: ['user', ref(1)] })
  expect([1, 2].map((id) => client.getData({ key: ['user', id] }))).toEqual([undefined, 2])
})

test.each(shapes)('`patch` and `invalidates` take %s', async (_, toOptions) => {
  const { api, use } = setUp({ answer: () => 'server' })
  const options = toOptions(ref(1))
  const { data } = await use(() => useQuery(options)).result
  const write = (own) => use(() => useMutation({ fetcher: () => 1, ...own })).result.mutateAsync()
  const patched = write({ optimistic: (__, patch) => patch(options, () => 'patched') })
  expect(data.value).toBe('patched')
  await patched
  await expectSoon(() => data.value, 'server')
  await write({ invalidates: [options] })
  await api.call(3)
  await write({ invalidates: () => [options] })
  expect((await api.call(4)).line).toBe('GET /users/1')
})

test("a mutation's `key`, `useWrites` and `patch.all` take refs, and a call's callbacks run", async () => {
  const { client, use } = setUp()
  const key = ['user', ref(1)]
  client.setData({ key: ['user', 1] }, 'old')
  const optimistic = (_, patch) => patch.all({ key }, () => 'new')
  const { mutateAsync } = use(() => useMutation({ key, fetcher: () => 1, optimistic })).result
  const writes = use(() => useWrites({ key })).result
  const onSuccess = vi.fn()
  const saved = mutateAsync(undefined, { onSuccess })
  expect(client.getData({ key })).toBe('new')
  expect(writes.value).toMatchObject([{ key: ['user', 1] }])
  await saved
  expect(onSuccess).toHaveBeenCalledOnce()
})
