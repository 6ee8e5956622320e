import { join } from 'node:path'
import { CONTRACT } from '../support/storage-contract.ts'
import { expect, test } from './harness.ts'
import { SOURCES } from './sources.ts'

const contractUrl = `${SOURCES}@fs${join(import.meta.dirname, '../support/storage-contract.ts')}`

for (const backEnd of ['memory', 'local', 'session', 'indexedDb', 'cacheApi'] as const) {
  test(`${backEnd} storage keeps the contract`, async ({ serve, open }) => {
    const page = await open(await serve())
    const results = await page.evaluate(
      async ([url, kind]) => {
        const storages = await import('@tidewell/core/storage')
        const cases: typeof CONTRACT = (await import(url)).CONTRACT
        const create = {
          memory: storages.memoryStorage,
          local: (namespace: string) => storages.webStorage(localStorage, namespace),
          session: (namespace: string) => storages.webStorage(sessionStorage, namespace),
          indexedDb: storages.indexedDbStorage,
          cacheApi: storages.cacheApiStorage,
        }[kind]
        const outcomes: Record<string, string> = {}
        for (const [name, check] of Object.entries(cases)) {
          const checked = check((namespace) => create(name + namespace))
          outcomes[name] = await checked.then(() => 'holds', String)
        }
        return outcomes
      },
      [contractUrl, backEnd] as const,
    )
    expect(results).toEqual(
      Object.fromEntries(Object.keys(CONTRACT).map((name) => [name, 'holds'])),
    )
  })
}

test('values outlive the page', async ({ serve, open }) => {
  const page = await open(await serve())
  const visit = () =>
    page.evaluate(async () => {
      const { cacheApiStorage, indexedDbStorage, webStorage } =
        await import('@tidewell/core/storage')
      const found = []
      for (const storage of [webStorage(localStorage), indexedDbStorage(), cacheApiStorage()]) {
        found.push(await ((await storage.get('note')) as Blob | undefined)?.text())
        await storage.set('note', new Blob(['kept']))
      }
      return found
    })
  expect(await visit()).toEqual([undefined, undefined, undefined])
  await page.reload()
  expect(await visit()).toEqual(['kept', 'kept', 'kept'])
})

test('a storage goes on working after the app deletes its database or cache', async ({
  serve,
  open,
}) => {
  const page = await open(await serve())
  const keys = await page.evaluate(async () => {
    const { cacheApiStorage, indexedDbStorage } = await import('@tidewell/core/storage')
    const storages = [indexedDbStorage(), cacheApiStorage()]
    for (const storage of storages) await storage.set('before', 1)
    await caches.delete('tidewell:default:')
    await new Promise((resolve, reject) => {
      const deletion = indexedDB.deleteDatabase('tidewell:default:')
      deletion.onsuccess = resolve
      deletion.onblocked = reject
    })
    for (const storage of storages) await storage.set('after', 2)
    return Promise.all(storages.map(async (storage) => storage.keys()))
  })
  expect(keys).toEqual([['after'], ['after']])
})

// Whether the write then outlives a closing page is up to the browser, which usually lets it.
test('IndexedDB commits a write in the task that made it', async ({ serve, open }) => {
  const page = await open(await serve())
  const commits = await page.evaluate(async () => {
    const storage = (await import('@tidewell/core/storage')).indexedDbStorage()
    await storage.get('note')
    let count = 0
    IDBTransaction.prototype.commit = () => count++
    void storage.set('note', 'kept')
    void storage.delete('other')
    for (let turn = 0; turn < 20; turn++) await Promise.resolve()
    return count
  })
  expect(commits).toBe(2)
})
