import { waitFor } from '@testing-library/react'
import { useInfiniteQuery } from '@tidewell/react'
import { expect, test } from 'vitest'
import { setUp, step } from '../test/kit.tsx'

const useFeed = ({ topic, last }) =>
  useInfiniteQuery({
    request: (page) => `/${topic}/${page}`,
    initialPageParam: 1,
    getNextPageParam: (_, { pageParam }) => (pageParam < last ? pageParam + 1 : null),
  })

test('adds pages with inline options, once each under StrictMode', async () => {
  const { api, hook } = setUp({ answer: (path) => path, isStrict: true })
  const { result, rerender } = hook(useFeed, { topic: 'a', last: 2 })
  const { fetchNextPage } = result.current
  await waitFor(() => expect(result.current.hasNextPage).toBe(true))
  await step(() => Promise.all([fetchNextPage(), fetchNextPage()]))
  expect(result.current).toMatchObject({ data: { pages: ['/a/1', '/a/2'] }, hasNextPage: false })
  rerender({ topic: 'a', last: 3 })
  expect(result.current).toMatchObject({ hasNextPage: true, fetchNextPage })
  expect(api.lines()).toEqual(['GET /a/1', 'GET /a/2'])
})

test('shows no page of the old list under a new one', async () => {
  const { api, hook } = setUp({ answer: (path) => (path === '/a/2' ? undefined : path) })
  const { result, rerender } = hook(useFeed, { topic: 'a', last: 2 })
  await waitFor(() => expect(result.current.hasNextPage).toBe(true))
  await step(() => void result.current.fetchNextPage())
  const late = await api.call(2)
  rerender({ topic: 'b', last: 2 })
  expect(result.current).toMatchObject({ data: undefined, isFetchingNextPage: false })
  late.reply('/a/2')
  await waitFor(() => expect(result.current.data?.pages).toEqual(['/b/1']))
})
