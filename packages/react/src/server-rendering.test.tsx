import { waitFor } from '@testing-library/react'
import {
  createClient,
  hydrate,
  HydrationBoundary,
  serialize,
  TidewellProvider,
  useQuery,
  useStream,
} from '@tidewell/react'
import { StrictMode } from 'react'
import { renderToString } from 'react-dom/server'
import { describe, expect, test } from 'vitest'
import { setUp, step, takeLogs } from '../test/kit.tsx'
import { openPage, renderPage } from '../test/pages.tsx'
import { Plain, send, setUpBoth, streamed, Waiting } from '../test/parts.tsx'

describe('on a server', () => {
  test('rendering shows what is cached, and starts nothing', async () => {
    const { server } = setUpBoth()
    server.setData('/me', 'Ada')
    const Page = () =>
      [
        useQuery({ url: '/me', staleTime: 0, refetchInterval: '1s' }).data,
        useQuery('/other').status,
        useStream('/prices').status,
      ].join()
    const html = renderToString(
      <TidewellProvider client={server}>
        <Page />
      </TidewellProvider>,
    )
    expect(html).toBe('Ada,pending,connecting')
    await step()
    expect(server.stats()).toMatchObject({ entries: 1, misses: 0, inFlight: 0 })
  })

  test('two users’ pages that render interleaved share nothing', async () => {
    const { api } = setUp()
    const clients = ['Ada', 'Grace'].map((user) =>
      createClient({ baseUrl: api.baseUrl, headers: { user } }),
    )
    const pages = clients.map((client) => renderPage(client, streamed(<Waiting />)))
    await api.call(2)
    for (const call of api.calls.toReversed()) call.reply(call.request.headers.get('user'))
    const sent = (await Promise.all(pages)).map((html, at) => html + serialize(send(clients[at])))
    expect(sent.map((text) => text.match(/Ada|Grace/g))).toEqual([
      ['Ada', 'Ada'],
      ['Grace', 'Grace'],
    ])
  })

  test('a boundary that fails is left to the browser, which asks again', async () => {
    const { api, client, server } = setUpBoth({ answer: undefined })
    const ui = streamed(<Waiting />)
    const rendering = renderPage(server, ui)
    ;(await api.call(1)).reply({}, 503)
    const html = await rendering
    hydrate(client, send(server))
    const page = openPage(client, html, ui)
    ;(await api.call(2)).reply('Ada')
    await waitFor(() => expect(page.text()).toBe('[Ada]'))
    expect(takeLogs().join()).toContain('503')
  })
})

describe('what a suspended boundary loads on the server', () => {
  const ui = (
    <StrictMode>
      {streamed(
        <>
          <Waiting url="/a" />
          {streamed(<Waiting url="/b" />)}
        </>,
      )}
    </StrictMode>
  )

  test.each([{}, { gcTime: 0 }])(
    'is not fetched again after `hydrate`, with %o',
    async (options) => {
      const { api, client, server } = setUpBoth(options)
      const html = await renderPage(server, ui)
      hydrate(client, send(server))
      const page = openPage(client, html, ui)
      await step()
      expect([page.served, page.text()]).toEqual(['[a][b]', '[a][b]'])
      expect(client.stats()).toMatchObject({ misses: 0, entries: 2 })
      expect(api.calls).toHaveLength(2)
    },
  )

  test('is not fetched again under a boundary that only the browser has', async () => {
    const { client, server } = setUpBoth()
    const html = await renderPage(server, ui)
    const page = openPage(
      client,
      html,
      <HydrationBoundary state={send(server)}>{ui}</HydrationBoundary>,
    )
    await step()
    expect(page.text()).toBe('[a][b]')
    expect(client.stats().misses).toBe(0)
  })

  test('is fetched behind the server’s HTML if no state was sent', async () => {
    const { api, client, server } = setUpBoth()
    const page = openPage(client, await renderPage(server, ui), ui)
    expect(page.text()).toBe('[a][b]')
    await waitFor(() => expect(client.stats().hits).toBeGreaterThanOrEqual(2))
    expect(page.text()).toBe('[a][b]')
    expect(api.calls).toHaveLength(4)
  })

  test.each(['hydrate', 'a boundary'])(
    'does not disturb the spinner that the shell rendered before it, through %s',
    async (way) => {
      const { client, server } = setUpBoth()
      const Both = () => `${Waiting({})}${Plain({})}`
      const shell = (
        <>
          <Plain />
          {streamed(<Both />)}
        </>
      )
      const html = await renderPage(server, shell)
      const state = send(server)
      if (way === 'hydrate') hydrate(client, state)
      const page = openPage(
        client,
        html,
        <HydrationBoundary state={way === 'hydrate' ? null : state}>{shell}</HydrationBoundary>,
      )
      await step()
      expect([page.served, page.text()]).toEqual(['[spinner][me][me]', '[me][me][me]'])
      expect(client.stats().misses).toBe(0)
    },
  )
})
