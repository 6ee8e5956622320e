import { createMutation, createQuery, type Filter } from '@tidewell/core'
import { describe, expect, test } from 'vitest'
import { counted, delay, hindered, never, storedApp } from '../../../../../test/support/stored.ts'
import { pass, watch } from '../../../../../test/support/watch.ts'

const defaults = { baseUrl: 'http://127.0.0.1', fetch: async () => Response.json('fetched') }
const user = { url: '/users/7', key: ['users', 7], tags: ['people'] }

const FILTERS: [string, Filter][] = [
  ['prefix', '/users'],
  ['key', { key: ['users'] }],
  ['tag', { tags: ['people'] }],
  ['options', user],
  ['predicate', { predicate: ({ data }) => data === 'stored' }],
]

function filledApp() {
  const app = storedApp()
  const client = app.load({}, defaults)
  client.setData(user, 'stored')
  client.setData('/other', 'other')
  client.dispose()
  return app
}

describe.each(FILTERS)('by %s, a record that is not in memory', (_, filter) => {
  test('is removed', async () => {
    const { load, data } = filledApp()
    load({}, defaults).remove(filter)
    await pass()
    expect(data()).toEqual(['other'])
  })

  test('is invalidated, and shows while it is fetched again', async () => {
    const { load, keys } = filledApp()
    await load({}, defaults).invalidate(filter)
    await pass(1000)
    expect(keys()).toHaveLength(2)
    const client = load({}, defaults)
    const query = watch(createQuery(client, user))
    expect(await client.query(user)).toBe('fetched')
    expect(query.history()).toEqual([undefined, 'stored', 'fetched'])
    expect(await client.query('/other')).toBe('other')
  })

  test.each(['remove', 'invalidate'] as const)(
    'obeys %s at once on slow storage',
    async (action) => {
      const { load, storage } = filledApp()
      const slow = hindered(storage, (method) => method !== 'get' && delay(100))
      void load({ storage: slow }, defaults)[action](filter)
      const query = watch(createQuery(load({ storage: slow }, defaults), user))
      await pass(1000)
      expect(query.history().includes('stored')).toBe(action === 'invalidate')
      expect(query.get().data).toBe('fetched')
    },
  )
})

test.each(FILTERS.slice(0, -1))(
  'a removal by %s holds if the page dies halfway',
  async (_, filter) => {
    const { load, storage, data } = filledApp()
    const dying = hindered(storage, (method) => method === 'keys' && never())
    load({ storage: dying }, defaults).remove(filter)
    await pass()
    const query = watch(createQuery(load({}, defaults), { ...user, enabled: false }))
    await pass(1000)
    expect(query.get().data).toBeUndefined()
    expect(data()).toEqual(['other'])
  },
)

test('an entry that is removed does not come back after an immediate reload', async () => {
  const { load } = storedApp()
  const todos = counted('todos')
  const client = load()
  await client.query(todos)
  await pass(1000)
  client.remove({ key: ['todos'] })
  expect(await load().query(todos)).toBe('todos 2')
})

test('what is fetched after an invalidation is stored as fresh', async () => {
  const { load } = storedApp()
  const todos = counted('todos')
  const client = load()
  watch(createQuery(client, todos))
  await pass()
  await client.invalidate()
  expect(await load().query(todos)).toBe('todos 2')
})

test('a write outdates the record that it patches, though that is not in memory', async () => {
  const { load } = storedApp()
  const todos = counted('todos')
  await load().query(todos)
  await createMutation(load(), {
    fetcher: async () => null,
    optimistic: (_, patch) => patch(todos, () => 'patched'),
  }).mutateAsync(undefined)
  expect(await load().query(todos)).toBe('todos 2')
})

describe.each(['remove', 'reset'] as const)('%s', (action) => {
  test('beats a write that is waiting its turn', async () => {
    const { load, keys } = storedApp()
    const client = load()
    client.setData({ key: ['a'] }, 1)
    void client[action]()
    await pass(1000)
    expect(keys()).toEqual([])
  })

  test('beats a write that storage is still making', async () => {
    const { load, storage, keys } = storedApp()
    const client = load({ storage: hindered(storage, (method) => method === 'set' && delay(500)) })
    client.setData({ key: ['a'] }, 1)
    await pass(10)
    void client[action]()
    await pass(2000)
    expect(keys()).toEqual([])
  })

  test('beats a restore that is under way', async () => {
    const { load, storage } = storedApp()
    const todos = counted('todos')
    load().setData(todos, 'stored')
    const get = async (key: string) => (await Promise.all([storage.get(key), delay(100)]))[0]
    const client = load({ storage: { ...storage, get } })
    const query = watch(createQuery(client, todos))
    await pass(50)
    void client[action]()
    await pass(2000)
    expect(query.history()).toEqual([undefined, 'todos 1'])
  })

  test('spares what is set after it', async () => {
    const { load, storage, data } = storedApp()
    const client = load({ storage: hindered(storage, (method) => method === 'keys' && delay(900)) })
    void client[action]()
    await pass(10)
    client.setData({ key: ['a'] }, 'after')
    await pass(2000)
    expect(data()).toEqual(['after'])
  })
})

test('reset resolves when every scope is wiped, and touches nothing else', async () => {
  const { load, storage, values } = storedApp()
  storage.set('outbox:1', 'queued')
  storage.set('entry:of-the-app', 'foreign')
  load({}, { scope: 'bob' }).setData({ key: ['a'] }, 'of bob')
  load({}, { scope: 'ada' }).setData({ key: ['a'] }, 'of ada')
  await load({}, { scope: 'ada' }).reset({ scope: 'guest' })
  expect(values()).toEqual(['queued', 'foreign'])
})

test.each([[undefined], [new Date(0)]])(
  'a removal by a key that holds %o outlives the page on a storage of plain JSON',
  async (part) => {
    const { load, storage } = storedApp()
    const json = {
      ...storage,
      set: (name, value) => storage.set(name, JSON.parse(JSON.stringify(value))),
    }
    const todos = counted('todos', { key: ['todos', part] })
    load({ storage: json }).setData(todos, 'stored')
    await pass(1000)
    const dying = hindered(json, (method) => method === 'keys' && never())
    load({ storage: dying }).remove({ key: todos.key })
    await pass()
    const query = watch(createQuery(load({ storage: json }), todos))
    await pass(1000)
    expect(query.history()).toEqual([undefined, 'todos 1'])
  },
)
