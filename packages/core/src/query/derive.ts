import { writtenAt, type Entry } from '../client/cache/entry.ts'
import { freshnessOnMount, isStale } from '../client/cache/freshness.ts'
import type { QueryState } from '../client/options/query-state.ts'
import type { ResolvedQuery } from '../client/options/resolve-query.ts'
import { reuseError, reuseIfSame } from '../data/reuse-if-same.ts'
import type { Epoch } from '../epoch/epoch.ts'
import type { RequestError } from '../errors/request-error.ts'
import { UNSET_NUMBER } from '../platform/unset-number.ts'
import { canShareState, initialData, isActive, type Plan } from './plan.ts'
import { select, toPlaceholder, type Projection } from './projection.ts'

/** A handle's state, with what it must remember to derive the next one cheaply. */
export interface Derived {
  state: QueryState
  readonly epoch: Epoch
  /**
   * The last data shown that was not a placeholder. `shownFor` is its signature. To save memory it is
   * left out while it would only repeat `state.data`; read it with `shownBy`.
   */
  readonly shown?: Projection | undefined
  readonly shownFor?: string | undefined
  readonly placeholder?: Projection | undefined
  readonly placeholderFor?: Plan | undefined
  /** The steady clock's reading at which the data's age was last compared with `maxStale`. */
  readonly checkedAt?: number | undefined
}

const NOTHING: Partial<Derived> = {}

interface DeriveInput {
  readonly plan: Plan
  readonly entry: Entry | undefined
  readonly epoch: Epoch
  /** Whether the handle has yet to observe the entry. */
  readonly isNew: boolean
  /** Whether the handle is about to become a consumer, and will fetch if the entry is stale. */
  readonly isStarting: boolean
}

/** Derives a query handle's state. If nothing has changed, `state` is the same object as before. */
export function derive(now: DeriveInput, before: Derived | undefined): Derived {
  const { plan, epoch } = now
  // Nothing of one user's data outlives a reset or a change of scope.
  const last = before?.epoch === epoch ? before : undefined
  const next = plan.resolved
    ? deriveFromEntry(now, plan.resolved, last)
    : deriveWithoutEntry(now, last)
  next.state = reuseIfSame(before?.state, next.state)
  return next
}

/**
 * Whether `derived` shows exactly what an entry holds, as an active handle with no `select` does.
 */
export function matchesEntry(derived: Derived | undefined, entry: Entry, epoch: Epoch): boolean {
  if (derived?.epoch !== epoch || derived.shownFor !== entry.signature) return false
  const { state } = derived
  return (
    state.data === entry.data &&
    state.error === entry.error &&
    state.isFetching === !!entry.activeFetch &&
    state.failureCount === entry.failureCount &&
    state.updatedAt === entry.updatedAt &&
    state.isLive === !!entry.live?.isLive &&
    !state.isPlaceholderData
  )
}

function deriveWithoutEntry({ plan, epoch }: DeriveInput, last: Derived | undefined): Derived {
  const { shownFor, state: before } = last ?? NOTHING
  // Invalid options leave the last data on the screen, unless they name another entry.
  const keepsData =
    plan.error && !before?.isPlaceholderData && (plan.signature ?? shownFor) === shownFor
  const data = keepsData ? before?.data : undefined
  const error = plan.error && reuseError(before?.error, plan.error)
  const updatedAt = (keepsData && before?.updatedAt) || 0
  const state = toState({ data, hasData: data !== undefined, error, updatedAt, isIdle: true })
  return { state, epoch, shownFor, shown: shownBy(last) }
}

function deriveFromEntry(
  now: DeriveInput,
  resolved: ResolvedQuery,
  last: Derived | undefined,
): Derived {
  const { plan, entry, epoch, isNew } = now
  let { shownFor, placeholder, placeholderFor, checkedAt } = last ?? NOTHING
  let shown = shownBy(last)
  let data = entry?.data
  let error = entry?.error
  let updatedAt = entry?.updatedAt ?? 0
  const isLive = !!entry?.live?.isLive
  let isFresh = now.isStarting && entry && !isStale(entry, freshnessOnMount(resolved))

  // Data that passes `maxStale` while it is shown stays, until a fetch starts or fails.
  if (resolved.times.maxStale !== Infinity && entry && !entry.overlay) {
    if (isNew || entry.activeFetch || error || checkedAt === undefined) checkedAt = entry.time.now()
    if (isLive) checkedAt = writtenAt(entry)
    if (checkedAt - writtenAt(entry) > resolved.times.maxStale) data = undefined
  }
  if (isNew && entry?.data === undefined && initialData(plan, epoch) !== undefined) {
    data = initialData(plan, epoch)
    error = null
    updatedAt = (last?.shownFor === resolved.signature && last.state.updatedAt) || Date.now()
    isFresh = freshnessOnMount(resolved).staleTime > 0
  }
  const willFetch = now.isStarting && !isFresh && !entry?.activeFetch
  if (willFetch && entry?.data === undefined) error = null

  let projection: Projection | undefined
  if (data !== undefined) {
    const isShowing = shownFor === resolved.signature && !!last?.state.updatedAt
    projection = shown = select(data, resolved, shown, isShowing)
    shownFor = resolved.signature
  } else if (!error) {
    const previous = shownFor === resolved.signature ? undefined : shown
    if (placeholderFor !== plan) placeholder = toPlaceholder(resolved, previous, placeholder)
    placeholderFor = plan
    projection = placeholder
  }

  const state = toState({
    data: projection?.output,
    hasData: !!projection,
    error: projection?.error ?? error,
    updatedAt: data === undefined ? 0 : updatedAt,
    isIdle: !isActive(plan),
    isFetching: willFetch || !!entry?.activeFetch,
    isPlaceholder: data === undefined,
    isLive,
    failureCount: willFetch ? 0 : entry?.failureCount,
  })
  if (data === undefined)
    return { state, epoch, shownFor, shown, checkedAt, placeholder, placeholderFor }
  // The placeholder is dropped once there is data, so that a later one is not made from it.
  return canShareState(plan) && checkedAt === undefined
    ? { state, epoch, shownFor }
    : { state, epoch, shownFor, shown, checkedAt }
}

function shownBy({ state, shown, shownFor }: Partial<Derived> = NOTHING): Projection | undefined {
  return shown || !shownFor ? shown : { input: state!.data, select: undefined, output: state!.data }
}

interface StateInput {
  data: unknown
  hasData: boolean
  error: RequestError | null | undefined
  updatedAt: number
  isIdle: boolean
  isFetching?: boolean
  isPlaceholder?: boolean
  isLive?: boolean
  failureCount?: number | undefined
}

function toState(input: StateInput): QueryState {
  const { data, hasData, error, updatedAt, isIdle, isFetching = false, failureCount = 0 } = input
  const isError = !!error
  const isSuccess = hasData && !isError
  const isPending = !hasData && !isError
  const waiting = isIdle ? 'idle' : 'pending'
  const state = {
    status: isPending ? waiting : isError ? 'error' : 'success',
    data,
    error: error ?? null,
    isPending,
    isLoading: isPending && isFetching,
    isSuccess,
    isError,
    isFetching,
    isPlaceholderData: isSuccess && !!input.isPlaceholder,
    isLive: !!input.isLive,
    failureCount,
    updatedAt: UNSET_NUMBER,
  }
  state.updatedAt = updatedAt
  return state as QueryState
}
