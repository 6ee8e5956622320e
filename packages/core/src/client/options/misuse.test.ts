import {
  createClient,
  createInfiniteQuery,
  createMutation,
  createQuery,
  infiniteQueryOptions,
} from '@tidewell/core'
import { httpCache } from '@tidewell/core/middleware'
import { describe, expect, it, vi } from 'vitest'
import { detail, mustBe } from '../../../../../test/support/build.ts'
import { fakeTimeClient } from '../../../../../test/support/watch.ts'

const usage = (text) => ({ kind: 'usage', message: expect.stringContaining(text) })
const fetcher = () => 1

describe('a prefix', () => {
  it.each([
    '/users/:id/posts',
    'http://api.test:80/users/:id',
    '/users/{id}',
    '/users/*',
    '/users*',
  ])('written as the pattern %s is a usage error', async (prefix) => {
    vi.spyOn(console, 'error').mockImplementation(() => {})
    const onError = vi.fn()
    const client = fakeTimeClient({ onError })
    await client.invalidate(prefix)
    const text = detail('fill it in', 'a prefix cannot hold')
    expect(onError.mock.calls).toMatchObject([[usage(text)]])
    expect(() => client.updateAll({ prefix }, fetcher)).toThrow(text)
    await expect(httpCache().delete(prefix)).rejects.toMatchObject(usage(text))
  })

  it.each(['/jobs/7:cancel', '/find?at=/:a&q=*', '/a*b'])('may be %s', (url) => {
    const client = fakeTimeClient()
    client.setData(url, 1)
    client.remove(url)
    expect(client.getData(url)).toBeUndefined()
  })
})

it('a key with no object around it is told what to write', () => {
  const client = fakeTimeClient()
  expect(() => client.getData(['todos'])).toThrow(detail('{ key: [...] }', mustBe('options')))
  expect(() => client.remove(['todos'])).toThrow(detail('{ key: [...] }', mustBe('filter')))
})

it('a key that is written as a URL prefix is warned of', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const client = fakeTimeClient()
  client.setData({ key: ['todos', 1] }, 1)
  await client.invalidate('users')
  expect(warn).not.toHaveBeenCalled()
  await createMutation(client, { fetcher, invalidates: ['todos'] }).mutateAsync()
  expect(warn.mock.calls).toEqual([
    [expect.stringContaining(detail("{ key: ['todos'] }", 'a URL prefix'))],
  ])
})

describe('an option that would do nothing', () => {
  const paged = { key: ['a'], fetcher, initialPageParam: 1, getNextPageParam: fetcher }

  it.each([
    [createQuery, { queryKey: ['a'], queryFn: fetcher }, detail('use `key`', '`queryKey`')],
    [
      createQuery,
      { url: '/a', refetchOnWindowFocus: false },
      detail('use `refetchOnFocus`', '`refetchOnWindowFocus`'),
    ],
    [createQuery, { url: '/a', onSuccess: fetcher }, detail('a listener', '`onSuccess`')],
    [createQuery, { key: ['a'], fetcher, params: { id: 1 } }, mustBe('params', 'in the `key`')],
    [createQuery, { url: '/a', refetchOnMount: fetcher }, '`refetchOnMount`'],
    [
      createInfiniteQuery,
      { ...paged, throwOnError: true },
      detail('a suspense query', '`throwOnError`'),
    ],
    [createMutation, { fetcher, onMutate: fetcher }, detail('use `optimistic`', '`onMutate`')],
    [createMutation, { fetcher, onMutate: fetcher, optimistic: fetcher }, '`onMutate`'],
    [createMutation, { fetcher, populateCache: true }, detail('use `setData`', '`populateCache`')],
    [createQuery, { url: '/a', networkMode: 'always' }, detail('leave it out', '`networkMode`')],
    [createQuery, { url: '/a', retry: 2, retryDelay: 5 }, detail('use `retry`', '`retryDelay`')],
    [
      createQuery,
      { url: '/a', refetchOnFocus: 'always' },
      detail('`staleTime: 0`', mustBe('refetchOnFocus')),
    ],
    [
      createInfiniteQuery,
      { ...paged, getNextPageParam: (_, __, at) => at + 1 },
      '{ pages, pageParam }',
    ],
    [createMutation, { fetcher, key: 'add' }, mustBe('key', 'an array')],
  ])('says what to write (%#)', (create, options, advice) => {
    expect(create(fakeTimeClient(), options).get().error).toMatchObject(usage(advice))
  })

  it('is refused on a client', () => {
    expect(() => createClient({ defaultOptions: {} })).toThrow(
      detail("the client's own options", '`defaultOptions`'),
    )
    expect(() => createClient({ fetcher })).toThrow(detail('no default one', mustBe('fetcher')))
  })

  it('is refused in the name of an entry', () => {
    const client = fakeTimeClient()
    expect(() => client.getData({ queryKey: ['a'] })).toThrow(detail('use `key`', '`queryKey`'))
    expect(() => client.setData({ key: ['a'], partial: true }, 1)).toThrow('`updateAll`')
  })

  it('is warned of when a value is set by the key of an infinite query', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const client = fakeTimeClient()
    client.setData({ key: ['a'] }, await client.query(infiniteQueryOptions(paged)))
    expect(warn.mock.calls).toEqual([
      [expect.stringContaining(detail('give an updater', 'an infinite query'))],
    ])
  })

  it('fails a list whose next page is counted from the wrong argument', async () => {
    const options = infiniteQueryOptions({ ...paged, getNextPageParam: (_, all) => all.length })
    await expect(fakeTimeClient().query(options)).rejects.toMatchObject(
      usage('{ pages, pageParam }'),
    )
  })

  it('is let pass beside its counterpart, or if it is undefined', async () => {
    const options = {
      queryKey: ['a'],
      queryFn: fetcher,
      key: ['a'],
      fetcher,
      retryDelay: undefined,
    }
    expect(await fakeTimeClient().query(options)).toBe(1)
  })
})
