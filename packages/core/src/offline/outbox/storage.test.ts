import { createClient } from '@tidewell/core'
import { httpCache } from '@tidewell/core/middleware'
import { outbox } from '@tidewell/core/offline'
import { indexedDbStorage, memoryStorage } from '@tidewell/core/storage'
import { beforeEach, describe, expect, it, vi } from 'vitest'
import { collectGarbage } from '../../../../../test/support/conditions.ts'
import { echo, fakeNetwork, offline, openTab, silence } from '../../../../../test/support/outbox.ts'
import { freezeClock } from '../../../../../test/support/real-io.ts'
import { rejection } from '../../../../../test/support/rejection.ts'
import { pass } from '../../../../../test/support/watch.ts'

beforeEach(freezeClock)

/** A tab that is offline with the writes 1 and 2 queued. */
async function queued(options = {}) {
  const tab = openTab({ network: fakeNetwork(offline), ...options })
  const answers = [1, 2].map((n) => tab.save.mutateAsync(n).catch((error) => error))
  await pass()
  return { ...tab, answers }
}

function fail(storage, method, error = new Error('Disk trouble')) {
  return vi.spyOn(storage, method).mockRejectedValue(error)
}

/** Holds up the storage's next `set`. Returns the way to let it land. */
function holdSet(storage) {
  const { promise, resolve } = Promise.withResolvers()
  const { set } = storage
  vi.spyOn(storage, 'set').mockImplementationOnce((...args) => promise.then(() => set(...args)))
  return resolve
}

describe('a new write fails, and the old ones stay,', () => {
  const full = new DOMException('Full', 'QuotaExceededError')

  it.each([
    ['when the queue is full', 'limit', () => {}, { maxWrites: 2 }],
    ['when the storage is full', 'limit', (storage) => fail(storage, 'set', full)],
    ['when the storage fails', 'thrown', (storage) => fail(storage, 'set')],
    ['when the storage hangs', 'timeout', holdSet],
  ])('%s', async (_, kind, harm, options) => {
    const optimistic = (n, patch) => patch('/notes', (notes) => [...notes, n])
    const tab = await queued({ ...options, mutation: { optimistic } })
    tab.client.setData('/notes', [])
    const land = harm(tab.storage)
    const answer = rejection(tab.save.mutateAsync(3))
    await pass(30_000)
    expect(await answer).toMatchObject({ kind, message: expect.stringContaining('POST /v1/notes') })
    expect([tab.errors.length, tab.client.getData('/notes')]).toEqual([1, [1, 2]])
    if (kind === 'timeout') land()
    tab.network.answer = echo
    await tab.queue.retry()
    expect([tab.network.saved, tab.storage.keys()]).toEqual([[1, 2], []])
  })
})

describe('a storage that fails', () => {
  it.each(['keys', 'get'])('in `%s` delays the queue, and keeps its order', async (method) => {
    const { client, storage } = await queued()
    client.dispose()
    vi.spyOn(storage, method).mockRejectedValueOnce(new Error('Busy'))
    const { network, warnings } = openTab({ storage })
    await pass(500)
    expect(network.saved).toEqual([1, 2])
    expect(warnings()).toMatchObject([{ message: expect.stringContaining('Busy') }])
  })

  it.each(['keys', 'get', 'delete'])('by hanging in `%s` only delays the queue', async (method) => {
    const { client, storage } = await queued()
    client.dispose()
    vi.spyOn(storage, method).mockReturnValueOnce(new Promise(() => {}))
    const { network, warnings } = openTab({ storage, storageTimeout: '1s' })
    await pass(2000)
    expect([network.saved, storage.keys()]).toEqual([[1, 2], []])
    expect(warnings()).toMatchObject([{ kind: 'timeout' }])
  })

  it('to give one record holds the rest until that is discarded', async () => {
    const { client, storage } = await queued()
    client.dispose()
    const get = storage.get.bind(storage)
    const [lost] = storage.keys()
    storage.get = async (key) => (key === lost ? Promise.reject(new Error('No file')) : get(key))
    const { network, queue } = openTab({ storage })
    await pass(100_000)
    expect([network.sent, queue.writes.get()]).toMatchObject([[], [{ status: 'unreadable' }]])
    await queue.discard(queue.writes.get()[0])
    await pass()
    expect(network.saved).toEqual([2])
  })

  it('to delete costs a warning, and no second send', async () => {
    const { save, storage, network, warnings, queue } = openTab()
    const failing = fail(storage, 'delete')
    await Promise.all([save.mutateAsync(1), save.mutateAsync(2)])
    failing.mockRestore()
    await queue.retry()
    expect([network.saved, warnings().length, storage.keys()]).toEqual([[1, 2], 2, []])
  })

  it('for good, or is missing, leaves no timer', async () => {
    const storage = memoryStorage()
    fail(storage, 'keys')
    const missing = openTab({ storage: indexedDbStorage() })
    await pass()
    expect([missing.warnings().length, vi.getTimerCount()]).toEqual([1, 0])
    openTab({ storage })
    await pass(5000)
    expect(vi.getTimerCount()).toBe(0)
  })

  it('by being cleared does not leave callers waiting', async () => {
    const { storage, network, answers, warnings } = await queued()
    storage.clear()
    network.answer = echo
    await pass(5000)
    expect(await Promise.all(answers)).toEqual([{ saved: 1 }, { saved: 2 }])
    expect([network.saved, warnings().length]).toEqual([[1, 2], 2])
  })
})

