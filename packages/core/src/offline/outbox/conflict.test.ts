import { fallbackOrigins } from '@tidewell/core/middleware'
import { drainOutbox } from '@tidewell/core/worker'
import { beforeEach, describe, expect, it, vi } from 'vitest'
import {
  echo,
  fakeNetwork,
  inTurn,
  offline,
  openTab,
  silence,
  status,
} from '../../../../../test/support/outbox.ts'
import { freezeClock, until } from '../../../../../test/support/real-io.ts'
import { rejection } from '../../../../../test/support/rejection.ts'
import { serve } from '../../../../../test/support/server.ts'
import { pass } from '../../../../../test/support/watch.ts'

beforeEach(freezeClock)

const conflict = status(409)

describe('a 409 without Retry-After waits', () => {
  it('for a real server that is still running the attempt that timed out', async () => {
    const { url, requests } = await serve(({ number }, response) => {
      if (number === 2) response.writeHead(409).end()
      return number === 3 ? 'saved' : undefined
    })
    const { save, queue, storage } = openTab({ client: { baseUrl: url, fetch: undefined } })
    const answer = save.mutateAsync(1)
    await until(() => requests.length)
    await pass(30_500)
    await until(() => queue.writes.get()[0]?.error?.status === 409)
    await pass(1000)
    expect([await answer, storage.keys()]).toEqual(['saved', []])
  })

  it.each([
    ['a dropped connection', offline],
    ["a gateway's 504", status(504)],
    ['a 409 with Retry-After', status(409, { 'retry-after': '1' })],
  ])('after %s', async (_, first) => {
    const { save, network } = openTab({ network: fakeNetwork(inTurn(first, conflict, echo)) })
    save.mutate(1)
    await pass(5000)
    expect(network.saved).toEqual([1])
  })

  it.each([
    [
      'a reload',
      ({ client, storage, network }) => (client.dispose(), openTab({ storage, network })),
    ],
    [
      'a change of scope and back',
      ({ client }) => (client.setScope('bob'), client.setScope(undefined)),
    ],
  ])('after an attempt that was cut off by %s', async (_, interrupt) => {
    const tab = openTab({ network: fakeNetwork(inTurn(silence, conflict, echo)) })
    tab.save.mutate(1)
    await pass()
    interrupt(tab)
    await pass(5000)
    expect(tab.network.saved).toEqual([1])
  })

  it('after an attempt by another tab, which closed without a word', async () => {
    const a = openTab({ network: fakeNetwork(inTurn(status(401), conflict, echo)) })
    a.save.mutate(1)
    await pass()
    const b = openTab({ storage: a.storage, network: fakeNetwork(silence) })
    await pass()
    b.client.dispose()
    await pass(5000)
    expect([b.network.sent.length, a.network.saved]).toEqual([1, [1]])
  })

  it.each([offline, status(502)])("after a middleware's own failed call", async (first) => {
    const network = fakeNetwork(inTurn(first, conflict, echo))
    const client = { middleware: [fallbackOrigins(['https://mirror.test'])] }
    const { save, queue } = openTab({ network, client })
    const answer = save.mutateAsync(1)
    await until(() => queue.writes.get()[0]?.error)
    await pass(500)
    expect(await answer).toEqual({ saved: 1 })
  })
})

describe('a 409 without Retry-After is final', () => {
  it.each([401, 429])('at once, if the only earlier attempt got a %i', async (code) => {
    const { save, errors } = openTab({ network: fakeNetwork(inTurn(status(code), conflict)) })
    save.mutate(1)
    await pass(500)
    expect(errors).toMatchObject([{ status: 409 }])
  })

  it('at once, if the earlier attempt was made offline', async () => {
    vi.stubGlobal('navigator', { onLine: false })
    const { save, errors } = openTab({ network: fakeNetwork(inTurn(offline, conflict)) })
    save.mutate(1)
    await pass(500)
    expect(errors).toMatchObject([{ status: 409 }])
  })

  it('at once on a first attempt through middleware', async () => {
    const client = { middleware: [fallbackOrigins(['https://mirror.test'])] }
    const { save } = openTab({ network: fakeNetwork(conflict), client })
    expect((await rejection(save.mutateAsync(1))).status).toBe(409)
  })

  it('at once after a reload, for a write that was behind another', async () => {
    const { client, save, storage } = openTab({ network: fakeNetwork(offline) })
    for (const n of [1, 2]) save.mutate(n)
    await pass()
    client.dispose()
    const { errors } = openTab({ storage, network: fakeNetwork(inTurn(echo, conflict)) })
    await pass()
    expect(errors).toMatchObject([{ status: 409 }])
  })

  it('after a minute, whatever the backoff, and lets the next write go', async () => {
    const network = fakeNetwork(inTurn(offline, conflict, conflict, echo))
    const client = { retry: { delay: '1h', maxDelay: '1h' } }
    const { save, queue, errors, storage } = openTab({ network, client })
    for (const n of [1, 2]) save.mutate(n)
    await pass()
    await queue.retry()
    await pass(59_999)
    expect(errors).toEqual([])
    await pass(1)
    expect([errors, network.saved, storage.keys()]).toMatchObject([[{ status: 409 }], [2], []])
  })

  it('after a minute that is spread over runs of a worker', async () => {
    const { client, save, storage } = openTab({ network: fakeNetwork(silence) })
    save.mutate(1)
    await pass()
    client.dispose()
    const drain = () => drainOutbox({ storage, fetch: fakeNetwork(conflict).fetch })
    await expect(drain()).rejects.toMatchObject({ status: 409 })
    await pass(60_000)
    expect([await drain(), storage.keys()]).toMatchObject([{ errors: [{ status: 409 }] }, []])
  })
})
