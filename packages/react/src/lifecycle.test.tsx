import { act, waitFor } from '@testing-library/react'
import { toText, useQueries, useQuery, useStream } from '@tidewell/react'
import * as React from 'react'
import { describe, expect, test } from 'vitest'
import { manual } from '../../../test/support/manual.ts'
import { setUp, step } from '../test/kit.tsx'

const { Activity, startTransition, Suspense } = React

function Text({ url }) {
  return <p>{useQuery(url).data ?? 'loading'}</p>
}

function Never() {
  throw new Promise(() => {})
}

test('runs on the React that its project names', () => {
  expect(React.version.split('.')[0]).toBe(process.env.REACT_MAJOR ?? '19')
})

describe('StrictMode', () => {
  test.each([
    ['useQuery', () => useQuery({ url: '/me', gcTime: 0, staleTime: 0 }).data],
    ['useQueries', () => useQueries([{ url: '/me', gcTime: 0, staleTime: 0 }])[0].data],
  ])('%s sends one request and aborts none', async (_, useMe) => {
    const { api, client, hook } = setUp({ isStrict: true })
    const events = []
    client.on(({ type }) => events.push(type))
    const { result } = hook(useMe)
    const call = await api.call(1)
    await step()
    call.reply('Ada')
    await waitFor(() => expect(result.current).toBe('Ada'))
    expect(events).toEqual(['fetch', 'success'])
    expect(api.calls).toHaveLength(1)
  })

  test('a GET stream connects once', async () => {
    const { api, hook } = setUp({ isStrict: true })
    const { result } = hook(() => useStream('/prices').data)
    const call = await api.call(1)
    await step()
    call.emit('42')
    await waitFor(() => expect(result.current).toBe('42'))
    expect(api.calls).toHaveLength(1)
    expect(call.request.signal.aborted).toBe(false)
  })

  test('a POST stream is not sent by mounting', async () => {
    const { client, hook } = setUp({ isStrict: true })
    const { result } = hook(() => useStream({ url: '/chat', method: 'POST', collect: toText() }))
    await step()
    expect(result.current).toMatchObject({ status: 'idle', data: '' })
    expect(client.stats().inFlight).toBe(0)
  })
})

describe('a render that React throws away', () => {
  test('starts nothing and leaves nothing in the cache', async () => {
    const { client, show } = setUp()
    function Everything() {
      useQuery({ url: '/a', initialData: 1 })
      useQueries(['/b'])
      useStream('/c')
      return <Never />
    }
    show(
      <Suspense>
        <Everything />
      </Suspense>,
    )
    await step()
    expect(client.stats()).toMatchObject({ entries: 0, inFlight: 0, misses: 0 })
  })

  test('leaves the screen subscribed to its old key', async () => {
    const { api, client, show } = setUp({ answer: () => 'one' })
    function Page({ id }) {
      const { data } = useQuery(`/items/${id}`)
      return id === 1 ? <p>{data}</p> : <Never />
    }
    const app = (id) => (
      <Suspense>
        <Page id={id} />
      </Suspense>
    )
    const page = show(app(1))
    await page.findByText('one')
    await step(() => startTransition(() => page.rerender(app(2))))
    await step(() => client.setData('/items/1', 'edited'))
    expect(page.container.textContent).toBe('edited')
    await step(() => client.invalidate())
    expect(api.lines()).toEqual(['GET /items/1', 'GET /items/1'])
  })
})

describe('mounting and unmounting', () => {
  test('components with equal options share one request, which outlives all but the last', async () => {
    const { api, show } = setUp()
    const pages = [1, 2].map(() => show(<Text url={{ url: '/me', query: { full: true } }} />))
    const { signal } = (await api.call(1)).request
    pages[0].unmount()
    await step()
    expect(signal.aborted).toBe(false)
    pages[1].unmount()
    await waitFor(() => expect(signal.aborted).toBe(true))
    expect(api.calls).toHaveLength(1)
  })

  test('a caller gets its data after the component that also watched it has gone', async () => {
    const { api, client, show } = setUp()
    const page = show(<Text url="/me" />)
    const waiting = client.query('/me')
    page.unmount()
    await step()
    ;(await api.call(1)).reply('Ada')
    expect(await waiting).toBe('Ada')
  })

  test('a page that replaces another takes over its request', async () => {
    const { api, show } = setUp()
    const page = show(<Text key="old" url="/me" />)
    const call = await api.call(1)
    page.rerender(<Text key="new" url="/me" />)
    await step()
    call.reply('Ada')
    await page.findByText('Ada')
    expect(api.calls).toHaveLength(1)
  })

  test('data that is set between a render and its subscription is shown', () => {
    const { client, show } = setUp({ staleTime: '1h' })
    function Setter() {
      React.useLayoutEffect(() => client.setData('/me', 'Ada'), [])
      return <Text url="/me" />
    }
    expect(show(<Setter />).container.textContent).toBe('Ada')
  })

  test('a reset takes the last user’s data off the screen at once', async () => {
    const { client, show } = setUp({ keepPreviousData: true, staleTime: '1h' })
    client.setData('/me', 'Ada')
    const page = show(<Text url="/me" />)
    act(() => void client.reset())
    expect(page.container.textContent).toBe('loading')
  })

  // React 18 has no <Activity>.
  test.runIf(Activity)('a hidden <Activity> fetches nothing until it is shown', async () => {
    const { client, show } = setUp()
    const fetcher = manual()
    const app = (mode) => (
      <Activity mode={mode}>
        <Text url={{ key: [], fetcher }} />
      </Activity>
    )
    const page = show(app('hidden'))
    await step()
    expect(fetcher.calls).toHaveLength(0)
    page.rerender(app('visible'))
    await step()
    await step(() => fetcher.calls[0].resolve('first'))
    page.rerender(app('hidden'))
    await step(() => client.invalidate())
    expect(fetcher.calls).toHaveLength(1)
    await step(() => client.setData({ key: [] }, 'set while hidden'))
    page.rerender(app('visible'))
    expect(page.container.textContent).toBe('set while hidden')
  })
})
