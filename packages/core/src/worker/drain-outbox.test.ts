import { memoryStorage } from '@tidewell/core/storage'
import { drainOutbox } from '@tidewell/core/worker'
import { beforeEach, expect, it, vi } from 'vitest'
import { echo, fakeNetwork, offline, openTab, status } from '../../../../test/support/outbox.ts'
import { freezeClock } from '../../../../test/support/real-io.ts'
import { pass } from '../../../../test/support/watch.ts'

beforeEach(freezeClock)

async function offlineTab(options = {}) {
  const tab = openTab({ network: fakeNetwork(offline), ...options })
  const answers = [1, 2, 3].map((n) => tab.save.mutateAsync(n).catch((error) => error))
  await pass()
  return { ...tab, answers }
}

it('sends what a closed page left, and reports what the server rejects', async () => {
  const { client, storage, network } = await offlineTab()
  client.dispose()
  const { fetch, sent } = fakeNetwork((each) => (each.body === 2 ? status(400) : echo)(each))
  const onError = vi.fn()
  const result = await drainOutbox({ storage, fetch, onError, headers: { authorization: 'own' } })
  expect(result).toMatchObject({ sent: 2, errors: [{ status: 400 }] })
  expect(onError.mock.calls).toMatchObject([[{ status: 400 }, { input: 2 }]])
  expect(sent.map(({ body }) => body)).toEqual([1, 2, 3])
  expect(sent[0]).toMatchObject({ url: 'https://api.test/v1/notes', key: network.sent[0].key })
  expect(sent[0].headers.get('authorization')).toBe('own')
  expect([storage.keys(), vi.getTimerCount()]).toEqual([[], 0])
})

it("answers an open page's callers", async () => {
  const { storage, answers } = await offlineTab()
  await drainOutbox({ storage, fetch: fakeNetwork().fetch })
  expect(await Promise.all(answers)).toEqual([1, 2, 3].map((saved) => ({ saved })))
})

it('shares the work with a page that is sending too', async () => {
  const { storage, network, queue } = await offlineTab()
  network.answer = echo
  await Promise.all([drainOutbox({ storage, fetch: network.fetch }), queue.retry()])
  expect([network.saved, storage.keys()]).toEqual([[1, 2, 3], []])
})

it.each([
  [offline, { kind: 'network' }],
  [status(401), { status: 401 }],
])('rejects after one attempt if a write has to wait', async (answer, error) => {
  const { client, storage } = await offlineTab()
  client.dispose()
  const { fetch, sent } = fakeNetwork(answer)
  await expect(drainOutbox({ storage, fetch })).rejects.toMatchObject(error)
  expect([sent.length, storage.keys().length, vi.getTimerCount()]).toEqual([1, 3, 0])
})

it('sends only the scope that it is given', async () => {
  const { client, storage } = await offlineTab({ client: { scope: 'ada' } })
  client.dispose()
  const { fetch } = fakeNetwork()
  expect(await drainOutbox({ storage, fetch })).toEqual({ sent: 0, errors: [] })
  expect(await drainOutbox({ storage, fetch, scope: 'ada' })).toEqual({ sent: 3, errors: [] })
})

it('rejects if the storage fails or is not given, or its signal aborts', async () => {
  const storage = { ...memoryStorage(), keys: () => Promise.reject(new Error('Busy')) }
  await expect(drainOutbox({ storage })).rejects.toThrow(/Busy/)
  await expect(drainOutbox()).rejects.toMatchObject({ kind: 'usage' })
  const signal = AbortSignal.abort()
  await expect(drainOutbox({ storage, signal })).rejects.toMatchObject({ kind: 'aborted' })
  expect(vi.getTimerCount()).toBe(0)
})
