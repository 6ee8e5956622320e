import { memoryStorage } from '@tidewell/core/storage'
import { expect, test, vi } from 'vitest'
import { cachedSite, FRESH } from '../../../../../../test/support/cached-site.ts'
import { freezeClock, until } from '../../../../../../test/support/real-io.ts'
import { rejection } from '../../../../../../test/support/rejection.ts'

const broken = new Error('the disk is on fire')
const fail = () => {
  throw broken
}

async function siteOn(storage, options) {
  const errors = []
  const onError = (error) => errors.push(error)
  return { errors, ...(await cachedSite(FRESH, { storage, onError, ...options })) }
}

test.each([
  ['throws', fail],
  ['rejects', async () => fail()],
])('a storage that %s costs a miss and a report', async (_, method) => {
  const { http, errors, cache } = await siteOn({
    get: method,
    set: method,
    delete: method,
    keys: method,
  })
  expect([await http.get('/a'), await http.post('/a'), await http.get('/a')]).toEqual([1, 2, 3])
  expect(errors[0].message).toBe('GET /a: the HTTP cache failed (the disk is on fire)')
  expect([errors[0].cause, cache.stats().errors]).toEqual([broken, errors.length])
  expect((await rejection(cache.clear())).cause).toBe(broken)
})

test.each(['key', 'shouldStore', 'tags'])(
  'a `%s` that throws costs a miss and a report',
  async (name) => {
    const { http, errors } = await siteOn(memoryStorage(), { [name]: fail })
    expect([await http.get('/a'), await http.get('/a'), errors[0].cause]).toEqual([1, 2, broken])
  },
)

test.each([
  ['text', () => 'garbage'],
  ['a later version', (record) => ({ ...record, version: 2 })],
  ['a missing response', (record) => ({ ...record, responses: [null] })],
  ['a cut body', (record) => ({ ...record, responses: [{ ...record.responses[0], body: '' }] })],
  [
    'a bad header',
    (record) => ({ ...record, responses: [{ ...record.responses[0], headers: [['']] }] }),
  ],
])('a record that holds %s is a miss and a report, once', async (_, spoil) => {
  const storage = memoryStorage()
  const { http, errors } = await siteOn(storage)
  await http.get('/a')
  const [key] = storage.keys()
  storage.set(key, spoil(storage.get(key)))
  expect([await http.get('/a'), await http.get('/a')]).toEqual([2, 2])
  expect(errors).toMatchObject([{ kind: 'parse' }])
})

test('a storage that stops answering delays one request, and is used again when it answers', async () => {
  freezeClock()
  const storage = memoryStorage()
  const { http, errors } = await siteOn(storage)
  await http.get('/a')
  const stall = Promise.withResolvers()
  const get = vi.spyOn(storage, 'get').mockReturnValueOnce(stall.promise)
  const delayed = http.get('/a')
  await until(() => get.mock.calls.length)
  vi.advanceTimersByTime(2000)
  expect([await delayed, await http.get('/b'), errors[0].kind]).toEqual([2, 3, 'timeout'])
  stall.resolve()
  expect([await http.get('/b'), await http.get('/b')]).toEqual([4, 4])
})

test.each([
  ['get', { deadline: '1s' }, 250],
  ['set', { timeout: '1s' }, 500],
])("a hanging `%s` does not use up a request's %j", async (method, limit, wait) => {
  freezeClock()
  const hang = vi.fn(() => new Promise(() => {}))
  const storage = memoryStorage()
  vi.spyOn(storage, method).mockImplementationOnce(hang)
  const { http } = await siteOn(storage)
  const answer = http.get('/a', limit)
  await until(() => hang.mock.calls.length)
  vi.advanceTimersByTime(wait)
  expect(await answer).toBe(1)
})

test('what could not be deleted is not served, and goes when the storage works again', async () => {
  const storage = memoryStorage()
  const { http, origin } = await siteOn(storage)
  await Promise.all([http.get('/a'), http.get('/b')])
  const remove = vi.spyOn(storage, 'delete').mockImplementation(fail)
  await Promise.all([http.put('/a'), http.put('/b')])
  expect([await http.get('/a'), await http.get('/a')]).toEqual([5, 5])
  origin.state = 'down'
  expect((await rejection(http.get('/b'))).kind).toBe('network')
  remove.mockRestore()
  while (storage.keys().length > 1) await http.get('/a').then(() => until(() => true))
  expect(await http.get('/a')).toBe(5)
})

