// Options that no other file has give this one a new worker, and so a heap of its own to measure.
// @vitest-environment-options { "worker": "garbage collection" }

import { createClient, createQuery } from '@tidewell/core'
import { getEventListeners } from 'node:events'
import { setImmediate } from 'node:timers/promises'
import { describe, expect, it, vi } from 'vitest'
import { manual } from '../../../../../test/support/manual.ts'
import { stubPage } from '../../../../../test/support/page.ts'
import { fakeTimeClient, pass, watch } from '../../../../../test/support/watch.ts'

const DAY = 86_400_000
const echo = (id, options = {}) => ({ key: [id], fetcher: async () => id, ...options })

describe.each([
  ['in a page', stubPage],
  ['on a server', () => {}],
])('collection %s', (_, setUpHost) => {
  it('keeps an unused entry for its gcTime, however long', async () => {
    setUpHost()
    const client = fakeTimeClient()
    await client.query(echo(1, { gcTime: '30d' }))
    await pass(29 * DAY)
    expect(client.getData(echo(1))).toBe(1)
    await pass(DAY + 1)
    expect(client.getData(echo(1))).toBeUndefined()
    expect(client.stats().entries).toBe(0)
  })

  it('counts gcTime from when the last listener leaves', async () => {
    setUpHost()
    const client = fakeTimeClient()
    const handle = watch(createQuery(client, echo(1)))
    await pass(DAY)
    handle.leave()
    await pass(299_999)
    expect(client.stats().entries).toBe(1)
    await pass(1)
    expect(client.stats().entries).toBe(0)
  })
})

describe('timers and listeners', () => {
  it('collects all entries with one timer, and says so', async () => {
    stubPage()
    const client = fakeTimeClient()
    const reasons = []
    client.on((event) => event.type === 'evict' && reasons.push(event.reason))
    for (let id = 1; id <= 50; id++) client.setData(echo(id, { gcTime: id * 1000 }), id)
    expect(vi.getTimerCount()).toBe(1)
    await pass(60_000)
    expect(reasons).toEqual(Array(50).fill('expired'))
    expect(vi.getTimerCount()).toBe(0)
  })

  it('arms no timer without a window', async () => {
    await fakeTimeClient().query(echo(1))
    expect(vi.getTimerCount()).toBe(0)
  })

  it('leaves none behind after dispose()', async () => {
    const { window, document } = stubPage()
    const client = fakeTimeClient({ retry: 3 })
    const pending = client.query({ key: ['slow'], fetcher: manual() })
    watch(createQuery(client, echo(1, { refetchInterval: '1s' })))
    watch(createQuery(client, { key: ['bad'], fetcher: () => Promise.reject(new Error('down')) }))
    client.setData('/unused', 1)
    await pass(1)
    client.dispose()
    await expect(pending).rejects.toMatchObject({ kind: 'aborted' })
    await pass()
    expect(vi.getTimerCount()).toBe(0)
    for (const type of ['focus', 'online', 'visibilitychange']) {
      expect([window, document].flatMap((target) => getEventListeners(target, type))).toEqual([])
    }
    await expect(client.query(echo(2))).rejects.toMatchObject({ kind: 'usage' })
  })
})

describe('maxEntries', () => {
  it('evicts the least recently used, and never one in use', () => {
    const client = fakeTimeClient({ maxEntries: 2 })
    watch(createQuery(client, echo('used', { initialData: 'used' })))
    client.setData(echo('a'), 'a')
    client.setData(echo('b'), 'b')
    client.getData(echo('a'))
    client.setData(echo('c'), 'c')
    const kept = ['used', 'a', 'b', 'c'].map((id) => client.getData(echo(id)))
    expect(kept).toEqual(['used', 'a', undefined, 'c'])
  })

  it('still answers a caller when nothing may be kept', async () => {
    const client = fakeTimeClient({ maxEntries: 0, gcTime: 0 })
    expect(await client.query(echo(1))).toBe(1)
    expect(client.stats().entries).toBe(0)
  })
})

describe('memory', () => {
  it('returns to its baseline after 100,000 clients are dropped without dispose()', async () => {
    const heapAfter = async (count) => {
      for (let id = 0; id < count; id++) await createClient().query(echo(id))
      await setImmediate()
      globalThis.gc()
      return process.memoryUsage().heapUsed
    }
    const baseline = await heapAfter(1000)
    // Keeping as little as 30 bytes of each would fail.
    expect((await heapAfter(100_000)) - baseline).toBeLessThan(3_000_000)
  }, 120_000)
})
