import { createClient, createQuery } from '@tidewell/core'
import { describe, expect, it, vi } from 'vitest'
import { manual } from '../../../../test/support/manual.ts'
import { fakeTimeClient, pass, watch } from '../../../../test/support/watch.ts'

/** A watched query that shows `'old'`, with a refetch in flight. */
function setUp(defaults = {}) {
  const client = fakeTimeClient({ staleTime: 0, ...defaults })
  const item = { key: ['item'], fetcher: manual() }
  client.setData(item, 'old')
  return { client, item, calls: item.fetcher.calls, handle: watch(createQuery(client, item)) }
}

describe('the client', () => {
  it('changes nothing for an updater that returns undefined', () => {
    const { client, item, calls, handle } = setUp()
    client.setData(item, () => undefined)
    client.setData('/other', () => undefined)
    expect(handle.states).toHaveLength(1)
    expect([calls[0].signal.aborted, client.stats().entries]).toEqual([false, 1])
  })

  it('cancels a fetch and keeps the data', async () => {
    const { client, item, calls, handle } = setUp()
    const awaited = client.query(item)
    client.cancel(item)
    await expect(awaited).rejects.toMatchObject({ kind: 'aborted' })
    calls[0].resolve('late')
    await pass()
    expect(handle.get()).toMatchObject({ data: 'old', isFetching: false, error: null })
  })

  it.each([
    ['remove', (client) => client.remove()],
    ['reset', (client) => client.reset()],
    ['setScope', (client) => client.setScope('other')],
  ])('after %s drops the data, ignores a late reply and refetches', async (_, act) => {
    const { client, calls, handle } = setUp()
    await act(client)
    calls[0].resolve('late')
    await pass()
    calls[1].resolve('new')
    await pass()
    expect(handle.history()).toEqual(['old', undefined, 'new'])
  })

  it('resets without a refetch when asked', async () => {
    const { client, calls, handle } = setUp()
    await client.reset({ scope: 'guest', refetch: false })
    await pass(1000)
    expect([calls.length, client.scope]).toEqual([1, 'guest'])
    expect(handle.get()).toMatchObject({ data: undefined, isFetching: false })
  })

  it('does nothing when the scope is set to what it is', () => {
    const { client, handle } = setUp({ scope: 'a' })
    client.setScope('a')
    expect(handle.states).toHaveLength(1)
  })

  it('tells listeners of each step, until they leave', async () => {
    const client = fakeTimeClient({ retry: 1 })
    const types = []
    const leave = client.on((event) => types.push(event.type))
    const fetcher = vi.fn().mockRejectedValueOnce(new Error('down')).mockResolvedValue(1)
    void client.query({ key: ['a'], fetcher })
    await pass(500)
    client.setData({ key: ['a'] }, 2)
    client.remove()
    leave()
    client.setData({ key: ['a'] }, 3)
    expect(types).toEqual(['fetch', 'retry', 'success', 'set', 'evict'])
  })

  it('tells plugins of scopes, resets and disposal, and waits for their wipe', async () => {
    const heard = []
    const plugin = (client) => ({
      onScope: (scope) => heard.push(['scope', scope, client.scope]),
      onReset: (scope) => Promise.resolve().then(() => heard.push(['reset', scope])),
      onDispose: () => heard.push(['dispose']),
    })
    const client = fakeTimeClient({ scope: 'a', plugins: [plugin] })
    client.setScope('b')
    await client.reset()
    client.dispose()
    expect(heard).toEqual([['scope', 'b', 'b'], ['reset', 'b'], ['dispose']])
  })

  it.each([{ maxEntries: -1 }, { staleTime: '2 weeks' }, { scope: {} }, { plugins: [1] }])(
    'refuses %o by name',
    (options) => {
      expect(() => createClient(options)).toThrow(Object.keys(options)[0])
    },
  )
})
