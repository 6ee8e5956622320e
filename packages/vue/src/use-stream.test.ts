import { toList, toText, useStream } from '@tidewell/vue'
import { expect, test } from 'vitest'
import { ref } from 'vue'
import { manualSource } from '../../../test/support/source.ts'
import { setUp, step, expectSoon } from '../test/kit.ts'

test('a GET connects in setup() and closes on unmounting', async () => {
  const { api, client, use } = setUp()
  const { result, page } = use(() => useStream('/prices'))
  expect(result.status.value).toBe('connecting')
  ;(await api.call(1)).emit('{"price":1}')
  await expectSoon(() => result.data.value, { price: 1 })
  page.unmount()
  await expectSoon(() => client.stats().streams, 0)
})

test('no render shows one room’s events under another', async () => {
  const { api, use } = setUp()
  const room = ref(1)
  const { result, renders } = use(
    () => useStream(() => ({ url: `/rooms/${room.value}`, collect: toList() })),
    ({ data }) => `${room.value}: ${data.value.join()}`,
  )
  ;(await api.call(1)).emit('one')
  await expectSoon(() => result.data.value, ['one'])
  room.value = 2
  ;(await api.call(2)).emit('two')
  await expectSoon(() => result.data.value, ['two'])
  expect([...new Set(renders)]).toEqual(['1: ', '1: one', '2: ', '2: two'])
})

test('a POST is sent only by `start`, with the options of that moment', async () => {
  const { api, client, use } = setUp()
  const prompt = ref('old')
  const { result } = use(() =>
    useStream(() => ({
      url: '/chat',
      method: 'POST',
      body: { prompt: prompt.value },
      collect: toText(),
    })),
  )
  await step()
  expect(client.stats().streams).toBe(0)

  prompt.value = 'new'
  const ended = result.start()
  prompt.value = ''
  expect(result.isActive.value).toBe(true)
  const call = await api.call(1)
  expect(await call.request.json()).toEqual({ prompt: 'new' })
  for (const data of ['Hel', 'lo', '[DONE]']) call.emit(data)
  await ended
  expect(result.state.value).toMatchObject({ status: 'done', data: 'Hello' })
  expect(api.calls).toHaveLength(1)
})

test('`start` and `stop` serve as click handlers', async () => {
  const { api, show } = setUp()
  const page = show({
    setup: () => useStream({ url: '/chat', method: 'POST', collect: toText() }),
    template: '<p><b @click="start">{{ status }}</b> <i @click="stop">{{ data }}</i></p>',
  })
  await page.get('b').trigger('click')
  ;(await api.call(1)).emit('Hi')
  await expectSoon(() => page.text(), 'open Hi')
  await page.get('i').trigger('click')
  expect(page.text()).toBe('stopped Hi')
})

test('a source follows a ref in its key', async () => {
  const { fetcher, connections, last } = manualSource()
  const room = ref(1)
  const { result } = setUp().use(() =>
    useStream({ key: ['room', room], fetcher, collect: toList() }),
  )
  last().send('one')
  await expectSoon(() => result.data.value, ['one'])
  room.value = 2
  await expectSoon(() => connections.map(({ isReturned }) => isReturned), [true, false])
  last().send('two')
  await expectSoon(() => result.data.value, ['two'])
})
