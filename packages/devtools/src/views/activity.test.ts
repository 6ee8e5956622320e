import { createClient, createMutation, createStream, RequestError } from '@tidewell/core'
import { outbox } from '@tidewell/core/offline'
import { memoryStorage } from '@tidewell/core/storage'
import { describe, expect, test, vi } from 'vitest'
import { manual } from '../../../../test/support/manual.ts'
import { manualStream, mountPanel } from '../../test/kit.ts'

const retry = { delay: 200, jitter: false }
const ignore = () => {}

function setUp(tab, defaults = {}, options = {}) {
  const fetch = manual()
  const client = createClient({ baseUrl: 'http://localhost', fetch, retry, ...defaults })
  const panel = mountPanel(client, options)
  panel.press(tab)
  const answer = (at, status = 200) => fetch.calls[at].resolve(Response.json({}, { status }))
  const summary = () => panel.rows().map((cells) => cells.slice(0, 3).join(' | '))
  return { ...panel, fetch, answer, summary }
}

describe('requests', () => {
  test('a retried request shows each attempt and the backoff between them', async () => {
    const { client, answer, ...panel } = setUp('Requests')
    void client.query('/tides')
    await panel.wait(50)
    answer(0, 503)
    await panel.wait(350)
    expect(panel.summary()).toEqual(['retrying | GET /tides | query · 1 retry'])
    answer(1)
    await panel.wait()
    panel.select('success')
    expect(panel.facts().slice(3)).toEqual([
      ['Time', '400 ms'],
      ['Attempt', expect.stringMatching(/^50 ms, .*503/)],
      ['Backoff', '200 ms'],
      ['Attempt', '150 ms'],
    ])
    const widths = [...panel.root.querySelectorAll('i')].map(({ style }) => parseFloat(style.width))
    expect(widths.map((width) => width / widths[0])).toEqual([1, 4, 3])
  })

  test('aborts, failures and cache hits are told apart, and a run of hits is one row', async () => {
    const { client, answer, ...panel } = setUp('Requests')
    for (const url of ['/a', '/b', '/c']) client.query(url).catch(ignore)
    await panel.wait(10)
    answer(0)
    answer(1, 404)
    client.cancel('/c')
    await panel.wait(10)
    await Promise.all([client.query('/a'), client.query('/a')])
    await panel.wait()
    expect(panel.summary()).toEqual([
      'success | GET /a | query',
      'error | GET /b | query',
      'aborted | GET /c | query',
      'cache hit | GET /a | query · 2 hits',
    ])
  })

  test('a query that fails with the error of another is not left pending', async () => {
    const { client, ...panel } = setUp('Requests')
    const error = new RequestError('http', 'gone', { status: 404 })
    for (const name of ['a', 'b'])
      client.query({ key: [name], fetcher: () => Promise.reject(error) }).catch(ignore)
    await panel.wait()
    expect(panel.rows().map(([status]) => status)).toEqual(['error', 'error'])
  })

  test('requests that are far apart are still drawn wide', async () => {
    const { client, answer, ...panel } = setUp('Requests')
    for (const at of [0, 1]) {
      void client.query(`/${at}`)
      await panel.wait(20)
      answer(at)
      await panel.wait(20_000)
    }
    const [first, second] = [...panel.root.querySelectorAll('i')].map(({ style }) => style)
    expect(parseFloat(first.width)).toBeGreaterThan(40)
    expect(parseFloat(second.left)).toBeGreaterThan(50)
  })

  test('only the latest are kept, and Clear spares what is in flight', async () => {
    const { client, ...panel } = setUp('Requests', {}, { history: 3 })
    for (const id of [1, 2, 3, 4]) await client.query({ key: [id], fetcher: async () => id })
    client.query('/slow').catch(ignore)
    await panel.wait()
    expect(panel.rows().map(([, name]) => name)).toEqual(['[3]', '[4]', 'GET /slow'])
    panel.press('Clear')
    expect(panel.summary()).toEqual(['pending | GET /slow | query'])
  })
})

