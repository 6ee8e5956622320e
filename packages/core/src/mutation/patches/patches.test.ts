import { createMutation, createQuery } from '@tidewell/core'
import { describe, expect, it, vi } from 'vitest'
import { manual } from '../../../../../test/support/manual.ts'
import { fakeTimeClient, pass, watch } from '../../../../../test/support/watch.ts'

const append = (item) => (list) => [...list, item]

/** A watched query, and a mutation whose input is the patch to make on it. */
function setUp(initialData, queryOptions = {}, mutationOptions = {}) {
  const client = fakeTimeClient()
  const query = { key: ['list'], fetcher: manual(), initialData, ...queryOptions }
  const fetcher = manual()
  const mutation = createMutation(client, {
    fetcher,
    optimistic: (update, patch) => patch(query, update),
    ...mutationOptions,
  })
  const handle = watch(createQuery(client, query))
  return { client, query, handle, mutation, reads: query.fetcher.calls, writes: fetcher.calls }
}

async function answer(call, isSuccess = true, data = null) {
  if (isSuccess) call.resolve(data)
  else call.reject(new Error('refused'))
  await pass()
}

describe('patches', () => {
  it('never loses an edit to a poll that left before it', async () => {
    const { handle, mutation, reads, writes } = setUp('old', { refetchInterval: '1s' })
    await pass(1000)
    mutation.mutate(() => 'edited')
    await answer(reads[0], true, 'old')
    await pass(5000)
    expect(reads).toHaveLength(1)
    await answer(writes[0])
    await answer(reads[1], true, 'edited')
    expect(handle.history()).toEqual(['old', 'edited'])
    await pass(1000)
    expect(reads).toHaveLength(3)
  })

  const cases = [true, false].flatMap((a) =>
    [true, false].flatMap((b) => ['ab', 'ba'].map((order) => ({ a, b, order }))),
  )
  it.each(cases)('shows the surviving patches (a: $a, b: $b, order: $order)', async (outcome) => {
    const { handle, mutation, reads, writes } = setUp([])
    let surviving = ['a', 'b']
    for (const name of surviving) mutation.mutate(append(name))
    for (const name of outcome.order) {
      expect(reads).toHaveLength(0)
      await answer(writes['ab'.indexOf(name)], outcome[name])
      surviving = surviving.filter((each) => each !== name || outcome[name])
      expect(handle.get().data).toEqual(surviving)
    }
    expect(reads).toHaveLength(1)
  })

  it.each([
    [0, 1],
    [1, 0],
  ])('shows off, on, off when replies come as %i, %i', async (...order) => {
    const { handle, mutation, writes } = setUp('off')
    mutation.mutate(() => 'on')
    mutation.mutate(() => 'off')
    for (const at of order) await answer(writes[at])
    expect(handle.history()).toEqual(['off', 'on', 'off'])
  })

  it('reads visible data with getData, and changes confirmed data with setData', async () => {
    const { client, query, mutation, writes } = setUp(['a'])
    mutation.mutate(append('patch'))
    client.setData(query, append('b'))
    expect(client.getData(query)).toEqual(['a', 'b', 'patch'])
    await answer(writes[0], false)
    expect(client.getData(query)).toEqual(['a', 'b'])
  })

  it('folds a patch before onSuccess, also while an earlier write is outstanding', async () => {
    const seen = []
    const onSuccess = () =>
      client.setData(query, (list) => {
        seen.push(list)
        return list.map((item) => (item === 'draft' ? 'saved' : item))
      })
    const { client, query, handle, mutation, writes } = setUp([], {}, { onSuccess })
    mutation.mutate(append('first'))
    mutation.mutate(append('draft'))
    await answer(writes[1])
    expect(seen[0]).toEqual(['draft'])
    expect(handle.get().data).toEqual(['first', 'saved'])
    await answer(writes[0], false)
    expect(handle.get().data).toEqual(['saved'])
  })

  it('keeps an id that a patch made up, and the identity of what it showed', async () => {
    const { handle, mutation, writes } = setUp([])
    mutation.mutate((list) => [...list, { id: Math.random() }])
    await answer(writes[0])
    expect(handle.history()).toHaveLength(2)
  })

  it('answers callers with visible data while held, and refetches once after', async () => {
    const { client, query, handle, mutation, reads, writes } = setUp(0, { staleTime: 0 })
    const early = client.query(query)
    mutation.mutate((count) => count + 1)
    await Promise.all([client.invalidate(), handle.refetch()])
    expect([await early, await client.query(query)]).toEqual([1, 1])
    await answer(writes[0])
    expect(reads.map((read) => read.signal.aborted)).toEqual([true, false])
  })

  it('keeps a patched entry that nothing watches, and leaves it stale', async () => {
    const { client, query, handle, mutation, reads, writes } = setUp(0, { staleTime: Infinity })
    mutation.mutate((count) => count + 1)
    handle.leave()
    await pass(3_600_000)
    await answer(writes[0])
    expect([client.getData(query), reads.length]).toEqual([1, 0])
    expect(watch(createQuery(client, query)).get()).toMatchObject({ data: 1, isFetching: true })
  })
})

