import type { RequestError } from '../../errors/request-error.ts'
import type { Identity } from '../../options/identity.ts'
import { SteadyClock } from '../../platform/steady-clock.ts'
import type { Abortable } from '../../retry/retry.ts'
import { hasKeyChanged } from '../options/reactive-options.ts'
import type { ResolvedQuery } from '../options/resolve-query.ts'
import { Observers } from './observers.ts'

/** A handle's link to an entry. */
export interface Observer {
  resolved: ResolvedQuery
  /** A disabled handle watches its entry without asking for anything. */
  isActive: boolean
  /** The entry has changed. */
  update(): void
  /** Milliseconds between polls, or `Infinity`. */
  pollInterval(): number
}

/** A promise that is waiting for a fetch. */
export interface Waiter {
  /** Only a fetch begun at or after this tick of the store's clock will do. */
  readonly since: number
  /** Present if the waiter is a consumer: one that keeps a fetch going. */
  readonly resolved: ResolvedQuery | undefined
  settle(error: RequestError | null): void
}

/** A fetch in progress, retries included. */
export interface ActiveFetch {
  /** Its current request, once there is one. */
  request: Abortable | undefined
  /** The tick at which it was sent; `Infinity` until then, since nothing can outdate it yet. */
  sentAt: number
  /** Something newer has been written, so its answer is to be thrown away. */
  isSuperseded: boolean
  /**
   * Names the part of the data that it adds, if it does not fetch the whole. Such a fetch is
   * merged into whatever is there when it lands, so it outdates nothing and nothing outdates it.
   */
  readonly part: string | undefined
  /** How many answers in a row had been thrown away when it was opened. */
  discards: number
  /** Set while it is put off because updaters keep coming. Sends it now. */
  hurry: (() => void) | undefined
  /** When it began, by the steady clock. */
  readonly openedAt: number
}

/** Gives the next data from the last, or `undefined` for no change. */
export type Update = (data: any) => unknown

/** Changes that are shown over an entry's data until the server has answered for them. */
export interface Overlay {
  /** They have kept a fetch or newer data from the entry, so it must be fetched when they end. */
  missedFetch: boolean
  /** The data without them. */
  confirmed(): unknown
  /** Takes new confirmed data, with the update that made it if any, and gives what to show. */
  rebase(data: unknown, update?: Update): unknown
}

/** Keeps an entry current from a feed. Its code comes with the value of the `live` option. */
export interface LiveConnection {
  /** The feed is open, and the data has caught up with it. */
  readonly isLive: boolean
  /** A handle wants the feed, which has not ended. */
  readonly isSubscribed: boolean
  /** The data holds something that `apply` made. */
  readonly isEdited: boolean
  /** A handle has come, or has new options. */
  follow(observer: Observer): void
  leave(observer: Observer): void
  /** Gives what to write for a fetch's answer. */
  onAnswer(activeFetch: ActiveFetch, data: unknown): unknown
  /** A snapshot has replaced the data. */
  onRestore(): void
  /** Tries a feed again if it has ended. */
  reopen(): void
  /** The entry has changed, and its observers are about to be told. */
  update(): void
}

type TagsOf = (data: unknown) => readonly string[]

/** A link in the ring of unused entries. */
export interface RingNode {
  older: RingNode | undefined
  newer: RingNode | undefined
}

/** All that the client knows about one signature. A plain record: only handles are atoms. */
export interface Entry extends Identity, RingNode {
  /** What is shown. `undefined` means none; a response is never `undefined`. */
  data: unknown
  /** Plain data that a kind of query keeps beside `data`. */
  meta: unknown
  overlay: Overlay | undefined
  error: RequestError | null
  failureCount: number
  /** By the wall clock. `writtenAt` gives the time to compare. */
  updatedAt: number
  /** The steady clock's skew at `updatedAt`. */
  skew: number
  /** Its client's steady clock, which the other times in it are read from. */
  readonly time: SteadyClock
  /** When the data was last given whole, if it has been edited since. Its age counts from here. */
  fetchedAt: number | undefined
  /** When the last fetch ended. Polls count from here. */
  settledAt: number | undefined
  /** The tick of the last invalidation that no fetch has yet satisfied, or 0. */
  invalidatedAt: number
  activeFetch: ActiveFetch | undefined
  /** A fetch was dropped for a newer one, and no up-to-date answer has landed since. */
  hasRestarted: boolean

