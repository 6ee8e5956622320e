import type { RequestError } from '../../errors/request-error.ts'
import type { Identity } from '../../options/identity.ts'
import { SteadyClock } from '../../platform/steady-clock.ts'
import { UNSET_NUMBER } from '../../platform/unset-number.ts'
import type { Abortable } from '../../retry/retry.ts'
import type { ResolvedQuery } from '../options/resolve-query.ts'
import type { Overlay } from './overlay.ts'

/** A handle's subscription to an entry. */
export interface Observer {
  resolved: ResolvedQuery
  /** `false` for a disabled handle, which watches the entry but causes no fetch. */
  isActive: boolean
  /** Called when the entry has changed. */
  update(): void
  /** Milliseconds between polls, or `Infinity`. */
  pollInterval(): number
}

/** A promise that is waiting for a fetch. */
export interface Waiter {
  /** Only a fetch that was sent at or after this `ClientState.tick` settles the waiter. */
  readonly since: number
  /**
   * Present if the waiter is a consumer, which means that it keeps the fetch from being aborted.
   */
  readonly resolved: ResolvedQuery | undefined
  settle(error: RequestError | null): void
}

/** A fetch in progress, retries included. */
export interface ActiveFetch {
  /** The request to abort, once it has started. */
  request: Abortable | undefined
  /** The tick at which the fetch was sent, or `Infinity` while it is unsent. */
  sentAt: number
  /** Whether newer data has been written since, so that the response must be discarded. */
  isSuperseded: boolean
  /**
   * Set if the fetch adds one page to an infinite query. The page is merged into whatever data the
   * entry has by then, so the fetch is never superseded and satisfies no invalidation.
   */
  readonly pageDirection: string | undefined
  /** How many responses in a row had been discarded before this fetch. */
  discardCount: number
  /** Sends the fetch at once. Present only while `delayWhileEdited` is delaying it. */
  sendNow: (() => void) | undefined
  /** When the fetch was opened, by the steady clock. */
  readonly openedAt: number
}

/** Keeps an entry current from a feed. The value of the `live` option brings the implementation. */
export interface LiveConnection {
  /** Whether the feed is open and the data has caught up with it. */
  readonly isLive: boolean
  /** Whether a handle wants the feed, and the feed has not ended. */
  readonly isSubscribed: boolean
  /** Whether the data holds a change that the feed's `apply` made. */
  readonly isEdited: boolean
  /** Called when a handle begins to watch the entry, or has new options. */
  follow(observer: Observer): void
  leave(observer: Observer): void
  /** Takes a fetch's response, and returns the data to write. */
  onAnswer(activeFetch: ActiveFetch, data: unknown): unknown
  /** Called when a snapshot has replaced the data. */
  onRestore(): void
  /** Reopens the feed if it has ended. */
  reopen(): void
  /** Called when the entry has changed, before its observers are notified. */
  update(): void
}

type TagsOf = (data: unknown) => readonly string[]

/** A link in the ring of unused entries. */
export interface RingNode {
  older?: RingNode | undefined
  newer?: RingNode | undefined
}

/**
 * All that a client knows about one signature. It is a plain object; only handles are atoms.
 * The fields that few entries need are optional, to save memory.
 */
export interface Entry extends Identity, RingNode {
  /**
   * The data to show, patches included. `undefined` means none, since an empty response is `null`.
   */
  data: unknown
  /** Plain data that is kept beside `data`, such as an infinite query's cursors. */
  meta: unknown
  overlay?: Overlay | undefined
  error: RequestError | null
  failureCount: number
  /** When the data was written, by the wall clock. To compare times, use `writtenAt`. */
  updatedAt: number
  /** The steady clock's skew at `updatedAt`. */
  skew: number
  /** The client's steady clock. `fetchedAt`, `settledAt` and `expiresAt` are its readings. */
  readonly time: SteadyClock
  /**
   * When the data was last fetched or set, if it has been edited since. Its age counts from then.
   */
  fetchedAt: number | undefined
  /** When the last fetch ended. Polls count from here. */
  settledAt: number | undefined
  /** The tick of the last invalidation that no fetch has yet satisfied, or 0. */
  invalidatedAt: number
  activeFetch: ActiveFetch | undefined
  /** Whether a fetch was dropped for a newer one, and no up-to-date response has arrived since. */
  hasRestarted: boolean

  /** Read these two with `observersOf`. */
  onlyObserver: Observer | undefined
  manyObservers?: Set<Observer>
  waiters?: Set<Waiter>
  /** How many keep a fetch going: the active observers, and the waiters that have a query. */
  consumers: number
  poll?: Poll
  /** Present once a handle with the `live` option has watched the entry. */
  live?: LiveConnection
  /** A derived state that the query handles share when they show the entry unchanged. */
  sharedState: unknown

  /** All tags: those listed in options, and those that `tagFunctions` derive from the data. */
  tags: readonly string[]
  listedTags?: readonly string[] | undefined
  tagFunctions?: Map<string, TagsOf> | undefined

  gcTime: number
  /** When the entry will be collected, unless it is in use. */
  expiresAt?: number | undefined
}

/** The timer behind `refetchInterval`, which all of an entry's observers share. */
export interface Poll {
  add(observer: Observer): void
  delete(observer: Observer): void
  reschedule(): void
}

const NO_TAGS: readonly string[] = []

export function createEntry({ signature, url, key }: Identity, time = new SteadyClock()): Entry {
  const entry: Entry = {
    signature,
    url,
    key,
    data: undefined,
    meta: undefined,
    error: null,
    failureCount: 0,
    updatedAt: UNSET_NUMBER,
    skew: 0,
    time,
    fetchedAt: undefined,
    settledAt: undefined,
    invalidatedAt: 0,
    activeFetch: undefined,
    hasRestarted: false,
    onlyObserver: undefined,
    consumers: 0,
    sharedState: undefined,
    tags: NO_TAGS,
    gcTime: 0,
  }
  entry.updatedAt = 0
  return entry
}

/** When the data was written, by the steady clock. */
export function writtenAt({ updatedAt, skew }: Entry): number {
  return updatedAt + skew
}

/** Sets `updatedAt` to the wall-clock time `at`, or to now. */
export function setUpdatedAt(entry: Entry, at?: number): void {
  const now = entry.time.now()
  entry.skew = entry.time.skew
  entry.updatedAt = at ?? now - entry.skew
}
