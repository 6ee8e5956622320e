import {
  createClient,
  createMutation,
  createQueries,
  createQuery,
  createStream,
  inspect,
  settle,
  streamEvents,
  toText,
} from '@tidewell/core'
import { httpCache, limitConcurrency } from '@tidewell/core/middleware'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { drain, eventually } from '../../../../test/support/conditions.ts'
import { manual } from '../../../../test/support/manual.ts'
import { rejection } from '../../../../test/support/rejection.ts'
import { serve } from '../../../../test/support/server.ts'
import { fakeTimeClient, pass, watch } from '../../../../test/support/watch.ts'

/** A client on a real server that answers only when the test does. */
async function served(options = {}, handle = () => {}) {
  const server = await serve(handle)
  const client = createClient({ baseUrl: server.url, retry: { delay: 0 }, ...options })
  onTestFinished(client.dispose)
  const arrival = (number) => eventually(() => server.requests[number - 1])
  return { ...server, client, arrival }
}

const SSE = { 'content-type': 'text/event-stream' }

describe.each([
  ['reset', (client) => void client.reset()],
  ['setScope', (client) => client.setScope('bob')],
])('after %s', (_, change) => {
  it('a finished mutation is idle, with a listener or without', async () => {
    const client = fakeTimeClient()
    const options = { fetcher: () => 'token of ann' }
    const handles = [watch(createMutation(client, options)), createMutation(client, options)]
    for (const login of handles) await login.mutateAsync('password of ann')
    change(client)
    const idle = { status: 'idle', input: undefined, data: undefined }
    expect([handles[0].states.at(-1), handles[1].get()]).toMatchObject([idle, idle])
  })

  it('a write whose callback was still running calls no other, and stays idle', async () => {
    const client = fakeTimeClient()
    const [onSuccess, onSettled] = [manual(), vi.fn()]
    const save = watch(createMutation(client, { fetcher: () => 'ann', onSuccess, onSettled }))
    save.mutate()
    await pass()
    change(client)
    onSuccess.calls[0].resolve()
    await pass()
    expect([save.history('status'), onSettled.mock.calls]).toEqual([
      ['idle', 'pending', 'idle'],
      [],
    ])
  })

  it('a write is reported only as having ended', async () => {
    const onError = vi.fn()
    const { client, arrival } = await served({ onError })
    const save = createMutation(client, { request: () => ({ url: '/ann', method: 'POST' }) })
    const answer = rejection(save.mutateAsync())
    const { response } = await arrival(1)
    change(client)
    const events = []
    client.on((event) => events.push(event))
    response.writeHead(422).end('ann')
    await answer
    expect(events).toEqual([
      { type: 'write', id: expect.any(Number), status: 'error', patches: [], signature: '' },
    ])
    expect(onError).not.toHaveBeenCalled()
  })

  it.each([
    ['a write', (client) => createMutation(client, { request: () => '/ann' }).mutateAsync()],
    ['a direct call', (client) => client.http.put('/ann', {})],
    ['http.fetch', (client) => client.http.fetch('/ann')],
    [
      'streamEvents',
      (client) =>
        ((events) => drain().then(() => events.next()))(streamEvents(client.http, '/ann')),
    ],
  ])("%s that has yet to leave does not take the next user's credentials", async (_name, start) => {
    const { client, requests } = await served({}, () => 1)
    const answer = rejection(start(client))
    change(client)
    expect([(await answer).kind, requests]).toEqual(['aborted', []])
  })

  it('a direct call is neither retried, resent by a middleware nor let out of a queue', async () => {
    const again = (request, next) => next(request).then(() => next(request))
    const onRetry = vi.fn()
    const { client, arrival, requests } = await served({ retry: { onRetry } })
    const middleware = [limitConcurrency({ max: 1 })]
    const answers = [
      client.http.get('/retried', { middleware }),
      client.http.get('/queued', { middleware }),
      client.http.get('/resent', { middleware: [again] }),
    ].map(rejection)
    await arrival(2)
    change(client)
    for (const { response } of requests) response.writeHead(503).end()
    for (const error of await Promise.all(answers)) expect(error.kind).toBe('aborted')
    expect([requests.length, onRetry.mock.calls]).toEqual([2, []])
  })

  it("the rest of `warm`'s list is not fetched", async () => {
    const cache = httpCache()
    const { client, arrival, requests } = await served({ middleware: [cache] })
    const warming = cache.warm('a b c d e f g h'.split(' '), client.http)
    await arrival(6)
    change(client)
    for (const { response } of requests) response.end()
    await warming
    expect(requests).toHaveLength(6)
  })

  it("a stream's `start` resolves with none of its data", async () => {
    const { client, arrival } = await served()
    const chat = watch(createStream(client, { url: '/chat', method: 'POST', collect: toText() }))
    const ended = chat.start()
    ;(await arrival(1)).response.writeHead(200, SSE).write('id: 1\ndata: ann\n\n')
    await eventually(() => chat.get().data)
    change(client)
    expect(await ended).toMatchObject({ status: 'stopped', data: '', lastEventId: '' })
  })

  it('a list of queries is emptied at once, however long it is', async () => {
    const client = fakeTimeClient()
    const items = Array.from({ length: 101 }, (_item, id) => ({ key: [id], fetcher: () => 'ann' }))
    const list = watch(createQueries(client, items))
    await pass(1)
    expect(list.states.at(-1)[0].data).toBe('ann')
    change(client)
    expect(list.states.at(-1).filter(({ data }) => data)).toEqual([])
  })

  it('an entry keeps only the tags that its queries give', () => {
    const client = fakeTimeClient()
    watch(createQuery(client, { key: ['me'], fetcher: manual(), tags: ['user'] }))
    client.setData({ key: ['me'], tags: ['ann'] }, 1)
    change(client)
    expect(inspect(client)).toMatchObject([{ tags: ['user'] }])
  })

  it.each([
    ['value', () => 'ann'],
    ['function', (client) => () => client.getData('/ann')],
  ])('a handle that starts again does not bring back an `initialData` %s', (_name, initial) => {
    const client = fakeTimeClient()
    client.setData('/ann', 'ann')
    const options = { key: ['me'], fetcher: manual(), initialData: initial(client) }
    const handle = watch(createQuery(client, options))
    expect(handle.get().data).toBe('ann')
    handle.leave()
    change(client)
    expect(watch(handle).history()).toEqual([undefined])
  })

  it('no listener that it runs finds any old data', () => {
    const client = fakeTimeClient()
    watch(createQuery(client, { key: ['loading'], fetcher: manual() }))
    client.setData('/me', 'ann')
    const seen = []
    client.on(({ type }) => seen.push([type, client.getData('/me')]))
    change(client)
    expect(seen).toEqual([
      ['abort', undefined],
      ['clear', undefined],
    ])
  })

  it('an event whose first listener made the change has reached the others already', async () => {
    const client = fakeTimeClient({ onError: () => change(client) })
    const types = []
    client.on(({ type }) => types.push(type))
    await settle(client.query({ key: ['me'], fetcher: () => Promise.reject(new Error('ann')) }))
    expect(types).toEqual(['fetch', 'error', 'clear'])
  })

  it("each URL's first load goes past the platform's cache, whoever asks for it", async () => {
    const modes = []
    const fetch = async (_url, { cache }) => Response.json(modes.push(cache))
    const client = createClient({ baseUrl: 'http://api.test', fetch, staleTime: 0 })
    await client.query('/inbox')
    change(client)
    await client.query('/inbox')
    await client.query('/inbox')
    await client.http.get('/me')
    await client.http.get('/other', { cache: 'no-store' })
    expect(modes).toEqual([undefined, 'no-cache', undefined, 'no-cache', 'no-store'])
  })
})

it('a request that was let finish in another scope is aborted by a later reset', async () => {
  const { client, arrival } = await served()
  const answer = rejection(client.http.get('/ann'))
  await arrival(1)
  client.setScope('de')
  await client.reset()
  expect((await answer).kind).toBe('aborted')
})

it('a reset ends the body of an `http.fetch`', async () => {
  const { client } = await served({}, (_, response) => void response.writeHead(200, SSE).write(':'))
  const response = await client.http.fetch('/chat')
  await client.reset()
  await expect(response.text()).rejects.toThrow('abort')
})

it('a write that logs out on its own failure is idle, and calls nothing more', async () => {
  const client = fakeTimeClient()
  const onSettled = vi.fn()
  const fetcher = () => Promise.reject(new Error('ann'))
  const save = createMutation(client, { fetcher, onError: () => client.reset(), onSettled })
  await settle(save.mutateAsync())
  expect([save.get().status, onSettled.mock.calls]).toEqual(['idle', []])
})
