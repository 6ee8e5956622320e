import { createQueries, createQuery } from '@tidewell/core'
import { atom, computed } from 'nanostores'
import { describe, expect, it, vi } from 'vitest'
import { manual } from '../../../../test/support/manual.ts'
import { fakeTimeClient, pass, watch } from '../../../../test/support/watch.ts'

const echo = (id) => ({ key: ['echo', id], fetcher: async () => id })

describe('structural sharing', () => {
  it('keeps the identity of what has not changed', () => {
    const client = fakeTimeClient()
    const rows = (title) => ({ rows: [{ id: 1, at: new Date(5) }, { title }] })
    const [first, equal, changed] = ['a', 'a', 'b'].map((title) => {
      client.setData('/rows', rows(title))
      return client.getData('/rows')
    })
    expect(equal).toBe(first)
    expect(changed).toEqual(rows('b'))
    expect(changed.rows[0]).toBe(first.rows[0])
  })

  it.each([
    ['adds one before them', (rows) => [{ id: 0, labels: [] }, ...rows]],
    ['removes the first', (rows) => rows.slice(1)],
    ['reverses them', (rows) => rows.toReversed()],
  ])('keeps the identity of rows when an updater or a select %s', (_, change) => {
    const client = fakeTimeClient()
    const rows = [1, 2, 3].map((id) => ({ id, labels: [] }))
    const copiesIn = (list) => list.filter((row) => row.id && !rows.includes(row))
    client.setData('/rows', rows)
    const handle = watch(createQuery(client, '/rows'))
    handle.setOptions({ url: '/rows', select: change })
    expect(copiesIn(handle.get().data)).toEqual([])
    client.setData('/rows', change)
    expect(client.getData('/rows')).toEqual(change(rows))
    expect(copiesIn(client.getData('/rows'))).toEqual([])
  })

  it.each([
    [{ a: undefined }, { b: undefined }],
    [[], {}],
    [[1, 2], [1]],
    [{ a: new Map([[1, 1]]) }, { a: new Map([[1, 2]]) }],
    [{ a: null }, { a: {} }],
  ])('tells %o from %o', (before, after) => {
    const client = fakeTimeClient()
    client.setData('/a', before)
    client.setData('/a', after)
    expect(client.getData('/a')).toStrictEqual(after)
  })

  it('takes deep, cyclic and __proto__-keyed data without harm', () => {
    const client = fakeTimeClient()
    const cyclic = () => ((node) => Object.assign(node, { left: node, right: node }))({})
    const deep = () => JSON.parse('['.repeat(50_000) + ']'.repeat(50_000))
    const hostile = (n) => JSON.parse(`{"__proto__":{"same":{},"polluted":${n}}}`)
    for (const make of [cyclic, deep, hostile])
      for (const n of [1, 2]) client.setData('/a', make(n))
    expect(JSON.stringify(client.getData('/a'))).toBe('{"__proto__":{"same":{},"polluted":2}}')
    expect([client.getData('/a').polluted, {}.polluted]).toEqual([undefined, undefined])
  })
})

describe('select', () => {
  it('reshapes for one handle, and keeps its result while that is equal', () => {
    const client = fakeTimeClient()
    client.setData('/user', { name: 'a', visits: 1 })
    const handle = watch(createQuery(client, { url: '/user', select: ({ name }) => ({ name }) }))
    client.setData('/user', { name: 'a', visits: 2 })
    expect(handle.history()).toEqual([{ name: 'a' }])
    expect(client.getData('/user').visits).toBe(2)
  })

  it('shows what it throws as an error of that handle alone', () => {
    const client = fakeTimeClient()
    client.setData('/user', null)
    const broken = watch(createQuery(client, { url: '/user', select: (user) => user.name }))
    expect(broken.get().error.kind).toBe('thrown')
    expect(createQuery(client, '/user').get().status).toBe('success')
    client.setData('/user', { name: 'a' })
    expect(broken.get()).toMatchObject({ data: 'a', error: null })
  })

  it('keeps what it showed for a request when it throws on later data', () => {
    const client = fakeTimeClient()
    const nameAt = (url) => ({ url, select: (user) => user.name })
    client.setData('/user', { name: 'a' })
    client.setData('/other', null)
    const handle = watch(createQuery(client, nameAt('/user')))
    client.setData('/user', null)
    expect(handle.get()).toMatchObject({ data: 'a', status: 'error' })
    handle.setOptions(nameAt('/other'))
    expect(handle.get()).toMatchObject({ data: undefined, status: 'error' })
  })

  it.each(['select', 'placeholderData'])(
    'keeps its state when an inline %s fails again',
    (name) => {
      const client = fakeTimeClient()
      if (name === 'select') client.setData('/user', null)
      const inline = () => ({ url: '/user', enabled: false, [name]: (user) => user.name })
      const handle = watch(createQuery(client, inline()))
      handle.setOptions(inline())
      expect(handle.states).toMatchObject([{ error: { kind: 'thrown' } }])
    },
  )
})

