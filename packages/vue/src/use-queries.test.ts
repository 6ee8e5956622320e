import { useIsFetching, useQueries } from '@tidewell/vue'
import { describe, expect, test } from 'vitest'
import { reactive, ref } from 'vue'
import { manual } from '../../../test/support/manual.ts'
import { setUp, expectSoon } from '../test/kit.ts'

const dataOf = (states) => states.value.map(({ data }) => data)

describe('useQueries', () => {
  test('follows a list that is reordered, grows and shrinks, and fetches only what is new', async () => {
    const { api, use } = setUp({ answer: (path) => Number(path.at(-1)), staleTime: 0 })
    const urls = reactive(['/1', '/2'])
    const { result, renders } = use(() => useQueries(urls), dataOf)
    await expectSoon(() => dataOf(result), [1, 2])
    renders.length = 0
    urls.reverse().push('/3')
    await expectSoon(() => dataOf(result), [2, 1, 3])
    urls.length = 1
    await expectSoon(() => dataOf(result), [2])
    expect(renders).toEqual([[2, 1, undefined], [2, 1, 3], [2]])
    expect(api.calls).toHaveLength(3)
  })

  test('10,000 keys that resolve in one task cost one render', async () => {
    const { use } = setUp()
    const fetcher = manual()
    const { renders } = use(
      () => useQueries(Array.from({ length: 10_000 }, (_, id) => ({ key: [id], fetcher }))),
      (states) => states.value.filter(({ isSuccess }) => isSuccess).length,
    )
    await expectSoon(() => fetcher.calls.length, 10_000)
    for (const call of fetcher.calls) call.resolve(1)
    await expectSoon(() => renders.at(-1), 10_000)
    expect(renders).toEqual([0, 10_000])
  })
})

describe('useIsFetching', () => {
  test('counts all fetches, or those that match a reactive filter', async () => {
    const { api, use } = setUp()
    const prefix = ref('/users')
    const { result } = use(() => [useIsFetching(), useIsFetching(prefix)])
    const counts = () => result.map(({ value }) => value)
    expect(counts()).toEqual([0, 0])
    use(() => useQueries(['/users/1', '/users/2', '/posts']))
    expect(counts()).toEqual([3, 2])
    prefix.value = '/posts'
    expect(counts()).toEqual([3, 1])
    await api.call(3)
    for (const call of api.calls) call.reply(1)
    await expectSoon(counts, [0, 0])
  })
})
