import { getEventListeners } from 'node:events'
import { createHttp } from '@tidewell/core'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { stubPage } from '../../../../test/support/page.ts'
import { freezeClock, until } from '../../../../test/support/real-io.ts'
import { rejection } from '../../../../test/support/rejection.ts'

beforeEach(() => {
  freezeClock()
  vi.setSystemTime('2030-01-01T00:00:00Z')
})

/** The time between the attempts of a request that always fails. */
async function waitsFor(retry, headers = {}) {
  const times = []
  const fetch = async () => {
    times.push(Date.now())
    return new Response(null, { status: 503, headers })
  }
  const failed = rejection(createHttp({ fetch, retry }).get('/a'))
  await vi.runAllTimersAsync()
  await failed
  return times.slice(1).map((time, index) => time - times[index])
}

test.each([
  [{ limit: 8 }, [500, 1000, 2000, 4000, 8000, 16_000, 30_000, 30_000]],
  [{ delay: '1s', factor: 3 }, [1000, 3000, 9000]],
  [{ backoff: 'linear' }, [500, 1000, 1500]],
  [{ backoff: 'constant', delay: 200 }, [200, 200, 200]],
  [{ maxDelay: 700 }, [500, 700, 700]],
  [{ limit: 1, delay: '30d', maxDelay: Infinity }, [2_592_000_000]],
])('the policy %j waits %j', async (retry, waits) => {
  expect(await waitsFor({ ...retry, jitter: false })).toEqual(waits)
})

test.each([
  [undefined, 0, [500, 1000, 2000]],
  [undefined, 0.5, [375, 750, 1500]],
  [1, 0.5, [250, 500, 1000]],
])('jitter %j with a random %d waits %j', async (jitter, random, waits) => {
  vi.spyOn(Math, 'random').mockReturnValue(random)
  expect(await waitsFor({ jitter })).toEqual(waits)
})

describe('Retry-After', () => {
  test.each([
    ['2', [2000]],
    ['0', [0]],
    ['30', [30_000]],
    ['Tue, 01 Jan 2030 00:00:07 GMT', [7000]],
    ['Tuesday, 01-Jan-30 00:00:07 GMT', [7000]],
    ['Tue Jan  1 00:00:07 2030', [7000]],
    ['Mon, 01 Jan 2029 00:00:00 GMT', [0]],
    ['soon', [500]],
    ['-5', [500]],
    ['in 2031', [500]],
    ['3600', []],
    ['Tue, 01 Jan 2030 01:00:00 GMT', []],
  ])('%j gives the waits %j', async (value, waits) => {
    expect(await waitsFor({ limit: 1, jitter: false }, { 'retry-after': value })).toEqual(waits)
  })

  test('it gets no jitter, and a higher `maxDelay` admits a longer one', async () => {
    const waits = await waitsFor({ limit: 1, maxDelay: '1h' }, { 'retry-after': '3600' })
    expect(waits).toEqual([3_600_000])
  })
})

test.each([
  ['cuts backoff short', {}, 2],
  ['does not cut `Retry-After` short', { 'retry-after': '5' }, 1],
])('coming online %s', async (_, headers, calls) => {
  const page = stubPage()
  const fetch = vi.fn(async () => new Response(null, { status: 503, headers }))
  void rejection(createHttp({ fetch }).get('/a'))
  await until(() => fetch.mock.calls.length)
  page.online()
  await vi.advanceTimersByTimeAsync(0)
  expect(fetch).toHaveBeenCalledTimes(calls)
})

test('the deadline covers the waits between retries', async () => {
  const fetch = vi.fn(async () => new Response('', { status: 503 }))
  const retry = { limit: 10, jitter: false }
  const failed = rejection(createHttp({ fetch, retry }).get('/a', { deadline: '2s' }))
  await vi.advanceTimersByTimeAsync(2000)
  expect(await failed).toMatchObject({ kind: 'timeout', attempts: 3 })
  expect((await failed).message).toContain('`deadline`')
  expect(vi.getTimerCount()).toBe(0)
})

test('an abort during backoff ends the request at once', async () => {
  const fetch = vi.fn(async () => new Response('', { status: 503 }))
  const controller = new AbortController()
  const failed = rejection(createHttp({ fetch }).get('/a', { signal: controller.signal }))
  await until(() => fetch.mock.calls.length)
  controller.abort()
  expect(await failed).toMatchObject({ kind: 'aborted', attempts: 1 })
  expect(vi.getTimerCount()).toBe(0)
})

test('a retried request leaves no timer and no `online` listener', async () => {
  const { window } = stubPage()
  const fetch = vi.fn(async () => new Response('ok')).mockRejectedValueOnce(new TypeError())
  const data = createHttp({ fetch, deadline: '1h' }).get('/a')
  await vi.advanceTimersByTimeAsync(500)
  expect(await data).toBe('ok')
  expect([vi.getTimerCount(), getEventListeners(window, 'online').length]).toEqual([0, 0])
})
