import { useMutation, useQuery } from '@tidewell/vue'
import { expect, test, vi } from 'vitest'
import { nextTick, ref, watchEffect } from 'vue'
import { expectSoon, setUp } from '../test/kit.ts'

const request = (body) => ({ url: '/todos', method: 'POST', body })

test('shows a patch at once, and takes it away when the write fails', async () => {
  const { api, client, use } = setUp()
  client.setData('/todos', ['a'])
  const optimistic = (todo, patch) => patch('/todos', (todos) => [...todos, todo])
  const { result } = use(() => ({
    ...useMutation({ request, optimistic }),
    todos: useQuery('/todos').data,
  }))
  const read = () => [result.todos.value, result.status.value]
  result.mutate('b')
  expect(read()).toEqual([['a', 'b'], 'pending'])
  const write = await api.call(1)
  write.reply({}, 422)
  await expectSoon(read, [['a'], 'error'])
})

test('writes with its getter’s options as they are now, and finishes after unmounting', async () => {
  const { api, use } = setUp()
  const list = ref('first')
  const onSuccess = vi.fn()
  const { result, page } = use(() =>
    useMutation(() => {
      const url = `/${list.value}`
      return { request: () => ({ url, method: 'POST' }), onSuccess }
    }),
  )
  list.value = 'second'
  const saving = result.mutateAsync()
  page.unmount()
  const write = await api.call(1)
  write.reply('saved')
  expect([write.line, await saving]).toEqual(['POST /second', 'saved'])
  expect(onSuccess).toHaveBeenCalledOnce()
})

test('a write made in a watchEffect is not repeated when its options change', async () => {
  const list = ref('first')
  const fetcher = vi.fn()
  setUp().use(() => {
    const { mutate } = useMutation(() => ({ fetcher, invalidates: [`/${list.value}`] }))
    watchEffect(() => mutate())
  })
  list.value = 'second'
  await nextTick()
  expect(fetcher).toHaveBeenCalledOnce()
})
