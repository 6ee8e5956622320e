// Bodies and options that only a browser refuses, in durable writes and in plain requests.

import { detail } from '../support/build.ts'
import type { Page } from '@playwright/test'
import { expect, test } from './harness.ts'
import { boot, reload, storedKeys, write } from './outbox-page.ts'

for (const durable of [true, false]) {
  test(`keepalive over 64 KiB is a usage error (durable: ${durable})`, async ({ serve, open }) => {
    const site = await serve(({ bytes }) => bytes.length)
    const page = await open(site)
    const outcomes = await page.evaluate(async (isDurable) => {
      const { createClient, createMutation } = await import('@tidewell/core')
      const { outbox } = await import('@tidewell/core/offline')
      const { memoryStorage } = await import('@tidewell/core/storage')
      const send = (body: unknown, own: object, defaults: object) => {
        const client = createClient({
          ...defaults,
          plugins: [outbox({ storage: memoryStorage() })],
        })
        const request = () => ({ url: '/notes', method: 'POST', body, ...own })
        return createMutation(client, { request, durable: isDurable })
          .mutateAsync()
          .catch((error) => `${error.kind} ${error.message}`)
      }
      const text = 'é'.repeat(33_000)
      const form = new FormData()
      form.append('text', text)
      const bytes = new Uint8Array(65_537)
      const bodies = [text, { text }, form, new URLSearchParams({ text }), new Blob([text]), bytes]
      const keepalive = true
      const middleware = [(request: Request, next: (passed: Request) => unknown) => next(request)]
      const refused = []
      for (const body of bodies) {
        refused.push(await send(body, { keepalive }, {}))
        refused.push(await send(body, {}, { keepalive, middleware }))
        refused.push(await send(body, {}, { fetchOptions: { keepalive } }))
      }
      return { refused, atLimit: await send(bytes.subarray(1), { keepalive }, {}) }
    }, durable)
    const named = expect.stringMatching(/^usage POST \/notes: .*64 KiB.*`keepalive`/)
    expect(outcomes).toEqual({ refused: Array(18).fill(named), atLimit: 65_536 })
  })
}

test('a stored write that is too large for keepalive goes without it', async ({ serve, open }) => {
  let isDown = true
  const site = await serve((_, response) => (isDown ? void response.destroy() : 'saved'))
  const page = await boot(await open(site))
  await write(page, 'x'.repeat(70_000))
  await page.reload()
  await page.evaluate(async () => {
    const storage = (await import('@tidewell/core/storage')).indexedDbStorage()
    const [key] = await storage.keys()
    const record = (await storage.get(key!)) as { request: { options: RequestInit } }
    record.request.options.keepalive = true
    await storage.set(key!, record)
  })
  isDown = false
  await boot(page)
  await expect.poll(() => storedKeys(page)).toEqual([])
  expect(await page.evaluate(() => outboxApp.problems)).toEqual([])
  expect(site.requests.at(-1)!.bytes).toHaveLength(70_000)
})

test('a write whose options forbid it fails, and lets the next go', async ({ serve, open }) => {
  const [site, other] = [await serve(() => 'saved'), await serve()]
  const page = await boot(await open(site))
  const outcomes = await page.evaluate((url) => {
    const request = (own: unknown) => ({ url: '/notes', method: 'POST', ...(own as object) })
    outboxApp.save.setOptions({ request, durable: true })
    const writes = [
      { baseUrl: url, mode: 'same-origin' },
      { baseUrl: url, mode: 'no-cors', redirect: 'error' },
      { mode: 'same-origin', cache: 'only-if-cached' },
      { mode: 'same-origin' },
    ]
    return Promise.all(
      writes.map((own) => outboxApp.save.mutateAsync(own).catch(({ kind }) => kind)),
    )
  }, other.url)
  expect(outcomes).toEqual(['usage', 'usage', 'usage', 'saved'])
})

