import { createStream, toList, type Client } from '@tidewell/core'
import { expect, test, vi } from 'vitest'
import { until } from '../../../../../test/support/real-io.ts'
import { serve } from '../../../../../test/support/server.ts'
import { manualSource } from '../../../../../test/support/source.ts'
import { begin, NDJSON, SSE } from '../../../../../test/support/stream.ts'
import { browser, elapse, exchange } from '../../../../../test/support/tabs.ts'
import { watch } from '../../../../../test/support/watch.ts'

const events = (...ids: number[]) => ids.map((id) => `id: ${id}\ndata: ${id}\n\n`).join('')

async function feed(type = SSE) {
  const { url, requests } = await serve((_, response) => void begin(response, type))
  const tabs = browser({ baseUrl: url })
  async function follow(options: object = {}, client: Client = tabs.open()) {
    const collect = toList({ pick: ({ raw }) => Number(raw) })
    const stream = watch(createStream(client, { url: '/feed', collect, throttle: 0, ...options }))
    await until(() => stream.get().status === 'open')
    const has = (count: number) => until(() => stream.get().data.length >= count)
    return Object.assign(stream, { client, has })
  }
  const send = (text: string) => requests.at(-1)!.response.write(text)
  async function takeover() {
    const count = requests.length
    await elapse(100)
    await until(() => requests.length > count)
  }
  return { ...tabs, requests, follow, send, takeover }
}

test('tabs share one connection, and a late one is replayed what was kept', async () => {
  const { follow, send, requests } = await feed()
  const first = await follow({ replay: 2 })
  send(events(1, 2, 3))
  await first.has(3)
  const late = await follow()
  const later = await follow({}, late.client)
  send(events(4))
  await late.has(3)
  for (const stream of [late, later])
    expect(stream.get()).toMatchObject({ data: [2, 3, 4], skipped: 1, lastEventId: '4' })
  expect(requests).toHaveLength(1)
})

test('a tab that has missed an event catches up', async () => {
  const { follow, send, posted } = await feed()
  const [a, b] = [await follow(), await follow()]
  posted.mockImplementationOnce(() => {})
  send(events(1))
  await a.has(1)
  send(events(2))
  await b.has(2)
  expect(b.get()).toMatchObject({ data: [1, 2], skipped: 0 })
})

test('a successor resumes from the last id with its own credentials', async () => {
  const { open, follow, send, requests, takeover } = await feed()
  const [a, b] = [await follow(), await follow({}, open({ headers: { token: 'of b' } }))]
  const c = await follow()
  send(events(1, 2))
  await c.has(2)
  a.client.dispose()
  await takeover()
  send(events(3))
  await Promise.all([b.has(3), c.has(3)])
  expect([b.get().data, c.get().data]).toEqual([
    [1, 2, 3],
    [1, 2, 3],
  ])
  expect(c.history('status')).toEqual(['connecting', 'open', 'reconnecting', 'open'])
  expect(requests).toHaveLength(2)
  expect(requests[1].headers).toMatchObject({ 'last-event-id': '2', token: 'of b' })
})

test('a successor asks `reconnect.request` where to resume', async () => {
  const { follow, send, requests, takeover } = await feed()
  const reconnect = { request: ({ lastEventId }: any) => `/feed/after/${lastEventId}` }
  const [a, b] = [await follow({ reconnect }), await follow({ reconnect })]
  send(events(1))
  await b.has(1)
  a.stop()
  await takeover()
  expect(requests[1].url).toBe('/feed/after/1')
})

test('a stream that cannot resume begins afresh, so nothing shows twice', async () => {
  const { follow, send, takeover } = await feed(NDJSON)
  const [a, b, c] = [await follow(), await follow(), await follow()]
  send('1\n2\n')
  await Promise.all([b.has(2), c.has(2)])
  a.client.dispose()
  await takeover()
  send('1\n2\n3\n')
  await Promise.all([b.has(3), c.has(3)])
  expect([b.get().data, c.get().data]).toEqual([
    [1, 2, 3],
    [1, 2, 3],
  ])
})

