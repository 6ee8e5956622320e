import { waitFor } from '@testing-library/react'
import {
  entity,
  liveFeed,
  TidewellProvider,
  useMutation,
  useQueries,
  useQuery,
  useSuspenseQuery,
} from '@tidewell/react'
import { Suspense } from 'react'
import { renderToString } from 'react-dom/server'
import { expect, test, vi } from 'vitest'
import { manual } from '../../../test/support/manual.ts'
import { manualSource } from '../../../test/support/source.ts'
import { setUp, step } from '../test/kit.tsx'

const append = (list, { data }) => [...list, data]

test.each([
  ['useQuery', useQuery],
  ['useQueries', (options) => useQueries([options])[0]],
  ['useSuspenseQuery', useSuspenseQuery],
])('%s keeps one inline feed open while it is mounted', async (_, useHook: any) => {
  const { api, client, show } = setUp({
    isStrict: true,
    answer: (path) => (path === '/list' ? ['a'] : undefined),
  })
  function List() {
    const { data, isLive } = useHook({ url: '/list', live: liveFeed('/feed', { apply: append }) })
    return `${data} ${isLive}`
  }
  const page = show(
    <Suspense>
      <List />
    </Suspense>,
  )
  const shows = (text) => waitFor(() => expect(page.container.textContent).toBe(text))
  const feeds = () => api.calls.filter(({ line }) => line === 'GET /feed')
  await shows('a false')
  await waitFor(() => expect(feeds()).toHaveLength(1))
  feeds()[0].emit('[]')
  await waitFor(() => expect(page.container.textContent).toMatch(/true$/))
  feeds()[0].emit('b')
  await waitFor(() => expect(page.container.textContent).toMatch(/^a.*,b true$/))
  page.unmount()
  await waitFor(() => expect(client.stats().streams).toBe(0))
  expect(feeds()).toHaveLength(1)
})

test('an event is applied by the function of the latest render', async () => {
  const { fetcher, last } = manualSource()
  const { result, rerender } = setUp().hook((name) => {
    const live = liveFeed({ key: ['feed'], fetcher }, { apply: () => name })
    return { ...useQuery({ key: ['name'], fetcher: () => 'fetched', live }) }
  }, 'first')
  await waitFor(() => expect(result.current.isLive).toBe(true))
  rerender('second')
  last().send(1)
  await waitFor(() => expect(result.current.data).toBe('second'))
})

test('a server renders the snapshot, and opens no feed', async () => {
  const { client } = setUp()
  const fetcher = vi.fn()
  const query = { key: ['name'], fetcher: () => 'Ada', live: liveFeed({ key: ['feed'], fetcher }) }
  await client.prefetch(query)
  const Page = () => [useQuery(query).isLive, useSuspenseQuery(query).data].join()
  const html = renderToString(
    <TidewellProvider client={client}>
      <Page />
    </TidewellProvider>,
  )
  await step()
  expect([html, fetcher.mock.calls]).toEqual(['false,Ada', []])
})

test('one like reaches a list and a detail, and is taken back from both', async () => {
  const post = entity((value) => value.id)
  const write = manual()
  const { client, show } = setUp({ isStrict: true, staleTime: Infinity })
  client.setData('/posts', [{ id: 7, likes: 0 }])
  client.setData('/posts/7', { id: 7, likes: 0 })
  function Page() {
    const [list, detail] = useQueries(['/posts', '/posts/7'])
    const { mutate } = useMutation({
      fetcher: write,
      optimistic: (id, patch) => patch.all(post(id), (old) => ({ ...old, likes: 1 })),
    })
    return <button onClick={() => mutate(7)}>{`${list.data[0].likes} ${detail.data.likes}`}</button>
  }
  const button = show(<Page />).container.firstChild
  await step(() => button.click())
  expect(button.textContent).toBe('1 1')
  await step(() => write.calls[0].reject(new Error('refused')))
  expect(button.textContent).toBe('0 0')
})
