import type { Http } from '../http/create-http.ts'
import type { HttpOptions, Optional } from '../options/request-options.ts'
import type { RequestError } from '../errors/request-error.ts'
import type { Key } from '../options/identity.ts'
import type { ClientEvent } from './events.ts'
import type { EntryInfo, Filter } from './filters/filter.ts'
import type { PluginHooks } from './plugin-hooks.ts'
import type { CacheFields, QueryOptions } from './options/query-options.ts'
import type { EditedEntry } from './editing/update-all.ts'

/** Extends a client. It is called once, as the client is created. */
export type Plugin = (client: Client) => PluginHooks | void

/** Defaults for every request and query, and the client's own settings. */
export interface ClientOptions extends HttpOptions, Optional<CacheFields<any>> {
  /** Whose data this is: a user, a language. Data kept under one scope is ignored by the others. */
  scope?: string | undefined
  /**
   * How many unused entries are kept. The least recently used goes first.
   * @default 10_000
   */
  maxEntries?: number | undefined
  /** Plugins such as `persist()`. Each is called once, in order. */
  plugins?: readonly Plugin[] | undefined
  /** Called once for each final failure. An abort is not a failure. */
  onError?: ((error: RequestError) => void) | undefined
}

export interface ClientStats {
  entries: number
  /** How many times a query found fresh data. */
  hits: number
  /** How many times a query found no data, or stale data. */
  misses: number
  /** Work on the network now, streams and writes included. */
  inFlight: number
  /** Stream connections, open or reconnecting. */
  streams: number
  /** Writes that have been sent and not yet answered. */
  writes: number
}

/** Options that are not a plain query's, such as an infinite query's, with their data type. */
export interface NamesEntry<Data> {
  /** Carries the entry's data type. It has no value at run time. */
  readonly '~entry': Data
}

/** A filter for the entries that hold a copy of one record. */
export interface NamesRecord<Data> {
  readonly predicate: (entry: EntryInfo) => boolean
  /** Carries the record's type. It has no value at run time. */
  readonly '~record': Data
}

/** Names one entry: a URL, a query's options, a `key` alone, or anything with its `signature`. */
export type EntryName<Data> =
  | string
  | QueryOptions<Data, any>
  | NamesEntry<Data>
  | { key: Key; url?: never; fetcher?: never }
  | { signature: string }

/** Edits each entry that a filter matches. Returning `undefined` leaves that entry as it is. */
export interface EditAll {
  /** With an entity's filter, `update` is given each copy of the record. `null` takes it out. */
  <Data>(
    filter: NamesRecord<Data>,
    update: (record: Data, entry: EditedEntry) => NoInfer<Data> | null | undefined,
  ): void
  <Data>(
    filter: NamesEntry<Data> | (QueryOptions<Data, any> & ({ url: string } | { fetcher: unknown })),
    update: (data: Data, entry: EditedEntry) => NoInfer<Data> | undefined,
  ): void
  <Data = any>(
    filter: Filter | undefined,
    update: (data: Data, entry: EditedEntry) => NoInfer<Data> | undefined,
  ): void
}

export interface Client {
  /** Sends requests with this client's defaults, bypassing its query cache. */
  readonly http: Http
  /** Whose data the client holds now. */
  readonly scope: string | undefined
  /** Resolves to fresh data, fetching if needed. A `signal` ends only this caller's wait. */
  query: <Data = unknown>(
    options: string | QueryOptions<Data, any> | NamesEntry<Data>,
  ) => Promise<Data>
  /**
   * Like `query`, but resolves to nothing, and rejects only with a control-flow error of Next.js.
   */
  prefetch: (options: string | QueryOptions<any, any> | NamesEntry<unknown>) => Promise<void>
  /**
   * Resolves to cached data at once, and refetches it in the background if it is stale. With no
   * cached data it acts like `query`.
   */
  ensure: Client['query']
  /** An entry's current data, optimistic patches included. It fetches nothing. */
  getData: <Data = unknown>(options: EntryName<Data>) => Data | undefined
  /**
   * Sets an entry's data. A value counts as fresh. An updater keeps the data's age, and changes
   * nothing if it returns `undefined`.
   */
  setData: <Data = unknown>(
    options: EntryName<Data>,
    update: NoInfer<Data> | ((data: NoInfer<Data> | undefined) => NoInfer<Data> | undefined),
  ) => void
  /**
   * Runs an updater on each entry in memory that matches and has data.
   *
   * @example
   * client.updateAll({ key: ['todos'] }, (todos: Todo[]) => todos.filter((todo) => todo.id !== id))
   */
  updateAll: EditAll
  /** Marks entries stale and refetches those in use. Resolves when that settles; never rejects. */
  invalidate: (filter?: Filter) => Promise<void>
  /** Aborts fetches and streams, and keeps their data. */
  cancel: (filter?: Filter) => void
  /** Drops data. Entries in use are fetched again. */
  remove: (filter?: Filter) => void
  /** Switches user or language: memory is emptied, and what is in use refetches. */
  setScope: (scope: string | undefined) => void
  /**
   * Logs out: aborts everything and wipes memory at once. Resolves when plugins have wiped theirs.
   */
  reset: (options?: {
    /**
     * The scope to use after the reset.
     * @default the current one
     */
    scope?: string | undefined
    /**
     * Whether the queries in use are fetched again.
     * @default true
     */
    refetch?: boolean | undefined
  }) => Promise<void>
  /** Listens to every event. Returns a function that removes the listener. */
  on: (listener: (event: ClientEvent) => void) => () => void
  /** Counts of what the client holds and is doing. */
  stats: () => ClientStats
  /** Ends all work, timers and listeners, for good. */
  dispose: () => void
}