describe('an unreadable record', () => {
  it.each([
    ['text', () => 'garbage', /corrupt/],
    ['null', () => null, /corrupt/],
    ['half a record', (record) => ({ ...record, request: { method: 'POST' } }), /corrupt/],
    ['a later version', (record) => ({ ...record, version: 2 }), /later release/],
  ])('such as %s is reported once, passed over and kept', async (_, spoil, message) => {
    const { client, storage } = await queued()
    client.dispose()
    const [key] = storage.keys()
    storage.set(key, spoil(storage.get(key)))
    const { network, errors, queue } = openTab({ storage })
    await queue.retry()
    await queue.retry()
    expect(errors).toMatchObject([{ kind: 'parse', message: expect.stringMatching(message) }])
    expect([network.saved, storage.keys(), vi.getTimerCount()]).toEqual([[2], [key], 0])
    expect(queue.writes.get()).toMatchObject([{ status: 'unreadable', error: errors[0] }])
    expect(await queue.discard(queue.writes.get()[0].id)).toBe(true)
    expect(storage.keys()).toEqual([])
  })
})

describe('a scope', () => {
  it('keeps its writes while another is current, and sends them on its return', async () => {
    const { client, network, inputs, answers, save } = await queued({ client: { scope: 'ada' } })
    client.setScope('bob')
    expect(inputs()).toEqual([])
    expect(await answers[0]).toMatchObject({ kind: 'aborted' })
    network.answer = echo
    await save.mutateAsync(3)
    await client.reset()
    await pass(60_000)
    expect(network.saved).toEqual([3])
    client.setScope('ada')
    await pass()
    expect(network.saved).toEqual([3, 1, 2])
  })

  it("never lends its write to the next scope's credentials", async () => {
    const token = Promise.withResolvers()
    const { client, save, network, storage } = openTab({ client: { headers: () => token.promise } })
    save.mutate(1)
    await pass()
    client.setScope('bob')
    token.resolve({ authorization: 'bob' })
    await pass(60_000)
    expect([network.sent, storage.keys().length]).toEqual([[], 1])
  })
})

describe('reset', () => {
  it("wipes the queue, and nobody else's keys", async () => {
    const { client, storage, answers, inputs, network, errors } = await queued()
    storage.set('entry:notes', 1)
    await client.reset()
    expect(await Promise.all(answers)).toMatchObject([{ kind: 'aborted' }, { kind: 'aborted' }])
    expect([storage.keys(), inputs(), errors]).toEqual([['entry:notes'], [], []])
    await pass()
    expect([network.sent.length, vi.getTimerCount()]).toEqual([1, 0])
  })

  it.each([0, 60_000])('beats a store that lands %i ms later', async (delay) => {
    const { client, save, storage, network } = openTab()
    const land = holdSet(storage)
    save.mutate(1)
    save.mutate(2)
    await pass()
    const reset = client.reset()
    await pass(delay)
    land()
    await reset
    if (delay) await pass()
    expect(storage.keys()).toEqual([])
    await pass(60_000)
    expect(network.sent).toEqual([])
  })

  it('spares a write that is made right after it', async () => {
    const { client, save, network } = await queued()
    network.answer = echo
    void client.reset()
    await save.mutateAsync(3)
    expect(network.saved).toEqual([3])
  })

  it('reports a failed wipe, and sends nothing that it left', async () => {
    const { client, storage, network, errors, save } = await queued()
    const failing = fail(storage, 'delete')
    network.answer = echo
    await client.reset()
    await pass(1000)
    failing.mockRestore()
    await pass(10_000)
    await save.mutateAsync(3)
    expect(errors).toMatchObject([{ message: expect.stringContaining('could not be wiped') }])
    expect([network.saved, storage.keys()]).toEqual([[3], []])
  })
})

describe('the app', () => {
  it('sees each write and why it waits, and is told only of changes', async () => {
    const { queue, network } = await queued()
    const [first, second] = queue.writes.get()
    expect(first).toEqual({
      id: network.sent[0].key,
      status: 'queued',
      method: 'POST',
      url: '/notes',
      input: 1,
      queuedAt: Date.now(),
      failureCount: 1,
      error: expect.objectContaining({ kind: 'network' }),
    })
    const seen = []
    queue.writes.listen(([write]) => seen.push(write.status))
    await queue.retry()
    expect(seen).toEqual(['sending', 'queued'])
    expect(queue.writes.get()[1]).toBe(second)
  })

  it.each([offline, silence])('discards the first write, and the next goes', async (answer) => {
    const { queue, network, answers, errors } = await queued({ network: fakeNetwork(answer) })
    const [{ id }] = queue.writes.get()
    network.answer = echo
    expect([await queue.discard(id), await queue.discard(id)]).toEqual([true, false])
    expect(await Promise.all(answers)).toMatchObject([{ kind: 'aborted' }, { saved: 2 }])
    expect(errors).toEqual([])
  })

  it('may share the storage with an HTTP cache that evicts and clears', async () => {
    const storage = memoryStorage()
    const cache = httpCache({ storage, maxEntries: 1, ttl: '1h' })
    const { client } = await queued({ storage, client: { middleware: [cache] } })
    for (const url of ['/a', '/b', '/c']) await client.query(url)
    await cache.clear()
    expect(storage.keys()).toEqual([0, 1].map(() => expect.stringMatching(/^outbox:/)))
  })

  it('may drop an idle client without disposing of it', async () => {
    const storage = memoryStorage()
    const headers = new WeakRef({})
    createClient({ headers: headers.deref(), plugins: [outbox({ storage })] })
    await pass()
    await collectGarbage()
    expect(headers.deref()).toBeUndefined()
  })
})
