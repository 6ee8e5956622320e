import { createClient, createMutation, createQuery, settle } from '@tidewell/core'
import { describe, expect, it, vi } from 'vitest'
import { mustBe } from '../../../../test/support/build.ts'
import { manual } from '../../../../test/support/manual.ts'
import { serve } from '../../../../test/support/server.ts'
import { fakeTimeClient, pass, watch } from '../../../../test/support/watch.ts'

function setUp(options = {}, defaults = {}) {
  const client = fakeTimeClient(defaults)
  const fetcher = manual()
  const mutation = watch(createMutation(client, { fetcher, ...options }))
  const sent = () => fetcher.calls.map(({ args }) => args[0])
  return { client, mutation, calls: fetcher.calls, sent }
}

describe('on the wire', () => {
  it('sends three uploads to one URL as three requests', async () => {
    const { url, requests } = await serve(({ body }) => body)
    const upload = createMutation(createClient({ baseUrl: url }), {
      request: (file) => ({ url: '/files', method: 'POST', body: file }),
    })
    const texts = ['a', 'b', 'b']
    const answers = texts.map((text) => upload.mutateAsync(new File([text], 'same.txt')))
    expect(await Promise.all(answers)).toEqual(texts)
    expect(requests).toHaveLength(3)
  })

  it.each([
    [{ method: 'POST' }, 1],
    [{ method: 'PATCH', retry: 5 }, 1],
    [{ method: 'PUT' }, 4],
    [{ method: 'POST', headers: { 'Idempotency-Key': 'one' } }, 4],
  ])('tries %o %i times', async (request, attempts) => {
    const { url, requests } = await serve((_, response) => void response.writeHead(503).end())
    const client = createClient({ baseUrl: url, retry: { delay: 0 } })
    const write = createMutation(client, { request: () => ({ url: '/a', ...request }) })
    await expect(write.mutateAsync()).rejects.toMatchObject({ status: 503, attempts })
    expect(requests).toHaveLength(attempts)
  })

  it('sends a queued input as it was at the call', async () => {
    const { url } = await serve(({ body }) => JSON.parse(body))
    const save = createMutation(createClient({ baseUrl: url }), {
      request: (body) => ({ url: '/a', method: 'POST', body }),
      queue: 'saves',
    })
    const form = { text: 'one' }
    const answers = [save.mutateAsync(form), save.mutateAsync(form)]
    form.text = 'changed'
    expect(await Promise.all(answers)).toEqual([{ text: 'one' }, { text: 'one' }])
  })

  it('reports its steps as events, without its body', async () => {
    const client = fakeTimeClient({ fetch: async () => Response.json(1) })
    const events = []
    client.on((event) => events.push(event))
    const request = (body) => ({ url: '/login', method: 'POST', body })
    await createMutation(client, { request }).mutateAsync({ password: 'secret' })
    expect(events).toMatchObject([
      { type: 'write', status: 'pending', url: '/login' },
      { type: 'write', status: 'success', id: events[0].id },
    ])
    expect(JSON.stringify(events)).not.toContain('secret')
  })
})

describe('state and callbacks', () => {
  it('follows the latest write, until reset()', async () => {
    const { client, mutation, calls } = setUp()
    mutation.mutate('first')
    mutation.mutate('second')
    expect(client.stats()).toMatchObject({ inFlight: 2, writes: 2 })
    calls[1].resolve('answer')
    calls[0].reject(new Error('late'))
    await pass()
    expect(mutation.get()).toMatchObject({ isSuccess: true, data: 'answer', input: 'second' })
    mutation.mutate('third')
    mutation.reset()
    calls[2].resolve()
    await pass()
    expect(mutation.history('status')).toEqual(['idle', 'pending', 'success', 'pending', 'idle'])
  })

  it('runs the newest callbacks for every write, after the last listener has left', async () => {
    const { client, mutation, calls } = setUp({ onSuccess: () => expect.unreachable() })
    const heard = []
    const hear = (...args) => heard.push(args)
    mutation.mutate('a')
    mutation.mutate('b')
    mutation.setOptions({ fetcher() {}, onSuccess: hear, onError: hear, onSettled: hear })
    mutation.leave()
    client.cancel()
    calls[0].resolve(1)
    await pass(1)
    calls[1].reject(new Error('no'))
    await pass()
    const { error } = mutation.get()
    expect(error.message).toBe('no')
    expect(heard).toEqual([
      [1, 'a'],
      [1, null, 'a'],
      [error, 'b'],
      [undefined, error, 'b'],
    ])
  })

  it('stays pending for a callback that returns a promise', async () => {
    const onSuccess = manual()
    const { mutation } = setUp({ fetcher: () => 1, onSuccess })
    mutation.mutate()
    await pass()
    onSuccess.calls[0].resolve()
    expect(mutation.get().status).toBe('pending')
    await pass()
    expect(mutation.get().status).toBe('success')
  })

  it('logs a callback that throws, and keeps the outcome', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    const broken = () => JSON.parse('{')
    const options = { onSuccess: broken, onSettled: async () => broken(), invalidates: broken }
    expect(await setUp({ fetcher: () => 1, ...options }).mutation.mutateAsync()).toBe(1)
    expect(logged).toHaveBeenCalledTimes(3)
  })

  it('lets onSuccess reset the client, as a login does', async () => {
    const { client, mutation } = setUp({ fetcher: () => 1, onSuccess: () => client.reset() })
    await mutation.mutateAsync()
    expect(mutation.get().status).toBe('success')
  })

  it.each([
    [undefined, 1],
    [2, 3],
  ])('with retry %s, calls a failing fetcher %i times', async (retry, count) => {
    const fetcher = vi.fn().mockRejectedValue(new Error('down'))
    const onError = vi.fn()
    setUp({ fetcher, retry }, { retry: 3, onError }).mutation.mutate()
    await pass(60_000)
    expect(fetcher).toHaveBeenCalledTimes(count)
    expect(onError).toHaveBeenCalledOnce()
  })

  it('invalidates after a success only, with one refetch for each entry', async () => {
    const invalidates = (input, data) => [{ key: [input] }, { tags: [data] }]
    const { client, mutation, calls } = setUp({ invalidates })
    const fetcher = vi.fn(() => 1)
    watch(createQuery(client, { key: ['stats'], tags: ['tag'], fetcher, initialData: 0 }))
    mutation.mutate('stats')
    mutation.mutate('stats')
    calls[0].reject(new Error('no'))
    await pass()
    expect(fetcher).not.toHaveBeenCalled()
    calls[1].resolve('tag')
    await pass()
    expect(fetcher).toHaveBeenCalledOnce()
  })
})

