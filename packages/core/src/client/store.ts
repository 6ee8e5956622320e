import type { Epoch } from '../http/epoch.ts'
import type { SteadyClock } from '../http/steady-clock.ts'
import type { HttpOptions } from '../request/options.ts'
import type { Identity } from '../request/signature.ts'
import { demand, refuse } from '../request/usage.ts'
import type { EntryIndex } from './entry-index.ts'
import type { Entry } from './entry.ts'
import type { Events } from './events.ts'
import type { Extension } from './extension.ts'
import type { PluginHooks } from './plugin-hooks.ts'
import type { UnusedEntries } from './unused-entries.ts'

/** Work outside the cache that `cancel` can stop: a stream. */
export interface Cancellable {
  /** What filters match it by. */
  readonly identity: Identity | undefined
  cancel(): void
}

/** A client's state. Handles and plugins in this package work on it; users never see it. */
export interface Store {
  readonly defaults: HttpOptions
  readonly gcTime: number
  readonly entries: Map<string, Entry>
  readonly index: EntryIndex
  readonly unused: UnusedEntries
  readonly events: Events
  readonly cancellables: Set<Cancellable>
  /** Those of the app's plugins and middleware. */
  readonly hooks: Set<PluginHooks>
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
  /** Measures ages and waits. */
  readonly time: SteadyClock
  /** Whose data it holds. */
  epoch: Epoch
  /** The tick by which the last change of epoch had invalidated every entry. */
  wipedAt: number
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
