import { describe, expect, test } from 'vitest'
import { fakeTimeClient, watch } from '../../../../test/support/watch.ts'
import { createQuery } from '../index.ts'

const never = () => new Promise(() => {})

describe.each([3, 300])('with %i handles on one entry', (count) => {
  function setUp() {
    const client = fakeTimeClient({ staleTime: Infinity })
    const open = (name: string) => watch(createQuery(client, { key: [name], fetcher: never }))
    const set = (name: string, data: string) => client.setData({ key: [name] }, data)
    set('shared', 'old')
    return { client, open, set, handles: Array.from({ length: count }, () => open('shared')) }
  }

  test('each is told of a write once, before the write returns', () => {
    const { set, handles } = setUp()
    set('shared', 'new')
    for (const { states } of handles) expect(states.map(({ data }) => data)).toEqual(['old', 'new'])
  })

  test('each is told of a write that a listener of another entry makes', () => {
    const { open, set, handles } = setUp()
    open('other').listen(() => set('shared', 'new'))
    set('other', 'changed')
    for (const { states } of handles) expect(states.map(({ data }) => data)).toEqual(['old', 'new'])
  })

  test('none is shown the data after the first one’s listener has logged out', () => {
    const { client, set, handles } = setUp()
    handles[0].listen(({ data }) => {
      if (data === 'new') void client.reset({ refetch: false })
    })
    set('shared', 'new')
    for (const handle of handles.slice(1)) expect(handle.history()).toEqual(['old', undefined])
  })

  test('one that an earlier listener has unsubscribed is told nothing', () => {
    const { set, handles } = setUp()
    handles[0].listen(() => handles.at(-1).leave())
    set('shared', 'new')
    expect(handles.at(-1).history()).toEqual(['old'])
    expect(handles.at(-2).history()).toEqual(['old', 'new'])
  })
})
