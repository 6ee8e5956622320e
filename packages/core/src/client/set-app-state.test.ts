import { createClient, createQuery, setAppState } from '@tidewell/core'
import { circuitBreaker } from '@tidewell/core/middleware'
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { mustBe } from '../../../../test/support/build.ts'
import { drain } from '../../../../test/support/conditions.ts'
import { stubPage } from '../../../../test/support/page.ts'
import { freezeClock, until } from '../../../../test/support/real-io.ts'
import { rejection } from '../../../../test/support/rejection.ts'

beforeEach(() => setAppState({ isVisible: true, isFocused: true, isOnline: true }))
afterEach(() => setAppState({ isVisible: null, isFocused: null, isOnline: null }))

function setUp(options = {}) {
  const client = createClient({ baseUrl: 'http://api.test', ...options })
  onTestFinished(client.dispose)
  return client
}

async function watchCounter(options = {}) {
  let count = 0
  const query = createQuery(setUp(), {
    key: ['a'],
    fetcher: async () => ++count,
    staleTime: 0,
    ...options,
  })
  onTestFinished(query.subscribe(() => {}))
  await until(() => query.get().data)
  return () => drain().then(() => count)
}

test.each(['isVisible', 'isFocused', 'isOnline'])(
  'a stale query is refetched only when %s turns true',
  async (field) => {
    const fetches = await watchCounter()
    setAppState({ [field]: true })
    setAppState({ [field]: false })
    setAppState({ [field]: undefined })
    expect(await fetches()).toBe(1)
    setAppState({ [field]: true })
    expect(await fetches()).toBe(2)
  },
)

test('a poll pauses while the app is hidden', async () => {
  freezeClock()
  const fetches = await watchCounter({ refetchInterval: '1s', refetchOnFocus: false })
  setAppState({ isVisible: false })
  await vi.advanceTimersByTimeAsync(5000)
  expect(await fetches()).toBe(1)
  setAppState({ isVisible: true })
  await vi.advanceTimersByTimeAsync(0)
  expect(await fetches()).toBe(2)
})

test('null hands visibility back to the page', async () => {
  const page = stubPage()
  const fetches = await watchCounter()
  setAppState({ isVisible: false })
  page.focus()
  expect(await fetches()).toBe(1)
  setAppState({ isVisible: null })
  expect(await fetches()).toBe(2)
})

test('the network coming back ends a backoff', async () => {
  freezeClock()
  const fetch = vi.fn(async () => Response.json(1)).mockRejectedValueOnce(new TypeError('offline'))
  const onRetry = vi.fn()
  setAppState({ isOnline: false })
  const answer = setUp({ fetch, retry: { onRetry } }).http.get('/a')
  await until(() => onRetry.mock.calls.length)
  setAppState({ isOnline: true })
  expect(await answer).toBe(1)
})

test('failures while offline open no circuit', async () => {
  const fetch = () => Promise.reject(new TypeError('offline'))
  const { http } = setUp({ fetch, retry: false, middleware: [circuitBreaker()] })
  setAppState({ isOnline: false })
  for (let count = 0; count < 20; count++)
    expect((await rejection(http.get('/a'))).kind).toBe('network')
})

test.each([
  [undefined, mustBe('state', 'an object')],
  [{ online: true }, 'has no `online`'],
  [{ isVisible: 'active' }, mustBe('isVisible', 'a boolean')],
])('%j is refused', (state, reason) => {
  expect(() => setAppState(state)).toThrow(reason)
})
