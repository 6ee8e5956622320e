// The two stores behind one interface, so that each case gives both the same work.

import { QueryClient, QueryObserver } from '@tanstack/query-core'
import { createClient, createQuery } from '@tidewell/core'
import type { Contender } from './case.ts'

type Key = readonly unknown[]

export interface Store {
  /** Calls `onData` for each state that has data. Returns the way to leave. */
  watch(key: Key, fetcher: () => Promise<unknown>, onData: (data: any) => void): () => void
  get(key: Key): any
  set(key: Key, data: unknown): void
  invalidate(prefix: Key): Promise<void>
}

function tidewell(): Store {
  const client = createClient({ staleTime: Infinity, maxEntries: Infinity })
  return {
    watch: (key, fetcher, onData) =>
      createQuery(client, { key, fetcher }).listen(
        ({ data }) => data === undefined || onData(data),
      ),
    get: (key) => client.getData({ key }),
    set: (key, data) => client.setData({ key }, data),
    invalidate: (key) => client.invalidate({ key }),
  }
}

function tanstack(): Store {
  const client = new QueryClient({ defaultOptions: { queries: { staleTime: Infinity } } })
  return {
    watch: (queryKey, queryFn, onData) =>
      new QueryObserver(client, { queryKey, queryFn }).subscribe(
        ({ data }) => data === undefined || onData(data),
      ),
    get: (key) => client.getQueryData(key),
    set: (key, data) => client.setQueryData(key, data),
    invalidate: (queryKey) => client.invalidateQueries({ queryKey }),
  }
}

export function withTidewell(work: (store: Store) => Promise<number>): Contender {
  return () => work(tidewell())
}

export function withBoth(work: (store: Store) => Promise<number>) {
  return { Tidewell: withTidewell(work), 'query-core': () => work(tanstack()) }
}
