import { useInfiniteQuery, useQueries, useQuery } from '@tidewell/vue'
import { describe, expect, test, vi } from 'vitest'
import { ref } from 'vue'
import { expectSoon, setUp, step } from '../test/kit.ts'

const retry = { limit: 1, delay: 0 }
const steady = { key: ['user', 1], fetcher: () => 'user 1' }

/** A user's query whose fetcher waits until it is let go, and only then reads the id. */
function slowUser(id, { fails = false } = {}) {
  const waiting = []
  const fetcher = async () => {
    await new Promise((resolve) => waiting.push(resolve))
    if (fails && !(fails = false)) throw new Error('Try again')
    return `user ${id.value}`
  }
  const letGo = () => waiting.splice(0).forEach((resolve) => resolve())
  return { options: { key: ['user', id], fetcher, retry }, letGo }
}

describe.each([
  ['useQuery', useQuery],
  ['useQueries', (options) => useQueries([options])],
])('a fetcher of %s that reads the id in its key', (_, useOne) => {
  test.each([
    ['an answer', false],
    ['a retry', true],
  ])('leaves the old key to its other watcher, in place of %s', async (__, fails) => {
    const { client, use } = setUp()
    const id = ref(1)
    const { options, letGo } = slowUser(id, { fails })
    use(() => useOne(options))
    const other = use(() => useQuery(steady)).result
    await step()
    id.value = 2
    await step()
    await expectSoon(() => (letGo(), other.data.value), 'user 1')
    await expectSoon(() => (letGo(), client.getData({ key: ['user', 2] })), 'user 2')
  })

  test("is not run for the old key by a focus that comes before Vue's flush", async () => {
    const { client, use } = setUp({ staleTime: 0 })
    const id = ref(1)
    use(() => useOne({ key: ['user', id], fetcher: () => `user ${id.value}` }))
    await expectSoon(() => client.getData(steady), 'user 1')
    id.value = 2
    window.dispatchEvent(new Event('focus'))
    await expectSoon(() => client.getData({ key: ['user', 2] }), 'user 2')
    expect(client.getData(steady)).toBe('user 1')
  })

  test('is not trusted after the id has gone and come back', async () => {
    const { client, use } = setUp()
    const id = ref(1)
    const seen = []
    client.on((event) => event.type === 'success' && seen.push(event.data))
    const fetcher = vi.fn(() => `user ${id.value}`)
    let answer
    fetcher.mockImplementationOnce(() => new Promise((resolve) => (answer = resolve)))
    use(() => useOne({ key: ['user', id], fetcher }))
    const other = use(() => useQuery(steady)).result
    id.value = 2
    await step()
    id.value = 1
    await step()
    answer('read while the id was 2')
    await expectSoon(() => other.data.value, 'user 1')
    expect(seen).toEqual(['user 2', 'user 1'])
  })
})

test.each([
  [1, 0],
  [2, 1],
])('with id %i after an unmount, the other watcher fetches %i times', async (next, calls) => {
  const { use } = setUp()
  const id = ref(1)
  const { options, letGo } = slowUser(id)
  const fetcher = vi.fn(steady.fetcher)
  const { page } = use(() => useQuery(options))
  const other = use(() => useQuery({ ...steady, fetcher })).result
  page.unmount()
  id.value = next
  await expectSoon(() => (letGo(), other.data.value), 'user 1')
  expect(fetcher).toHaveBeenCalledTimes(calls)
})

test('a poll of the old key uses the options of whoever still watches it', async () => {
  const { client, use } = setUp()
  const id = ref(1)
  const seen = []
  client.on(
    ({ type, signature, data }) => type === 'success' && signature.includes('1') && seen.push(data),
  )
  use(() => useQuery({ key: ['user', id], fetcher: () => `user ${id.value}`, refetchInterval: 1 }))
  use(() => useQuery({ ...steady, refetchInterval: 1 }))
  id.value = 2
  await expectSoon(() => seen.length > 2, true)
  expect(new Set(seen)).toEqual(new Set(['user 1']))
})

test('`client.query` is aborted when the ref in its key changes under its fetcher', async () => {
  const { client } = setUp()
  const id = ref(1)
  const { options, letGo } = slowUser(id)
  const loading = client.query(options)
  await step()
  id.value = 2
  letGo()
  await expect(loading).rejects.toMatchObject({ kind: 'aborted' })
  expect(client.getData(steady)).toBeUndefined()
})

const search = (q) => ({
  request: (page) => `/${q.value}${page}`,
  initialPageParam: 1,
  getNextPageParam: (_, { pageParam }) => pageParam + 1,
})

test.each([false, true])(
  'a refetch of three pages mixes no searches (watched: %s)',
  async (isWatched) => {
    const q = ref('cats')
    let onRequest = () => {}
    const { client, use } = setUp({ answer: (path) => (onRequest(), path) })
    const cats = search(ref('cats'))
    const feed = use(() => useInfiniteQuery(search(q))).result
    if (isWatched) use(() => useInfiniteQuery(cats))
    for (let count = 0; count < 3; count++) await feed.fetchNextPage()
    onRequest = () => (q.value = 'dogs')
    await feed.refetch()
    await expectSoon(() => client.stats().inFlight, 0)
    expect(client.getData(cats).pages).toEqual(['/cats1', '/cats2', '/cats3'])
    expect(feed.data.value.pages).toEqual(['/dogs1'])
  },
)

test('a page that two asked for reaches the one whose options stayed', async () => {
  const { use } = setUp()
  const byFetcher = (q) => ({
    ...search(q),
    request: undefined,
    key: [q],
    fetcher: async ({ pageParam }) => (await Promise.resolve(), `${q.value}${pageParam}`),
  })
  const q = ref('cats')
  const [moving, staying] = [q, ref('cats')].map(
    (own) => use(() => useInfiniteQuery(byFetcher(own))).result,
  )
  await staying
  const both = Promise.all([moving.fetchNextPage(), staying.fetchNextPage()])
  q.value = 'dogs'
  await both
  expect(staying.data.value.pages).toEqual(['cats1', 'cats2'])
})
