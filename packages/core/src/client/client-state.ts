import { assertOption, detail, throwUsageError } from '../checks/assert-option.ts'
import type { Epoch } from '../epoch/epoch.ts'
import type { Identity } from '../options/identity.ts'
import type { SteadyClock } from '../platform/steady-clock.ts'
import type { Entry } from './cache/entry.ts'
import type { UnusedEntries } from './cache/unused-entries.ts'
import type { Events } from './events.ts'
import type { Extension } from './extension.ts'
import type { EntryIndex } from './filters/entry-index.ts'
import type { PluginHooks } from './plugin-hooks.ts'
import type { ClientConfig, Transport } from './transport.ts'

/** Work outside the cache that `cancel` can stop: a stream. */
export interface Cancellable {
  /** What filters match it by. */
  readonly identity: Identity | undefined
  cancel(): void
}

/** What the HTTP transport says when a URL matched no entry, and the cache suggests why. */
export interface MissWarnings {
  /** Warns of a name that matched no entry, if its URL is cached under options that it lacks. */
  warnIfMisnamed(clientState: ClientState, identity: Identity): void
  /** Warns of a URL prefix that matched no entry, if a key begins with the same text. */
  warnIfKey(clientState: ClientState, prefix: string): void
}

/** A client's state. Handles and plugins in this package work on it; users never see it. */
export interface ClientState extends ClientConfig {
  readonly transport: (Transport & MissWarnings) | undefined
  readonly gcTime: number
  readonly entries: Map<string, Entry>
  readonly index: EntryIndex
  readonly unused: UnusedEntries
  readonly events: Events
  readonly cancellables: Set<Cancellable>
  /** Those of the app's plugins and middleware. */
  readonly hooks: Set<PluginHooks>
  readonly extensions: Extension[]
  /** The entries with a fetch. */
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
  tick: number
  /** Measures ages and waits. */
  readonly time: SteadyClock
  /** Whose data it holds. */
  epoch: Epoch
  /** The tick by which the last change of epoch had invalidated every entry. */
  wipedAt: number
  isDisposed: boolean
  readonly counts: { hits: number; misses: number; streams: number; writes: number }
}

export const CLIENT_STATE = Symbol('clientState')

/** The store sits behind a function, so a framework's reactive proxy of a client cannot wrap it. */
export function clientStateOf(client: object): ClientState {
  const clientState = (client as { [CLIENT_STATE]?: () => ClientState } | undefined)?.[
    CLIENT_STATE
  ]?.()
  assertOption(clientState, 'client', 'what createClient() returned')
  return clientState
}

export function assertNotDisposed(clientState: ClientState): void {
  if (clientState.isDisposed)
    throwUsageError(`the client has been disposed${detail('; create a new one')}`)
}