test('a response whose successor could not be written is not served again', async () => {
  const storage = memoryStorage()
  const { http } = await siteOn(storage)
  await http.get('/a')
  vi.spyOn(storage, 'set').mockImplementationOnce(fail)
  expect([await http.get('/a', { cache: 'reload' }), await http.get('/a')]).toEqual([2, 3])
})

test('a slow write does not outlive a `clear` that came after it', async () => {
  const storage = memoryStorage()
  const set = storage.set.bind(storage)
  const slow = Promise.withResolvers()
  const spy = vi
    .spyOn(storage, 'set')
    .mockImplementation((...args) => slow.promise.then(() => set(...args)))
  const { http, cache } = await siteOn(storage, { storageTimeout: Infinity })
  const answer = http.get('/a')
  await until(() => spy.mock.calls.length)
  const clearing = cache.clear()
  await until(() => true)
  slow.resolve()
  await Promise.all([answer, clearing])
  expect(storage.keys()).toEqual([])
})

test('a slow read does not bring back what a `clear` before it has removed meanwhile', async () => {
  const storage = memoryStorage()
  const { http, cache } = await siteOn(storage, { storageTimeout: Infinity })
  await http.get('/a')
  const [key] = storage.keys()
  const [listing, reading] = [Promise.withResolvers(), Promise.withResolvers()]
  const record = storage.get(key)
  vi.spyOn(storage, 'keys').mockReturnValueOnce(listing.promise)
  const get = vi.spyOn(storage, 'get').mockReturnValueOnce(reading.promise)
  const [clearing, answer] = [cache.clear(), http.get('/a')]
  await until(() => get.mock.calls.length)
  listing.resolve([key])
  await clearing
  reading.resolve(record)
  expect(await answer).toBe(2)
})

test('a full storage gives up its oldest responses, and nothing else', async () => {
  const storage = memoryStorage()
  const set = storage.set.bind(storage)
  set('queued-write', 1)
  storage.set = (key, value) => {
    if (storage.keys().length > 4) throw new DOMException('full', 'QuotaExceededError')
    set(key, value)
  }
  const { http, errors } = await siteOn(storage)
  for (const path of ['/a', '/b', '/c', '/d', '/e']) await http.get(path)
  expect([await http.get('/e'), await http.get('/d'), await http.get('/a')]).toEqual([5, 4, 6])
  expect([storage.get('queued-write'), errors.length]).toEqual([1, 1])
})

test.each([
  [{ 'cache-control': 'max-age=60' }, {}, 60_000],
  [{ 'cache-control': 'max-age=60, stale-if-error=30' }, {}, 90_000],
  [{ 'cache-control': 'max-age=60', etag: '"a"' }, { keepStale: '1m' }, 120_000],
  [{}, { strategy: 'cache-first', ttl: '5s' }, 5000],
  [{}, { strategy: 'network-first' }, 86_400_000],
  [{}, {}, undefined],
])('a storage that expires is given %j under %j for %s ms', async (headers, options, ttl) => {
  freezeClock()
  const storage = { ...memoryStorage(), expires: true }
  const [set, keys] = [vi.spyOn(storage, 'set'), vi.spyOn(storage, 'keys')]
  const { http } = await cachedSite(headers, { storage, ...options })
  await http.get('/a')
  await http.put('/a')
  expect(set.mock.calls[0]?.[2].ttl).toBe(ttl)
  expect([keys.mock.calls.length, storage.keys()]).toEqual([0, []])
})

test.each([
  ['delete', '/a'],
  ['clear', undefined],
  ['export', undefined],
])('`%s` rejects with a RequestError when the storage fails', async (method, argument) => {
  const storage = memoryStorage()
  const cause = new Error('disk gone')
  vi.spyOn(storage, 'keys').mockRejectedValue(cause)
  const { cache } = await siteOn(storage)
  await expect(cache[method](argument)).rejects.toMatchObject({ kind: 'thrown', cause })
})
