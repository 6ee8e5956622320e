import { entity, liveFeed, tidewell, useMutation, useQuery } from '@tidewell/vue'
import { expect, test, vi } from 'vitest'
import { createSSRApp, ref } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { manual } from '../../../test/support/manual.ts'
import { manualSource } from '../../../test/support/source.ts'
import { expectSoon, setUp, step } from '../test/kit.ts'

test('a feed follows a ref in its key, and closes on unmounting', async () => {
  const { fetcher, connections, last } = manualSource()
  const room = ref(1)
  const live = liveFeed({ key: ['feed', room], fetcher }, { apply: (_, { data }) => data })
  const { result, page } = setUp().use(() =>
    useQuery({ key: ['room', room], fetcher: () => `room ${room.value}`, live }),
  )
  const shown = () => [result.data.value, result.isLive.value]
  const closed = () => connections.map(({ signal }) => signal.aborted)
  await expectSoon(shown, ['room 1', true])
  room.value = 2
  await expectSoon(shown, ['room 2', true])
  last().send('news')
  await expectSoon(shown, ['news', true])
  await expectSoon(closed, [true, false])
  page.unmount()
  await expectSoon(closed, [true, true])
})

test('a server renders the snapshot, and opens no feed', async () => {
  const fetcher = vi.fn()
  const live = liveFeed({ key: ['feed'], fetcher })
  const app = createSSRApp({
    setup() {
      const { data, isLive } = useQuery({ key: ['name'], fetcher: () => 'Ada', live })
      return () => `${data.value} ${isLive.value}`
    },
  })
  const html = await renderToString(app.use(tidewell, setUp().client))
  await step()
  expect([html, fetcher.mock.calls]).toEqual(['Ada false', []])
})

test('one like reaches a list and a detail, and is taken back from both', async () => {
  const post = entity((value) => value.id)
  const write = manual()
  const { result } = setUp().use(() => ({
    list: useQuery({ key: ['posts'], fetcher: () => [{ id: 7, likes: 0 }] }),
    detail: useQuery({ key: ['post'], fetcher: () => ({ id: 7, likes: 0 }) }),
    like: useMutation({
      fetcher: write,
      optimistic: (id, patch) => patch.all(post(id), (old) => ({ ...old, likes: 1 })),
    }),
  }))
  const shown = () => [result.list.data.value?.[0].likes, result.detail.data.value?.likes]
  await expectSoon(shown, [0, 0])
  result.like.mutate(7)
  await expectSoon(shown, [1, 1])
  write.calls[0].reject(new Error('refused'))
  await expectSoon(shown, [0, 0])
})