test('a body that would go out as "[object …]" is a usage error', async ({ serve, open }) => {
  const site = await serve(() => 'saved')
  const page = await open(site)
  const outcomes = await page.evaluate(async () => {
    const http = (await import('@tidewell/core')).createHttp()
    const generator = (async function* () {
      yield 'a'
    })()
    const iterable = { [Symbol.asyncIterator]: () => generator }
    const polyfills = ['Blob', 'ReadableStream'].map((tag) => ({ [Symbol.toStringTag]: tag }))
    const sent = [generator, iterable, ...polyfills].map((body) => http.post('/notes', body))
    sent.push(http.fetch('/notes', { method: 'POST', body: generator as never }))
    return Promise.all(sent.map((each) => each.catch((error) => `${error.kind} ${error.message}`)))
  })
  expect(outcomes).toEqual(
    Array(5).fill(expect.stringMatching(`^usage .*${detail('new Blob', '`body`')}`)),
  )
  expect(site.requests).toEqual([])
})

test('a native stream reaches `fetch` unread', async ({ serve, open }) => {
  const page = await open(await serve())
  const echoed = await page.evaluate(async () => {
    const fetch = async (_: unknown, { body }: RequestInit) =>
      Response.json(await new Response(body).text())
    const http = (await import('@tidewell/core')).createHttp({ fetch })
    return http.post('/notes', new Blob(['low tide']).stream())
  })
  expect(echoed).toBe('low tide')
})

/** Makes IndexedDB fail a value that has a blob, with a `null` error, as a private Safari window does. */
function refuseBlobs(page: Page) {
  return page.addInitScript(() => {
    const hasBlob = (value: unknown): boolean =>
      value instanceof Blob ||
      (typeof value === 'object' && Object.values(value ?? {}).some(hasBlob))
    const put = Reflect.get(IDBObjectStore.prototype, 'put')
    IDBObjectStore.prototype.put = function (value, key) {
      const request = put.call(this, value, key)
      if (hasBlob(value)) Object.assign(this.transaction, { commit() {} }).abort()
      return request
    }
  })
}

test('files are stored as bytes where IndexedDB refuses them', async ({ serve, open }) => {
  let isDown = true
  const site = await serve((_, response) => (isDown ? void response.destroy() : 'saved'))
  const page = await open(site)
  await refuseBlobs(page)
  await reload(page)
  await page.evaluate(() => {
    const form = new FormData()
    form.append('photo', new File(['low tide'], 'quay.png', { type: 'image/png' }))
    return outboxApp.write(form)
  })
  await expect.poll(() => site.requests.length).toBeGreaterThan(0)
  await reload(page)
  await page.waitForFunction(() => outboxApp.queue.writes.get().length)
  const photo = await page.evaluate(async () => {
    const file = (outboxApp.queue.writes.get()[0]!.input as FormData).get('photo') as File
    return [file.name, file.type, await file.text()]
  })
  expect(photo).toEqual(['quay.png', 'image/png', 'low tide'])
  isDown = false
  await expect.poll(() => storedKeys(page)).toEqual([])
  expect(site.requests.at(-1)!.body).toBe(site.requests[0]!.body)
})

test('a second try at a blob keeps its place among the calls', async ({ serve, open }) => {
  const page = await open(await serve())
  await refuseBlobs(page)
  await page.reload()
  const found = await page.evaluate(async () => {
    const storage = (await import('@tidewell/core/storage')).indexedDbStorage()
    void storage.set('photo', new Map([['plain', 1]]))
    void storage.set('photo', { file: new File(['a'], 'a.txt') })
    const stored = storage.get('photo') as Promise<{ file: File }>
    void storage.delete('photo')
    return [(await stored).file.name, await storage.keys()]
  })
  expect(found).toEqual(['a.txt', []])
})

test('a database that failed to open is opened again', async ({ serve, open }) => {
  const page = await open(await serve())
  const outcomes = await page.evaluate(async () => {
    const storage = (await import('@tidewell/core/storage')).indexedDbStorage()
    indexedDB.open = (name) => {
      Reflect.deleteProperty(indexedDB, 'open')
      const request = indexedDB.open(name)
      request.addEventListener('upgradeneeded', () => request.transaction!.abort())
      return request
    }
    const first = await Promise.resolve(storage.keys()).catch(() => 'failed')
    return [first, await storage.keys()]
  })
  expect(outcomes).toEqual(['failed', []])
})
