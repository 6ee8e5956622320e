import { QueryClient, QueryObserver } from '@tanstack/query-core'
import { createClient, createQuery, liveFeed } from '@tidewell/core'
import { deepEqual } from 'node:assert/strict'
import { setImmediate } from 'node:timers/promises'
import { countdown, cpuTime, range, type Case } from '../case.ts'

type Row = { id: number; value: number }

const EVENTS = 100_000
const SUBSCRIBERS = 100
const ROWS = 20
/** As many events as one read of a busy socket brings. */
const PER_TASK = 100

const key = ['rows']
const fetcher = async () => range(ROWS).map((id) => ({ id, value: 0 }))
const upsert = (rows: Row[], row: Row) => rows.map((old) => (old.id === row.id ? row : old))

async function* changes(start?: Promise<void>): AsyncGenerator<Row> {
  await start
  for (let value = 1; value <= EVENTS; value++) {
    if (value % PER_TASK === 1) await setImmediate()
    yield { id: value % ROWS, value }
  }
}

/** A listener for all the subscribers, and a promise that each has seen the last event. */
function audience() {
  const { done, tick } = countdown(SUBSCRIBERS)
  const createListener = () => {
    let isDone = false
    return ({ data }: { data?: Row[] | undefined }) => {
      if (isDone || data?.[EVENTS % ROWS]?.value !== EVENTS) return
      isDone = true
      tick()
    }
  }
  return { done, createListener }
}

function check(rows: Row[] | undefined): void {
  const values = rows?.map(({ value }) => value).toSorted((a, b) => b - a)
  deepEqual(
    values,
    range(ROWS).map((back) => EVENTS - back),
  )
}

async function throughLiveQuery(): Promise<number> {
  const client = createClient()
  const { done, createListener } = audience()
  const start = countdown(1)
  const live = liveFeed<Row[], Row>(
    { key: ['changes'], fetcher: () => changes(start.done) },
    { apply: (rows, { data }) => upsert(rows, data) },
  )
  const handles = range(SUBSCRIBERS).map(() => createQuery(client, { key, fetcher, live }))
  for (const handle of handles) handle.listen(createListener())
  while (!handles[0]!.get().isLive) await setImmediate()
  const time = await cpuTime(() => {
    start.tick()
    return done
  })
  check(handles[0]!.get().data)
  return time
}

async function throughSetQueryData(): Promise<number> {
  const client = new QueryClient()
  const { done, createListener } = audience()
  const options = { queryKey: key, queryFn: fetcher, staleTime: Infinity }
  await client.prefetchQuery(options)
  for (const _ of range(SUBSCRIBERS)) new QueryObserver(client, options).subscribe(createListener())
  const time = await cpuTime(async () => {
    for await (const row of changes()) client.setQueryData<Row[]>(key, (rows) => upsert(rows!, row))
    await done
  })
  check(client.getQueryData(key))
  return time
}

export const LIVE_CASES: Record<string, Case> = {
  live: {
    title: '100,000 feed events into a query with 100 subscribers',
    unit: 'ms',
    contenders: { Tidewell: throughLiveQuery, 'setQueryData for each': throughSetQueryData },
    targets: { 'setQueryData for each': 5 },
  },
}
