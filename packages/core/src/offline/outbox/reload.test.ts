import { readFileSync } from 'node:fs'
import { createQuery } from '@tidewell/core'
import { memoryStorage, webStorage } from '@tidewell/core/storage'
import { describe, expect, it, vi } from 'vitest'
import {
  fakeNetwork,
  offline,
  openTab,
  silence,
  status,
} from '../../../../../test/support/outbox.ts'
import { freezeClock, until } from '../../../../../test/support/real-io.ts'
import { rejection } from '../../../../../test/support/rejection.ts'
import { serve } from '../../../../../test/support/server.ts'
import { pass, watch } from '../../../../../test/support/watch.ts'

/** Makes writes while offline, closes the tab, and gives its storage. */
async function leave(inputs, options = {}) {
  const tab = openTab({ network: fakeNetwork(offline), ...options })
  for (const input of inputs) tab.save.mutate(input)
  await until(() => tab.inputs().length >= inputs.length)
  tab.client.dispose()
  return tab.storage
}

function textStorage() {
  const items = new Map()
  return webStorage({
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => items.set(key, text),
    removeItem: (key) => items.delete(key),
    key: (index) => [...items.keys()][index],
    get length() {
      return items.size
    },
  })
}

describe('after a reload', () => {
  it('sends a write that was in flight again, with the same key', async () => {
    const before = openTab({ network: fakeNetwork(silence) })
    const answer = rejection(before.save.mutateAsync(1))
    await until(() => before.network.sent.length)
    before.client.dispose()
    expect(await answer).toMatchObject({
      kind: 'aborted',
      message: expect.stringContaining('stays queued'),
    })
    const onSuccess = vi.fn()
    const { network, storage } = openTab({ storage: before.storage, onSuccess })
    await until(() => onSuccess.mock.calls.length)
    expect(network.sent).toMatchObject([{ key: before.network.sent[0].key, body: 1 }])
    expect(network.sent[0].headers.get('content-type')).toBe('application/json')
    expect(onSuccess.mock.calls).toMatchObject([[{ saved: 1 }, { input: 1, url: '/notes' }]])
    expect(storage.keys()).toEqual([])
  })

  it('sends a write that was made in the very task that disposed of its client', async () => {
    freezeClock()
    const before = openTab()
    before.save.mutate(1)
    before.client.dispose()
    const { save, network } = openTab({ storage: before.storage })
    await save.mutateAsync(2)
    expect([before.network.sent, network.saved]).toEqual([[], [1, 2]])
  })

  it('keeps the order though the clock goes back and keys come shuffled', async () => {
    freezeClock()
    const inner = memoryStorage()
    const storage = () => ({ ...inner, keys: () => inner.keys().reverse() })
    const numbers = Array.from({ length: 12 }, (_, n) => n)
    for (const n of numbers) {
      vi.setSystemTime(Date.now() - 86_400_000)
      await leave([n], { storage: storage() })
    }
    const { network, queue } = openTab({ storage: storage() })
    await queue.retry()
    expect(network.saved).toEqual(numbers)
  })

  it('reports a rejected write with its input, and sends the rest', async () => {
    const storage = await leave([{ at: new Date(5) }, 2])
    const network = fakeNetwork(({ body }) => status(body === 2 ? 200 : 422)())
    const onError = vi.fn()
    const { errors, queue } = openTab({ storage, network, onError })
    await queue.retry()
    expect(errors).toMatchObject([{ kind: 'http', status: 422, body: { code: 422 } }])
    expect(onError.mock.calls).toMatchObject([[errors[0], { input: { at: new Date(5) } }]])
    expect(network.saved).toEqual([2])
  })

  it("uses the new client's base, query and headers, and stores none of the old", async () => {
    const clientOf = (token) => ({
      baseUrl: `https://${token}.test/v1?tenant=${token}-secret`,
      query: { key: `${token}-secret`, trace: 1 },
      headers: { authorization: `${token}-secret` },
    })
    const request = () => ({
      url: '/notes/:id',
      method: 'PUT',
      params: { id: 'a/b' },
      query: { z: 1, a: 2, trace: null },
      headers: { 'if-match': '"7"' },
    })
    const storage = await leave([1], { client: clientOf('old'), mutation: { request } })
    expect(JSON.stringify(storage.keys().map((key) => storage.get(key)))).not.toContain('secret')
    const { network, queue } = openTab({ storage, client: clientOf('new') })
    await queue.retry()
    const [{ url, headers }] = network.sent
    expect(url).toBe('https://new.test/v1/notes/a%2Fb?tenant=new-secret&z=1&a=2&key=new-secret')
    expect(Object.fromEntries(headers)).toMatchObject({
      authorization: 'new-secret',
      'if-match': '"7"',
    })
  })

  it('keeps, unsent, a write to an origin that the new client does not allow', async () => {
    const request = () => ({ url: 'https://other.test/notes', method: 'POST' })
    const client = { allowedOrigins: ['https://other.test'] }
    const storage = await leave([1], { client, mutation: { request } })
    const { network, queue } = openTab({ storage })
    await queue.retry()
    expect(network.sent).toEqual([])
    expect(queue.writes.get()).toMatchObject([{ status: 'queued', error: { kind: 'usage' } }])
  })

  it('sends a write whose input could not be stored, and warns of that', async () => {
    const request = () => ({ url: '/notes', method: 'POST', body: 1, meta: { done: () => {} } })
    const before = openTab({ network: fakeNetwork(offline), mutation: { request } })
    before.save.mutate({ done: () => {} })
    await until(() => before.inputs().length)
    before.client.dispose()
    expect(before.warnings()[0].message).toMatch(/without its input.*done/)
    const { network, queue } = openTab({ storage: before.storage })
    await queue.retry()
    expect(network.saved).toEqual([1])
  })
})

