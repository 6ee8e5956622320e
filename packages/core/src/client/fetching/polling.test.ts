import { createQuery } from '@tidewell/core'
import { describe, expect, it, vi } from 'vitest'
import { stubPage } from '../../../../../test/support/page.ts'
import { fakeTimeClient, pass, watch } from '../../../../../test/support/watch.ts'

function setUp(defaults = {}, latency = 0) {
  const page = stubPage()
  const client = fakeTimeClient(defaults)
  const began = Date.now()
  const starts = []
  const fetcher = vi.fn(async () => {
    starts.push(Date.now() - began)
    if (latency) await new Promise((resolve) => setTimeout(resolve, latency))
    return starts.length
  })
  const mount = (options = {}) => watch(createQuery(client, { key: ['job'], fetcher, ...options }))
  return { page, client, starts, fetcher, mount }
}

describe('polling', () => {
  it('counts from the last settlement and never overlaps', async () => {
    const { starts, mount } = setUp({}, 3000)
    mount({ refetchInterval: '1s' })
    await pass(9000)
    expect(starts).toEqual([0, 4000, 8000])
  })

  it('runs once per entry, at the shortest interval of those still watching', async () => {
    const { starts, mount } = setUp()
    const slow = mount({ refetchInterval: '5s' })
    const fast = mount({ refetchInterval: '1s' })
    await pass(2500)
    fast.leave()
    await pass(5000)
    slow.leave()
    await pass(60_000)
    expect(starts).toEqual([0, 1000, 2000, 7000])
  })

  it('is not put off by options that are set again and again', async () => {
    const { starts, mount, fetcher } = setUp()
    const handle = mount({ refetchInterval: '1s' })
    for (let count = 0; count < 10; count++) {
      await pass(250)
      handle.setOptions({ key: ['job'], fetcher, refetchInterval: () => '1s' })
    }
    expect(starts).toEqual([0, 1000, 2000])
  })

  it('rests while the page is hidden, and fetches once on return', async () => {
    const { page, starts, mount } = setUp()
    mount({ refetchInterval: '1s' })
    await pass(500)
    page.hide()
    await pass(9500)
    page.show()
    page.focus()
    await pass(500)
    expect(starts).toEqual([0, 10_000])
  })

  it('goes on in the background when asked', async () => {
    const { page, starts, mount } = setUp()
    page.hide()
    mount({ refetchInterval: '1s', refetchInBackground: true })
    await pass(2000)
    expect(starts).toEqual([0, 1000, 2000])
  })

  it('stops when its function returns false after a 404', async () => {
    const { fetcher, mount } = setUp()
    mount({ refetchInterval: ({ error }) => (error?.status === 404 ? false : '1s') })
    fetcher.mockRejectedValue({ status: 404, message: 'gone' })
    await pass(60_000)
    expect(fetcher).toHaveBeenCalledTimes(2)
  })

  it('shows its function the data before select', async () => {
    const { starts, mount } = setUp()
    mount({ select: String, refetchInterval: ({ data }) => data !== 2 && '1s' })
    await pass(60_000)
    expect(starts).toEqual([0, 1000])
  })

  it('waits out an interval past 2³¹ ms', async () => {
    const { starts, mount } = setUp()
    mount({ refetchInterval: '30d' })
    await pass(31 * 86_400_000)
    expect(starts).toEqual([0, 30 * 86_400_000])
  })
})

describe('focus and reconnection', () => {
  it.each([
    ['focus', 'refetchOnFocus'],
    ['online', 'refetchOnReconnect'],
  ])('on %s refetches what is stale, unless %s is false', async (event, option) => {
    const { page, starts, mount } = setUp()
    mount()
    mount({ key: ['quiet'], [option]: false })
    await pass(1000)
    page[event]()
    await pass(1000)
    page[event]()
    expect(starts).toEqual([0, 0, 2000])
  })

  it('fetches although navigator.onLine is false', async () => {
    vi.stubGlobal('navigator', { onLine: false })
    const handle = setUp().mount()
    await pass()
    expect(handle.get().data).toBe(1)
  })

  it('cuts backoff short and refetches what failed when the network returns', async () => {
    const { page, fetcher, mount } = setUp({
      staleTime: Infinity,
      retry: { limit: 1, delay: '9s' },
    })
    fetcher.mockRejectedValueOnce(new Error('down')).mockRejectedValueOnce(new Error('down'))
    const handle = mount()
    await pass(1)
    page.online()
    await pass(1)
    expect(handle.get().error.attempts).toBe(2)
    page.online()
    await pass(1)
    expect(handle.get().status).toBe('success')
  })
})
