import { waitFor } from '@testing-library/react'
import { useMutation, useQuery } from '@tidewell/react'
import { useLayoutEffect } from 'react'
import { expect, test, vi } from 'vitest'
import { setUp, step } from '../test/kit.tsx'

const request = (body) => ({ url: '/todos', method: 'POST', body })

test('shows a patch at once, and takes it away when the write fails', async () => {
  const { api, client, hook } = setUp({ isStrict: true })
  client.setData('/todos', ['a'])
  const optimistic = (todo, patch) => patch('/todos', (todos) => [...todos, todo])
  const { result } = hook(() => {
    const { data } = useQuery('/todos')
    const { mutate, status } = useMutation({ request, optimistic })
    return { data, mutate, status }
  })
  await step(() => result.current.mutate('b'))
  expect(result.current).toMatchObject({ data: ['a', 'b'], status: 'pending' })
  const write = await api.call(1)
  write.reply({}, 422)
  await waitFor(() => expect(result.current).toMatchObject({ data: ['a'], status: 'error' }))
})

test('runs the last render’s callback after unmounting, and aborts nothing', async () => {
  const { api, hook } = setUp()
  const heard = vi.fn()
  const { result, rerender, unmount } = hook(
    (name) => useMutation({ request, onSuccess: (data) => heard(name, data) }),
    'first',
  )
  const { mutate } = result.current
  await step(() => mutate('b'))
  rerender('second')
  expect(result.current.mutate).toBe(mutate)
  unmount()
  const write = await api.call(1)
  write.reply('saved')
  await waitFor(() => expect(heard).toHaveBeenCalledExactlyOnceWith('second', 'saved'))
})

test('costs no render for a component that only writes', async () => {
  const { hook } = setUp({ answer: () => 'saved' })
  const { result, renders } = hook(() => useMutation({ request }).mutateAsync)
  await step(() => result.current('b'))
  expect(renders).toHaveLength(1)
})

test('can write from a child’s first layout effect', async () => {
  const { show } = setUp({ answer: () => 'saved' })
  function Child({ save }) {
    useLayoutEffect(() => save('b'), [save])
    return null
  }
  function Parent() {
    const { mutate, data } = useMutation({ request })
    return [data, <Child key="child" save={mutate} />]
  }
  expect(await show(<Parent />).findByText('saved')).toBeDefined()
})
