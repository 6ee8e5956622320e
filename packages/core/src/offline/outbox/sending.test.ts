import { createClient, createHttp, createMutation, createQuery } from '@tidewell/core'
import { outbox } from '@tidewell/core/offline'
import { memoryStorage } from '@tidewell/core/storage'
import { beforeEach, describe, expect, it, vi } from 'vitest'
import { z } from 'zod'
import { detail } from '../../../../../test/support/build.ts'
import {
  echo,
  fakeNetwork,
  offline,
  openTab,
  silence,
  status,
} from '../../../../../test/support/outbox.ts'
import { stubPage } from '../../../../../test/support/page.ts'
import { freezeClock } from '../../../../../test/support/real-io.ts'
import { rejection } from '../../../../../test/support/rejection.ts'
import { pass, watch } from '../../../../../test/support/watch.ts'

beforeEach(freezeClock)

describe('a durable write', () => {
  it('is stored before it is sent, and removed before it resolves', async () => {
    const storage = memoryStorage()
    let stored
    const network = fakeNetwork((sent) => ((stored = storage.keys()), echo(sent)))
    const { save } = openTab({ storage, network })
    expect(await save.mutateAsync({ n: 1 })).toEqual({ saved: { n: 1 } })
    expect(stored).toHaveLength(1)
    expect(storage.keys()).toEqual([])
    expect(save.history('isQueued')).toEqual([false])
    expect(vi.getTimerCount()).toBe(0)
  })

  it('stays queued with its patch shown until the network is back', async () => {
    const optimistic = (n, patch) => patch('/notes', (notes) => [...notes, n])
    const { client, save, network, errors } = openTab({ mutation: { optimistic } })
    client.setData('/notes', [0])
    network.answer = offline
    const answer = save.mutateAsync(1)
    await pass(3_600_000)
    expect(save.get()).toMatchObject({ isPending: true, isQueued: true })
    expect(client.getData('/notes')).toEqual([0, 1])
    network.answer = echo
    await pass(30_000)
    expect(await answer).toEqual({ saved: 1 })
    expect(save.history('isQueued')).toEqual([false, true, false])
    expect(new Set(network.sent.map(({ key }) => key)).size).toBe(1)
    expect(errors).toEqual([])
  })

  it('has a key of its own, or the one that it was given', async () => {
    const request = (headers) => ({ url: '/notes', method: 'POST', headers })
    const { save, network } = openTab({ mutation: { request } })
    for (const headers of [{}, {}, { 'Idempotency-Key': 'mine' }]) await save.mutateAsync(headers)
    const [first, second, third] = network.sent.map(({ key }) => key)
    expect(first).toMatch(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/)
    expect(second).not.toBe(first)
    expect(third).toBe('mine')
  })

  it('waits for the write before it', async () => {
    const { save, network, queue, client } = openTab({ network: fakeNetwork(silence) })
    save.mutate(1)
    save.mutate(2)
    await pass()
    expect(network.sent).toHaveLength(1)
    expect(save.get().isQueued).toBe(true)
    expect(queue.writes.get().map((write) => write.status)).toEqual(['sending', 'queued'])
    expect(client.stats().writes).toBe(1)
  })

  it('is stored at once in a named queue, and sent in its turn', async () => {
    const { client, save, network, inputs } = openTab({ mutation: { queue: 'notes' } })
    const gate = Promise.withResolvers()
    createMutation(client, { fetcher: () => gate.promise, queue: 'notes' }).mutate()
    const answers = [save.mutateAsync(1), save.mutateAsync(2)]
    await pass(10_000)
    expect([inputs(), network.sent]).toEqual([[1, 2], []])
    gate.resolve()
    await Promise.all(answers)
    expect(network.saved).toEqual([1, 2])
  })

  it('goes before a write that a listener of its patch makes', async () => {
    const optimistic = (n, patch) => patch('/notes', () => n)
    const { client, save, network } = openTab({ mutation: { optimistic, queue: 'notes' } })
    client.setData('/notes', 0)
    const inner = Promise.withResolvers()
    const stop = createQuery(client, '/notes').listen(({ data }) => {
      if (data !== 1) return
      stop()
      inner.resolve(save.mutateAsync(2))
    })
    await save.mutateAsync(1)
    await inner.promise
    expect(network.saved).toEqual([1, 2])
  })

  it('is neither stored nor sent if `optimistic` throws', async () => {
    const optimistic = () => JSON.parse('{')
    const { save, network, storage } = openTab({ mutation: { optimistic } })
    await expect(save.mutateAsync(1)).rejects.toMatchObject({ kind: 'thrown' })
    await pass(10_000)
    expect([network.sent, storage.keys()]).toEqual([[], []])
  })

  it("runs its own middleware and schema, and the mutation's invalidates", async () => {
    const middleware = [(request, next) => (request.headers.set('x-own', 'yes'), next(request))]
    const schema = z.object({ saved: z.number() }).transform(({ saved }) => saved + 1)
    const request = (body) => ({ url: '/notes', method: 'POST', body, middleware, schema })
    const invalidates = (_, data) => [`/notes/${data}`]
    const { client, save, network, storage } = openTab({ mutation: { request, invalidates } })
    for (const url of ['/notes/2', '/other']) watch(createQuery(client, url))
    await pass()
    expect(await save.mutateAsync(1)).toBe(2)
    await pass()
    expect(network.sent[0].headers.get('x-own')).toBe('yes')
    expect(network.reads.slice(2)).toEqual(['/v1/notes/2'])
    await expect(save.mutateAsync({})).rejects.toMatchObject({ kind: 'validation' })
    expect(storage.keys()).toEqual([])
  })

  it('is withdrawn by its signal', async () => {
    const controller = new AbortController()
    const request = (body) => ({ url: '/notes', method: 'POST', body, signal: controller.signal })
    const { save, storage, network } = openTab({ mutation: { request } })
    network.answer = offline
    const first = rejection(save.mutateAsync(1))
    await pass()
    controller.abort()
    expect((await first).kind).toBe('aborted')
    expect((await rejection(save.mutateAsync(2))).kind).toBe('aborted')
    await pass()
    expect([storage.keys(), network.sent.length, vi.getTimerCount()]).toEqual([[], 1, 0])
  })
})