describe.each([memoryStorage, textStorage])('a body in %o', (create) => {
  const bytes = new Uint8Array([0, 255, 128])
  async function replay(body) {
    const storage = await leave([body], { storage: create() })
    const { url, requests } = await serve(() => 'ok')
    const onSuccess = vi.fn()
    await openTab({ storage, onSuccess, client: { baseUrl: url, fetch: undefined } }).queue.retry()
    const [{ headers, bytes: sent }] = requests
    return { type: headers['content-type'], sent, input: onSuccess.mock.calls[0][1].input }
  }

  it.each([
    ['text', 'café', 'text/plain;charset=UTF-8', 'café'],
    ['a query', new URLSearchParams('a=b c'), /^application\/x-www-form-urlencoded/, 'a=b+c'],
    ['a blob', new Blob([bytes], { type: 'image/png' }), 'image/png', bytes],
    ['a view', new Uint8Array([9, ...bytes]).subarray(1), /^$/, bytes],
    ['a buffer', bytes.buffer, /^$/, bytes],
  ])('survives as %s', async (_, body, expectedType, expected) => {
    const { type = '', sent } = await replay(body)
    expect(type).toMatch(expectedType)
    expect(sent).toEqual(Buffer.from(expected))
  })

  it('survives as a form with a file', async () => {
    const form = new FormData()
    form.append('tag', 'a')
    form.append('tag', 'b')
    form.append('photo', new File([bytes], 'quay.png', { type: 'image/png' }))
    const { type, sent, input } = await replay(form)
    const received = await new Response(sent, { headers: { 'content-type': type } }).formData()
    expect(received.getAll('tag')).toEqual(['a', 'b'])
    expect(received.get('photo')).toMatchObject({ name: 'quay.png', type: 'image/png' })
    expect(await received.get('photo').bytes()).toEqual(bytes)
    expect(input.getAll('tag')).toEqual(['a', 'b'])
  })
})

