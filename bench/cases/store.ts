import { createClient } from '@tidewell/core'
import { deepEqual, equal, ok } from 'node:assert/strict'
import { setTimeout } from 'node:timers/promises'
import { aTenth, collectGarbage, countdown, cpuTime, range, TENFOLD, type Case } from '../case.ts'
import { withBoth, withFloor, withTidewell, type FullStore, type Store } from '../stores.ts'

const never = () => Promise.reject(new Error('nothing should be fetched'))

async function resolveMany(store: Store, count: number): Promise<(() => void)[]> {
  const { done, tick } = countdown(count)
  const leaves = range(count).map((id) =>
    store.watch(
      ['todo', id],
      async () => ({ id }),
      (data) => data.id === id && tick(),
    ),
  )
  await done
  return leaves
}

async function readMany(read: (id: number) => number): Promise<number> {
  let sum = 0
  const time = await cpuTime(() => {
    for (let count = 0; count < 100_000; count++) sum += read(count % 1000)
  })
  equal(sum, 100 * 499_500)
  return time
}

function writeAfter(warmUps: number) {
  return async (store: Store) => {
    let sum = 0
    const write = (count: number) => range(count).forEach((at) => store.set(['shared'], count - at))
    store.set(['shared'], 0)
    for (const _ of range(1000)) store.watch(['shared'], never, (data) => (sum += data))
    write(warmUps)
    sum = 0
    const time = await cpuTime(() => write(100))
    equal(sum, 1000 * 5050)
    return time / 100
  }
}

function heapPerQuery(count: number) {
  return async (store: Store) => {
    collectGarbage()
    const before = process.memoryUsage().heapUsed
    const leaves = await resolveMany(store, count)
    await setTimeout(50)
    collectGarbage()
    return (process.memoryUsage().heapUsed - before) / leaves.length
  }
}

function invalidateAmong(size: number) {
  const rounds = 20
  return async (store: FullStore) => {
    const keyOf = (id: number) => ['group', Math.floor(id / 10), id]
    for (const id of range(size)) store.set(keyOf(id), id)
    const time = await cpuTime(async () => {
      for (const group of range(rounds)) await store.invalidate(['group', group])
    })
    // The last entry that was invalidated is fetched again, and the next is not.
    const last = rounds * 10 - 1
    for (const id of [last, last + 1]) store.watch(keyOf(id), async () => 'new', Boolean)
    await setTimeout(10)
    deepEqual([store.get(keyOf(last)), store.get(keyOf(last + 1))], ['new', last + 1])
    return (time / rounds) * 1000
  }
}

function unsubscribeMany(count: number) {
  return async (store: Store) => {
    store.set(['shared'], 0)
    let calls = 0
    const leaves = range(count).map(() => store.watch(['shared'], never, (data) => (calls += data)))
    const time = await cpuTime(() => leaves.forEach((leave) => leave()))
    store.set(['shared'], 1)
    equal(calls, 0)
    return (time / count) * 1000
  }
}

const structuredKey = (id: number) => ['todos', { page: id, filter: { done: false, text: 'a' } }]

export const STORE_CASES: Record<string, Case> = {
  resolve: {
    title: 'Create, subscribe and resolve 10,000 queries',
    unit: 'ms',
    targets: { 'query-core': 1.6 },
    contenders: {
      ...withFloor((store) => cpuTime(() => resolveMany(store, 10_000))),
      [TENFOLD]: aTenth(withTidewell((store) => cpuTime(() => resolveMany(store, 100_000)))),
    },
  },
  read: {
    title: '100,000 cached reads by a structured key',
    unit: 'ms',
    targets: { 'query-core': 1.4 },
    contenders: {
      ...withFloor((store) => {
        for (const id of range(1000)) store.set(structuredKey(id), id)
        return readMany((id) => store.get(structuredKey(id)))
      }),
      'Tidewell by URL'() {
        const client = createClient({ baseUrl: 'https://api.example.com/v1' })
        for (const id of range(1000)) client.setData(`/todos?page=${id}&done=false`, id)
        return readMany((id) => client.getData<number>(`/todos?page=${id}&done=false`)!)
      },
    },
  },
  notify: {
    title: 'One write to 1,000 subscribed handles (mean of the first 100)',
    unit: 'ms',
    targets: { 'query-core': 5 },
    contenders: withFloor(writeAfter(0)),
  },
  'notify-warm': {
    title: 'The same, after 300 writes have warmed the compiler',
    unit: 'ms',
    targets: { 'query-core': 5 },
    contenders: withFloor(writeAfter(300)),
  },
  invalidate: {
    title: 'Invalidate 10 of 100,000 entries (mean of 20)',
    unit: 'µs',
    targets: { 'query-core': 100, 'Tidewell, of 10,000': 0.5 },
    contenders: {
      ...withBoth(invalidateAmong(100_000)),
      'Tidewell, of 10,000': withTidewell(invalidateAmong(10_000)),
    },
  },
  heap: {
    title: 'Heap per subscribed query',
    unit: 'B',
    targets: { 'query-core': 1.1 },
    contenders: {
      ...withFloor(heapPerQuery(10_000)),
      'Tidewell, of 100,000': withTidewell(heapPerQuery(100_000)),
    },
  },
  unsubscribe: {
    title: 'Unsubscribe 10,000 handles of one key, per handle',
    unit: 'µs',
    targets: { 'query-core': 1 },
    contenders: {
      ...withBoth(unsubscribeMany(10_000)),
      'Tidewell, of 100,000': withTidewell(unsubscribeMany(100_000)),
    },
  },
  share: {
    title: 'Share the structure of 1 MB of JSON with one changed row (mean of 10)',
    unit: 'ms',
    targets: { 'query-core': 1 },
    contenders: withBoth(async (store) => {
      const row = (id: number) => ({
        id,
        title: `Row ${id}`.padEnd(40),
        tags: ['a'],
        at: { x: id },
      })
      const text = JSON.stringify(range(11_200).map(row))
      ok(text.length > 1_000_000)
      store.set(['rows'], JSON.parse(text))
      const [first] = store.get(['rows'])
      const copies = range(10).map((id) => JSON.parse(text).with(5000, row(id)))
      const time = await cpuTime(() => copies.forEach((copy) => store.set(['rows'], copy)))
      equal(store.get(['rows'])[0], first)
      equal(store.get(['rows'])[5000].id, 9)
      return time / 10
    }),
  },
}
