import { createMutation, createQuery } from '@tidewell/core'
import { readFileSync } from 'node:fs'
import { expect, test, vi } from 'vitest'
import { manual } from '../../../../../test/support/manual.ts'
import { stubPage } from '../../../../../test/support/page.ts'
import { counted, delay, hindered, never, storedApp } from '../../../../../test/support/stored.ts'
import { pass, watch } from '../../../../../test/support/watch.ts'

test('a run of changes costs a few writes, of that entry alone', async () => {
  const { load, storage, data } = storedApp()
  const set = vi.spyOn(storage, 'set')
  const client = load()
  client.setData({ key: ['still'] }, 'still')
  for (let count = 1; count <= 1000; count++) {
    client.setData({ key: ['count'] }, count)
    await pass(1)
  }
  await pass(250)
  expect(data()).toEqual(['still', 1000])
  expect(set.mock.calls.length).toBeLessThanOrEqual(6)
})

test('what is unwritten is flushed when the page is hidden or left', () => {
  const page = stubPage()
  const { load, data } = storedApp()
  const client = load()
  client.setData({ key: ['a'] }, 1)
  expect(data()).toEqual([])
  page.window.dispatchEvent(new Event('pagehide'))
  expect(data()).toEqual([1])
  client.setData({ key: ['a'] }, 2)
  page.hide()
  expect(data()).toEqual([2])
})

test('dispose flushes, and leaves no timer', async () => {
  const { load, data } = storedApp()
  const client = load()
  client.setData({ key: ['a'] }, 1)
  await client.invalidate('/b')
  client.dispose()
  await pass()
  expect(data()).toEqual([1])
  expect(vi.getTimerCount()).toBe(0)
})

test('a patch is stored only when the server has confirmed it', async () => {
  const { load, values } = storedApp()
  const client = load()
  const todos = counted('todos')
  client.setData(todos, ['a'])
  const fetcher = manual()
  createMutation(client, {
    fetcher,
    optimistic: (_, patch) => patch(todos, (list: any) => [...list, 'b']),
  }).mutate(undefined)
  await pass(1000)
  expect(values()).toMatchObject([{ data: ['a'], isInvalid: true }])
  fetcher.calls[0].resolve()
  await pass(11_000)
  expect(values()).toMatchObject([{ data: ['a', 'b'] }])
})

test('placeholders, initial data and errors are not stored', async () => {
  const { load, keys } = storedApp()
  const client = load()
  watch(createQuery(client, { key: ['a'], fetcher: never, placeholderData: 1 }))
  watch(createQuery(client, { key: ['b'], fetcher: never, initialData: 1 }))
  watch(createQuery(client, { key: ['c'], fetcher: () => Promise.reject(new Error('no')) }))
  await pass(1000)
  expect(keys()).toEqual([])
})

test('no request header reaches storage', async () => {
  const { load, storage } = storedApp()
  const set = vi.spyOn(storage, 'set')
  const fetch = async () => Response.json('me')
  const client = load({}, { fetch, headers: { authorization: 'secret 1' } })
  const me = { url: 'http://127.0.0.1/me', headers: { 'x-key': 'secret 2' } }
  await client.query(me)
  await client.invalidate(me)
  await pass(1000)
  expect(JSON.stringify(set.mock.calls)).toContain('/me')
  expect(JSON.stringify(set.mock.calls)).not.toContain('secret')
})

test('`filter` picks what is stored, and an entry that stops matching loses its record', async () => {
  const { load, data } = storedApp()
  const client = load({ filter: (entry) => entry.data !== 'private' })
  client.setData({ key: ['a'] }, 'public')
  client.setData({ key: ['b'] }, 'private')
  await pass(1000)
  expect(data()).toEqual(['public'])
  client.setData({ key: ['a'] }, 'private')
  expect(data()).toEqual([])
})

test('writes that finish out of order leave the latest', async () => {
  const { load, storage, data } = storedApp()
  const delays = [2000, 0]
  const client = load({ storage: hindered(storage, () => delay(delays.shift() ?? 0)) })
  client.setData({ key: ['a'] }, 'first')
  await pass(300)
  client.setData({ key: ['a'] }, 'second')
  await pass(3000)
  expect(data()).toEqual(['second'])
})

test('the records and the journal of format 1 are read', async () => {
  const { load, storage } = storedApp()
  const sample = readFileSync(new URL('fixtures/records-v1.json', import.meta.url), 'utf8')
  for (const [key, value] of Object.entries(JSON.parse(sample))) storage.set(key, value)
  vi.setSystemTime(1_800_000_001_000)
  const fetch = async () => Response.json('fetched')
  const client = load({ version: 'a' }, { scope: 'ada', baseUrl: 'http://127.0.0.1', fetch })
  expect(await client.query('/users/7')).toEqual({ name: 'Ada' })
  expect(await client.query(counted('theme'))).toBe('dark')
  expect(await client.query('/todos')).toBe('fetched')
  expect(client.warnings).toEqual([])
})