describe('a patch on an entry with no data', () => {
  it('applies to the first load when that lands', async () => {
    const { handle, mutation, reads, writes } = setUp()
    mutation.mutate(append('mine'))
    await answer(reads[0], true, ['theirs'])
    await answer(writes[0])
    expect(handle.history()).toEqual([undefined, ['theirs', 'mine']])
    expect(reads).toHaveLength(2)
  })

  it('replaces a first load that its write has overtaken', async () => {
    const { handle, mutation, reads, writes } = setUp()
    mutation.mutate(append('mine'))
    await answer(writes[0])
    await answer(reads[0], true, [])
    await answer(reads[1], true, ['mine'])
    expect(handle.history()).toEqual([undefined, ['mine']])
  })

  it('leaves no entry behind if nothing ever asks for it', async () => {
    const client = fakeTimeClient()
    const update = vi.fn()
    const optimistic = (_, patch) => patch('/never', update)
    await createMutation(client, { fetcher() {}, optimistic }).mutateAsync()
    expect([update.mock.calls.length, client.stats().entries]).toEqual([0, 0])
  })
})

describe('a patch that throws', () => {
  const broken = () => {
    throw new Error('mine')
  }

  it('fails its write unsent, shows none of its patches, and harms no other', async () => {
    const { client, query, handle, mutation, writes } = setUp([])
    mutation.mutate(append('good'))
    const fetcher = vi.fn()
    const optimistic = (_, patch) => [append('bad'), broken].forEach((each) => patch(query, each))
    const failing = createMutation(client, { fetcher, optimistic }).mutateAsync()
    await expect(failing).rejects.toMatchObject({ kind: 'thrown', message: 'mine' })
    await answer(writes[0])
    expect(fetcher).not.toHaveBeenCalled()
    expect(handle.history()).toEqual([[], ['good']])
  })

  it('is left out once the patch that it built on has failed', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    const { handle, mutation, writes } = setUp([])
    mutation.mutate(append('a'))
    mutation.mutate(([first]) => [first.toUpperCase()])
    mutation.mutate(append('c'))
    await answer(writes[0], false)
    expect(handle.get().data).toEqual(['c'])
    expect(logged).toHaveBeenCalledOnce()
  })
})

describe.each([
  ['reset', (client) => client.reset()],
  ['setScope', (client) => client.setScope('other')],
])('a write from before %s', (_, change) => {
  it.each([true, false])('touches nothing in the new cache (success: %s)', async (isSuccess) => {
    const callbacks = { onSuccess: vi.fn(), onError: vi.fn(), onSettled: vi.fn() }
    const options = { ...callbacks, invalidates: [{ key: [] }] }
    const { client, handle, mutation, reads, writes } = setUp(['old'], {}, options)
    mutation.mutate(append('patch'))
    await change(client)
    await pass()
    await answer(reads[0], true, ['new'])
    await answer(writes[0], isSuccess)
    expect(handle.history()).toEqual([['old'], ['old', 'patch'], undefined, ['new']])
    expect(reads).toHaveLength(1)
    for (const callback of Object.values(callbacks)) expect(callback).not.toHaveBeenCalled()
  })
})
