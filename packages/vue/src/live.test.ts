import { liveFeed, tidewell, useQuery } from '@tidewell/vue'
import { expect, test, vi } from 'vitest'
import { createSSRApp, ref } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { manualSource } from '../../../test/source.ts'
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
