import { assertOption, detail, throwUsageError } from '../checks/assert-option.ts'
import type { Epoch } from '../epoch/epoch.ts'
import type { Identity } from '../options/identity.ts'
import type { SteadyClock } from '../platform/steady-clock.ts'
import type { Entry } from './cache/entry.ts'
import type { UnusedEntries } from './cache/unused-entries.ts'
import type { Events } from './events.ts'
import type { Extension } from './extension.ts'
import type { EntryIndex } from './filters/entry-index.ts'
import type { CacheTimes } from './options/cache-options.ts'
import type { PluginHooks } from './plugin-hooks.ts'
import type { ClientConfig, Transport } from './transport.ts'

/** Work outside the cache that `cancel` can stop: a stream. */
export interface Cancellable {
  /** The identity that filters are matched against. */
  readonly identity: Identity | undefined
  cancel(): void
}

/** The HTTP transport's warnings for a URL that matched no entry. */
export interface MissWarnings {
  /** Warns if a URL matched no entry, but is cached with options that the caller left out. */
  warnIfMisnamed(clientState: ClientState, identity: Identity): void
  /** Warns if a URL prefix matched no entry, but a key begins with the same text. */
  warnIfKey(clientState: ClientState, prefix: string): void
}

/** A client's internal state, which this package's handles and plugins work on. */
export interface ClientState extends ClientConfig {
  readonly transport: (Transport & MissWarnings) | undefined
  readonly times: CacheTimes
  readonly entries: Map<string, Entry>
  readonly index: EntryIndex
  readonly unused: UnusedEntries
  readonly events: Events
  readonly cancellables: Set<Cancellable>
  /** The hooks of the app's plugins and middleware. */
  readonly hooks: Set<PluginHooks>
  readonly extensions: Extension[]
  /** The entries that have an active fetch. */
  readonly fetching: Set<Entry>
  /** Functions that are called on every change to any entry. */
  readonly watchers: Set<(entry: Entry) => void>
  /** Entries that lost their last consumer in this task, and may yet get one back. */
  readonly leaving: Set<Entry>
  cancelLeaving: (() => void) | undefined
  /** The tick of each tag's last invalidation, kept only while some fetch is active. */
  readonly invalidatedTags: Map<string, number>
  /** Runs `work` before any handle's listeners. Present once the client has a handle with an atom. */
  batchListeners?: (work: () => void) => void
  activeObservers: number
  stopPageEvents: (() => void) | undefined
  /**
   * A counter that orders fetches and invalidations, which a clock cannot do within a millisecond.
   */
  tick: number
  /** Measures ages and waits. */
  readonly time: SteadyClock
  /** The current epoch, which says whose data the client holds. */
  epoch: Epoch
  /** The tick just after the last `reset` or `setScope` had invalidated every entry. */
  wipedAt: number
  isDisposed: boolean
  readonly counts: { hits: number; misses: number; streams: number; writes: number }
}

export const CLIENT_STATE = Symbol('clientState')

/**
 * A client's state. The client holds it behind a function, so that a framework's reactive proxy of
 * the client cannot wrap it.
 */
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
