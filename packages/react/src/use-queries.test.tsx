import { act, waitFor } from '@testing-library/react'
import { useIsFetching, useQueries, useQuery } from '@tidewell/react'
import { describe, expect, test, vi } from 'vitest'
import { manual } from '../../../test/support/manual.ts'
import { setUp, step } from '../test/kit.tsx'

const useItems = (ids) => useQueries(ids.map((id) => `/items/${id}`)).map(({ data }) => data)

describe('useQueries', () => {
  test('gives each place its own state', async () => {
    const { api, hook } = setUp({ answer: (path) => (path === '/good' ? 1 : undefined) })
    const { result } = hook(() =>
      useQueries(['/good', '/bad', null, { url: '/:id' }, '/good']).map(({ status }) => status),
    )
    expect(result.current).toEqual(['pending', 'pending', 'idle', 'error', 'pending'])
    await api.call(2)
    api.calls.find(({ line }) => line === 'GET /bad').reply({}, 404)
    await waitFor(() =>
      expect(result.current).toEqual(['success', 'error', 'idle', 'error', 'success']),
    )
    expect(api.calls).toHaveLength(2)
  })

  test('follows a list that is reordered, grows and shrinks, and fetches only what is new', async () => {
    const { api, hook } = setUp({ answer: (path) => Number(path.at(-1)), staleTime: 0 })
    const { result, rerender, renders } = hook(useItems, [1, 2])
    await waitFor(() => expect(result.current).toEqual([1, 2]))
    renders.length = 0
    rerender([3, 2, 1])
    await waitFor(() => expect(result.current).toEqual([3, 2, 1]))
    rerender([2])
    rerender([])
    expect(renders).toEqual([[undefined, 2, 1], [3, 2, 1], [2], []])
    expect(api.calls).toHaveLength(3)
  })

  test('keeps the identity of the list, and of each state that has not changed', async () => {
    const { client, hook } = setUp({ staleTime: '1h' })
    for (const url of ['/a', '/b']) client.setData(url, 1)
    const { renders, rerender } = hook(() => useQueries(['/a', '/b']))
    expect(renders[0][1].data).toBe(1)
    rerender()
    await step(() => client.setData('/b', 2))
    expect(renders).toHaveLength(3)
    expect(renders[1]).toBe(renders[0])
    expect(renders[2][0]).toBe(renders[0][0])
    expect(renders[2][1].data).toBe(2)
  })

  test('spends no render on a field that was not read', async () => {
    const { client, hook } = setUp({ answer: () => 1 })
    const { result, renders } = hook(useItems, [1, 2])
    await waitFor(() => expect(result.current).toEqual([1, 1]))
    renders.length = 0
    await step(() => client.invalidate())
    expect(renders).toEqual([])
  })

  test('10,000 keys that resolve in one task cost one render and linear work', async () => {
    const { hook } = setUp()
    const fetcher = manual()
    const select = vi.fn((data) => data)
    const ids = Array.from({ length: 10_000 }, (_, id) => id)
    const { result, renders } = hook(
      () =>
        useQueries(ids.map((id) => ({ key: [id], fetcher, select }))).filter((one) => one.isSuccess)
          .length,
    )
    await waitFor(() => expect(fetcher.calls).toHaveLength(10_000))
    // Outside `act`, which would batch the renders itself.
    for (const call of fetcher.calls) call.resolve(1)
    await waitFor(() => expect(result.current).toBe(10_000))
    expect(renders).toEqual([0, 10_000])
    expect(select).toHaveBeenCalledTimes(10_000)
  })
})

describe('useIsFetching', () => {
  test('counts all fetches, or those that match an inline filter', async () => {
    const { api, hook } = setUp()
    const all = hook(() => useIsFetching())
    const some = hook((prefix) => useIsFetching({ prefix }), '/users')
    hook(() => [useQuery('/users/1'), useQuery('/users/2'), useQuery('/posts')])
    expect([all.result.current, some.result.current]).toEqual([3, 2])
    some.rerender('/posts')
    expect(some.result.current).toBe(1)
    await api.call(3)
    for (const call of api.calls) call.reply(1)
    await waitFor(() => expect([all.result.current, some.result.current]).toEqual([0, 0]))
  })

  test('sees a fetch that its own component starts', () => {
    const { hook } = setUp()
    const { result, rerender } = hook((url) => {
      useQuery(url)
      return useIsFetching('/b')
    }, '/a')
    rerender('/b')
    expect(result.current).toBe(1)
  })

  test('spends no render on a fetch that does not match', () => {
    const { client, hook } = setUp()
    const { renders } = hook(() => useIsFetching('/users'))
    act(() => void client.query('/posts').catch(() => {}))
    expect(renders).toEqual([0])
  })
})
