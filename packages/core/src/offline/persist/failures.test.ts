import { createQuery } from '@tidewell/core'
import { indexedDbStorage, type KeyValueStorage } from '@tidewell/core/storage'
import { expect, test, vi } from 'vitest'
import { counted, hindered, never, storedApp } from '../../../../../test/support/stored.ts'
import { pass, watch } from '../../../../../test/support/watch.ts'

const BROKEN: [string, (storage: KeyValueStorage) => KeyValueStorage][] = [
  ['is missing', () => indexedDbStorage()],
  ['rejects', (storage) => hindered(storage, () => Promise.reject(new Error('no')))],
  ['hangs', (storage) => hindered(storage, never)],
  ['throws', () => ({ get: fail, set: fail, delete: fail, keys: fail, clear: fail })],
]

function fail(): never {
  throw new Error('no')
}

test.each(BROKEN)('a storage that %s costs a warning, never a query', async (_, breakIt) => {
  const { load, storage } = storedApp()
  const onError = vi.fn()
  const client = load({ storage: breakIt(storage) }, { onError })
  const query = watch(createQuery(client, counted('user')))
  await pass(500)
  expect(query.get().data).toBe('user 1')
  client.remove()
  await pass(500)
  expect(query.get().data).toBe('user 2')
  expect(client.warnings[0]?.error.message).toContain('persist() could not use its storage')
  expect(onError).not.toHaveBeenCalled()
})

test.each(BROKEN)('reset ends, and reports an error, on a storage that %s', async (_, breakIt) => {
  const { load, storage } = storedApp()
  const onError = vi.fn()
  const resetting = load({ storage: breakIt(storage) }, { onError }).reset()
  await pass(3000)
  await resetting
  expect(onError).toHaveBeenCalledOnce()
})

test.each([
  ['text', () => 'junk'],
  ['a later format', (record: object) => ({ ...record, version: 2 })],
  ['no data', (record: object) => ({ ...record, data: undefined })],
  ['no time', (record: object) => ({ ...record, updatedAt: 'noon' })],
  ['a bad key', (record: object) => ({ ...record, key: 7 })],
])('a record with %s is reported and replaced', async (_, corrupt) => {
  const { load, storage, keys, values, data } = storedApp()
  const user = counted('user')
  load().setData(user, 'stored')
  const client = load()
  storage.set(keys()[0], corrupt(values()[0]))
  expect(await client.query(user)).toBe('user 1')
  expect(client.warnings).toMatchObject([{ key: ['user'], error: { kind: 'parse' } }])
  await pass(1000)
  expect(data()).toEqual(['user 1'])
})

test('data that cannot be stored takes its outdated record with it', async () => {
  const { load, keys } = storedApp()
  const client = load()
  client.setData({ key: ['a'] }, 'plain')
  await pass(1000)
  client.setData({ key: ['a'] }, { run() {} })
  await pass(1000)
  expect(keys()).toEqual([])
  expect(client.warnings[0]?.error.message).toContain('value.data.run')
})

/** An app whose storage is full, with one queued write and the records `0` to `11`. */
async function fullApp() {
  const app = storedApp()
  const { storage, keys } = app
  storage.set('outbox:1', { data: 'queued' })
  function set(key: string, value: any) {
    const hasRoom = keys().includes(key) || keys().length < 13
    if (!hasRoom || value.data === 'huge') throw new DOMException('', 'QuotaExceededError')
    return storage.set(key, value)
  }
  const client = app.load({ storage: { ...storage, set } })
  for (let id = 0; id < 12; id++) {
    client.setData({ key: [id] }, id)
    await pass(250)
  }
  return { ...app, client }
}

test('a full storage loses its oldest entry, and keeps queued writes', async () => {
  const { client, data } = await fullApp()
  expect(await client.query(counted('user'))).toBe('user 1')
  await pass(250)
  expect(data()).toEqual(['queued', 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 'user 1'])
  expect(client.warnings).toMatchObject([{ error: { cause: { name: 'QuotaExceededError' } } }])
  expect(client.getData({ key: [0] })).toBe(0)
})

test('an entry that never fits evicts a quarter of the rest, once', async () => {
  const { client, data } = await fullApp()
  for (let round = 0; round < 5; round++) {
    client.setData({ key: ['big'] }, 'huge')
    await pass(250)
  }
  expect(data()).toEqual(['queued', 3, 4, 5, 6, 7, 8, 9, 10, 11])
  expect(client.getData({ key: ['big'] })).toBe('huge')
})

test('writes that overflow together each find room', async () => {
  const { client, data } = await fullApp()
  for (const name of ['a', 'b', 'c', 'd', 'e']) client.setData({ key: [name] }, name)
  await pass(250)
  expect(data()).toEqual(['queued', 5, 6, 7, 8, 9, 10, 11, 'a', 'b', 'c', 'd', 'e'])
})
