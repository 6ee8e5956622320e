import { drainOutbox } from '@tidewell/core/worker'
import { beforeEach, describe, expect, it, vi } from 'vitest'
import { echo, fakeNetwork, inTurn, openTab, status } from '../../../../../test/support/outbox.ts'
import { freezeClock } from '../../../../../test/support/real-io.ts'
import { pass } from '../../../../../test/support/watch.ts'

beforeEach(freezeClock)

const HOUR = 3_600_000
const busy = status(429, { 'retry-after': '3600' })

/** A tab whose write has been told to wait for an hour. */
async function toldToWait(answer = busy) {
  const tab = openTab({ network: fakeNetwork(inTurn(answer, echo)) })
  tab.save.mutate(1)
  await pass()
  return tab
}

const setClockBack = (ms) => vi.setSystemTime(Date.now() - ms)

describe('a Retry-After', () => {
  it.each(['open', 'closed'])('holds a later tab, with the first one %s', async (first) => {
    const { client, storage, network } = await toldToWait()
    if (first === 'closed') client.dispose()
    await pass(HOUR / 2)
    const { queue } = openTab({ storage: { ...storage }, network })
    await pass(HOUR / 2 - 1)
    expect(network.sent).toHaveLength(1)
    expect(queue.writes.get()).toMatchObject([{ status: 'queued', error: { status: 429 } }])
    await pass(1)
    expect([network.saved, storage.keys()]).toEqual([[1], []])
  })

  it('makes a worker reject without sending, until it is over', async () => {
    const { client, storage, network } = await toldToWait()
    client.dispose()
    const drain = () => drainOutbox({ storage, fetch: network.fetch })
    await expect(drain()).rejects.toMatchObject({ kind: 'http', status: 429 })
    expect([network.sent.length, vi.getTimerCount()]).toEqual([1, 0])
    await pass(HOUR)
    expect(await drain()).toEqual({ sent: 1, errors: [] })
  })

  it('is overridden by `retry` in a tab that has just opened', async () => {
    const { client, storage, network } = await toldToWait()
    client.dispose()
    await openTab({ storage, network }).queue.retry()
    expect([network.saved, storage.keys()]).toEqual([[1], []])
  })
})

describe('a clock that is set back does not lengthen the wait', () => {
  it('of an open tab', async () => {
    const { network } = await toldToWait()
    setClockBack(24 * HOUR)
    await pass(HOUR)
    expect(network.saved).toEqual([1])
  })

  it('of one worker run after another', async () => {
    const { client, storage, network } = await toldToWait()
    client.dispose()
    setClockBack(24 * HOUR)
    const drain = () => drainOutbox({ storage, fetch: network.fetch })
    await expect(drain()).rejects.toMatchObject({ status: 429 })
    await pass(HOUR)
    expect((await drain()).sent).toBe(1)
  })

  it('until a date', async () => {
    const dateIn = (ms) => new Date(Date.now() + ms).toUTCString()
    const answer = status(503, { date: dateIn(0), 'retry-after': dateIn(HOUR) })
    setClockBack(24 * HOUR)
    const { network } = await toldToWait(answer)
    await pass(HOUR - 1)
    expect(network.saved).toEqual([])
    await pass(1)
    expect(network.saved).toEqual([1])
  })
})

describe('a stored wait', () => {
  const waitKeyIn = (storage) => storage.keys().find((key) => !key.startsWith('outbox:'))

  it.each([
    ['reset', ({ client }) => client.reset()],
    ['discard', ({ queue }) => queue.discard(queue.writes.get()[0])],
  ])('is not listed as a write, and is removed by %s', async (_, remove) => {
    const tab = await toldToWait()
    expect(tab.storage.keys().map((key) => key.split(':')[0])).toEqual(['outbox', 'outbox-wait'])
    await remove(tab)
    expect(tab.storage.keys()).toEqual([])
  })

  it('does not outlast a reset that overtakes it', async () => {
    const gate = Promise.withResolvers()
    const { client, save, storage } = openTab({ network: fakeNetwork(busy) })
    const set = storage.set.bind(storage)
    storage.set = (key, value) =>
      key.startsWith('outbox:') ? set(key, value) : gate.promise.then(() => set(key, value))
    save.mutate(1)
    await pass()
    await client.reset()
    await pass()
    gate.resolve()
    await pass()
    expect(storage.keys()).toEqual([])
  })

  it('is swept up if something else removed its write', async () => {
    const { client, storage } = await toldToWait()
    client.dispose()
    storage.delete(storage.keys()[0])
    await openTab({ storage }).queue.retry()
    expect(storage.keys()).toEqual([])
  })

  it('holds nothing up if it is damaged', async () => {
    const { client, storage, network } = await toldToWait()
    client.dispose()
    storage.set(waitKeyIn(storage), 'garbage')
    const { errors } = openTab({ storage, network })
    await pass()
    expect([network.saved, errors, storage.keys()]).toEqual([[1], [], []])
  })
})
