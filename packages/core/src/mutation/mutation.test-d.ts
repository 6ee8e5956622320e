import {
  createClient,
  createMutation,
  createWrites,
  queryOptions,
  requestOptions,
  type RequestError,
} from '@tidewell/core'
import { expectTypeOf } from 'vitest'

interface Todo {
  id: number
  title: string
}

const client = createClient()
const todosQuery = queryOptions<Todo[]>('/todos')
const rename = (todo: Todo) => requestOptions<Todo>({ url: '/todos', method: 'PUT', body: todo })

// An endpoint gives both the input and the data.
const renaming = createMutation(client, {
  request: rename,
  optimistic(input, patch) {
    expectTypeOf(input).toEqualTypeOf<Todo>()
    patch(todosQuery, (todos) => todos.map((todo) => (todo.id === input.id ? input : todo)))
    patch('/count', (count: number) => count + 1)
    patch<number>({ key: ['count'] }, (count) => count + 1)
    // @ts-expect-error A patch keeps the query's type.
    patch(todosQuery, (todos) => todos.length)
  },
  invalidates: (input, data) => [`/todos/${input.id}`, { tags: [data.title] }, todosQuery],
  onSuccess: (data) => expectTypeOf(data).toEqualTypeOf<Todo>(),
  onError: (error) => expectTypeOf(error).toEqualTypeOf<RequestError>(),
})
expectTypeOf(renaming.mutateAsync).toExtend<(input: Todo) => Promise<Todo>>()
// @ts-expect-error The input is required.
renaming.mutate()
// @ts-expect-error The input is checked.
renaming.mutate({ id: '1', title: '' })

const state = renaming.get()
if (state.isSuccess) expectTypeOf(state.data).toEqualTypeOf<Todo>()
if (state.isPending) expectTypeOf(state.input).toEqualTypeOf<Todo>()
if (state.status === 'error') expectTypeOf(state.error).toEqualTypeOf<RequestError>()

// A fetcher gives them too, and a write may take no input.
const counting = createMutation(client, { fetcher: async (text: string) => text.length })
expectTypeOf<Parameters<typeof counting.mutateAsync>>().toEqualTypeOf<[input: string]>()
expectTypeOf(counting.mutateAsync('a')).toEqualTypeOf<Promise<number>>()
createMutation(client, { request: () => ({ url: '/logout', method: 'POST' }) }).mutate()

const explicit = createMutation<Todo, number>(client, {
  request: (id) => ({ url: '/todos/:id', method: 'DELETE', params: { id } }),
})
expectTypeOf(explicit.get().data).toEqualTypeOf<Todo | undefined>()

// @ts-expect-error It needs a request or a fetcher.
createMutation(client, {})
// @ts-expect-error It cannot have both.
createMutation(client, { request: rename, fetcher: () => 1 })

// One call takes callbacks, and `mutate` can still be handed to what passes more arguments.
declare const todos: Todo[]
declare function handleSubmit(submit: (todo: Todo, event?: Event) => unknown): void
renaming.mutate(todos[0]!, {
  onSuccess: (data, input) => expectTypeOf([data, input]).toEqualTypeOf<Todo[]>(),
  onError: (error) => expectTypeOf(error).toEqualTypeOf<RequestError>(),
  onSettled: (data) => expectTypeOf(data).toEqualTypeOf<Todo | undefined>(),
})
todos.forEach(renaming.mutate)
expectTypeOf(todos.map(renaming.mutateAsync)).toEqualTypeOf<Promise<Todo>[]>()
handleSubmit(renaming.mutate)
// @ts-expect-error A callback's name is checked.
renaming.mutate(todos[0]!, { onSucess() {} })

createMutation(client, {
  key: ['todos', 'rename'],
  meta: { toast: 'Could not rename' },
  refetchPatched: false,
  request: rename,
  optimistic(input, patch) {
    patch.all('/todos', (list: Todo[], { isPaged }) => (isPaged ? undefined : [...list, input]))
    patch.all(todosQuery, (list) => void expectTypeOf(list).toEqualTypeOf<Todo[]>())
    patch<Todo[]>({ signature: 'GET /todos' }, (list) => list)
    // @ts-expect-error A patch keeps the data's type.
    patch.all<Todo[]>({ key: ['todos'], partial: true }, (list) => list.length)
  },
})
expectTypeOf(createWrites<Todo>(client, { key: ['todos'] }).get()[0]!.input).toEqualTypeOf<Todo>()
