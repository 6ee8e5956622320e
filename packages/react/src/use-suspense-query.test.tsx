import { act, fireEvent, waitFor } from '@testing-library/react'
import { useIsFetching, useQuery, useSuspenseQuery } from '@tidewell/react'
import { startTransition, Suspense } from 'react'
import { describe, expect, test, vi } from 'vitest'
import { manual } from '../../../test/support/manual.ts'
import { guarded, Retry } from '../test/boundaries.tsx'
import { allowThrows, setUp, step } from '../test/kit.tsx'

function Text({ of }) {
  return <p>{useSuspenseQuery(of).data}</p>
}

const pass = (ms) => act(() => vi.advanceTimersByTimeAsync(ms))

describe.each([
  ['as it is', false],
  ['in StrictMode', true],
])('%s', (_, isStrict) => {
  test('shows the fallback, then the data, for one request', async () => {
    const { api, client, show } = setUp({ isStrict, staleTime: 0, gcTime: 0, maxStale: 0 })
    const page = show(guarded([<Text key={1} of="/me" />, <Text key={2} of="/me" />]))
    expect(page.container.textContent).toBe('loading')
    ;(await api.call(1)).reply('Ada')
    await waitFor(() => expect(page.container.textContent).toBe('AdaAda'))
    await step()
    expect(client.stats().inFlight).toBe(0)
    expect(api.calls).toHaveLength(1)
  })

  test('fetches each of two slow keys once, with `gcTime: 0`, and drops them afterwards', async () => {
    const { client, show } = setUp({ isStrict, gcTime: 0 })
    vi.useFakeTimers()
    const [first, second] = [manual(), manual()]
    function Both() {
      const a = useSuspenseQuery({ key: ['a'], fetcher: first }).data
      return a + useSuspenseQuery({ key: ['b'], fetcher: second }).data
    }
    const page = show(guarded(<Both />))
    for (const fetcher of [first, second]) {
      await pass(120_000)
      fetcher.calls[0].resolve('x')
      await pass(0)
    }
    await pass(1000)
    expect(page.container.textContent).toBe('xx')
    expect([first.calls.length, second.calls.length]).toEqual([1, 1])
    page.unmount()
    await pass(1)
    expect(client.stats().entries).toBe(0)
  })

  test('throws a failure to the error boundary, and fetches again each time that retries', async () => {
    allowThrows()
    const { api, show } = setUp({ isStrict })
    const page = show(guarded(<Text of="/me" />))
    for (const attempt of [1, 2]) {
      ;(await api.call(attempt)).reply({}, 500)
      const button = await page.findByText('http')
      expect(api.calls).toHaveLength(attempt)
      fireEvent.click(button)
      expect(page.container.textContent).toBe('loading')
    }
    ;(await api.call(3)).reply('Ada')
    await page.findByText('Ada')
    expect(api.calls).toHaveLength(3)
  })

  test('keeps the old screen while a key changes in a transition', async () => {
    const { api, client, show } = setUp({ isStrict, staleTime: '1h' })
    client.setData('/items/1', 'one')
    const mounted = vi.fn()
    const app = (id) => (
      <Suspense fallback={<i ref={mounted} />}>
        <Text of={{ url: `/items/${id}`, ...(id === 2 && { staleTime: 0 }) }} />
      </Suspense>
    )
    const page = show(app(1))
    await step(() => startTransition(() => page.rerender(app(2))))
    expect(page.container.textContent).toBe('one')
    ;(await api.call(1)).reply('two')
    await page.findByText('two')
    await step()
    expect(client.stats().inFlight).toBe(0)
    expect(api.lines()).toEqual(['GET /items/2'])
    expect(mounted).not.toHaveBeenCalled()
  })
})

