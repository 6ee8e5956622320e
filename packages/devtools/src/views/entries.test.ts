import { createClient, createQuery, inspect } from '@tidewell/core'
import { describe, expect, test, vi } from 'vitest'
import { manual } from '../../../../test/support/manual.ts'
import { mountPanel } from '../../test/kit.ts'

test('lists entries from before it was mounted, with their age, tags and subscribers', async () => {
  vi.useFakeTimers()
  const client = createClient({ staleTime: '5s' })
  const user = { url: '/users/7', tags: ['user', 'staff'] }
  client.setData(user, { id: 7 })
  client.setData({ key: ['todos', { page: 2 }] }, [])
  const stops = [1, 2].map(() => createQuery(client, user).listen(() => {}))
  const panel = mountPanel(client)
  expect(panel.rows()).toEqual([
    ['fresh', 'GET /users/7', 'user, staff', '0 s', '2'],
    ['unused', '["todos", { page: 2 }]', '', '0 s', ''],
  ])
  stops[0]()
  await panel.wait(6000)
  expect(panel.rows()[0]).toEqual(['stale', 'GET /users/7', 'user, staff', '6 s', '1'])
})

test('follows an entry from its fetch to its error', async () => {
  const panel = mountPanel()
  const fetcher = manual()
  createQuery(panel.client, { key: ['a'], fetcher, retry: false }).listen(() => {})
  await panel.wait()
  panel.select('fetching')
  fetcher.calls[0].reject(new Error('no tide'))
  await panel.wait()
  expect(panel.rows()[0][0]).toBe('error')
  expect(panel.nodes()).toEqual(['Error', 'kind "thrown"', 'message "no tide"'])
})

test('a search wants every word, in the name, the tags or the state', async () => {
  const panel = mountPanel()
  panel.client.setData({ url: '/users/1', tags: ['Staff'] }, 1)
  panel.client.setData('/users/2', 2)
  panel.client.setData('/posts', 3)
  await panel.client.invalidate('/posts')
  const found = (text) => (panel.search(text), panel.rows().map(([, name]) => name))
  expect(found('USERS')).toEqual(['GET /users/1', 'GET /users/2'])
  expect(found('staff users')).toEqual(['GET /users/1'])
  expect(found('invalidated')).toEqual(['GET /posts'])
  expect(found('(')).toEqual([])
  expect(panel.root.textContent).toContain('0 of 3')
})

describe('actions', () => {
  function setUp() {
    const fetch = vi.fn(async () => Response.json('new'))
    const panel = mountPanel(createClient({ baseUrl: 'http://localhost', fetch, staleTime: '1h' }))
    return { ...panel, fetch }
  }
  const search = (body) => ({ url: '/search', method: 'POST', body })

  test('Refetch sends the request of the query that uses the entry', async () => {
    const { client, fetch, ...panel } = setUp()
    for (const body of ['kelp', 'crab']) {
      client.setData(search(body), 'old')
      createQuery(client, search(body)).listen(() => {})
    }
    await panel.wait()
    panel.select('crab')
    panel.press('Refetch')
    await panel.wait()
    expect(inspect(client).map(({ data }) => data)).toEqual(['old', 'new'])
    expect(fetch).toHaveBeenCalledOnce()
    expect(panel.nodes()).toEqual(['Data "new"'])
  })

  test('Refetch works on an unused entry that its URL alone names', async () => {
    const { client, ...panel } = setUp()
    client.setData('/users?page=2', 'old')
    await panel.wait()
    panel.select('/users')
    panel.press('Refetch')
    await panel.wait()
    expect(client.getData('/users?page=2')).toBe('new')
  })

  test.each([
    search('kelp'),
    { url: '/me', headers: { 'x-team': 'a' } },
    { key: ['a'] },
    { url: 'http://localhost:1/x', allowedOrigins: ['http://localhost:1'] },
  ])('Refetch of an unused %j says why it cannot, and sends nothing', async (options) => {
    const { client, fetch, ...panel } = setUp()
    client.setData(options, 'old')
    await panel.wait()
    panel.select('unused')
    panel.press('Refetch')
    await panel.wait()
    expect(panel.button('Refetch').ariaDisabled).toBe('true')
    expect(panel.root.textContent).toContain('Only a query that uses this entry')
    expect(fetch).not.toHaveBeenCalled()
  })

  test('Invalidate and Remove touch that entry alone', async () => {
    const { client, ...panel } = setUp()
    for (const url of ['/users', '/users/7']) client.setData(url, 'old')
    await panel.wait()
    panel.select('/users')
    panel.press('Invalidate')
    expect(panel.rows().map(([state]) => state)).toEqual(['invalidated', 'unused'])
    panel.button('Remove').focus()
    panel.press('Remove')
    expect(inspect(client)).toMatchObject([{ url: '/users/7' }])
    expect(panel.nodes()).toEqual([])
    expect(panel.root.activeElement.role).toBe('grid')
  })
})
