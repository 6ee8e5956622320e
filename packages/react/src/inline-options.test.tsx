import { waitFor } from '@testing-library/react'
import { useQuery } from '@tidewell/react'
import { startTransition, Suspense, useState } from 'react'
import { describe, expect, test, vi } from 'vitest'
import { setUp, step } from '../test/kit.tsx'

describe('inline options that stay equal', () => {
  test('are not signed again', async () => {
    const serializeQuery = vi.fn(({ page }) => `page=${page}`)
    const { hook } = setUp({ answer: (path) => path, serializeQuery })
    const { result, rerender } = hook((page) => useQuery({ url: '/list', query: { page } }), 1)
    await waitFor(() => expect(result.current.isSuccess).toBe(true))
    serializeQuery.mockClear()
    rerender(1)
    expect(serializeQuery).not.toHaveBeenCalled()
    rerender(2)
    expect(serializeQuery).toHaveBeenCalled()
  })

  test('call the fetcher of the latest render', async () => {
    const { hook, client } = setUp()
    const { result, rerender } = hook((name) => useQuery({ key: ['me'], fetcher: () => name }), 'a')
    await waitFor(() => expect(result.current.data).toBe('a'))
    rerender('b')
    await step(() => result.current.refetch())
    expect(result.current.data).toBe('b')
    rerender('c')
    await step(() => client.invalidate())
    expect(result.current.data).toBe('c')
  })

  test('never call the fetcher of a render that was not committed', async () => {
    const { show, client } = setUp()
    const never = new Promise(() => {})
    let setName
    function Me() {
      const [name, set] = useState('shown')
      setName = set
      const { data } = useQuery({ key: ['me'], fetcher: () => name })
      if (name !== 'shown') throw never
      return data
    }
    await show(
      <Suspense>
        <Me />
      </Suspense>,
    ).findByText('shown')
    await step(() => startTransition(() => setName('abandoned')))
    await step(() => client.invalidate())
    expect(client.getData({ key: ['me'] })).toBe('shown')
  })

  test('show the `initialData` of a kept object to no later user', async () => {
    const { hook, client } = setUp()
    const options = { key: ['me'], fetcher: () => new Promise(() => {}), initialData: 'first user' }
    const { result, rerender } = hook(() => useQuery(options))
    expect(result.current.data).toBe('first user')
    await step(() => client.reset())
    rerender()
    expect(result.current.data).toBeUndefined()
    expect(client.getData(options)).toBeUndefined()
  })
})

describe('inline options name another entry', () => {
  const long = Array.from({ length: 500 }, (_, at) => at)

  test.each([
    ['a nested field changes', [{ a: { b: 1 } }], [{ a: { b: 2 } }]],
    ['a field moves up a level', [{ a: { b: 1, c: 2 } }], [{ a: { b: 1 }, c: 2 }]],
    ['an item moves out of a list', [[1, 2]], [[1], 2]],
    ['the key gets shorter', [1, 2], [1]],
    ['a list becomes an object', [[]], [{}]],
    ['a number becomes text', [1], ['1']],
    ['zero changes its sign', [0], [-0]],
    ['the end of a long key changes', [...long, 'a'], [...long, 'b']],
  ])('when %s', async (_, first, second) => {
    const { hook, client } = setUp({ staleTime: Infinity })
    client.setData({ key: first }, 'first')
    client.setData({ key: second }, 'second')
    const { result, rerender } = hook((key) => useQuery({ key, fetcher: () => 'fetched' }), first)
    expect(result.current.data).toBe('first')
    rerender(second)
    expect(result.current.data).toBe('second')
  })

  test.each([
    ['an object', { page: 1 }, (part) => (part.page = 2)],
    ['a date', new Date(0), (part) => part.setTime(1)],
  ])('when %s in them is changed in place', async (_, part, change) => {
    const { hook } = setUp()
    const { result, rerender } = hook(() =>
      useQuery({ key: [part], fetcher: () => JSON.stringify(part) }),
    )
    await waitFor(() => expect(result.current.data).toBe(JSON.stringify(part)))
    change(part)
    rerender()
    await waitFor(() => expect(result.current.data).toBe(JSON.stringify(part)))
  })
})
