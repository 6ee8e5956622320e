import {
  createClient,
  dehydrate,
  HydrationBoundary,
  TidewellProvider,
  useQuery,
  useSuspenseQuery,
} from '@tidewell/react'
import { Suspense, useLayoutEffect } from 'react'
import { createRoot } from 'react-dom/client'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { setUp, step } from '../test/kit.tsx'

const Shown = ({ url }) => <p>{String(useSuspenseQuery(url).data)}</p>
const suspended = (url, key?) => (
  <Suspense key={key} fallback="loading">
    <Shown url={url} />
  </Suspense>
)

describe.each([false, true])('`reset({ refetch: false })` (strict: %s)', (isStrict) => {
  async function signedIn() {
    const made = setUp({ isStrict, staleTime: '1h' })
    made.client.setData('/me', 'Ann')
    const page = made.show(suspended('/me'))
    await step()
    const logOut = async () => {
      await step(() => made.client.reset({ refetch: false }))
      await step()
    }
    return { ...made, page, logOut }
  }

  test.each([
    ['an invalidation', (client) => void client.invalidate()],
    ['a new scope', (client) => client.setScope('bob')],
    ['a reset', (client) => void client.reset()],
  ])('sends nothing for a mounted suspense query, until %s', async (_, resume) => {
    const { api, client, page, logOut } = await signedIn()
    await logOut()
    page.rerender(suspended('/me'))
    await step()
    page.getByText('loading')
    expect(client.stats().inFlight).toBe(0)
    await step(() => resume(client))
    ;(await api.call(1)).reply('Bob')
    await page.findByText('Bob')
    expect(api.calls).toHaveLength(1)
  })

  test('sends nothing for one that was waiting for other options', async () => {
    const { api, client, page, logOut } = await signedIn()
    page.rerender(suspended('/inbox'))
    await api.call(1)
    await logOut()
    page.rerender(suspended('/inbox'))
    await step()
    expect(client.stats().inFlight).toBe(0)
  })

  test('sends nothing for one that had yet to mount', async () => {
    const { api, client, page, logOut } = await signedIn()
    page.rerender(suspended('/inbox', 'new'))
    await api.call(1)
    await logOut()
    expect(client.stats().inFlight).toBe(0)
    await step(() => void client.invalidate())
    ;(await api.call(2)).reply('Bob')
    await page.findByText('Bob')
  })

  test('leaves one that mounts later to load', async () => {
    const { api, page, logOut } = await signedIn()
    await logOut()
    page.rerender(suspended('/me', 'new'))
    ;(await api.call(1)).reply('Bob')
    await page.findByText('Bob')
    expect(api.calls).toHaveLength(1)
  })
})

test("a boundary that mounts again after a reset does not bring the last user's data back", async () => {
  const { client, show } = setUp({ staleTime: '1h' })
  const server = createClient()
  server.setData('/me', 'Ann')
  const Me = () => <p>{String(useQuery('/me').data)}</p>
  const ui = (
    <HydrationBoundary state={dehydrate(server)}>
      <Me />
    </HydrationBoundary>
  )
  const first = show(ui)
  first.getByText('Ann')
  first.unmount()
  await step(() => client.reset())
  expect(show(ui).container.textContent).toBe('undefined')
})

test('a render that commits after a logout is never painted', async () => {
  const { client } = setUp()
  client.setData('/me', 'Ann')
  // `act` would run the effects that a browser leaves until it has painted.
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false)
  const container = document.createElement('div')
  const painted = new Promise((resolve) =>
    new MutationObserver(() => resolve(container.textContent)).observe(container, {
      childList: true,
    }),
  )
  function LogOut() {
    useLayoutEffect(() => void client.reset(), [])
    return null
  }
  const Name = () => useQuery({ url: '/me', enabled: false }).data ?? 'nobody'
  const root = createRoot(container)
  onTestFinished(() => root.unmount())
  root.render(
    <TidewellProvider client={client}>
      <LogOut />
      <Name />
    </TidewellProvider>,
  )
  expect(await painted).toBe('nobody')
})
