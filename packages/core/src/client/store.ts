import type { HttpOptions } from '../request/options.ts'
import type { Identity } from '../request/signature.ts'
import { demand, refuse } from '../request/usage.ts'
import type { EntryIndex } from './entry-index.ts'
import type { Entry } from './entry.ts'
import type { Events } from './events.ts'
import type { Extension } from './extension.ts'
import type { UnusedEntries } from './unused-entries.ts'

/** Why the client is ending a job. */
export type Interruption = 'cancel' | 'scope' | 'reset' | 'dispose'

/** Work that lives outside the cache but answers to the client, such as a stream. */
export interface Job {
  /** What filters match it by. */
  readonly identity: Identity | undefined
  /** `restart` is whether work that starts by itself should start again. */
  interrupt(cause: Interruption, restart: boolean): void
}

/** A client's state. Handles and plugins in this package work on it; users never see it. */
export interface Store {
  readonly defaults: HttpOptions
  readonly gcTime: number
  readonly entries: Map<string, Entry>
  readonly index: EntryIndex
  readonly unused: UnusedEntries
  readonly events: Events
  readonly jobs: Set<Job>
  readonly extensions: Extension[]
  /** The entries with a flight. */
  readonly fetching: Set<Entry>
  /** Told of every change to any entry. */
  readonly watchers: Set<(entry: Entry) => void>
  /** Entries that lost their last consumer in this task, and may yet get one back. */
  readonly leaving: Set<Entry>
  cancelLeaving: (() => void) | undefined
  /** When each tag was last invalidated, kept only while something is in flight. */
  readonly invalidatedTags: Map<string, number>
  activeObservers: number
  stopPageEvents: (() => void) | undefined
  /** Orders fetches against invalidations, which wall-clock time cannot do within a millisecond. */
  clock: number
  /** Moves on with each reset and change of scope. What was read in one epoch is void in the next. */
  epoch: number
  scope: string | undefined
  isDisposed: boolean
  readonly counts: { hits: number; misses: number; streams: number; writes: number }
}

export const STORE = Symbol('store')

/** The store sits behind a function, so a framework's reactive proxy of a client cannot wrap it. */
export function storeOf(client: object): Store {
  const store = (client as { [STORE]?: () => Store } | undefined)?.[STORE]?.()
  demand(store, 'client', 'what createClient() returned')
  return store
}

export function demandOpen(store: Store): void {
  if (store.isDisposed) refuse('the client has been disposed; create a new one')
}
