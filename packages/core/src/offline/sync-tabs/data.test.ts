import { createClient, createMutation, createQuery, type Filter } from '@tidewell/core'
import { persist, syncTabs } from '@tidewell/core/offline'
import { memoryStorage } from '@tidewell/core/storage'
import { execFileSync } from 'node:child_process'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { IS_PRODUCTION } from '../../../../../test/support/build.ts'
import { manual } from '../../../../../test/support/manual.ts'
import { counted } from '../../../../../test/support/stored.ts'
import { browser, elapse, exchange } from '../../../../../test/support/tabs.ts'
import { watch } from '../../../../../test/support/watch.ts'

describe.each(['with', 'without'])('%s Web Locks', (locks) => {
  function setUp() {
    if (locks === 'without') vi.stubGlobal('navigator', undefined)
    return browser()
  }

  test('a response reaches the other tabs, with no echo', async () => {
    const { open, sent } = setUp()
    const [a, b, c] = [open(), open(), open()]
    const user = counted('user')
    watch(createQuery(a, user))
    await elapse(500)
    expect([b.getData(user), c.getData(user)]).toEqual(['user 1', 'user 1'])
    expect(sent('data')).toHaveLength(1)
  })

  test('a tab that opens later takes fresh data without a request', async () => {
    const { open } = setUp()
    const user = counted('user')
    const first = watch(createQuery(open(), user))
    await elapse(500)
    const before = first.get()
    expect(await open().query(user)).toBe('user 1')
    expect(first.get()).toBe(before)
    expect(user.fetcher).toHaveBeenCalledOnce()
  })

  test('it shows stale data while it fetches for both', async () => {
    const { open } = setUp()
    const user = counted('user', { staleTime: 100 })
    const first = watch(createQuery(open(), user))
    await elapse(500)
    const second = watch(createQuery(open(), user))
    await elapse(100)
    expect(second.history()).toEqual([undefined, 'user 1', 'user 2'])
    expect(first.get().data).toBe('user 2')
  })

  test('a tab on its own waits for nobody', async () => {
    const client = setUp().open()
    void client.query(counted('first'))
    await elapse(50, 5)
    const user = counted('user')
    void client.query(user)
    expect(user.fetcher).toHaveBeenCalledOnce()
  })
})

test('a tab that does not answer delays one request', async () => {
  const { open, name, sent } = browser()
  const client = open()
  const channel = new BroadcastChannel(`tidewell:1:${name}`)
  onTestFinished(() => channel.close())
  channel.postMessage({ ...sent('hello')[0][0], from: 'a tab that hangs' })
  await exchange()
  const [first, second] = [counted('first'), counted('second')]
  void client.query(first)
  await elapse(250)
  expect(first.fetcher).not.toHaveBeenCalled()
  await elapse(50)
  void client.query(second)
  expect([first.fetcher.mock.calls.length, second.fetcher.mock.calls.length]).toEqual([1, 1])
})

test('changes within one millisecond leave every tab with the same data', async () => {
  const { open } = browser()
  const tabs = [open(), open(), open()]
  const note = { key: ['note'] }
  for (const [turn, tab] of [...tabs, ...tabs].entries()) {
    tab.setData(note, turn)
    await exchange()
    expect(tabs.map((each) => each.getData(note))).toEqual([turn, turn, turn])
  }
  for (const [index, tab] of tabs.entries()) tab.setData(note, `from ${index}`)
  await exchange()
  expect(new Set(tabs.map((tab) => tab.getData(note))).size).toBe(1)
})

test('an entry that one tab collects stays in the tab that shows it', async () => {
  const { open } = browser()
  const [a, b] = [open({ gcTime: 100 }), open()]
  const user = counted('user')
  await a.query(user)
  const shown = watch(createQuery(b, user))
  await elapse(200)
  expect(a.stats().entries).toBe(0)
  expect(shown.get().data).toBe('user 1')
})

test('a patch reaches other tabs only once it is confirmed, and they then refetch', async () => {
  const { open } = browser()
  const [a, b] = [open(), open()]
  const todos = counted('todos')
  const shown = watch(createQuery(b, todos))
  await elapse(50)
  const fetcher = manual()
  createMutation(a, { fetcher, optimistic: (_, patch) => patch(todos, () => 'patched') }).mutate(0)
  await elapse(50)
  expect(shown.get().data).toBe('todos 1')
  fetcher.calls[0].resolve()
  await elapse(50)
  expect(shown.history()).toEqual([undefined, 'todos 1', 'patched', 'todos 2'])
})

const request = { url: '/users/7', key: ['users', 7], tags: ['people'], headers: { a: 'secret' } }

