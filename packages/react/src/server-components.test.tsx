import { waitFor } from '@testing-library/react'
import {
  createClient,
  dehydratePending,
  HydrationBoundary,
  infiniteQueryOptions,
  TidewellProvider,
  useSuspenseInfiniteQuery,
  useSuspenseQuery,
} from '@tidewell/react'
import { StrictMode } from 'react'
import { renderToPipeableStream } from 'react-dom/server'
import { expect, test, vi } from 'vitest'
import { openPage, renderPage } from '../test/pages.tsx'
import { Plain, setUpBoth, streamed, Waiting } from '../test/parts.tsx'

test('prefetches in flight reach every hook, with no mismatch and no second request', async () => {
  const { api, client, server } = setUpBoth({ answer: undefined })
  const feed = infiniteQueryOptions({
    request: () => '/feed',
    initialPageParam: 1,
    getNextPageParam: () => undefined,
  })
  const Feed = () => `[${useSuspenseInfiniteQuery(feed).data.pages.join()}]`
  // This one renders only once the data is there, which the browser may not have by then.
  const Both = () => `${Waiting({})}${Plain({})}`
  const loader = createClient({ baseUrl: api.baseUrl })
  for (const options of ['/me', feed]) void loader.prefetch(options)
  const ui = (
    <StrictMode>
      <HydrationBoundary state={dehydratePending(loader)}>
        <Plain />
        {streamed(<Both />)}
        {streamed(<Feed />)}
      </HydrationBoundary>
    </StrictMode>
  )
  const rendering = renderPage(server, ui)
  await api.call(2)
  for (const call of api.calls) call.reply(call.request.url.split('/').pop())

  const page = openPage(client, await rendering, ui)
  expect(page.served).toBe('[spinner][me][spinner][feed]')
  await waitFor(() => expect(page.text()).toBe('[me][me][me][feed]'))
  expect([api.calls.length, client.stats().inFlight]).toEqual([2, 0])
})

test.each(['fetcher', 'select'])(
  "a suspense hook throws Next's error from `%s` untouched",
  async (name) => {
    const notFound = Object.assign(new Error('404'), { digest: 'NEXT_HTTP_ERROR_FALLBACK;404' })
    const fail = () => {
      throw notFound
    }
    const Page = () => useSuspenseQuery({ key: ['a'], fetcher: () => 'data', [name]: fail }).data
    const thrown = await new Promise((onError) => {
      const ui = <main>{streamed(<Page />)}</main>
      renderToPipeableStream(<TidewellProvider client={createClient()}>{ui}</TidewellProvider>, {
        onError,
      })
    })
    expect(thrown).toBe(notFound)
  },
)

test.each([false, true])(
  "a failed prefetch is not tried again by the server's render (awaited: %s)",
  async (isAwaited) => {
    const loader = createClient({ retry: false })
    const loading = loader.prefetch({
      key: ['me'],
      fetcher: () => Promise.reject(new Error('down')),
    })
    if (isAwaited) await loading
    const withoutCookies = vi.fn(() => 'a visitor')
    const Page = () => useSuspenseQuery({ key: ['me'], fetcher: withoutCookies }).data
    const thrown = await new Promise((onError) => {
      renderToPipeableStream(
        <TidewellProvider client={createClient()}>
          <HydrationBoundary state={dehydratePending(loader)}>
            <main>{streamed(<Page />)}</main>
          </HydrationBoundary>
        </TidewellProvider>,
        { onError },
      )
    })
    expect(thrown.message).toContain('the browser will fetch')
    expect(withoutCookies).not.toHaveBeenCalled()
  },
)