test("the leader's own deadline ends the stream for it alone", async () => {
  const { follow, send, takeover } = await feed()
  const [a, b] = [await follow({ deadline: 1000 }), await follow()]
  await elapse(1000)
  await takeover()
  send(events(1))
  await b.has(1)
  expect([a.get().error?.kind, b.get().status]).toEqual(['timeout', 'open'])
})

test('the done marker ends it in every tab, and none connects again', async () => {
  const { follow, send, requests } = await feed()
  const streams = [await follow(), await follow(), await follow()]
  send(`${events(1)}data: [DONE]\n\n`)
  await until(() => streams.every((stream) => stream.get().status === 'done'))
  await elapse(1000)
  expect(requests).toHaveLength(1)
  expect(vi.getTimerCount()).toBe(0)
})

test('a failure reaches every tab', async () => {
  const { follow, requests } = await feed()
  const [, b] = [await follow({ reconnect: false }), await follow({ reconnect: false })]
  requests[0].response.destroy()
  await until(() => b.get().error)
  expect(b.get().error).toMatchObject({ name: 'RequestError', kind: 'network' })
})

test('a leader of a quiet stream keeps it', async () => {
  const { follow, requests } = await feed()
  const [, b] = [await follow(), await follow()]
  await elapse(30_000, 500)
  expect(b.history('status')).toEqual(['connecting', 'open'])
  expect(requests).toHaveLength(1)
})

test('each tab applies an event to its cache once', async () => {
  const { open, follow, send, sent } = await feed()
  const log = { key: ['log'] }
  const clients = [open(), open(), open()]
  for (const client of clients) {
    const onEvent = ({ raw }: any) => client.setData<string>(log, (text = '') => text + raw)
    await follow({ onEvent }, client)
  }
  for (const id of [1, 2, 3]) {
    send(events(id))
    await until(() => sent('data').length >= id)
  }
  await exchange()
  expect(clients.map((client) => client.getData(log))).toEqual(['123', '123', '123'])
  expect(sent('data')).toHaveLength(3)
})

test("after a logout no tab shows the last user's events", async () => {
  const { follow, send, requests } = await feed()
  const [a, b] = [await follow(), await follow()]
  send(events(1))
  await b.has(1)
  await b.client.reset()
  await until(() => requests[0].isClosed && [a, b].every((each) => each.get().status === 'open'))
  send(events(2))
  await Promise.all([a.has(1), b.has(1)])
  expect([a.get().data, b.get().data]).toEqual([[2], [2]])
})

test('other scopes and other methods connect for themselves', async () => {
  const { open, follow, requests } = await feed()
  await follow()
  await follow({}, open({ scope: 'ada' }))
  for (const _ of [1, 2]) void createStream(open(), { url: '/feed', method: 'POST' }).start()
  await until(() => requests.length === 4)
  expect(requests.map(({ method }) => method)).toEqual(['GET', 'GET', 'POST', 'POST'])
})

const refuse = () => Promise.reject(new DOMException('', 'SecurityError'))

test.each([
  ['there are no locks', undefined],
  ['locks are refused', { locks: { request: refuse, query: refuse } }],
])('each tab connects if %s', async (_, navigator) => {
  const { follow, send, requests } = await feed()
  vi.stubGlobal('navigator', navigator)
  const [a, b] = [await follow(), await follow()]
  send(events(1))
  await b.has(1)
  await exchange()
  expect([requests.length, a.get().data]).toEqual([2, []])
})

test('`onOpen` hears of the shared connection once in each tab', async () => {
  const { follow, send } = await feed()
  const [leader, follower] = [vi.fn(), vi.fn()]
  await follow({ onOpen: leader })
  const late = await follow({ onOpen: follower })
  await follow()
  send(events(1))
  await late.has(1)
  for (const { mock } of [leader, follower])
    expect(mock.calls.map(([{ headers }]) => headers.get('content-type'))).toEqual([SSE])
})

test('each tab runs a source for itself', async () => {
  const { open, sent } = browser()
  const { fetcher, connections } = manualSource()
  for (const client of [open(), open()]) watch(createStream(client, { key: ['feed'], fetcher }))
  await exchange()
  expect([connections.length, sent('progress').length]).toEqual([2, 0])
})
