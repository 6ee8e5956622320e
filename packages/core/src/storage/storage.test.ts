import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import {
  cacheApiStorage,
  fromUnstorage,
  indexedDbStorage,
  memoryStorage,
  webStorage,
} from '@tidewell/core/storage'
import { createStorage, prefixStorage } from 'unstorage'
import fsDriver from 'unstorage/drivers/fs-lite'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { mustBe } from '../../../../test/support/build.ts'
import { CONTRACT } from '../../../../test/support/storage-contract.ts'
import version1 from './fixtures/text-v1.json' with { type: 'json' }

function createArea(items = {}) {
  const map = new Map(Object.entries(items))
  return {
    map,
    get length() {
      return map.size
    },
    key: (index) => [...map.keys()][index] ?? null,
    getItem: (key) => map.get(key) ?? null,
    setItem: (key, text) => void map.set(key, text),
    removeItem: (key) => void map.delete(key),
  }
}

function createFiles() {
  const base = mkdtempSync(join(tmpdir(), 'tidewell-'))
  onTestFinished(() => rmSync(base, { recursive: true }))
  return createStorage({ driver: fsDriver({ base }) })
}

describe.each([
  ['memoryStorage', () => {}, () => memoryStorage()],
  ['webStorage', createArea, webStorage],
  ['fromUnstorage in memory', createStorage, fromUnstorage],
  ['fromUnstorage under a prefix', () => prefixStorage(createStorage(), 'app'), fromUnstorage],
  ['fromUnstorage on files', createFiles, fromUnstorage],
])('%s', (_, createBackEnd, open) => {
  test.each(Object.entries(CONTRACT))('%s', async (_name, check) => {
    const backEnd = createBackEnd()
    await expect(check((namespace) => open(backEnd, { namespace }))).resolves.toBeUndefined()
  })
})

test('a value stored in version 1 of the text format is still read', async () => {
  const { receipt, ...order } = webStorage(createArea(version1)).get('order')
  expect(order).toEqual({ id: 7n, at: new Date(86_400_000), bytes: new Uint8Array([0, 255]) })
  expect(receipt).toMatchObject({ name: 'receipt.txt', type: 'text/plain', lastModified: 5000 })
  expect(await receipt.text()).toBe('paid')
})

test('web storage has written by the time `set` returns, so a closing page loses nothing', () => {
  const area = createArea()
  void webStorage(area).set('a', { at: new Date(0) })
  expect(webStorage(area).get('a')).toEqual({ at: new Date(0) })
})

test("clearing leaves the app's own keys on the back end", async () => {
  const area = createArea({ theme: 'dark' })
  const unstorage = createStorage()
  await unstorage.setItem('theme', 'dark')
  for (const storage of [webStorage(area), fromUnstorage(unstorage)]) {
    await storage.set('a', 1)
    expect(await storage.keys()).toEqual(['a'])
    await storage.clear()
  }
  expect([[...area.map.keys()], await unstorage.getKeys()]).toEqual([['theme'], ['theme']])
})

test.each(['', '{"a":1}', 'tw1:[{"a"', 'tw2:[1]'])(
  'the stored text %j is a parse error',
  (text) => {
    const storage = webStorage(createArea({ 'tidewell:default:a': text }))
    expect(() => storage.get('a')).toThrow(expect.objectContaining({ kind: 'parse' }))
  },
)

test("a back end's failure reaches the caller, and does not hold up the next call", async () => {
  const area = createArea()
  const full = new DOMException('full', 'QuotaExceededError')
  vi.spyOn(area, 'setItem').mockImplementationOnce(() => {
    throw full
  })
  const storage = webStorage(area)
  const writes = [storage.set('a', new Blob(['large'])), storage.set('a', 'small')]
  await expect(writes[0]).rejects.toBe(full)
  expect(await storage.get('a')).toBe('small')
})

test('a back end that is not there fails when it is used, not when it is made', async () => {
  const storages = [
    webStorage(undefined),
    webStorage(() => {}),
    indexedDbStorage(),
    cacheApiStorage(),
  ]
  for (const storage of storages) {
    await expect(async () => storage.get('a')).rejects.toThrow(/\(\) has no .* here/)
  }
})

test('bad arguments are refused by name', () => {
  expect(() => indexedDbStorage({ name: 'shop' })).toThrow('no `name`; use `namespace`')
  expect(() => cacheApiStorage({ namespace: 7 })).toThrow(mustBe('namespace', 'a string'))
  expect(() => fromUnstorage(createStorage)).toThrow(mustBe('unstorage'))
  expect(() => memoryStorage().set(7, 'a')).toThrow(mustBe('key', 'a string'))
})

test('a `ttl` reaches an unstorage driver in whole seconds, rounded up', async () => {
  const unstorage = createStorage()
  const setItem = vi.spyOn(unstorage, 'setItem')
  for (const ttl of [1, 1500, Infinity, undefined])
    await fromUnstorage(unstorage).set('a', 1, { ttl })
  expect(setItem.mock.calls.map((call) => call[2])).toEqual([{ ttl: 1 }, { ttl: 2 }, {}, {}])
})