  readonly observers: Observers<Observer>
  waiters: Set<Waiter> | undefined
  /** Active observers and waiters with a source. */
  consumers: number
  poll: Poll | undefined
  /** Present once a handle with a feed has watched it. */
  live?: LiveConnection
  /** Belongs to the handles, which work out one state between them where they can. */
  view: unknown

  /** The listed tags and those derived from the data. */
  tags: readonly string[]
  listedTags: readonly string[]
  tagFunctions: Map<string, TagsOf> | undefined

  gcTime: number
  /** `Infinity` while it is in use. */
  expiresAt: number
}

export interface Poll {
  add(observer: Observer): void
  delete(observer: Observer): void
  reschedule(): void
}

const NO_TAGS: readonly string[] = []

export function createEntry({ signature, url, key }: Identity, time = new SteadyClock()): Entry {
  return {
    signature,
    url,
    key,
    data: undefined,
    meta: undefined,
    overlay: undefined,
    error: null,
    failureCount: 0,
    updatedAt: 0,
    skew: 0,
    time,
    fetchedAt: undefined,
    settledAt: undefined,
    invalidatedAt: 0,
    activeFetch: undefined,
    hasRestarted: false,
    observers: new Observers(),
    waiters: undefined,
    consumers: 0,
    poll: undefined,
    view: undefined,
    tags: NO_TAGS,
    listedTags: NO_TAGS,
    tagFunctions: undefined,
    gcTime: 0,
    expiresAt: Infinity,
    older: undefined,
    newer: undefined,
  }
}

export function confirmedData({ overlay, data }: Entry): unknown {
  return overlay ? overlay.confirmed() : data
}

/** A response might or might not contain an overlay's changes, so an entry with data takes none. */
export function isBlockedByPatch({ overlay, data }: Entry): boolean {
  return !!overlay && data !== undefined
}

/** When the data was written, by the steady clock. */
export function writtenAt({ updatedAt, skew }: Entry): number {
  return updatedAt + skew
}

/** Dates an entry's data, at a time on the wall clock as it is set now. */
export function setUpdatedAt(entry: Entry, at?: number): void {
  const now = entry.time.now()
  entry.skew = entry.time.skew
  entry.updatedAt = at ?? now - entry.skew
}

/** Like `isHeld`, for a caller that would otherwise fetch or bring newer data. Notes that miss. */
export function deferIfPatched(entry: Entry): boolean {
  return isBlockedByPatch(entry) && (entry.overlay!.missedFetch = true)
}

/** The `staleTime` of `refetchOnMount: 'always'`, under which not even live data is fresh. */
const ALWAYS_STALE = -1

export type Freshness = Pick<ResolvedQuery, 'staleTime' | 'maxStale'>

/** Whether an entry calls for a fetch, even if a patch is holding that back. */
export function isOutdated(entry: Entry, { staleTime, maxStale }: Freshness): boolean {
  if (entry.data === undefined || entry.invalidatedAt) return true
  // Live data does not age.
  if (entry.live?.isLive && staleTime !== ALWAYS_STALE) return false
  return entry.time.hasPassed(Math.min(staleTime, maxStale), entry.fetchedAt ?? writtenAt(entry))
}

export function isStale(entry: Entry, freshness: Freshness): boolean {
  return !isBlockedByPatch(entry) && isOutdated(entry, freshness)
}

/** What counts as fresh for a handle as it begins to watch an entry. */
export function freshnessOnMount(resolved: ResolvedQuery): Freshness {
  const { refetchOnMount = true } = resolved.options
  if (refetchOnMount === true) return resolved
  return { staleTime: refetchOnMount ? ALWAYS_STALE : Infinity, maxStale: resolved.maxStale }
}

/** The options to refetch with: those of something that still wants the data. */
export function queryInUse(entry: Entry): ResolvedQuery | undefined {
  if (!entry.consumers) return undefined
  for (const { isActive, resolved } of entry.observers)
    if (isActive && !hasKeyChanged(resolved)) return resolved
  for (const { resolved } of entry.waiters ?? []) if (resolved) return resolved
  return undefined
}
