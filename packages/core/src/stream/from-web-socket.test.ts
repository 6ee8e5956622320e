import { createClient, createStream, fromWebSocket, toList, toText } from '@tidewell/core'
import { expect, onTestFinished, test, vi } from 'vitest'
import { mustBe } from '../../../../test/support/build.ts'
import { serveSockets } from '../../../../test/support/socket-server.ts'
import { eventually, watch } from '../../../../test/support/stream.ts'

async function setUp() {
  const client = createClient({ retry: { delay: 0 } })
  onTestFinished(client.dispose)
  return { client, ...(await serveSockets()) }
}

test('text is parsed as SSE data is, binary is an ArrayBuffer, and code 1000 is done', async () => {
  const { client, url, peer, peers } = await setUp()
  const { until } = watch(createStream(client, { ...fromWebSocket(url), collect: toList() }))
  const server = await peer()
  for (const message of ['{"n":1}', '7', '{oops', Uint8Array.of(1, 2)]) server.send(message)
  server.close(1000)
  const { data } = await until(({ status }) => status === 'done')
  expect(data).toEqual([{ n: 1 }, '7', '{oops', Uint8Array.of(1, 2).buffer])
  expect(peers).toHaveLength(1)
})

test.each(['close', 'drop'] as const)('it greets and reads on after a %s', async (ending) => {
  const { client, url, peer } = await setUp()
  const socket = fromWebSocket(url, { protocols: 'v1', onOpen: (own) => own.send('subscribe') })
  const { until } = watch(createStream(client, { ...socket, collect: toText() }))
  const first = await peer()
  await eventually(() => first.received.length)
  first.send('a')
  first[ending](1011)
  const second = await peer(2)
  second.send('b')
  await until(({ data }) => data === 'ab')
  await eventually(() => second.received.length)
  expect(second).toMatchObject({ protocol: 'v1', received: ['subscribe'] })
})

test('a close that is not retried names its code, and keeps the query secret', async () => {
  const { client, url, peer } = await setUp()
  const events: unknown[] = []
  client.on((event) => events.push(event))
  const options = { ...fromWebSocket(`${url}?token=secret`), reconnect: false }
  const { until } = watch(createStream(client, options))
  const server = await peer()
  server.send('last')
  server.close(4001)
  const { data, error } = await until(({ status }) => status === 'error')
  expect({ data, error }).toMatchObject({
    data: 'last',
    error: { kind: 'network', body: { code: 4001 } },
  })
  expect(error?.message).toBe(`WebSocket ${url}: it closed with code 4001`)
  expect(JSON.stringify(events)).not.toContain('secret')
})

test('handles on one URL share a socket, which the last of them closes', async () => {
  const { client, url, peer, peers } = await setUp()
  const readers = [1, 2].map(() => watch(createStream(client, fromWebSocket(url))))
  const server = await peer()
  server.send('a')
  for (const { until } of readers) await until(({ data }) => data === 'a')
  for (const { leave } of readers) leave()
  await eventually(() => server.closeCode === 1000)
  expect(peers).toHaveLength(1)
  expect(fromWebSocket(`${url}?room=1`).key).not.toEqual(fromWebSocket(`${url}?room=2`).key)
})

test('a binary message under toText() is an error, and the text stays', async () => {
  const { client, url, peer } = await setUp()
  const { until } = watch(createStream(client, { ...fromWebSocket(url), collect: toText() }))
  const server = await peer()
  server.send('a')
  server.send(Uint8Array.of(1))
  expect(await until(({ error }) => error)).toMatchObject({
    data: 'a',
    error: {
      kind: 'usage',
      message: expect.stringContaining(mustBe('pick', 'given, to decode binary')),
    },
  })
})

test('an onOpen that throws fails the connection', async () => {
  const { client, url } = await setUp()
  const socket = fromWebSocket(url, { onOpen: () => Promise.reject(new Error('no token')) })
  const { error } = await createStream(client, { ...socket, reconnect: false }).start()
  expect(error).toMatchObject({ kind: 'thrown', message: expect.stringContaining('no token') })
})

test('a bad URL or a missing class is a usage error, and is not tried again', async () => {
  const { client, url } = await setUp()
  const bad = await createStream(client, fromWebSocket('ftp://127.0.0.1/')).start()
  expect(bad.error).toMatchObject({ kind: 'usage', attempts: 1 })
  const stray = await createStream(client, fromWebSocket(url, { reconnect: false })).start()
  expect(stray.error?.message).toContain('`reconnect` goes beside')
  vi.stubGlobal('WebSocket', undefined)
  const missing = await createStream(client, fromWebSocket(url)).start()
  expect(missing.error?.message).toContain('`WebSocket` option')
})
