import {
  createInfiniteQuery,
  createMutation,
  createQuery,
  createStream,
  createWrites,
  settle,
} from '@tidewell/core'
import { describe, expect, it, vi } from 'vitest'
import { manual } from '../../../../test/support/manual.ts'
import { fakeTimeClient, pass, watch } from '../../../../test/support/watch.ts'

describe("one call's callbacks", () => {
  const logging = (log, owner) => ({
    onSuccess: (data, input) => log.push(`${owner} success ${data} ${input}`),
    onError: (error, input) => log.push(`${owner} error ${error.message} ${input}`),
    onSettled: (_data, _error, input) => log.push(`${owner} settled ${input}`),
  })

  it("follow the mutation's own, for every call", async () => {
    const [log, fetcher] = [[], manual()]
    const save = createMutation(fakeTimeClient(), { fetcher, ...logging(log, 'own') })
    save.mutate(1, logging(log, 'first'))
    const second = settle(save.mutateAsync(2, logging(log, 'second')))
    fetcher.calls[0].resolve('a')
    await pass()
    fetcher.calls[1].reject(new Error('no'))
    await second
    expect(log).toEqual([
      'own success a 1',
      'own settled 1',
      'first success a 1',
      'first settled 1',
      'own error no 2',
      'own settled 2',
      'second error no 2',
      'second settled 2',
    ])
  })

  it.each([
    ['its last listener has left', async (save) => save.leave(), 0],
    ['another has come later', async (save) => (save.leave(), await pass(), watch(save)), 0],
    ['the user has changed', async (_, client) => client.setScope('bob'), 0],
    ['a listener has left and come right back', async (save) => (save.leave(), watch(save)), 1],
    ['one of two listeners has left', async (save) => watch(save).leave(), 1],
  ])('if %s', async (_, act, count) => {
    const [client, fetcher, onSuccess] = [fakeTimeClient(), manual(), vi.fn()]
    const save = watch(createMutation(client, { fetcher }))
    save.mutate(1, { onSuccess })
    await act(save, client)
    fetcher.calls[0].resolve()
    await pass()
    expect(onSuccess).toHaveBeenCalledTimes(count)
  })

  it('are not looked for in an index or an event, and are refused if they are no functions', async () => {
    const fetcher = vi.fn()
    const { mutate, mutateAsync } = createMutation(fakeTimeClient(), { fetcher })
    ;['a', 'b'].forEach(mutate)
    await mutateAsync('c', new Event('submit'))
    await expect(mutateAsync('d', { onSuccess: '/done' })).rejects.toThrow('`onSuccess`')
    expect(fetcher.mock.calls.map(([input]) => input)).toEqual(['a', 'b', 'c'])
  })
})

describe('createWrites', () => {
  it('lists pending writes by the start of their key, oldest first, until their callbacks end', async () => {
    const [client, fetcher, onSuccess] = [fakeTimeClient(), manual(), manual()]
    const [all, todos] = [undefined, { key: ['todos'] }].map((filter) =>
      watch(createWrites(client, filter)),
    )
    const add = createMutation(client, { key: ['todos', 'add'], queue: 'q', fetcher, onSuccess })
    const ids = []
    client.on(({ type, id, key }) => type === 'write' && key && ids.push(id))
    add.mutate('a')
    createMutation(client, { fetcher: manual() }).mutate('unnamed')
    add.mutate('b')
    expect(all.get().map(({ input }) => input)).toEqual(['a', 'unnamed', 'b'])
    expect(todos.states.at(-1)).toEqual([
      { id: ids[0], key: ['todos', 'add'], input: 'a', isQueued: false },
      { id: ids[1], key: ['todos', 'add'], input: 'b', isQueued: true },
    ])
    fetcher.calls[0].resolve()
    await pass()
    onSuccess.calls[0].resolve()
    fetcher.calls[1].reject(new Error('no'))
    await pass()
    expect(todos.states.map((writes) => writes.length)).toEqual([0, 1, 2, 2, 1, 0])
  })

  it("shows none of the last user's writes, and goes on with the next one's", () => {
    const client = fakeTimeClient()
    const writes = watch(createWrites(client))
    const { mutate } = createMutation(client, { fetcher: manual() })
    mutate('ann')
    client.setScope('bob')
    mutate('bob')
    expect(writes.states.map((list) => list.map(({ input }) => input))).toEqual([
      [],
      ['ann'],
      [],
      ['bob'],
    ])
  })

  it('logs a bad filter, which matches nothing', () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    const client = fakeTimeClient()
    createMutation(client, { key: ['a'], fetcher: manual() }).mutate()
    expect(createWrites(client, { mutationKey: ['a'] }).get()).toEqual([])
    expect(logged.mock.calls[0][0].message).toContain('{ key: [...] }')
  })
})

describe('the `error` event has the `meta`', () => {
  const meta = { toast: 'Oh' }
  const fail = () => Promise.reject(new Error('no'))
  const paging = { initialPageParam: 1, getNextPageParam: () => null }

  it.each([
    ['of a query', (client) => watch(createQuery(client, { url: '/a', meta }))],
    ['of a fetcher', (client) => client.prefetch({ key: ['a'], fetcher: fail, meta })],
    [
      'of a page',
      (client) =>
        watch(createInfiniteQuery(client, { request: () => ({ url: '/a', meta }), ...paging })),
    ],
    ['of a stream', (client) => watch(createStream(client, { url: '/a', meta }))],
    ['of a mutation', (client) => createMutation(client, { request: () => '/a', meta }).mutate()],
    ['of one with a fetcher', (client) => createMutation(client, { fetcher: fail, meta }).mutate()],
    [
      'of one that cannot be sent',
      (client) => createMutation(client, { request: () => '/:id', meta }).mutate(),
    ],
    [
      "of a write's own request",
      (client) =>
        createMutation(client, { request: () => ({ url: '/a', meta }), meta: {} }).mutate(),
    ],
  ])('%s', async (_, start) => {
    const fetch = async () => new Response(null, { status: 404 })
    const client = fakeTimeClient({ baseUrl: 'http://api.test', fetch, meta: { of: 'client' } })
    const heard = new Promise((resolve) =>
      client.on((event) => event.type === 'error' && resolve(event)),
    )
    start(client)
    expect((await heard).meta).toEqual(meta)
  })
})
