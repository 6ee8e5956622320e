import { fireEvent } from '@testing-library/react'
import {
  createClient,
  dehydrate,
  hydrate,
  useSuspenseInfiniteQuery,
  useSuspenseQueries,
} from '@tidewell/react'
import { describe, expect, onTestFinished, test } from 'vitest'
import { guarded } from '../test/boundaries.tsx'
import { allowThrows, setUp, step } from '../test/kit.tsx'
import { openPage, renderPage } from '../test/pages.tsx'

const List = ({ of }) => (
  <p>
    {useSuspenseQueries(of)
      .map(({ data }) => data)
      .join('+')}
  </p>
)
const list = (...of) => guarded(<List of={of} />)

/** Answers the latest call for `/a` with `A`. Calls that leave together arrive in any order. */
const answer = (api, letter) =>
  api.calls.findLast(({ line }) => line === `GET /${letter.toLowerCase()}`).reply(letter)

const feed = {
  request: (page) => `/feed/${page}`,
  initialPageParam: 1,
  getNextPageParam: (_, { pageParam }) => pageParam + 1,
}
function Feed({ of = feed }) {
  const { data, error, fetchNextPage } = useSuspenseInfiniteQuery(of)
  return <p onClick={() => void fetchNextPage()}>{data.pages.join('+') + (error ? '!' : '')}</p>
}

describe.each([false, true])('strict: %s', (isStrict) => {
  test('a list fetches together, once each, and keeps what came early', async () => {
    const { api, client, show } = setUp({ isStrict, staleTime: 0, gcTime: 0, maxStale: 0 })
    const page = show(list('/a', '/b', '/a'))
    await api.call(2)
    await step(() => answer(api, 'A'))
    page.getByText('loading')
    answer(api, 'B')
    await page.findByText('A+B+A')
    await step()
    expect(client.stats().inFlight).toBe(0)
    expect(api.lines().toSorted()).toEqual(['GET /a', 'GET /b'])
  })

  test('a list fetches only what it lacks, also when it changes', async () => {
    const { api, client, show } = setUp({ isStrict, staleTime: '1h' })
    client.setData('/a', 'A')
    const page = show(list('/a', '/b'))
    ;(await api.call(1)).reply('B')
    await page.findByText('A+B')
    page.rerender(list('/c', '/a', '/d'))
    await api.call(3)
    answer(api, 'C')
    answer(api, 'D')
    await page.findByText('C+A+D')
    expect(api.lines().toSorted()).toEqual(['GET /b', 'GET /c', 'GET /d'])
  })

  test('one retry of the boundary fetches all members that failed, together', async () => {
    allowThrows()
    const { api, show } = setUp({ isStrict, staleTime: '1h' })
    const page = show(list('/a', '/b', '/c'))
    await api.call(3)
    for (const call of api.calls) call.reply('B', call.line === 'GET /b' ? 200 : 500)
    const retry = await page.findByRole('button')
    await step()
    fireEvent.click(retry)
    await api.call(5)
    answer(api, 'A')
    answer(api, 'C')
    await page.findByText('A+B+C')
    expect(api.lines().slice(3).toSorted()).toEqual(['GET /a', 'GET /c'])
  })

  test('an infinite query suspends for its first page alone, and retries that', async () => {
    allowThrows()
    const { api, show } = setUp({ isStrict, staleTime: 0 })
    const page = show(guarded(<Feed />))
    ;(await api.call(1)).reply({}, 500)
    const retry = await page.findByRole('button')
    await step()
    fireEvent.click(retry)
    ;(await api.call(2)).reply('one')
    const shown = await page.findByText('one')
    await step()
    fireEvent.click(shown)
    await step(() => api.call(3))
    expect(page.container.textContent).toBe('one')
    api.calls[2].reply({}, 500)
    fireEvent.click(await page.findByText('one!'))
    ;(await api.call(4)).reply('two')
    await page.findByText('one+two')
    expect(api.lines()).toEqual(['GET /feed/1', 'GET /feed/1', 'GET /feed/2', 'GET /feed/2'])
  })

  describe.each([
    ['a list', () => list('/a', '/b'), 'Ann+Ann', 'Bob+Bob'],
    ['an infinite query', () => guarded(<Feed />), 'Ann', 'Bob'],
  ])('after `reset({ refetch: false })`, %s', (_, ui, first, second) => {
    test.each([
      ['an invalidation', (client) => void client.invalidate()],
      ['a new scope', (client) => client.setScope('bob')],
    ])('sends nothing until %s', async (__, resume) => {
      let user = 'Ann'
      const { client, show } = setUp({ isStrict, staleTime: '1h', answer: () => user })
      const page = show(ui())
      await page.findByText(first)
      await step()
      await step(() => client.reset({ refetch: false }))
      page.rerender(ui())
      await step()
      page.getByText('loading')
      expect(client.stats().inFlight).toBe(0)
      user = 'Bob'
      await step(() => resume(client))
      await page.findByText(second)
    })
  })

  test.each([true, false])(
    'a logout pauses a list that is half loaded (mounted: %s)',
    async (isMounted) => {
      const { api, client, show } = setUp({ isStrict, staleTime: '1h' })
      client.setData('/cached', 'Ann')
      const page = show(isMounted ? list() : null)
      await step()
      page.rerender(list('/cached', '/slow'))
      await api.call(1)
      await step(() => client.reset({ refetch: false }))
      if (isMounted) page.rerender(list('/cached', '/slow'))
      await step()
      expect(client.stats().inFlight).toBe(0)
      await step(() => void client.invalidate())
      await api.call(3)
      for (const call of api.calls.slice(1)) call.reply('Bob')
      await page.findByText('Bob+Bob')
    },
  )
})

test.each([
  ['a `null` member', <List key={1} of={['/a', null]} />],
  ['a bad member', <List key={2} of={['/a', '/users/:id']} />],
  ['no list', <List key={3} of={{ queries: [] }} />],
  ['options without pages', <Feed key={4} of={{ url: '/a' }} />],
])('%s is a `usage` error for the boundary, and nothing is sent', async (_, ui) => {
  allowThrows()
  const { client, show } = setUp()
  const page = show(guarded(ui))
  await step()
  page.getByText('usage')
  expect(client.stats().misses).toBe(0)
})

test('a server waits for both hooks, and the browser hydrates without a request', async () => {
  const { api, client } = setUp({ staleTime: '1h', answer: (path) => path })
  const server = createClient({ baseUrl: api.baseUrl })
  onTestFinished(() => server.dispose())
  const ui = (
    <>
      {list('/a', '/b')}
      {guarded(<Feed />)}
    </>
  )
  const html = await renderPage(server, ui)
  hydrate(client, JSON.parse(JSON.stringify(dehydrate(server))))
  const page = openPage(client, html, ui)
  await step()
  expect([page.served, page.text()]).toEqual(['/a+/b/feed/1', '/a+/b/feed/1'])
  expect(client.stats().misses).toBe(0)
})
