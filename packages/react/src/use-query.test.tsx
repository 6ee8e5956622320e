import { act, render, renderHook, waitFor } from '@testing-library/react'
import { createClient, TidewellProvider, useClient, useQuery } from '@tidewell/react'
import { memo, useEffect } from 'react'
import { describe, expect, test, vi } from 'vitest'
import { manual } from '../../../test/support/manual.ts'
import { allowThrows, setUp, step } from '../test/kit.tsx'

describe('the provider', () => {
  test('gives hooks its client', () => {
    const { client, hook } = setUp()
    expect(hook(useClient).result.current).toBe(client)
  })

  test('is named in the error when it is missing', () => {
    allowThrows()
    expect(() => renderHook(() => useQuery('/users'))).toThrow('<TidewellProvider')
  })

  test('moves its hooks to a new client, and no render shows the old one’s data', async () => {
    const { api } = setUp({ answer: () => 'second' })
    const [first, second] = [1, 2].map(() => createClient({ baseUrl: api.baseUrl }))
    first.setData('/me', 'first')
    const seen = new Set()
    function Me() {
      const { data } = useQuery('/me')
      if (useClient() === second) seen.add(data)
      return data
    }
    const app = (client) => (
      <TidewellProvider client={client}>
        <Me />
      </TidewellProvider>
    )
    const page = render(app(first))
    page.rerender(app(second))
    await page.findByText('second')
    expect([...seen]).toEqual([undefined, 'second'])
    await first.invalidate()
    expect(api.calls).toHaveLength(1)
  })
})

describe('state', () => {
  test('is loading in the first render, and has the data in the second', async () => {
    const { hook } = setUp({ answer: () => ({ id: 7 }) })
    const { renders } = hook(() => ({ ...useQuery('/users/7') }))
    await waitFor(() => expect(renders.at(-1).isSuccess).toBe(true))
    expect(renders).toMatchObject([
      { status: 'pending', isLoading: true, isFetching: true, data: undefined, error: null },
      { status: 'success', isLoading: false, isFetching: false, data: { id: 7 } },
    ])
  })

  test('has fresh cached data in its only render', async () => {
    const { api, client, hook } = setUp({ staleTime: '1h' })
    client.setData('/me', 'Ada')
    const { renders } = hook(() => ({ ...useQuery('/me') }))
    await step()
    expect(renders).toMatchObject([{ data: 'Ada', isFetching: false }])
    expect(api.calls).toEqual([])
  })

  test('keeps its data when a refetch fails', async () => {
    const { api, client, hook } = setUp({ staleTime: 0 })
    client.setData('/me', 'Ada')
    const { result } = hook(() => ({ ...useQuery('/me') }))
    ;(await api.call(1)).reply({}, 500)
    await waitFor(() => expect(result.current.error).toMatchObject({ kind: 'http', status: 500 }))
    expect(result.current.data).toBe('Ada')
  })

  test('shows bad inline options as one error, without a throw or a loop', async () => {
    const onError = vi.fn()
    const { hook } = setUp({ onError })
    const { renders, rerender } = hook(() => useQuery({ url: '/users/:id', params: {} }).error)
    rerender()
    await step()
    expect(renders).toHaveLength(2)
    expect(renders[0].kind).toBe('usage')
    expect(renders[1]).toBe(renders[0])
    expect(onError).toHaveBeenCalledOnce()
  })

  test('is idle while disabled, and loading in the very render that enables it', () => {
    const { hook } = setUp()
    const { renders, rerender } = hook((enabled) => useQuery({ url: '/me', enabled }).status, false)
    rerender(true)
    expect(renders).toEqual(['idle', 'pending'])
  })

  test('lets one query depend on another', async () => {
    const { api, hook } = setUp({ answer: (path) => (path === '/me' ? { team: 3 } : 'Blue') })
    const { result } = hook(() => {
      const me = useQuery('/me').data
      return useQuery(me ? `/teams/${me.team}` : null).data
    })
    await waitFor(() => expect(result.current).toBe('Blue'))
    expect(api.lines()).toEqual(['GET /me', 'GET /teams/3'])
  })
})

