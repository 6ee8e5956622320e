import { createMutation, createWrites } from '@tidewell/core'
import { describe, expect, it, vi } from 'vitest'
import { mustBe } from '../../../../test/support/build.ts'
import { manual } from '../../../../test/support/manual.ts'
import { fakeTimeClient, pass, watch } from '../../../../test/support/watch.ts'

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
    expect(logged.mock.calls[0][0].message).toContain(mustBe('filter', '{ key: [...] }'))
  })
})
