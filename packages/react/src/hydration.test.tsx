import { waitFor } from '@testing-library/react'
import {
  dehydrate,
  hydrate,
  HydrationBoundary,
  useInfiniteQuery,
  useIsFetching,
  useQueries,
  useQuery,
  useStream,
  useSuspenseQuery,
} from '@tidewell/react'
import { describe, expect, test, vi } from 'vitest'
import { step, takeLogs } from '../test/kit.tsx'
import { openPage, renderPage } from '../test/pages.tsx'
import { late, Plain, send, setUpBoth, stateOf, streamed, Waiting } from '../test/parts.tsx'

describe('hydration matches the HTML', () => {
  test('when storage restores an entry before its spinner hydrates', async () => {
    const { client, server } = setUpBoth()
    const html = await renderPage(server, <Plain />)
    client.setData('/me', 'restored')
    const page = openPage(client, html, <Plain />)
    expect([page.served, page.text()]).toEqual(['[spinner]', '[restored]'])
  })

  test('when one boundary fills the cache before a later one hydrates', async () => {
    const { client, server } = setUpBoth()
    const ui = (
      <>
        {streamed(
          <HydrationBoundary state={stateOf('Ada')}>
            <Waiting />
          </HydrationBoundary>,
        )}
        {late(<Plain />)}
      </>
    )
    const page = openPage(client, await renderPage(server, ui), ui)
    await page.hydrateLate()
    expect([page.served, page.text()]).toEqual(['[Ada][spinner]', '[Ada][Ada]'])
    expect(client.stats().misses).toBe(0)
  })

  test('when two boundaries bring different data for one request', async () => {
    const { client, server } = setUpBoth()
    const older = stateOf('old')
    vi.setSystemTime(Date.now() + 1000)
    const ui = (
      <HydrationBoundary state={older}>
        <HydrationBoundary state={stateOf('new')}>
          <Plain />
        </HydrationBoundary>
        {late(<Waiting />)}
      </HydrationBoundary>
    )
    const page = openPage(client, await renderPage(server, ui), ui)
    await page.hydrateLate()
    expect([page.served, page.text()]).toEqual(['[new][old]', '[new][new]'])
  })

  test.each([
    ['set', (client) => client.setData('/me', 'later'), 'later'],
    ['hydrated', (client) => hydrate(client, stateOf('later')), 'later'],
    ['removed', (client) => client.remove(), 'me'],
  ])('when the data is %s before a late boundary hydrates', async (_, change, live) => {
    const { client, server } = setUpBoth()
    server.setData('/me', 'Ada')
    const ui = late([<Plain key={1} />, <Waiting key={2} />])
    hydrate(client, send(server))
    const page = openPage(client, await renderPage(server, ui), ui)
    vi.setSystemTime(Date.now() + 1000)
    change(client)
    expect(page.text()).toBe('[Ada][Ada]')
    await page.hydrateLate()
    await waitFor(() => expect(page.text()).toBe(`[${live}][${live}]`))
  })

  test('when the data changes on the server in mid-stream, and states come in parts', async () => {
    const { api, client, server } = setUpBoth({ answer: undefined })
    server.setData('/me', 'first')
    const Both = () => `${Waiting({ url: '/slow' })}${Plain({})}`
    const ui = [<Plain key={1} />, <p key={2}>{streamed(<Both />)}</p>]
    const rendering = renderPage(server, ui)
    const call = await api.call(1)
    hydrate(client, send(server))
    vi.setSystemTime(Date.now() + 1000)
    server.setData('/me', 'second')
    call.reply('slow')
    const html = await rendering
    hydrate(client, send(server))
    const page = openPage(client, html, ui)
    await step()
    expect([page.served, page.text()]).toEqual(['[first][slow][second]', '[second][slow][second]'])
  })

  test('when a boundary’s data is also sent in mid-stream, before a later part renders', async () => {
    const { api, client, server } = setUpBoth({ answer: undefined })
    const Both = () => `${Waiting({ url: '/slow' })}${Plain({})}`
    const ui = [
      <HydrationBoundary key={1} state={stateOf('Ada')} />,
      <p key={2}>{streamed(<Both />)}</p>,
    ]
    const rendering = renderPage(server, ui)
    const call = await api.call(1)
    hydrate(client, send(server))
    call.reply('slow')
    const html = await rendering
    hydrate(client, dehydrate(server, '/slow'))
    const page = openPage(client, html, ui)
    await step()
    expect([page.served, page.text()]).toEqual(['[slow][Ada]', '[slow][Ada]'])
  })

  test('in every field of every hook, whatever the browser’s clock says', async () => {
    const { client, server } = setUpBoth({ maxStale: '1m' })
    const feed = { request: (page) => `/${page}`, initialPageParam: 1, getNextPageParam: () => 2 }
    const failing = { key: [], fetcher: () => Promise.reject(new Error('no')) }
    await Promise.allSettled([feed, '/me', failing].map(server.query))
    const Page = () =>
      JSON.stringify([
        useQuery('/me'),
        useQuery(failing),
        useQuery({ url: '/seeded', initialData: 1 }),
        useQuery({ url: '/guessed', placeholderData: 1 }),
        useQueries(['/me', '/other', null, '/:id']),
        useSuspenseQuery('/me'),
        useInfiniteQuery(feed),
        useStream({ url: '/chat', method: 'POST' }),
        useIsFetching(),
      ])
    const state = JSON.parse(JSON.stringify(dehydrate(server)))
    const html = await renderPage(server, <Page />)
    vi.setSystemTime(Date.now() - 60_000)
    hydrate(client, state)
    vi.setSystemTime(Date.now() + 180_000)
    client.query('/busy').catch(() => {})
    expect(openPage(client, html, <Page />).served).toContain('"hasNextPage":true')
    expect(takeLogs()).toEqual([])
  })

  test('with no second render when nothing that was read has changed', async () => {
    const { client, server } = setUpBoth({ staleTime: 0, answer: undefined })
    server.setData('/me', { name: 'Ada' })
    const Page = vi.fn(() => useQuery({ url: '/me', select: (me) => [me.name] }).data)
    const html = await renderPage(server, <Page />)
    hydrate(client, send(server))
    openPage(client, html, <Page />)
    await step()
    expect(Page).toHaveBeenCalledTimes(2)
    expect(client.stats().inFlight).toBe(1)
  })
})
