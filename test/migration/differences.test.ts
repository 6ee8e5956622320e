// The main differences that docs/comparison.md names, each run on both libraries.

import { MutationObserver, QueryClient, QueryObserver } from '@tanstack/react-query'
import { createClient, createMutation, createQuery, inspect } from '@tidewell/core'
import { expect, onTestFinished, test, vi } from 'vitest'
import { rejection } from '../support/rejection.ts'
import { serve } from '../support/server.ts'

function setUp(options) {
  const [theirs, ours] = [new QueryClient(), createClient({ retry: { delay: 0 }, ...options })]
  onTestFinished(() => ours.dispose())
  return { theirs, ours }
}

test.for([
  ['an object with more fields', ['a', { x: 1, y: 2 }], ['a', { x: 1 }], 1],
  ['a longer path', [['user', 'byId']], [['user']], 1],
  ['a longer array further on', ['a', [1, 2]], ['a', [1]], 0],
  ['a date by its text', ['a', new Date(0).toJSON()], ['a', new Date(0)], 0, true],
  ['null by undefined', ['a', null], ['a', undefined], 0, true],
])('only TanStack Query matches %s unasked', ([, key, filter, withPartial, exact]) => {
  const { theirs, ours } = setUp()
  theirs.setQueryData(key, 1)
  ours.setData({ key }, 1)
  expect(theirs.getQueriesData({ queryKey: filter, exact })).toHaveLength(1)
  expect(inspect(ours, { key: filter })).toHaveLength(0)
  expect(inspect(ours, { key: filter, partial: true })).toHaveLength(withPartial)
})

test('options name one entry, where TanStack Query takes their key as a prefix', () => {
  const { theirs, ours } = setUp()
  for (const key of [['todos'], ['todos', 7]]) {
    theirs.setQueryData(key, 1)
    ours.setData({ key }, 1)
  }
  expect(theirs.getQueriesData({ queryKey: ['todos'], queryFn: () => 1 })).toHaveLength(2)
  expect(inspect(ours, { key: ['todos'], fetcher: () => 1 })).toHaveLength(1)
  expect(inspect(ours, { key: ['todos'] })).toHaveLength(2)
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  expect(inspect(ours, 'todos')).toHaveLength(0)
})

test('a key beside a url keeps both kinds of filter matching', async () => {
  const { ours } = setUp({ baseUrl: (await serve(() => 1)).url })
  await ours.query({ url: '/users/1', key: ['users', 1] })
  await ours.query({ url: '/users/2' })
  expect(inspect(ours, { key: ['users'] })).toHaveLength(1)
  expect(inspect(ours, '/users')).toHaveLength(2)
})

test('query wraps an error, retries and skips select, where TanStack Query does none', async () => {
  const { theirs, ours } = setUp()
  const thrown = new Error('down')
  const fail = vi.fn(() => Promise.reject(thrown))
  expect(await rejection(theirs.query({ queryKey: ['a'], queryFn: fail }))).toBe(thrown)
  expect(fail).toHaveBeenCalledOnce()
  const error = await rejection(ours.query({ key: ['a'], fetcher: fail }))
  expect(error).toMatchObject({ cause: thrown, attempts: 4 })

  expect(await theirs.query({ queryKey: ['b'], queryFn: () => 1, select: String })).toBe('1')
  expect(await ours.query({ key: ['b'], fetcher: () => 1, select: String })).toBe(1)
})

test('a disabled query is idle, where TanStack Query’s is pending', () => {
  const { theirs, ours } = setUp()
  const observer = new QueryObserver(theirs, { queryKey: ['a'], enabled: false })
  const query = createQuery(ours, { key: ['a'], fetcher: () => 1, enabled: false })
  expect(observer.getCurrentResult()).toMatchObject({ status: 'pending', isPending: true })
  expect(query.get()).toMatchObject({ status: 'idle', isPending: true })
})

test('every call’s callbacks run, where TanStack Query runs the last’s', async () => {
  const { theirs, ours } = setUp()
  const observer = new MutationObserver(theirs, { mutationFn: async (input) => input })
  onTestFinished(observer.subscribe(() => {}))
  async function heardBy(mutate) {
    const heard = []
    await Promise.all([1, 2].map((input) => mutate(input, { onSuccess: () => heard.push(input) })))
    return heard
  }
  expect(await heardBy((input, callbacks) => observer.mutate(input, callbacks))).toEqual([2])
  expect(await heardBy(createMutation(ours, { fetcher: String }).mutateAsync)).toEqual([1, 2])
})

test('a write waits for an invalidation that a callback returns, and not for invalidates', async () => {
  const { ours } = setUp({ baseUrl: (await serve(({ number }) => number)).url })
  const write = (options) => createMutation(ours, { fetcher: () => null, ...options }).mutateAsync()
  onTestFinished(createQuery(ours, '/count').listen(() => {}))
  await ours.query('/count')

  await write({ onSuccess: () => ours.invalidate('/count') })
  expect(ours.getData('/count')).toBe(2)
  await write({ invalidates: ['/count'] })
  expect(ours.getData('/count')).toBe(2)
  await expect.poll(() => ours.getData('/count')).toBe(3)
})
