import { openAsBlob } from 'node:fs'
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createHttp } from '@tidewell/core'
import { memoryStorage } from '@tidewell/core/storage'
import { drainOutbox } from '@tidewell/core/worker'
import { describe, expect, it, onTestFinished } from 'vitest'
import { detail } from '../../../../../test/support/build.ts'
import { fakeNetwork, offline, openTab } from '../../../../../test/support/outbox.ts'
import { until } from '../../../../../test/support/real-io.ts'
import { rejection } from '../../../../../test/support/rejection.ts'
import { serve } from '../../../../../test/support/server.ts'

const onWire = (baseUrl, more = {}) => ({ baseUrl, fetch: undefined, ...more })

it("a form has the platform's encoding, and the same bytes whoever sends it", async () => {
  const form = new FormData()
  form.append('a"b\nc\r', 'one\ntwo\rthree\r\né')
  form.append('photo', new File([new Uint8Array([0, 255])], 'q"é\n.png', { type: 'image/png' }))
  form.append('raw', new Blob(['x']))
  const { url, requests } = await serve(({ number }, response) =>
    number < 4 ? void response.writeHead(503).end() : 'saved',
  )
  const client = onWire(url, { headers: { 'content-type': 'text/csv' }, retry: { delay: '1h' } })
  const first = openTab({ client })
  first.save.mutate(form)
  await until(() => first.queue.writes.get()[0]?.error)
  await first.queue.retry()
  first.client.dispose()
  const { storage } = first
  await rejection(drainOutbox({ storage, middleware: [(request, next) => next(request)] }))
  await openTab({ storage, client }).queue.retry()

  const sent = requests.map(({ headers, bytes }) => [headers['content-type'], bytes])
  expect(sent).toEqual(Array(4).fill(sent[0]))
  await fetch(url, { method: 'POST', body: form })
  const [ours, platforms] = [requests[0], requests[4]].map(({ headers, bytes }) =>
    bytes.toString('latin1').replaceAll(headers['content-type'].split('boundary=')[1], '').trim(),
  )
  expect(ours).toBe(platforms)
})

describe('Node', () => {
  it('sends a large body with `keepalive`, durable or not', async () => {
    const { url } = await serve(({ bytes }) => bytes.length)
    const { save, client } = openTab({ client: onWire(url, { keepalive: true }) })
    const body = 'x'.repeat(70_000)
    expect(await save.mutateAsync(body)).toBe(70_000)
    expect(await client.http.post('/notes', body)).toBe(70_000)
  })

  it('reports a dropped connection as `network`, whatever the size', async () => {
    const { url } = await serve((_, response) => void response.destroy())
    const sent = createHttp().post(url, 'x'.repeat(70_000), { keepalive: true })
    expect((await rejection(sent)).kind).toBe('network')
  })
})

describe('a write that `fetch` will always refuse fails, and lets the next go:', () => {
  it.each([
    ['a forbidden method', { method: 'TRACE' }],
    ['a method that its mode forbids', { method: 'PUT', mode: 'no-cors' }],
    ['a header that belongs to the transport', { headers: { 'transfer-encoding': 'chunked' } }],
  ])('%s, after a reload', async (_, bad) => {
    const request = (n) => ({ url: '/notes', method: 'POST', body: n, ...(n === 2 && bad) })
    const before = openTab({ network: fakeNetwork(offline), mutation: { request } })
    for (const n of [1, 2, 3]) before.save.mutate(n)
    await until(() => before.inputs().length === 3)
    before.client.dispose()
    const { url, requests } = await serve(() => 'saved')
    const { queue, errors } = openTab({ storage: before.storage, client: onWire(url) })
    await queue.retry()
    expect(errors).toMatchObject([{ kind: 'usage' }])
    expect(requests.map(({ body }) => body)).toEqual(['1', '3'])
  })

  it('a file that has changed on disk, of which the storage has no copy', async () => {
    const folder = await mkdtemp(join(tmpdir(), 'outbox-'))
    onTestFinished(() => rm(folder, { recursive: true }))
    const path = join(folder, 'note.txt')
    await writeFile(path, 'low tide')
    const file = await openAsBlob(path)
    await writeFile(path, 'changed since')
    const fetch = async (_, { body }) => Response.json(await new Blob([body]).text())
    const { save } = openTab({ client: { fetch } })
    const [error, next] = await Promise.all([
      rejection(save.mutateAsync(file)),
      save.mutateAsync(2),
    ])
    expect([error.kind, next]).toEqual(['usage', '2'])
    expect(error.message).toContain('changed or deleted')
  })
})

it.each([null, undefined])('a storage that fails with %s gets a cause named', async (thrown) => {
  const storage = { ...memoryStorage(), set: () => Promise.reject(thrown) }
  const { message } = await rejection(openTab({ storage }).save.mutateAsync(new Blob(['a'])))
  expect(message).toMatch(new RegExp(`could not be stored.*gave no reason${detail('.*Blob')}`))
})
