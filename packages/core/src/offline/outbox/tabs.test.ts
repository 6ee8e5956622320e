import { createQuery } from '@tidewell/core'
import { syncTabs } from '@tidewell/core/offline'
import { memoryStorage } from '@tidewell/core/storage'
import * as fc from 'fast-check'
import { beforeEach, describe, expect, it, vi } from 'vitest'
import {
  echo,
  fakeNetwork,
  offline,
  openTab,
  silence,
  status,
} from '../../../../../test/support/outbox.ts'
import { freezeClock, until } from '../../../../../test/support/real-io.ts'
import { rejection } from '../../../../../test/support/rejection.ts'
import { pass, watch } from '../../../../../test/support/watch.ts'

describe.each(['with', 'without'])('tabs %s Web Locks', (locks) => {
  beforeEach(() => {
    freezeClock()
    if (locks === 'without') vi.stubGlobal('navigator', undefined)
  })

  it('send each write once, one at a time, in the order of the calls', async () => {
    let open = 0
    let most = 0
    const network = fakeNetwork(async (sent) => {
      most = Math.max(most, ++open)
      await new Promise((resolve) => setTimeout(resolve, 700))
      open--
      return echo(sent)
    })
    const storage = memoryStorage()
    const tabs = [openTab({ storage, network }), openTab({ storage, network })]
    const numbers = [0, 1, 2, 3, 4, 5]
    const answers = numbers.map((n) => tabs[n % 2].save.mutateAsync(n))
    await pass(4200)
    expect(await Promise.all(answers)).toEqual(numbers.map((saved) => ({ saved })))
    expect([network.sent.map(({ body }) => body), most]).toEqual([numbers, 1])
    expect(vi.getTimerCount()).toBe(0)
  })

  it('give a caller the answer that another tab got', async () => {
    const a = openTab({ network: fakeNetwork(offline) })
    const answers = [a.save.mutateAsync(1), rejection(a.save.mutateAsync(2))]
    await pass()
    const reject = status(422, { 'x-reason': 'taken' })
    const network = fakeNetwork((sent) => (sent.body === 1 ? echo : reject)(sent))
    openTab({ storage: { ...a.storage }, network })
    await pass(1000)
    const [data, error] = await Promise.all(answers)
    expect(data).toEqual({ saved: 1 })
    expect(error).toMatchObject({ kind: 'http', status: 422, body: { code: 422 } })
    expect(error.headers.get('x-reason')).toBe('taken')
    expect(a.errors).toEqual([error])
  })

  it('take over from a tab that closes, and invalidate for it', async () => {
    const a = openTab({ network: fakeNetwork(silence), mutation: { invalidates: ['/notes'] } })
    const b = openTab({ storage: a.storage })
    watch(createQuery(b.client, '/notes'))
    await pass()
    a.save.mutate(1)
    await pass(5000)
    expect([b.inputs(), b.network.sent]).toEqual([[1], []])
    a.client.dispose()
    await pass(1)
    expect(b.network.sent).toMatchObject([{ key: a.network.sent[0].key }])
    expect(b.network.reads).toHaveLength(2)
  })

  it('all obey a Retry-After that one was given', async () => {
    const network = fakeNetwork(status(503, { 'retry-after': '60' }))
    const a = openTab({ network })
    const b = openTab({ network, storage: a.storage })
    a.save.mutate(1)
    await pass(59_000)
    expect(network.sent).toHaveLength(1)
    expect(b.queue.writes.get()).toMatchObject([{ failureCount: 1, error: { status: 503 } }])
  })

  it.each(['discard', 'reset'])("end another tab's write in flight by %s", async (how) => {
    const a = openTab({ network: fakeNetwork(silence) })
    const b = openTab({ storage: a.storage })
    await pass()
    const answer = rejection(a.save.mutateAsync(1))
    await pass()
    await (how === 'reset' ? b.client.reset() : b.queue.discard(b.queue.writes.get()[0]))
    expect((await answer).kind).toBe('aborted')
    await pass()
    expect([a.inputs(), b.network.sent, a.storage.keys()]).toEqual([[], [], []])
    expect(vi.getTimerCount()).toBe(0)
  })

  it('are neither held up nor wiped by a client on another storage', async () => {
    const stuck = openTab({ network: fakeNetwork(silence) })
    stuck.save.mutate(1)
    await pass()
    const other = openTab()
    expect(await other.save.mutateAsync(2)).toEqual({ saved: 2 })
    await other.client.reset()
    expect([stuck.inputs(), other.network.saved]).toEqual([[1], [2]])
  })

  it('lose nothing and keep each order through any reloads, outages and slow storage', async () => {
    const step = fc.record({
      act: fc.constantFrom('write', 'write', 'write', 'reload', 'offline', 'lossy', 'online'),
      tab: fc.nat(1),
      wait: fc.constantFrom(0, 0, 3, 20, 1500),
    })
    const delays = fc.array(fc.nat(9), { minLength: 1 })
    const property = fc.asyncProperty(fc.array(step, { minLength: 15 }), delays, play)
    await fc.assert(property, { seed: 7, numRuns: 40 })
  })
})

