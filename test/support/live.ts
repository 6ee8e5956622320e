import { vi } from 'vitest'
import { createQuery, liveFeed, type Client } from '../../packages/core/src/index.ts'
import { manual } from './manual.ts'
import { manualSource } from './source.ts'
import { fakeTimeClient, pass, watch } from './watch.ts'

/** Adds an event's data to a list that lacks it. */
export const add = (list: unknown[], { data }: { data: unknown }) =>
  list.includes(data) ? undefined : [...list, data]

interface Setting {
  rules?: object
  stream?: object
  query?: object
  opensAtOnce?: boolean
  client?: Client
}

/** A live query whose fetches are answered, and whose feed is opened and fed, by the test. */
export function liveQuery(setting: Setting = {}) {
  const { rules = { apply: add }, opensAtOnce = false } = setting
  const onError = vi.fn()
  const client = setting.client ?? fakeTimeClient({ onError, staleTime: Infinity })
  const source = manualSource({ opensAtOnce })
  const fetcher = manual()
  const reconnect = { delay: 100, jitter: false }
  const stream = { key: ['feed'], fetcher: source.fetcher, reconnect, ...setting.stream }
  const query: any = { key: ['list'], fetcher, live: liveFeed(stream, rules), ...setting.query }
  const follow = (more: object = {}) => watch(createQuery<any>(client, { ...query, ...more }))
  /** Answers the latest fetch. */
  const answer = (data: unknown) => pass(fetcher.calls.at(-1)!.resolve(data) ?? 0)
  const open = () => pass(source.last().open() ?? 0)
  /** Sends events, and waits out the default throttle. */
  const send = (...values: unknown[]) => pass(source.last().send(...values) ?? 20)
  /** A handle that has caught up, after two fetches. */
  async function followLive(data: unknown = []) {
    const handle = follow()
    await open()
    await answer(data)
    await answer(data)
    return handle
  }
  return {
    ...source,
    client,
    onError,
    query,
    fetches: fetcher.calls,
    follow,
    followLive,
    answer,
    open,
    send,
  }
}