describe("the server's answer", () => {
  const html = () => new Response('<h1>Log in</h1>', { headers: { 'content-type': 'text/html' } })
  const broken = () => new Response('{', { headers: { 'content-type': 'application/json' } })

  it.each([
    ...[400, 403, 404, 409, 422, 501].map((code) => [code, status(code)]),
    ['broken JSON', broken],
  ])('%s is final, is reported once and blocks nothing', async (_, answer) => {
    const network = fakeNetwork((sent) => (sent.body === 1 ? answer() : echo(sent)))
    const onError = vi.fn()
    const { save, errors, storage } = openTab({ network, onError })
    const [error] = await Promise.all([rejection(save.mutateAsync(1)), save.mutateAsync(2)])
    expect(errors).toEqual([error])
    expect(onError.mock.calls).toMatchObject([[error, { input: 1 }]])
    expect(network.sent).toHaveLength(2)
    expect(storage.keys()).toEqual([])
  })

  it.each([
    ...[401, 408, 429, 500, 503, 522].map((code) => [code, status(code)]),
    ['409 with Retry-After', status(409, { 'retry-after': '1' })],
    ['a login page', html],
    ['silence', silence],
  ])('%s makes the whole queue wait, even with no retries', async (_, answer) => {
    const network = fakeNetwork(answer)
    const { save, errors, inputs } = openTab({ network, client: { retry: false } })
    save.mutate(1)
    const last = save.mutateAsync(2)
    await pass(200_000)
    expect([inputs(), errors]).toEqual([[1, 2], []])
    expect(network.sent.every(({ body }) => body === 1)).toBe(true)
    network.answer = echo
    await pass(60_000)
    await last
    expect(network.saved.slice(-2)).toEqual([1, 2])
  })

  it('is final once `giveUp` says so', async () => {
    const network = fakeNetwork((sent) => (sent.body === 1 ? status(500) : echo)(sent))
    const giveUp = (error, write) => error.status === 500 && write.failureCount >= 3
    const { save, errors, storage } = openTab({ network, giveUp })
    save.mutate(1)
    save.mutate(2)
    await pass(60_000)
    expect(network.sent.map(({ body }) => body)).toEqual([1, 1, 1, 2])
    expect([errors, storage.keys()]).toMatchObject([[{ status: 500, attempts: 3 }], []])
  })

  it.each([
    ['`headers`', (token) => ({ headers: token })],
    ['a middleware', (token) => ({ middleware: [(sent, next) => token().then(() => next(sent))] })],
  ])('is not the 400 that %s got for a token', async (_, clientWith) => {
    const auth = fakeNetwork(status(400))
    const http = createHttp({ fetch: auth.fetch })
    const token = () => http.post('https://auth.test/token').then(() => ({}))
    const { save, queue, inputs, network } = openTab({ client: clientWith(token) })
    save.mutate(1)
    await pass()
    expect(inputs()).toEqual([1])
    auth.answer = echo
    await queue.retry()
    expect(network.saved).toEqual([1])
  })

  it('is asked for with the credentials of the moment', async () => {
    let token = () => Promise.reject(Object.assign(new Error('No session'), { status: 400 }))
    const headers = async () => ({ authorization: await token() })
    const { save, network } = openTab({ client: { headers } })
    network.answer = (sent) =>
      (sent.headers.get('authorization') === 'new' ? echo : status(401))(sent)
    const answer = save.mutateAsync(1)
    await pass()
    token = () => 'old'
    await pass(500)
    token = () => 'new'
    await pass(1000)
    expect(await answer).toEqual({ saved: 1 })
    expect(network.sent.map((sent) => sent.headers.get('authorization'))).toEqual(['old', 'new'])
  })
})