describe('data before the response', () => {
  it('shows placeholderData without caching it', async () => {
    const client = fakeTimeClient()
    const handle = watch(createQuery(client, { ...echo(1), placeholderData: 0 }))
    expect(handle.get()).toMatchObject({ data: 0, isPlaceholderData: true, isSuccess: true })
    expect(client.getData(echo(1))).toBeUndefined()
    await pass()
    expect(handle.get()).toMatchObject({ data: 1, isPlaceholderData: false })
  })

  it('keeps the previous data across keys when asked, but not across a reset', async () => {
    const client = fakeTimeClient({ keepPreviousData: true })
    const handle = watch(createQuery(client, echo(1)))
    await pass()
    for (const id of [2, 3]) handle.setOptions({ key: [id], fetcher: manual() })
    expect(handle.get()).toMatchObject({ data: 1, isPlaceholderData: true })
    await client.reset()
    expect(handle.get().data).toBeUndefined()
  })

  it('caches initialData as fresh, and never over real data', () => {
    const client = fakeTimeClient()
    const item = { key: ['a'], fetcher: manual() }
    watch(createQuery(client, { ...item, initialData: () => 'first' }))
    const late = watch(createQuery(client, { ...item, initialData: 'second' }))
    expect(late.history()).toEqual(['first'])
    expect(item.fetcher.calls).toHaveLength(0)
  })
})

describe('options', () => {
  it.each([[null], [{ url: '/users/:id', params: { id: undefined }, enabled: false }]])(
    'is idle and unchecked with %o',
    (options) => {
      const state = watch(createQuery(fakeTimeClient(), options)).get()
      expect(state).toMatchObject({
        status: 'idle',
        isPending: true,
        isLoading: false,
        error: null,
      })
    },
  )

  it('shows the cache while disabled, and fetches only on refetch()', async () => {
    const client = fakeTimeClient()
    const handle = watch(createQuery(client, { ...echo(1), enabled: false }))
    client.setData(echo(1), 'cached')
    await client.invalidate()
    expect(handle.get().data).toBe('cached')
    expect((await handle.refetch()).data).toBe(1)
  })

  it.each([
    [{ url: '/a', staleTime: 'soon' }, 'staleTime'],
    [{ url: '/a/:id', params: { id: null } }, 'id'],
    [{ url: '/a', tags: 'one' }, 'tags'],
    [{ fetcher() {} }, 'key'],
    [{ key: [() => {}], fetcher() {} }, 'key'],
    [{}, 'url'],
    [{ key: ['a'] }, 'fetcher'],
    [7, 'options'],
  ])('shows %o as a usage error that names %s', (options, name) => {
    const onError = vi.fn()
    const { error } = watch(createQuery(fakeTimeClient({ onError }), options)).get()
    expect(error).toMatchObject({ kind: 'usage', message: expect.stringContaining(name) })
    expect(onError).toHaveBeenCalledExactlyOnceWith(error)
  })

  it('keeps the data on screen when its options turn bad', async () => {
    const handle = watch(createQuery(fakeTimeClient(), echo(1)))
    await pass()
    handle.setOptions({ ...echo(1), staleTime: -1 })
    expect(handle.get()).toMatchObject({ status: 'error', data: 1 })
  })
})

describe('as a nanostores store', () => {
  it('follows a store of options, and feeds computed()', async () => {
    const id = atom(1)
    const handle = createQuery(fakeTimeClient(), computed(id, echo))
    const doubled = watch(computed(handle, ({ data }) => ({ data: data && data * 2 })))
    await pass()
    id.set(2)
    await pass()
    expect(doubled.history()).toEqual([undefined, 2, undefined, 4])
  })

  it('lets no listener harm another', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    const handle = createQuery(fakeTimeClient(), echo(1))
    handle.listen(() => {
      throw new Error('mine')
    })
    const other = watch(handle)
    await pass()
    expect(other.history()).toEqual([undefined, 1])
    expect(logged).toHaveBeenCalledOnce()
  })
})

describe('createQueries', () => {
  it('publishes once for 10,000 keys that resolve in one task', async () => {
    const ids = Array.from({ length: 10_000 }, (_, id) => id)
    const handle = watch(createQueries(fakeTimeClient(), ids.map(echo)))
    await pass(1)
    expect(handle.states).toHaveLength(2)
    expect(handle.get().map((state) => state.data)).toEqual(ids)
  })

  it('keeps members through a reordering, and releases those that leave', async () => {
    const fetcher = manual()
    const item = (id) => ({ key: [id], fetcher })
    const handle = watch(createQueries(fakeTimeClient(), [item(1), item(2), item(3)]))
    fetcher.calls[0].resolve('one')
    await pass()
    const [first] = handle.get()
    handle.setOptions([item(2), null, item(1)])
    await pass(1)
    expect(handle.get()[2]).toBe(first)
    expect(handle.get()[1].status).toBe('idle')
    expect(fetcher.calls.map((call) => call.signal.aborted)).toEqual([false, false, true])
  })
})

it('takes away at a reset the data that bad options had left on the screen', async () => {
  const client = fakeTimeClient()
  client.setData('/me', 'ann')
  const handle = watch(createQuery(client, '/me'))
  handle.setOptions({ url: '/me', staleTime: 'soon' })
  expect(handle.states.at(-1)).toMatchObject({ data: 'ann', status: 'error' })
  await client.reset()
  expect(handle.states.at(-1).data).toBeUndefined()
})