it("a reset that syncTabs relays wipes that tab's writes, and spares the next session's", async () => {
  const onReset = vi.fn()
  const network = fakeNetwork(offline)
  const a = openTab({ network, client: { plugins: [syncTabs()] } })
  const plugins = [syncTabs(), () => ({ onReset })]
  const b = openTab({ network, storage: a.storage, client: { plugins } })
  void a.client.reset()
  a.save.mutate(['next'])
  const late = rejection(b.save.mutateAsync(['old']))
  await until(() => onReset.mock.calls.length)
  expect((await late).kind).toBe('aborted')
  network.answer = echo
  await b.queue.retry()
  expect([network.saved, a.storage.keys()]).toEqual([[['next']], []])
})

it.each([undefined, 'https://api.test'])(
  'signs all events of a write alike (base: %s)',
  async (baseUrl) => {
    vi.stubGlobal('location', { href: 'https://api.test/page' })
    const request = () => ({ url: '/notes?b=1&a=2', method: 'POST' })
    const tab = openTab({
      network: fakeNetwork(offline),
      client: { baseUrl },
      mutation: { request },
    })
    tab.save.mutate()
    await until(() => tab.events.some(({ type }) => type === 'retry'))
    expect(new Set(tab.events.map(({ signature }) => signature)).size).toBe(1)
  },
)

async function play(steps, delays) {
  const inner = memoryStorage()
  let calls = 0
  const lag = () => new Promise((resolve) => setTimeout(resolve, delays[calls++ % delays.length]))
  const slow = (name) => async (key, value) => {
    await lag()
    const result = inner[name](key, value)
    await lag()
    return result
  }
  const applied = new Map()
  const online = (sent) => (applied.set(sent.key, sent.body), echo(sent))
  const answers = { online, offline, lossy: (sent) => (online(sent), offline()) }
  const network = fakeNetwork(online)
  // Each tab has a storage object of its own, as it would in a browser.
  const storages = [0, 1].map(() =>
    Object.fromEntries(['get', 'set', 'delete', 'keys'].map((name) => [name, slow(name)])),
  )
  const tabs = storages.map((storage) => openTab({ storage, network }))
  const made = []
  const outcomes = []
  for (const { act, tab, wait } of steps) {
    if (act === 'write') {
      const write = { tab, n: made.length }
      made.push(write)
      const note = (outcome) => outcomes.push(outcome.kind ?? outcome.saved.n === write.n)
      tabs[tab].save.mutateAsync(write).then(note, note)
    } else if (act === 'reload') {
      tabs[tab].client.dispose()
      tabs[tab] = openTab({ storage: storages[tab], network })
    } else network.answer = answers[act]
    await pass(wait)
  }
  network.answer = online
  await pass(120_000)
  const byTab = (writes) => writes.toSorted((a, b) => a.tab - b.tab)
  expect(byTab([...applied.values()])).toEqual(byTab(made))
  expect(outcomes.filter((each) => each === true || each === 'aborted')).toHaveLength(made.length)
  expect([inner.keys(), vi.getTimerCount()]).toEqual([[], 0])
  for (const { client, inputs, warnings, errors } of tabs) {
    expect([inputs(), warnings(), errors]).toEqual([[], [], []])
    client.dispose()
  }
}