describe('streams', () => {
  async function openStream(options) {
    const feed = manualStream()
    const panel = setUp('Streams', { fetch: feed.fetch }, options)
    createStream(panel.client, '/buoy').listen(ignore)
    await panel.wait()
    const send = (text) => (feed.write(text), panel.wait())
    return {
      ...panel,
      feed,
      send,
      lines: () => panel.rows().map(([, event, , data]) => event + data),
    }
  }

  test("a source's values show, even one with a cycle", async () => {
    const panel = setUp('Streams')
    const cycle = { self: {} }
    cycle.self = cycle
    async function* fetcher() {
      yield* [{ height: 2 }, cycle, new Uint8Array(3)]
    }
    await createStream(panel.client, { fetcher }).start()
    await panel.wait()
    expect(panel.rows().flatMap((row) => row[3] || [])).toEqual([
      '{ height: 2 }',
      'a value that cannot be shown as JSON',
      '3 bytes',
    ])
  })

  test('events and changes of status show in order, and count in the waterfall', async () => {
    const { feed, send, lines, ...panel } = await openStream()
    await send('id: 4\nevent: wave\ndata: {"height":2}\n\ndata: calm\n\n')
    feed.drop()
    await panel.wait()
    expect(lines()).toEqual([
      'connecting',
      'open',
      'wave{ height: 2 }',
      'messagecalm',
      'reconnecting',
      'open',
    ])
    panel.select('wave')
    expect(panel.facts()).toContainEqual(['Id', '4'])
    expect(panel.nodes()).toEqual(['Data', 'height 2'])
    await send('data: [DONE]\n\n')
    panel.press('Requests')
    expect(panel.summary()).toEqual(['done | GET /buoy | stream · 3 events · 1 retry'])
  })

  test('a pause holds the list while recording goes on, and a selection outlasts the history', async () => {
    const { send, lines, ...panel } = await openStream({ history: 2 })
    await send('data: a\n\ndata: b\n\n')
    panel.select('message')
    panel.press('Pause')
    await send('data: c\n\ndata: d\n\ndata: e\n\n')
    expect(lines()).toEqual(['messagea', 'messageb'])
    panel.press('Pause')
    expect(lines()).toEqual(['messaged', 'messagee'])
    expect(panel.nodes()).toEqual(['Data "a"'])
  })

  test('only the start of a huge event is kept', async () => {
    const { send, ...panel } = await openStream()
    await send(`data: ${'x'.repeat(1_000_000)}\n\n`)
    panel.select('message')
    expect(panel.facts()).toContainEqual([
      'Characters',
      '1,000,000, of which the first 20,000 are kept',
    ])
  })
})

describe('writes', () => {
  const request = (id) => ({ url: `/todos/${id}`, method: 'PUT', body: { id } })

  test('queued writes and their patches show until the server has answered', async () => {
    const { client, answer, ...panel } = setUp('Writes')
    client.setData('/count', 0)
    const optimistic = (_, patch) => patch('/count', (count) => count + 1)
    const save = createMutation(client, { request, optimistic, queue: 'todos' })
    for (const id of [1, 2]) save.mutate(id)
    await panel.wait()
    expect(panel.summary()).toEqual([
      'pending | PUT /todos/1 | GET /count',
      'queued | PUT /todos/2 | GET /count',
    ])
    panel.press('Patches')
    panel.select('/count')
    expect(panel.nodes()).toEqual(['Data 2', 'Confirmed data 0'])
    expect(panel.facts()).toContainEqual(['Patched by', 'PUT /todos/1\nPUT /todos/2'])

    answer(0)
    await panel.wait()
    expect(panel.nodes()).toEqual(['Data 2', 'Confirmed data 1'])
    answer(1, 422)
    await panel.wait()
    expect(panel.rows()).toEqual([])
    panel.press('Requests')
    expect(panel.summary()).toEqual([
      'success | PUT /todos/1 | write',
      'error | PUT /todos/2 | write',
    ])
  })

  test('a write that is aborted is not shown as a failure', async () => {
    const { client, ...panel } = setUp('Requests')
    const controller = new AbortController()
    const { signal } = controller
    createMutation(client, { request: (id) => ({ ...request(id), signal }) }).mutate(1)
    controller.abort()
    await panel.wait()
    expect(panel.summary()).toEqual(['aborted | PUT /todos/1 | write'])
  })

  test('a durable write that waits for the network shows its attempt and its backoff', async () => {
    const queue = outbox({ storage: memoryStorage() })
    const fetch = () => Promise.reject(new TypeError('offline'))
    const panel = setUp('Writes', {
      plugins: [queue],
      fetch,
      retry: { delay: '1h', jitter: false },
    })
    createMutation(panel.client, { request, durable: true }).mutate(7)
    await vi.waitUntil(() => queue.writes.get()[0]?.failureCount, 20_000)
    await panel.wait()
    panel.select('queued')
    const phases = panel
      .facts()
      .map(([name]) => name)
      .filter((name) => /Attempt|Backoff/.test(name))
    expect(phases).toEqual(['Attempt', 'Backoff'])
  })

  test('the outbox lists what an earlier visit left, and sends it on demand', async () => {
    const storage = memoryStorage()
    const fetch = vi.fn().mockRejectedValue(new TypeError('offline'))
    const defaults = { baseUrl: 'http://localhost', fetch, retry: { delay: '1h', jitter: false } }
    const queues = [outbox({ storage }), outbox({ storage })]
    const earlier = createClient({ ...defaults, plugins: [queues[0]] })
    createMutation(earlier, { request, durable: true }).mutate(7)
    await vi.waitUntil(() => queues[0].writes.get()[0]?.failureCount, 20_000)
    earlier.dispose()

    const client = createClient({ ...defaults, plugins: [queues[1]] })
    await vi.waitUntil(() => queues[1].writes.get()[0]?.failureCount, 20_000)
    const panel = mountPanel(client, { outbox: queues[1] })
    panel.press('Outbox')
    expect(panel.rows()).toEqual([['queued', 'PUT /todos/7', 'network', expect.any(String), '1']])
    panel.select('PUT')
    expect(panel.nodes()).toContain('Input 7')
    fetch.mockImplementation(async () => Response.json({}))
    panel.press('Retry')
    await vi.waitFor(() => expect(panel.rows()).toEqual([]), 20_000)
  })
})
