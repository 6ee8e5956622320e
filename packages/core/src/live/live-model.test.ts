// A server changes at random while feeds open late and drop, answers come late, writes succeed and
// fail, and handles come and go. `CANARY_RUNS` and `CANARY_SEED` choose the sequences.

import { isDeepStrictEqual } from 'node:util'
import {
  createClient,
  createInfiniteQuery,
  createMutation,
  createQuery,
  inspect,
  liveFeed,
} from '@tidewell/core'
import { expect, test, vi } from 'vitest'
import { playAll, type Scheduler } from '../../../../test/canary/scheduler.ts'
import { LiveServer, ROWS, type Change } from '../../../../test/model/live-server.ts'
import { freezeClock } from '../../../../test/support/real-io.ts'

const PAGE = 2

/** Sets a row with no look at what it holds, so an event that is late or out of order shows. */
function withRow(data: any, row: number, value: number) {
  if (!data.pages) return { ...data, rows: data.rows.with(row, value) }
  const set = (page: number[], at: number) =>
    at === Math.floor(row / PAGE) ? page.with(row % PAGE, value) : page
  return { ...data, pages: data.pages.map(set) }
}

function describeQuery(scheduler: Scheduler, server: LiveServer, stream: any, name: number): any {
  const key = ['rows', name]
  const kind = scheduler.pick(['plain', 'paged', 'since', 'no apply'])
  const apply = (data: any, { data: { id, row } }: { data: Change }) => {
    const next = withRow(data, row, id)
    return kind === 'since' ? { ...next, applied: [...data.applied, id] } : next
  }
  const since = kind === 'since' ? (data: any) => data.applied.at(-1) ?? 0 : undefined
  const live = kind === 'no apply' ? liveFeed(stream) : liveFeed(stream, { apply, since })
  if (kind === 'paged') {
    const fetcher = ({ pageParam }: any) =>
      server.respond(() => server.rows.slice(pageParam, pageParam + PAGE))
    const getNextPageParam = (_: unknown, { pageParam }: any) =>
      pageParam + PAGE < ROWS ? pageParam + PAGE : null
    return { key, live, fetcher, initialPageParam: 0, getNextPageParam }
  }
  const applied = () => (since ? server.changes.map(({ id }) => id) : [])
  const fetcher = () => server.respond(() => ({ rows: [...server.rows], applied: applied() }))
  return { key, live, fetcher, refetchOnMount: scheduler.pick([true, false, 'always']) }
}

async function play(scheduler: Scheduler): Promise<string[]> {
  const faults: string[] = []
  const server = new LiveServer(scheduler)
  const client = createClient({
    baseUrl: 'http://api.test',
    fetch: server.toFetch(scheduler.oneIn(2)),
    staleTime: scheduler.pick([0, Infinity]),
    gcTime: scheduler.pick([0, 60_000]),
    retry: { limit: 1, delay: 50, maxDelay: 50, jitter: false },
  })
  const source = { key: ['feed'], fetcher: ({ lastEventId }: any) => server.subscribe(lastEventId) }
  const stream = {
    ...scheduler.pick([{ url: '/changes' }, source]),
    reconnect: true,
    throttle: scheduler.pick([0, 16, 200]),
  }
  const queries = [1, 2].map((name) => describeQuery(scheduler, server, stream, name))
  const views = [...queries, queries[0]].map((query) => {
    const handle: any = (query.getNextPageParam ? createInfiniteQuery : createQuery)(client, query)
    const listen = () =>
      handle.subscribe(({ data }: any) => {
        if (data?.applied?.some((id: number, at: number) => id !== at + 1))
          faults.push(`events were applied as ${data.applied}`)
      })
    const view = {
      handle,
      stop: listen(),
      toggle: () => (view.stop = view.stop ? view.stop() : listen()),
    }
    return view
  })
  const write = createMutation(client, {
    fetcher: (row: number) => server.respond(() => server.change(row)),
    optimistic: (row, patch) =>
      queries.forEach((query) => patch(query, (data) => withRow(data, row, -1))),
    refetchPatched: scheduler.oneIn(2),
    retry: false,
  })
  const change = () => server.change(scheduler.below(ROWS))
  const rare = [
    () => void client.invalidate(),
    () => client.remove(scheduler.pick(queries)),
    () => client.setData(scheduler.pick(queries), (data: any) => data && { ...data }),
    () => void client.reset(),
  ]
  const actions = [
    change,
    change,
    change,
    () => server.dropFeeds(),
    () => scheduler.pick(views).toggle(),
    () => void scheduler.pick(views).handle.fetchNextPage?.(),
    () => scheduler.oneIn(2) && write.mutate(scheduler.below(ROWS)),
    () => scheduler.pick(rare)(),
    () => vi.advanceTimersByTime(scheduler.pick([1, 20, 60, 300])),
    () => vi.advanceTimersByTime(60),
  ]
  for (let steps = 5 + scheduler.below(60); steps; steps--) {
    scheduler.pick(actions)()
    if (!scheduler.oneIn(4)) await scheduler.step()
  }

  server.isReliable = true
  for (const view of views) if (!view.stop) view.toggle()
  const rest = async () => {
    for (let round = 0; round < 6; round++) await scheduler.finish(400)
  }
  await rest()
  // With `since`, the feed does not connect until a snapshot has landed.
  for (const query of queries) {
    if (query.live.rules.since && !client.getData(query)) void client.invalidate(query)
  }
  await rest()
  for (const { handle } of views) {
    const { data, isLive, isFetching } = handle.get()
    const rows = data?.rows ?? data?.pages.flat()
    if (!rows?.length || !isDeepStrictEqual(rows, server.rows.slice(0, rows.length)))
      faults.push(`it shows ${rows} of ${server.rows.join()}`)
    if (!isLive || isFetching)
      faults.push(`at rest, isLive is ${isLive} and isFetching ${isFetching}`)
  }
  if (inspect(client).some((entry) => entry.isPatched)) faults.push('a patch is left')
  for (const view of views) view.toggle()
  await scheduler.finish()
  if (client.stats().streams) faults.push('a feed is left open')
  client.dispose()
  return faults
}

test(
  "at rest the data is the server's, and `since` applies each event once",
  { timeout: 0 },
  async () => {
    freezeClock()
    const logged = vi.spyOn(console, 'error')
    expect(await playAll(300, play)).toEqual([])
    expect(logged).not.toHaveBeenCalled()
  },
)
