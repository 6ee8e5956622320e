import { useInfiniteQuery } from '@tidewell/vue'
import { expect, test } from 'vitest'
import { ref } from 'vue'
import { expectSoon, setUp } from '../test/kit.ts'

test('adds pages, and follows a ref that only `request` reads', async () => {
  const { api, use } = setUp({ answer: (path) => path })
  const topic = ref('a')
  const { result } = use(() =>
    useInfiniteQuery({
      request: (page) => `/${topic.value}/${page}`,
      initialPageParam: 1,
      getNextPageParam: (_, { pageParam }) => (pageParam < 2 ? 2 : null),
    }),
  )
  await expectSoon(() => result.hasNextPage.value, true)
  const next = result.fetchNextPage()
  expect(result.isFetchingNextPage.value).toBe(true)
  await next
  expect([result.data.value.pages, result.hasNextPage.value]).toEqual([['/a/1', '/a/2'], false])
  topic.value = 'b'
  await expectSoon(() => result.data.value?.pages, ['/b/1'])
  expect(api.lines()).toEqual(['GET /a/1', 'GET /a/2', 'GET /b/1'])
})
