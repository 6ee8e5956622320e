import { useMutation, useQuery, useWrites } from '@tidewell/vue'
import { expect, test, vi } from 'vitest'
import { ref } from 'vue'
import { manual } from '../../../test/support/manual.ts'
import { setUp, step } from '../test/kit.ts'

test('`useWrites` follows the pending writes, and a ref in its key', async () => {
  const { use } = setUp()
  const [fetcher, name] = [manual(), ref('todos')]
  const add = use(() => useMutation({ key: ['todos', 'add'], fetcher })).result
  const writes = use(() => useWrites({ key: [name] })).result
  ;['a', 'b'].forEach(add.mutate)
  fetcher.calls[0].resolve()
  await step()
  expect(writes.value).toMatchObject([{ input: 'b', isQueued: false }])
  name.value = 'users'
  expect(writes.value).toEqual([])
})

test("a call's callbacks run only while its component is there", async () => {
  const { use } = setUp()
  const [fetcher, onSuccess] = [manual(), vi.fn()]
  const { result, page } = use(() => useMutation({ fetcher }))
  for (const input of [1, 2]) result.mutate(input, { onSuccess })
  fetcher.calls[0].resolve('mounted')
  await step()
  page.unmount()
  fetcher.calls[1].resolve('gone')
  await step()
  expect(onSuccess.mock.calls).toEqual([['mounted', 1]])
})

test.each([
  [false, 0, false],
  ['always', Infinity, true],
])(
  'the first render knows what `refetchOnMount: %s` will do',
  (refetchOnMount, staleTime, isFetching) => {
    const { client, use } = setUp({ refetchOnMount, staleTime })
    client.setData('/me', 'Ann')
    const { renders } = use(
      () => useQuery('/me'),
      (query) => query.isFetching.value,
    )
    expect(renders).toEqual([isFetching])
  },
)
