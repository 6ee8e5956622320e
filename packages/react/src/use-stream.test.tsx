import { act, fireEvent, waitFor } from '@testing-library/react'
import { toList, toText, useStream } from '@tidewell/react'
import { useEffect } from 'react'
import { expect, test } from 'vitest'
import { manualSource } from '../../../test/support/source.ts'
import { setUp, step } from '../test/kit.tsx'

const useChat = (options) =>
  useStream({ url: '/chat', method: 'POST', collect: toText(), ...options })

test('a GET connects on mounting and closes on unmounting', async () => {
  const { api, client, hook } = setUp()
  const { result, renders, unmount } = hook(() => ({ ...useStream('/prices') }))
  expect(renders).toMatchObject([{ status: 'connecting', isActive: true }])
  ;(await api.call(1)).emit('{"price":1}')
  await waitFor(() => expect(result.current).toMatchObject({ status: 'open', data: { price: 1 } }))
  unmount()
  await waitFor(() => expect(client.stats().streams).toBe(0))
})

test('rendering again with an inline collector neither reconnects nor loses events', async () => {
  const { api, hook } = setUp()
  const { result, rerender } = hook(() => useStream({ url: '/log', collect: toList() }).data)
  const call = await api.call(1)
  call.emit('a')
  await waitFor(() => expect(result.current).toEqual(['a']))
  const before = result.current
  rerender()
  expect(result.current).toBe(before)
  call.emit('b')
  await waitFor(() => expect(result.current).toEqual(['a', 'b']))
  expect(api.calls).toHaveLength(1)
})

test('an event reaches the callback of the latest render', async () => {
  const { api, hook } = setUp()
  const heard = []
  const { rerender } = hook(
    (name) => useStream({ url: '/log', onEvent: ({ data }) => heard.push(`${name} ${data}`) }),
    'old',
  )
  const call = await api.call(1)
  rerender('new')
  call.emit('a')
  await waitFor(() => expect(heard).toEqual(['new a']))
})

test('no render shows one room’s events under another', async () => {
  const { api, hook } = setUp()
  const { result, renders, rerender } = hook(
    (room) => `${room}: ${useStream(`/rooms/${room}`).data}`,
    1,
  )
  ;(await api.call(1)).emit('one')
  await waitFor(() => expect(result.current).toBe('1: one'))
  rerender(2)
  ;(await api.call(2)).emit('two')
  await waitFor(() => expect(result.current).toBe('2: two'))
  expect(renders).toEqual(['1: undefined', '1: one', '2: undefined', '2: two'])
})

test('a component that reads only the status renders for no event', async () => {
  const { api, hook } = setUp()
  const { result, renders } = hook(() => useStream({ url: '/log', throttle: 0 }).status)
  const text = hook(() => useStream({ url: '/log', collect: toText() }).data)
  const call = await api.call(1)
  for (const expected of ['a', 'aa', 'aaa']) {
    call.emit('a')
    await waitFor(() => expect(text.result.current).toBe(expected))
  }
  call.emit('[DONE]')
  await waitFor(() => expect(result.current).toBe('done'))
  expect(renders).toEqual(['connecting', 'open', 'done'])
})

test('`start` is stable, sends the latest options, and a change of them does not send again', async () => {
  const { api, hook } = setUp()
  const { result, renders, rerender } = hook((prompt) => useChat({ body: { prompt } }), 'old')
  rerender('new')
  expect(renders[1].start).toBe(renders[0].start)
  let ended
  act(() => void (ended = renders[0].start()))
  const call = await api.call(1)
  expect(await call.request.json()).toEqual({ prompt: 'new' })
  rerender('typing the next one')
  for (const data of ['Hel', 'lo', '[DONE]']) call.emit(data)
  await step(() => ended)
  expect(result.current).toMatchObject({ status: 'done', data: 'Hello' })
  expect(api.calls).toHaveLength(1)
})

test('`start` and `stop` serve as click handlers', async () => {
  const { api, show } = setUp()
  function Chat() {
    const { data, status, isActive, start, stop } = useChat()
    // oxlint-disable-next-line typescript/no-misused-promises -- `start` never rejects.
    return <button onClick={isActive ? stop : start}>{`${status} ${data}`}</button>
  }
  const page = show(<Chat />)
  fireEvent.click(page.getByText('idle'))
  ;(await api.call(1)).emit('Hi')
  fireEvent.click(await page.findByText('open Hi'))
  expect(page.container.textContent).toBe('stopped Hi')
})

test('a POST that an effect starts survives StrictMode, and stops on unmounting', async () => {
  const { api, client, hook } = setUp({ isStrict: true })
  const { result, unmount } = hook(() => {
    const { data, start } = useChat()
    useEffect(() => void start(), [start])
    return data
  })
  await api.call(1)
  await step()
  expect(api.calls).toHaveLength(1)
  api.calls[0].emit('Hi')
  await waitFor(() => expect(result.current).toBe('Hi'))
  unmount()
  await waitFor(() => expect(client.stats().streams).toBe(0))
})

test('an inline source connects once, in StrictMode too, and ends on unmounting', async () => {
  const { hook } = setUp({ isStrict: true })
  const { fetcher, connections, last } = manualSource()
  const { result, rerender, unmount } = hook(
    () =>
      useStream({ key: ['log'], fetcher: (context) => fetcher(context), collect: toList() }).data,
  )
  await step(() => last().send({ n: 1 }))
  rerender()
  await waitFor(() => expect(result.current).toEqual([{ n: 1 }]))
  await step(unmount)
  await waitFor(() => expect(connections).toMatchObject([{ isReturned: true }]))
})