describe('data in the cache', () => {
  test('is shown at once, and revalidated if it is stale', async () => {
    const { client, show } = setUp({ answer: () => 'new', staleTime: 0 })
    client.setData('/me', 'old')
    const page = show(guarded(<Text of="/me" />))
    expect(page.container.textContent).toBe('old')
    await page.findByText('new')
  })

  test('is not shown past `maxStale`', async () => {
    const { client, show } = setUp({ answer: () => 'new', maxStale: '1m' })
    vi.setSystemTime(Date.now() - 120_000)
    client.setData('/me', 'old')
    vi.useRealTimers()
    const page = show(guarded(<Text of="/me" />))
    expect(page.container.textContent).toBe('loading')
    await page.findByText('new')
  })

  test('stays when a refetch fails, with the error beside it', async () => {
    const { api, client, hook } = setUp({ staleTime: 0 })
    client.setData('/me', 'Ada')
    const { result } = hook(() => ({ ...useSuspenseQuery('/me') }))
    ;(await api.call(1)).reply({}, 500)
    await waitFor(() => expect(result.current.error?.status).toBe(500))
    expect(result.current.data).toBe('Ada')
  })

  test('may be `null`, or `undefined` by `select`', async () => {
    const { client, hook } = setUp({ staleTime: '1h' })
    client.setData('/me', null)
    const { result } = hook(() => [
      useSuspenseQuery('/me').data,
      useSuspenseQuery({ url: '/me', select: (me) => me?.name }).data,
    ])
    expect(result.current).toEqual([null, undefined])
  })

  test('ends the wait when it is set', async () => {
    const { api, client, show } = setUp()
    const page = show(guarded(<Text of="/me" />))
    await api.call(1)
    await step(() => client.setData('/me', (me) => me ?? 'Ada'))
    await waitFor(() => expect(page.container.textContent).toBe('Ada'))
  })

  test('goes stale as usual once the component has mounted', async () => {
    const { api, show } = setUp({ answer: () => 'Ada', staleTime: 0 })
    await show(guarded(<Text of="/me" />)).findByText('Ada')
    await step()
    await step()
    act(() => void window.dispatchEvent(new Event('focus')))
    expect((await api.call(2)).line).toBe('GET /me')
  })
})

describe('the wait', () => {
  test('is not ended by a placeholder or by `enabled: false`', async () => {
    const { show } = setUp({ answer: (path) => path, keepPreviousData: true })
    const app = (url) => guarded(<Text of={{ url, enabled: false, placeholderData: 'guess' }} />)
    const page = show(app('/1'))
    expect(page.container.textContent).toBe('loading')
    await page.findByText('/1')
    page.rerender(app('/2'))
    page.getByText('loading')
    await page.findByText('/2')
  })

  test('starts again after a reset, whether or not the component had mounted', async () => {
    const { api, client, show } = setUp()
    const page = show(guarded(<Text of="/me" />))
    await api.call(1)
    await step(() => client.reset())
    ;(await api.call(2)).reply('Ada')
    await page.findByText('Ada')
    await step(() => client.reset())
    page.getByText('loading')
    ;(await api.call(3)).reply('Grace')
    await page.findByText('Grace')
    expect(api.calls).toHaveLength(3)
  })

  test('updates other components without a warning from React', async () => {
    const { api, hook, show } = setUp()
    const { result } = hook(() => [
      useIsFetching(),
      useQuery({ url: '/me', enabled: false }).isFetching,
    ])
    show(guarded(<Text of="/me" />))
    await step(() => api.call(1))
    expect(result.current).toEqual([1, true])
  })

  test('keeps nothing for good when its render is abandoned', async () => {
    const { client, show } = setUp({ gcTime: 0 })
    vi.useFakeTimers()
    show(guarded(<Text of={{ key: [], fetcher: () => 1 }} />)).unmount()
    await pass(1000)
    expect(client.stats().entries).toBe(1)
    await pass(60_000)
    expect(client.stats().entries).toBe(0)
    expect(vi.getTimerCount()).toBe(0)
  })
})

describe('errors', () => {
  test.each([
    ['bad options', { url: '/users/:id' }, 'usage'],
    ['`null`', null, 'usage'],
    ['an aborted signal', { url: '/me', signal: AbortSignal.abort() }, 'aborted'],
    ['a `select` that throws', { key: [], fetcher: () => null, select: (me) => me.name }, 'thrown'],
  ])('the error boundary gets %s', async (_, options, kind) => {
    allowThrows()
    const page = setUp().show(guarded(<Text of={options} />))
    expect(await page.findByText(kind)).toBeTruthy()
  })

  test('a failure costs one request though React yields before it shows the error', async () => {
    allowThrows()
    const { api, show } = setUp()
    function Slow() {
      for (const end = performance.now() + 6; performance.now() < end;);
      return null
    }
    const page = show(
      <Suspense fallback="loading">
        <Retry>
          <Text of="/me" />
        </Retry>
        {[1, 2, 3].map((key) => (
          <Slow key={key} />
        ))}
      </Suspense>,
    )
    ;(await api.call(1)).reply({}, 404)
    await page.findByText('http')
    expect(api.calls).toHaveLength(1)
  })
})