describe('renders', () => {
  test('none is spent on a field that was not read', async () => {
    const { client, hook } = setUp({ answer: () => ({ id: 7 }) })
    const quiet = hook(() => useQuery('/me').data)
    const busy = hook(() => useQuery('/me').isFetching)
    await waitFor(() => expect(busy.result.current).toBe(false))
    let refetch
    act(() => void (refetch = client.invalidate()))
    await step(() => refetch)
    expect(busy.renders).toEqual([true, false, true, false])
    expect(quiet.renders).toEqual([undefined, { id: 7 }])
  })

  test('none is spent on data that `select` leaves out', async () => {
    const { client, hook } = setUp({ staleTime: '1h' })
    client.setData('/me', { name: 'Ada', visits: 1 })
    const { renders } = hook(() => useQuery({ url: '/me', select: ({ name }) => ({ name }) }).data)
    await step(() => client.setData('/me', { name: 'Ada', visits: 2 }))
    await step(() => client.setData('/me', { name: 'Grace', visits: 2 }))
    expect(renders).toEqual([{ name: 'Ada' }, { name: 'Grace' }])
  })

  test('a field first read in an event handler is current, and is followed from then on', async () => {
    const { client, hook } = setUp({ staleTime: '1h' })
    client.setData('/count', 1)
    const { result, renders } = hook(() => useQuery('/count'))
    await step(() => client.setData('/count', 2))
    expect(renders).toHaveLength(1)
    expect(result.current.data).toBe(2)
    await step(() => client.setData('/count', 3))
    expect(renders).toHaveLength(2)
    expect(result.current.data).toBe(3)
  })

  test('a memoised child that is handed the result follows the fields that it reads', async () => {
    const { show } = setUp({ answer: () => 'Ada' })
    const Name = memo(({ query }) => query.data ?? 'loading')
    const Page = () => <Name query={useQuery('/me')} />
    expect(await show(<Page />).findByText('Ada')).toBeTruthy()
  })

  test('the result and its methods keep their identity', () => {
    const { hook } = setUp()
    const { renders, rerender } = hook((id) => useQuery({ url: `/users/${id}` }), 1)
    rerender(1)
    rerender(2)
    expect(renders[1]).toBe(renders[0])
    expect(renders[2].refetch).toBe(renders[0].refetch)
  })

  test.each([
    ['select', () => ({ initialData: [1], select: (list) => new Set(list) })],
    ['placeholderData', () => ({ placeholderData: () => new Map() })],
    ['initialData', () => ({ initialData: new Map() })],
    ['signal', () => ({ signal: new AbortController().signal })],
  ])('an inline `%s` that is never equal causes no loop', async (_, options) => {
    const { hook } = setUp()
    const { renders } = hook(() => useQuery({ url: '/list', ...options() }).data)
    await step()
    expect(renders).toHaveLength(1)
  })
})

describe('inline options', () => {
  test('`select` sees the props of the render that shows it', () => {
    const { client, hook } = setUp({ staleTime: '1h' })
    client.setData('/price', 10)
    const { renders, rerender } = hook(
      (count) => useQuery({ url: '/price', select: (price) => price * count }).data,
      1,
    )
    rerender(3)
    expect(renders).toEqual([10, 30])
  })

  test('a refetch uses the latest fetcher, and a new fetcher alone causes none', async () => {
    const { client, hook } = setUp()
    const fetched = []
    const { rerender } = hook(
      (token) => useQuery({ key: ['me'], fetcher: () => fetched.push(token) }),
      'old',
    )
    await step()
    rerender('new')
    await step(() => client.invalidate())
    expect(fetched).toEqual(['old', 'new'])
  })

  test('`refetch` in a child’s effect has the options of that render', async () => {
    const { api, show } = setUp({ answer: () => 1 })
    function Child({ id, refetch }) {
      useEffect(() => void refetch(), [id, refetch])
      return null
    }
    function Parent({ id }) {
      return <Child id={id} refetch={useQuery({ url: `/users/${id}`, enabled: false }).refetch} />
    }
    const page = show(<Parent id={1} />)
    await api.call(1)
    page.rerender(<Parent id={2} />)
    await api.call(2)
    expect(api.lines()).toEqual(['GET /users/1', 'GET /users/2'])
  })

  test('rendering often does not put off a poll', async () => {
    const { hook } = setUp()
    vi.useFakeTimers()
    const fetcher = vi.fn(() => 1)
    const { rerender } = hook(() => useQuery({ key: [], fetcher, refetchInterval: () => '1s' }))
    for (let tenth = 0; tenth < 25; tenth++) {
      await act(() => vi.advanceTimersByTimeAsync(100))
      rerender()
    }
    expect(fetcher).toHaveBeenCalledTimes(3)
  })
})

describe('a change of key', () => {
  const useItem = (fetcher, id, options) => {
    const { data, isPlaceholderData } = useQuery<string>({ key: [id], fetcher, ...options })
    return `${id}: ${data}${isPlaceholderData ? ' (kept)' : ''}`
  }

  test('no render shows item 1 under key 2, even if item 1 answers late', async () => {
    const { client, hook } = setUp({ staleTime: 0 })
    const fetcher = manual()
    client.setData({ key: [1] }, 'one')
    const { renders, rerender } = hook((id) => useItem(fetcher, id), 1)
    await step()
    rerender(2)
    await step(() => fetcher.calls[0].resolve('one, late'))
    await step(() => fetcher.calls[1].resolve('two'))
    expect(renders).toEqual(['1: one', '2: undefined', '2: two'])
  })

  test('`keepPreviousData` shows item 1 as a placeholder until the last key has data', async () => {
    const { hook } = setUp()
    const fetcher = manual()
    const { renders, rerender } = hook((id) => useItem(fetcher, id, { keepPreviousData: true }), 1)
    await step()
    await step(() => fetcher.calls[0].resolve('one'))
    rerender(2)
    await step()
    rerender(3)
    await step()
    await step(() => fetcher.calls[2].resolve('three'))
    expect(renders).toEqual([
      '1: undefined',
      '1: one',
      '2: one (kept)',
      '3: one (kept)',
      '3: three',
    ])
  })

  test('aborts the request that it leaves', async () => {
    const { api, hook } = setUp()
    const { rerender } = hook((q) => useQuery({ url: '/search', query: { q } }), 'a')
    const first = await api.call(1)
    rerender('ab')
    const second = await api.call(2)
    await waitFor(() => expect(first.request.signal.aborted).toBe(true))
    expect(second.request.signal.aborted).toBe(false)
  })
})
