import { createMutation, createQuery, inspect } from '@tidewell/core'
import { describe, expect, it, vi } from 'vitest'
import { manual } from '../../../../../test/support/manual.ts'
import { stubPage } from '../../../../../test/support/page.ts'
import { storedApp } from '../../../../../test/support/stored.ts'
import { browser, elapse } from '../../../../../test/support/tabs.ts'
import { fakeTimeClient, pass, watch } from '../../../../../test/support/watch.ts'

describe('patch.all', () => {
  function setUp(update) {
    const client = fakeTimeClient({ staleTime: Infinity })
    const [write, read] = [manual(), vi.fn(() => 'refetched')]
    for (const id of [1, 2, 3]) {
      client.setData({ key: ['n', id] }, id)
      watch(createQuery(client, { key: ['n', id], fetcher: read }))
    }
    const optimistic = (_, patch) => patch.all({ key: ['n'] }, update)
    const save = createMutation(client, { fetcher: write, optimistic })
    save.mutate()
    return { save, write, values: () => inspect(client).map(({ data }) => data) }
  }
  const doubleOdd = (n, { key }) => (key[1] % 2 ? n * 2 : undefined)

  it.each([
    ['in flight when it starts', ['load', 'write', 'save', 'answer']],
    ['answered before it ends', ['load', 'write', 'answer', 'save']],
    ['begun and answered meanwhile', ['write', 'load', 'answer', 'save']],
  ])('refetches a first load that was %s', async (_when, order) => {
    const client = fakeTimeClient({ staleTime: Infinity })
    const [read, write] = [manual(), manual()]
    const optimistic = (_, patch) => patch.all({ key: ['n'] }, () => 'patched')
    const steps = {
      load: () => watch(createQuery(client, { key: ['n', 1], fetcher: read })),
      write: () => createMutation(client, { fetcher: write, optimistic }).mutate(),
      answer: () => read.calls[0].resolve('old'),
      save: () => write.calls[0].resolve(null),
    }
    for (const step of [...order.map((name) => steps[name]), () => read.calls[1].resolve('new')]) {
      step()
      await pass()
    }
    expect(client.getData({ key: ['n', 1] })).toBe('new')
  })

  it('patches each match, and refetches only those that it changed', async () => {
    const { write, values } = setUp(doubleOdd)
    expect(values()).toEqual([2, 2, 6])
    write.calls[0].resolve()
    await pass()
    expect(values()).toEqual(['refetched', 2, 'refetched'])
  })

  it("takes away a failed write's patches and no other's", async () => {
    const { save, write, values } = setUp(doubleOdd)
    save.mutate()
    expect(values()).toEqual([4, 2, 12])
    write.calls[0].reject(new Error('no'))
    await pass()
    expect(values()).toEqual([2, 2, 6])
  })

  it('shows nothing and sends nothing if it throws for one entry', async () => {
    const { save, write, values } = setUp((n) => (n === 3 ? JSON.parse('{') : 0))
    await pass()
    expect([values(), write.calls, save.get().error.kind]).toEqual([[1, 2, 3], [], 'thrown'])
  })
})

describe('refetchPatched: false', () => {
  const liking = (post, write = manual()) => ({
    fetcher: write,
    optimistic: (_, patch) => patch(post, (likes) => likes + 1),
    refetchPatched: false,
  })
  const postQuery = () => ({ key: ['post'], fetcher: vi.fn(() => 100), staleTime: '1m' })

  async function like({
    before = () => pass(),
    during = () => pass(),
    end = 'resolve',
    options = {},
  }) {
    const page = stubPage()
    const [client, post] = [fakeTimeClient(), { ...postQuery(), ...options }]
    client.setData(post, 0)
    const handle = watch(createQuery(client, post))
    const mutation = liking(post)
    await before({ client, post })
    createMutation(client, mutation).mutate()
    await during({ client, post, page })
    mutation.fetcher.calls[0][end]()
    await pass()
    return { client, likes: handle.get().data }
  }

  it("keeps the patch with no request, and keeps the data's age", async () => {
    const { client, likes } = await like({ during: () => pass(50_000) })
    expect([likes, inspect(client)[0].isStale]).toEqual([1, false])
    await pass(10_000)
    expect(inspect(client)[0].isStale).toBe(true)
  })

  it.each([
    ['the write failed', { end: 'reject' }],
    ['it was invalidated', { during: ({ client }) => client.invalidate() }],
    ['a poll was held back', { during: () => pass(1500), options: { refetchInterval: '1s' } }],
    ['a focus was held back', { during: ({ page }) => pass(60_000).then(page.focus) }],
    [
      'a `query` was held back',
      { during: ({ client, post }) => client.query({ ...post, staleTime: 0 }) },
    ],
    [
      'a fetch was dropped',
      {
        before: ({ client, post }) =>
          void client.prefetch({ ...post, staleTime: 0, fetcher: manual() }),
      },
    ],
    [
      'an ordinary write patched it too',
      {
        during: ({ client, post }) =>
          createMutation(client, { ...liking(post, () => 1), refetchPatched: true }).mutateAsync(),
      },
    ],
  ])('still refetches if %s', async (_, situation) => {
    expect((await like(situation)).likes).toBe(100)
  })

  it('gives other tabs the patch, and has none of them refetch', async () => {
    const { open } = browser()
    const [a, b, post] = [open(), open(), postQuery()]
    a.setData(post, 0)
    await elapse(100)
    const handles = [a, b].map((client) => watch(createQuery(client, post)))
    const mutation = liking(post)
    for (const _ of [1, 2]) createMutation(a, mutation).mutate()
    for (const { resolve } of mutation.fetcher.calls) {
      resolve()
      await elapse(100)
    }
    expect([handles.map((handle) => handle.get().data), post.fetcher.mock.calls]).toEqual([
      [2, 2],
      [],
    ])
    expect(inspect(b)[0].isStale).toBe(false)
  })

  it('stores the patch as valid', async () => {
    const { load } = storedApp()
    const [client, post] = [load(), postQuery()]
    client.setData(post, 0)
    await createMutation(
      client,
      liking(post, () => 1),
    ).mutateAsync()
    await pass(1000)
    expect(await load().query(post)).toBe(1)
  })
})
