// What one build stores, posts or puts in a page, the other must understand.

import { randomUUID } from 'node:crypto'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { fakeNetwork, inTurn, offline, status, echo } from '../support/outbox.ts'
import { freezeClock, until } from '../support/real-io.ts'
import { rejection } from '../support/rejection.ts'
import { serve } from '../support/server.ts'
import { begin, SSE } from '../support/stream.ts'
import { elapse, exchange } from '../support/tabs.ts'
import { watch } from '../support/watch.ts'

const CORE = join(import.meta.dirname, '../../packages/core')

async function load(folder: string) {
  const build = {}
  for (const entry of ['index', 'middleware/index', 'offline/index', 'storage/index'])
    Object.assign(build, await import(join(CORE, folder, `${entry}.js`)))
  return build
}

const BUILDS = { development: await load('dist'), production: await load('dist/production') }
const DATA = { at: new Date(5), ids: new Set([1n]) }

function open(build, options = {}) {
  const defaults = { baseUrl: 'https://api.test', staleTime: '1h', retry: false }
  const client = build.createClient({ ...defaults, ...options })
  onTestFinished(client.dispose)
  return client
}

/** A page's `localStorage`, which each build wraps with its own code. */
function textStore() {
  const items = new Map()
  return {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => items.set(key, text),
    removeItem: (key) => items.delete(key),
    key: (index) => [...items.keys()][index],
    get length() {
      return items.size
    },
  }
}

test('the two builds are separate code', () => {
  expect(BUILDS.development.createClient).not.toBe(BUILDS.production.createClient)
})

describe.each([
  ['development', 'production'],
  ['production', 'development'],
])('from %s to %s', (from, to) => {
  const [writer, reader] = [BUILDS[from], BUILDS[to]]

  test('persisted data opens with its types and tags', async () => {
    freezeClock()
    const store = textStore()
    const page = (build) =>
      open(build, { plugins: [build.persist({ storage: build.webStorage(store) })] })
    const first = page(writer)
    await first.query({ key: ['a'], tags: ['old'], fetcher: () => DATA })
    await first.query({ key: ['b'], tags: ['gone'], fetcher: () => 'stored' })
    await elapse(2000, 500)
    first.dispose()

    const second = page(reader)
    second.remove({ tags: ['gone'] })
    const fetcher = () => 'fetched'
    expect(await second.query({ key: ['a'], fetcher })).toEqual(DATA)
    expect(await second.query({ key: ['b'], fetcher })).toBe('fetched')
  })

  function openOutbox(build, store, network) {
    const queue = build.outbox({ storage: build.webStorage(store) })
    const client = open(build, { fetch: network.fetch, retry: { jitter: false }, plugins: [queue] })
    const request = (body) => ({ url: '/notes', method: 'POST', body })
    const options = { request, durable: true, invalidates: ['/notes'] }
    return { client, queue, save: watch(build.createMutation(client, options)) }
  }

  test('a queued write is sent after a reload, with its key, and invalidates', async () => {
    const [store, before, after] = [textStore(), fakeNetwork(offline), fakeNetwork()]
    const first = openOutbox(writer, store, before)
    first.save.mutate({ text: 'hi' })
    await until(() => before.sent.length)
    first.client.dispose()

    const second = openOutbox(reader, store, after)
    second.client.setData('/notes', [])
    watch(reader.createQuery(second.client, '/notes'))
    await until(() => after.reads.length)
    expect(after.sent).toMatchObject([{ body: { text: 'hi' }, key: before.sent[0].key }])
  })

  test("a write's caller gets the answer or the error that the other tab got", async () => {
    freezeClock()
    const store = textStore()
    const { save } = openOutbox(writer, store, fakeNetwork(offline))
    const answers = Promise.all([save.mutateAsync(1), rejection(save.mutateAsync(2))])
    await exchange()
    openOutbox(reader, store, fakeNetwork(inTurn(echo, status(422))))
    await elapse(2000, 250)
    expect(await answers).toMatchObject([
      { saved: 1 },
      { kind: 'http', status: 422, body: { code: 422 } },
    ])
  })

  test('a response in the HTTP cache is served, from the storage or from an export', async () => {
    const store = textStore()
    const headers = { 'cache-control': 'max-age=600', vary: 'accept-language' }
    const { url, requests } = await serve((_, response) => {
      response.writeHead(200, { ...headers, 'content-type': 'application/json' }).end('"cached"')
    })
    const get = (build, cache) =>
      open(build, { baseUrl: url, middleware: [cache] }).http.get('/a', {
        headers: { 'accept-language': 'cy' },
      })
    const first = writer.httpCache({ storage: writer.webStorage(store) })
    await get(writer, first)
    await until(() => store.length)
    const imported = reader.httpCache()
    expect(await imported.import(await first.export())).toBe(1)

    expect(await get(reader, reader.httpCache({ storage: reader.webStorage(store) }))).toBe(
      'cached',
    )
    expect(await get(reader, imported)).toBe('cached')
    expect(requests).toHaveLength(1)
  })

  test("a server's state hydrates", async () => {
    const server = open(writer)
    await server.query({ key: ['a'], fetcher: () => DATA })
    const page = open(reader)
    reader.hydrate(page, reader.deserialize(writer.serialize(writer.dehydrate(server))))
    expect(await page.query({ key: ['a'], fetcher: () => 'fetched' })).toEqual(DATA)
  })

  async function openTabs(options = {}) {
    freezeClock()
    const name = randomUUID()
    const tabs = [writer, reader].map((build) =>
      open(build, { ...options, plugins: [build.syncTabs({ name })] }),
    )
    await exchange()
    return tabs
  }

  test('tabs share data, changes, invalidations and a logout', async () => {
    const [a, b] = await openTabs()
    await a.query({ key: ['a'], fetcher: () => DATA })
    await exchange()
    const fetcher = vi.fn(() => 'fetched')
    const shown = watch(reader.createQuery(b, { key: ['a'], fetcher }))
    await exchange()
    a.setData({ key: ['a'] }, 'changed')
    await exchange()
    expect(fetcher).not.toHaveBeenCalled()
    await a.invalidate({ key: ['a'] })
    await exchange()
    expect(shown.history()).toEqual([DATA, 'changed', 'fetched'])
    await a.reset({ refetch: false })
    await exchange()
    expect(shown.get().data).toBeUndefined()
  })

  test("tabs share one stream's connection, with its backlog", async () => {
    const { url, requests } = await serve((_, response) => void begin(response, SSE))
    const [a, b] = await openTabs({ baseUrl: url })
    const follow = ({ createStream, toList }, client) =>
      watch(createStream(client, { url: '/feed', collect: toList(), throttle: 0, replay: 5 }))
    const leader = follow(writer, a)
    await until(() => requests.length)
    requests[0].response.write('id: 1\ndata: 1\n\n')
    await until(() => leader.get().data.length)
    const follower = follow(reader, b)
    await until(() => follower.get().status === 'open')
    requests[0].response.write('id: 2\ndata: 2\n\n')
    await until(() => follower.get().data.length > 1)
    expect(follower.get()).toMatchObject({ data: leader.get().data, lastEventId: '2' })
    expect(requests).toHaveLength(1)
  })
})