describe('the backoff', () => {
  it('follows the retry policy, without its limit and without spinning', async () => {
    const delaysOf = async (retry) => {
      const { save, events, client } = openTab({ network: fakeNetwork(offline), client: { retry } })
      save.mutate(1)
      await pass(20_000)
      client.dispose()
      return events.flatMap((event) => (event.type === 'retry' ? event.delay : [])).slice(0, 5)
    }
    expect(await delaysOf({ jitter: false, maxDelay: 3000 })).toEqual([500, 1000, 2000, 3000, 3000])
    expect(await delaysOf({ delay: 0 })).toEqual([0, 0, 0, 100, 100])
  })

  it('ends in one drain when focus and online fire together', async () => {
    const page = stubPage()
    const { save, network } = openTab({ network: fakeNetwork(offline) })
    save.mutate(1)
    save.mutate(2)
    for (const answer of [offline, echo]) {
      await pass()
      network.answer = answer
      page.focus()
      page.show()
      page.online()
    }
    await pass()
    expect(network.sent.map(({ body }) => body)).toEqual([1, 1, 1, 2])
  })

  it('is skipped if the network came back during the failing attempt', async () => {
    const page = stubPage()
    const gate = Promise.withResolvers()
    const { save, network } = openTab({ network: fakeNetwork(() => gate.promise) })
    const answer = save.mutateAsync(1)
    await pass()
    network.answer = echo
    page.online()
    gate.reject(new TypeError('Failed to fetch'))
    expect(await answer).toEqual({ saved: 1 })
  })

  it('obeys a long Retry-After, which only `retry` cuts short', async () => {
    const page = stubPage()
    const network = fakeNetwork(status(429, { 'retry-after': '3600' }))
    const { save, queue } = openTab({ network })
    save.mutate(1)
    await pass()
    page.online()
    await pass(3_599_999)
    expect(network.sent).toHaveLength(1)
    await pass(1)
    expect(network.sent).toHaveLength(2)
    network.answer = echo
    await queue.retry()
    expect([network.saved, queue.writes.get(), vi.getTimerCount()]).toEqual([[1], [], 0])
  })
})

describe('a usage error', () => {
  const post = (more) => ({ request: () => ({ url: '/notes', method: 'POST', ...more }) })

  it.each([
    [
      { request: undefined, fetcher: () => 1 },
      `\`request\` must be given for a durable write${detail(', since a `fetcher` cannot be stored')}`,
    ],
    [
      post({ headers: { Authorization: 'secret' } }),
      /`authorization` header belongs on the client/,
    ],
    [post({ headers: new Headers({ Cookie: 'secret' }) }), /`cookie` header belongs on the client/],
    [post({ body: new ReadableStream() }), /a stream cannot be stored/],
  ])('refuses %o before any patch shows', async (mutation, message) => {
    const optimistic = vi.fn()
    const { save, storage, network } = openTab({ mutation: { ...mutation, optimistic } })
    const error = await rejection(save.mutateAsync())
    expect(error).toMatchObject({ kind: 'usage', message: expect.stringMatching(message) })
    expect(error.message).not.toContain('secret')
    expect([storage.keys(), network.sent, optimistic.mock.calls]).toEqual([[], [], []])
  })

  it('refuses `durable` without the plugin', async () => {
    const save = createMutation(createClient(), { ...post(), durable: true })
    const error = await rejection(save.mutateAsync())
    expect(error).toMatchObject({ kind: 'usage', message: expect.stringContaining('outbox()') })
  })

  it('ends a write that `fetch` will never accept', async () => {
    const { save, storage } = openTab({ client: { baseUrl: undefined, fetch: undefined } })
    expect((await rejection(save.mutateAsync(1))).kind).toBe('usage')
    expect(storage.keys()).toEqual([])
  })

  it('refuses bad options at once', async () => {
    const storage = memoryStorage()
    expect(() => outbox({})).toThrow(/`storage`/)
    expect(() => outbox({ storage, maxWrite: 1 })).toThrow(/no option `maxWrite`/)
    expect(() => outbox({ storage: memoryStorage })).toThrow(/`storage`/)
    expect(() => outbox({ storage, maxWrites: -1 })).toThrow(/`maxWrites`/)
    expect(() => createClient({ plugins: [outbox] })).toThrow(/call it/)
    const plugins = [outbox({ storage }), outbox({ storage })]
    expect(() => createClient({ plugins })).toThrow(/only one/)
    await expect(outbox({ storage }).retry()).rejects.toThrow(/`plugins`/)
  })
})
