import { HydrationBoundary, useQuery, useSuspenseQuery } from '@tidewell/react'
import { Suspense } from 'react'
import { expect, test, vi } from 'vitest'
import { setUp, step, takeLogs } from '../test/kit.tsx'
import { stateOf } from '../test/parts.tsx'

const Me = () => `[${useQuery<string>('/me').data}]`
const WaitingMe = () => `[${useSuspenseQuery<string>('/me').data}]`

const under = (state, ui = <Me />) => <HydrationBoundary state={state}>{ui}</HydrationBoundary>

test('its children have the data in their first render, and fetch nothing', async () => {
  const { client, show } = setUp({ isStrict: true, staleTime: '1h' })
  expect(show(under(stateOf('Ada'), <WaitingMe />)).container.textContent).toBe('[Ada]')
  await step()
  expect(client.stats().misses).toBe(0)
})

test('a new page’s data reaches what is already mounted, with no warning and no request', () => {
  const { client, show } = setUp({ staleTime: '1m' })
  client.setData('/me', 'old')
  const header = show(<Me />)
  vi.setSystemTime(Date.now() + 120_000)
  const page = show(under(stateOf('new')))
  expect([header.container.textContent, page.container.textContent]).toEqual(['[new]', '[new]'])
  expect(client.stats().misses).toBe(0)
})

test('a child that suspends gets data for an entry that something else is still loading', async () => {
  const { api, show } = setUp({ staleTime: '1h' })
  const state = stateOf('Ada')
  show(<Me />)
  await api.call(1)
  const page = show(<Suspense>{under(state, <WaitingMe />)}</Suspense>)
  await step()
  await vi.waitFor(() => expect(page.container.textContent).toBe('[Ada]'), 20_000)
})

test('it takes each new state, but never over newer data', async () => {
  const { client, show } = setUp({ staleTime: '1h' })
  const page = show(under(stateOf('first')))
  vi.setSystemTime(Date.now() + 1000)
  const second = stateOf('second')
  page.rerender(under(second))
  expect(page.container.textContent).toBe('[second]')
  vi.setSystemTime(Date.now() + 1000)
  await step(() => client.setData('/me', 'edited'))
  page.rerender(under({ ...second }))
  expect(page.container.textContent).toBe('[edited]')
})

test('rendering again after a reset does not bring the last user’s data back', async () => {
  const { client, show } = setUp({ staleTime: '1h' })
  const state = stateOf('Ada')
  const page = show(under(state))
  await step(() => client.reset())
  page.rerender(under(state))
  expect(page.container.textContent).toBe('[undefined]')
})

test('a damaged state is reported, and the children fetch for themselves', async () => {
  const onError = vi.fn()
  const { show } = setUp({ answer: () => 'Ada', onError })
  await show(under({ version: 1 })).findByText('[Ada]')
  expect(onError).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ kind: 'parse' }))
  expect(takeLogs()).toEqual([expect.stringContaining('dehydrated state')])
})
