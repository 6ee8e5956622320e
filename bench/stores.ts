// The stores behind one interface, so that each case gives them the same work.

import { QueryClient, QueryObserver } from '@tanstack/query-core'
import { createClient, createQuery } from '@tidewell/core'
import { atom, type WritableAtom } from 'nanostores'
import type { Contender } from './case.ts'

type Key = readonly unknown[]

export interface Store {
  /** Calls `onData` for each state that has data. Returns the way to leave. */
  watch(key: Key, fetcher: () => Promise<unknown>, onData: (data: any) => void): () => void
  get(key: Key): any
  set(key: Key, data: unknown): void
}

export interface FullStore extends Store {
  invalidate(prefix: Key): Promise<void>
}

function tidewell(): FullStore {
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

function tanstack(): FullStore {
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

/**
 * The least that a store whose handles are atoms can do: no options, checks, status, retry, abort,
 * index or collection. It shows how much of a target the atoms and a key's text use up.
 */
function bareAtoms(): Store {
  const entries = new Map<string, { data: unknown; atoms: Set<WritableAtom> }>()
  function entryOf(key: Key) {
    const name = JSON.stringify(key)
    let entry = entries.get(name)
    if (!entry) entries.set(name, (entry = { data: undefined, atoms: new Set() }))
    return entry
  }
  function write(entry: ReturnType<typeof entryOf>, data: unknown): void {
    entry.data = data
    for (const each of entry.atoms) each.set(data)
  }
  return {
    watch(key, fetcher, onData) {
      const [entry, handle] = [entryOf(key), atom<unknown>()]
      entry.atoms.add(handle)
      if (entry.data === undefined) void fetcher().then((data) => write(entry, data))
      return handle.listen((data) => data === undefined || onData(data))
    },
    get: (key) => entryOf(key).data,
    set: (key, data) => write(entryOf(key), data),
  }
}

export function withFloor(work: (store: Store) => Promise<number>) {
  return { ...withBoth(work), 'a bare map of atoms': () => work(bareAtoms()) }
}

export function withTidewell(work: (store: FullStore) => Promise<number>): Contender {
  return () => work(tidewell())
}

export function withBoth(work: (store: FullStore) => Promise<number>) {
  return { Tidewell: withTidewell(work), 'query-core': () => work(tanstack()) }
}