describe('bad options', () => {
  it.each([[{ fetcher: undefined }], [{ queue: 7 }], [{ invalidates: '/a' }], [{ onSuccess: 1 }]])(
    'shows %o as a usage error, and sends nothing',
    async (options) => {
      const { mutation, calls } = setUp(options)
      const [name] = Object.keys(options)
      const text = name === 'fetcher' ? mustBe('request', 'given, or else `fetcher`') : name
      const error = { kind: 'usage', message: expect.stringContaining(text) }
      expect(mutation.get().error).toMatchObject(error)
      await expect(mutation.mutateAsync()).rejects.toMatchObject(error)
      expect(calls).toHaveLength(0)
    },
  )

  it('fails a bad request before it patches', async () => {
    const optimistic = vi.fn()
    const request = (id) => ({ url: '/todos/:id', method: 'DELETE', params: { id } })
    const { mutation } = setUp({ fetcher: undefined, request, optimistic })
    mutation.mutate(undefined)
    await pass()
    expect(mutation.get().error.message).toContain('DELETE /todos/:id')
    expect(optimistic).not.toHaveBeenCalled()
  })

  it('refuses to write while disabled', async () => {
    const { mutation, calls } = setUp({ enabled: false })
    await expect(mutation.mutateAsync()).rejects.toThrow('disabled')
    expect([calls.length, mutation.get().status]).toEqual([0, 'idle'])
  })
})

describe('queues', () => {
  it('sends writes of one name one at a time, across handles and failures', async () => {
    const { client, mutation, calls, sent } = setUp({ queue: 'a' })
    const others = manual()
    mutation.mutate(1)
    createMutation(client, { fetcher: others, queue: 'a' }).mutate(2)
    createMutation(client, { fetcher: others, queue: 'b' }).mutate('free')
    mutation.mutate(3)
    expect(mutation.get()).toMatchObject({ isPending: true, isQueued: true })
    calls[0].reject(new Error('no'))
    await pass()
    expect([sent(), others.calls.map(({ args }) => args[0])]).toEqual([[1], ['free', 2]])
    others.calls[1].resolve()
    await pass()
    expect(sent()).toEqual([1, 3])
    expect(mutation.get()).toMatchObject({ isPending: true, isQueued: false })
  })

  it('lets a callback await another write of its own queue', async () => {
    const onSuccess = (step) => step === 1 && mutation.mutateAsync(2)
    const { mutation } = setUp({ fetcher: (step) => step, queue: 'a', onSuccess })
    await mutation.mutateAsync(1)
    expect(mutation.get().data).toBe(2)
  })

  it('aborts all writes on reset()', async () => {
    const { client, mutation, calls } = setUp({ queue: 'a' })
    const writes = [1, 2].map((input) => settle(mutation.mutateAsync(input)))
    await client.reset()
    for (const [, error] of await Promise.all(writes)) expect(error.kind).toBe('aborted')
    expect(calls.map((call) => call.signal.aborted)).toEqual([true])
    expect(mutation.get()).toMatchObject({ status: 'idle', input: undefined })
  })

  it('sends nothing of the old scope under the new one', async () => {
    const { client, mutation, calls, sent } = setUp({ queue: 'a', retry: 3 })
    const writes = [1, 2].map((input) => settle(mutation.mutateAsync(input)))
    client.setScope('other')
    mutation.mutate(3)
    await pass()
    expect([sent(), calls[0].signal.aborted]).toEqual([[1], false])
    calls[0].reject(new Error('down'))
    await pass(60_000)
    expect(sent()).toEqual([1, 3])
    for (const [, error] of await Promise.all(writes)) expect(error.kind).toBe('aborted')
  })
})