describe('a replayed write invalidates', () => {
  const all = ['/a', '/a/1', '/b']
  const queries = ['/a', '/a/1', { url: '/b', key: ['b', new Date(1)], tags: ['bees'] }]

  async function refetchedBy(mutation, answer = status(200)) {
    freezeClock()
    const storage = await leave([1], { mutation })
    const { client, network, queue } = openTab({ storage, network: fakeNetwork(offline) })
    for (const query of queries) watch(createQuery(client, query))
    await pass()
    network.answer = answer
    await queue.retry()
    await pass()
    return network.reads.slice(3).map((path) => path.slice(3))
  }

  it.each([
    ['a prefix', ['/a'], ['/a', '/a/1']],
    ['one query', [{ url: '/a', select: String }], ['/a']],
    ['tags', [{ tags: ['bees'] }], ['/b']],
    ['a key', [{ key: ['b', new Date(1)] }], ['/b']],
    ['a function of the input', (id) => [`/a/${id}`], ['/a/1']],
    ['the rest of a filter with a predicate', [{ tags: ['bees'], predicate: () => false }], ['/b']],
    ['everything for a lone predicate', [{ predicate: () => false }], all],
    ['everything for a function of the data', (_, data) => (data ? ['/b'] : []), all],
    ['everything for one that hides that', (...args) => [`/a/${args[1]?.id}`], all],
    ['nothing by default', undefined, []],
  ])('%s', async (_, invalidates, expected) => {
    expect(await refetchedBy({ invalidates })).toEqual(expected)
  })

  it('what it had patched, and only that if it is rejected', async () => {
    const optimistic = (_, patch) => patch('/a', () => [])
    expect(await refetchedBy({ optimistic, invalidates: ['/b'] })).toEqual(['/a', '/b'])
    expect(await refetchedBy({ optimistic, invalidates: ['/b'] }, status(400))).toEqual(['/a'])
  })
})

describe('the stored format', () => {
  const file = new URL('fixtures/outbox-v1.json', import.meta.url)

  it('is read from a version 1 fixture', async () => {
    const items = JSON.parse(readFileSync(file, 'utf8'))
    const names = Object.keys(items)
    const storage = webStorage({
      getItem: (name) => items[name] ?? null,
      removeItem: (name) => delete items[name],
      key: (index) => Object.keys(items)[index],
      get length() {
        return Object.keys(items).length
      },
    })
    const { url, requests } = await serve(() => 'ok')
    const onSuccess = vi.fn()
    const client = { baseUrl: url, fetch: undefined, scope: 'ada' }
    const tab = openTab({ storage, client, onSuccess })
    tab.client.setData('/notes', 'old')
    tab.client.setData('/stats', 'old')
    await tab.queue.retry()
    expect(requests).toMatchObject([
      { method: 'PATCH', url: '/notes/7?notify=true', body: '{"title":"Check the moorings"}' },
      { method: 'POST', url: '/photos', body: expect.stringMatching(/"quay.txt"[^]*low tide/) },
    ])
    const keys = requests.map(({ headers }) => headers['idempotency-key'])
    expect(keys).toEqual(names.map((name) => name.slice(-36)))
    expect(onSuccess.mock.calls[0][1].input).toEqual({ id: 7, title: 'Check the moorings' })
    expect([await tab.client.query('/notes'), await tab.client.query('/stats')]).toEqual([
      'ok',
      'ok',
    ])
    expect(items).toEqual({})
  })

  it('goes through JSON, unless the body is binary', async () => {
    const texts = new Map()
    const storage = {
      get: async (key) => JSON.parse(texts.get(key) ?? 'null'),
      set: async (key, value) => texts.set(key, JSON.stringify(value)),
      delete: async (key) => texts.delete(key),
      keys: async () => texts.keys(),
    }
    await leave([{ n: 1 }], { storage, mutation: { timeout: Infinity } })
    const { network, queue, save } = openTab({ storage })
    await queue.retry()
    const error = await rejection(save.mutateAsync(new Blob(['a'])))
    expect(error).toMatchObject({ kind: 'usage', message: expect.stringContaining('blobs') })
    expect([network.saved, texts.size]).toEqual([[{ n: 1 }], 0])
  })
})