describe.each<[string, Filter]>([
  ['prefix', '/users'],
  ['key', { key: ['users'] }],
  ['tag', { tags: ['people'] }],
  ['options', request],
  ['predicate', { predicate: ({ url }) => url === '/users/7' }],
])('by %s', (_, filter) => {
  async function setUp() {
    const fetch = vi.fn(async () => Response.json('fetched'))
    const tabs = browser({ baseUrl: 'http://127.0.0.1', fetch, headers: { b: 'secret' } })
    const [a, b] = [tabs.open(), tabs.open()]
    a.setData(request, 'old')
    a.setData('/other', 'other')
    await exchange()
    return { ...tabs, a, b, fetch }
  }

  test('an invalidation refetches in the tab that uses the entry, once', async () => {
    const { a, b, fetch, sent, posted } = await setUp()
    const shown = [request, '/other'].map((each) => watch(createQuery(b, each)))
    await a.invalidate(filter)
    await elapse(500)
    expect(shown.map((query) => query.get().data)).toEqual(['fetched', 'other'])
    expect(a.getData(request)).toBe('fetched')
    expect(sent('invalidate')).toHaveLength(1)
    expect(fetch).toHaveBeenCalledOnce()
    expect(JSON.stringify(posted.mock.calls)).not.toContain('secret')
  })

  test('a removal reaches the other tab', async () => {
    const { a, b, sent } = await setUp()
    a.remove(filter)
    await exchange()
    expect([b.getData(request), b.getData('/other')]).toEqual([undefined, 'other'])
    expect(sent('remove')).toHaveLength(1)
  })
})

test('the refetch of the tab that invalidated serves the others', async () => {
  const { open } = browser()
  const [a, b] = [open(), open()]
  const user = counted('user')
  watch(createQuery(a, user))
  await elapse(50)
  await a.invalidate()
  await exchange()
  expect(await b.query(user)).toBe('user 2')
})

test.each(['remove', 'reset'] as const)(
  'data that crosses a %s does not come back',
  async (action) => {
    const { open } = browser()
    const [a, b] = [open(), open()]
    const note = { key: ['note'] }
    await exchange()
    b.setData(note, 'crossing')
    await Promise.resolve()
    await a[action]()
    await exchange()
    expect([a.getData(note), b.getData(note)]).toEqual([undefined, undefined])

    for (const tab of [b, open()]) {
      await exchange()
      tab.setData(note, tab === b ? 'later' : 'from a new tab')
      await exchange()
      expect(a.getData(note)).toBe(tab.getData(note))
    }
  },
)

test('logout wipes the tabs of that scope and their storage, and no others', async () => {
  const { open, sent } = browser()
  const storage = memoryStorage()
  const a = open({ scope: 'ada' })
  const b = open({ scope: 'ada', plugins: [persist({ storage })] })
  const c = open({ scope: 'bob' })
  const user = counted('user')
  const shown = watch(createQuery(b, user))
  await elapse(300)
  expect([storage.keys(), c.getData(user)]).toEqual([[expect.any(String)], undefined])
  c.setData(user, 'of bob')

  await a.reset({ scope: 'guest', refetch: false })
  await elapse(300)
  expect([shown.get().data, b.scope, storage.keys()]).toEqual([undefined, 'guest', []])
  expect([c.getData(user), c.scope]).toEqual(['of bob', 'bob'])
  expect(sent('reset')).toHaveLength(1)
})

test('data that a channel would change is not shared, and costs a warning', async () => {
  const { open } = browser()
  const [a, b] = [open(), open()]
  const types: string[] = []
  a.on(({ type }) => types.push(type))
  a.setData({ key: ['user'] }, new (class User {})())
  await exchange()
  expect([types, b.getData({ key: ['user'] })]).toEqual([['set', 'warning'], undefined])
})

test('messages of another release, and broken ones, change nothing', async () => {
  const { open, name, sent } = browser()
  const [a, b] = [open(), open()]
  a.setData({ key: ['note'] }, 'kept')
  await exchange()
  const [real] = sent('data')[0]
  const channel = new BroadcastChannel(`tidewell:1:${name}`)
  onTestFinished(() => channel.close())
  const changes = [
    { protocol: 2, type: 'reset' },
    { type: 'novel' },
    { snapshot: 7 },
    { type: 'remove' },
  ]
  for (const message of [null, 'text', ...changes.map((change) => ({ ...real, ...change }))])
    channel.postMessage(message)
  await exchange()
  expect(b.getData({ key: ['note'] })).toBe('kept')
})

test('clients of different APIs do not hear each other', async () => {
  const [a, b, c] = ['one', 'one/', 'two'].map((path) => {
    const client = createClient({ baseUrl: `http://127.0.0.1/${path}`, plugins: [syncTabs()] })
    onTestFinished(client.dispose)
    return client
  })
  a.setData('/users', 'of one')
  await exchange()
  expect([b.getData('/users'), c.getData('/users')]).toEqual(['of one', undefined])
})

test('without a BroadcastChannel a tab works alone', async () => {
  vi.stubGlobal('BroadcastChannel', undefined)
  expect(await createClient({ plugins: [syncTabs()] }).query(counted('user'))).toBe('user 1')
})

test('a script ends by itself, with its data stored', () => {
  const script = `
    import { createClient } from '@tidewell/core'
    import { persist, syncTabs } from '@tidewell/core/offline'
    import { memoryStorage } from '@tidewell/core/storage'
    const storage = memoryStorage()
    const client = createClient({ plugins: [persist({ storage }), syncTabs()] })
    await client.query({ key: ['a'], fetcher: async () => 1 })
    process.on('exit', () => process.stdout.write(String(storage.keys().length)))`
  const condition = IS_PRODUCTION ? 'production' : 'tidewell-source'
  const flags = [`--conditions=${condition}`, '--input-type=module', '--eval', script]
  const options = { cwd: import.meta.dirname, encoding: 'utf8', timeout: 25_000 } as const
  expect(execFileSync(process.execPath, flags, options)).toBe('1')
})
