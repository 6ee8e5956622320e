import { freshnessOnMount, isStale, writtenAt, type Entry } from '../client/cache/entry.ts'
import type { QueryState } from '../client/options/query-state.ts'
import { shareStructure } from '../client/cache/structural-sharing.ts'
import type { ResolvedQuery } from '../client/options/resolve-query.ts'
import type { Epoch } from '../epoch/epoch.ts'
import { reuseError, reuseIfSame } from '../handle/reuse-if-same.ts'
import { toRequestError, type RequestError } from '../errors/request-error.ts'
import { initialData, isActive, type Plan } from './plan.ts'

/** Data, and what `select` made of it. */
interface Projection {
  readonly input: unknown
  readonly select: ResolvedQuery['options']['select']
  readonly output: unknown
  readonly error?: RequestError
}

/** A handle's state, with what it must remember to derive the next one cheaply. */
export interface Derived {
  state: QueryState
  readonly epoch: Epoch
  /** The last real data that was shown, and whose it was. */
  readonly shown?: Projection | undefined
  readonly shownFor?: string | undefined
  readonly placeholder?: Projection | undefined
  readonly placeholderFor?: Plan | undefined
  /** The steady time against which `maxStale` is judged. */
  readonly checkedAt?: number | undefined
}

const NOTHING: Partial<Derived> = {}

interface Situation {
  readonly plan: Plan
  readonly entry: Entry | undefined
  readonly epoch: Epoch
  /** The handle has yet to observe the entry. */
  readonly isNew: boolean
  /** The handle is about to become a consumer, and will fetch if the entry is stale. */
  readonly isStarting: boolean
}

/** A query handle's state. Pure: the same situation gives `last` back. */
export function derive(now: Situation, before: Derived | undefined): Derived {
  const { plan, epoch } = now
  // Nothing of one user's data outlives a reset or a change of scope.
  const last = before?.epoch === epoch ? before : undefined
  const next = plan.resolved
    ? deriveFromEntry(now, plan.resolved, last)
    : deriveWithoutEntry(now, last)
  next.state = reuseIfSame(before?.state, next.state)
  return next
}

/** Whether `derived` shows just what an entry holds, as an active handle with no `select` would. */
export function mirrors(derived: Derived | undefined, entry: Entry, epoch: Epoch): boolean {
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

function deriveWithoutEntry({ plan, epoch }: Situation, last: Derived | undefined): Derived {
  const { shown, shownFor, state: before } = last ?? NOTHING
  // Bad options take no data off the screen, unless they name other data.
  const keeps =
    plan.error && !before?.isPlaceholderData && (plan.signature ?? shownFor) === shownFor
  const data = keeps ? before?.data : undefined
  const error = plan.error && reuseError(before?.error, plan.error)
  const updatedAt = (keeps && before?.updatedAt) || 0
  const state = toState({ data, hasData: data !== undefined, error, updatedAt, isIdle: true })
  return { state, epoch, shown, shownFor }
}

function deriveFromEntry(
  now: Situation,
  resolved: ResolvedQuery,
  last: Derived | undefined,
): Derived {
  const { plan, entry, epoch, isNew } = now
  let { shown, shownFor, placeholder, placeholderFor, checkedAt } = last ?? NOTHING
  let data = entry?.data
  let error = entry?.error
  let updatedAt = entry?.updatedAt ?? 0
  const isLive = !!entry?.live?.isLive
  let isFresh = now.isStarting && entry && !isStale(entry, freshnessOnMount(resolved))

  // Data that ages in front of its reader stays, until a fetch shows that it is being replaced.
  if (resolved.maxStale !== Infinity && entry && !entry.overlay) {
    if (isNew || entry.activeFetch || error || checkedAt === undefined) checkedAt = entry.time.now()
    if (isLive) checkedAt = writtenAt(entry)
    if (checkedAt - writtenAt(entry) > resolved.maxStale) data = undefined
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
  // Once there is data, a later placeholder must not be made from what came before it.
  if (data !== undefined) return { state, epoch, shown, shownFor, checkedAt }
  return { state, epoch, shown, shownFor, placeholder, placeholderFor, checkedAt }
}

/** If `select` throws, the last output stays, as long as it is being shown for this request. */
function select(
  input: unknown,
  resolved: ResolvedQuery,
  last?: Projection,
  isShowing = false,
): Projection {
  const selector = resolved.options.select
  const isKnown = last && last.input === input && last.select === selector
  if (isKnown && (isShowing || !last.error)) return last
  try {
    return {
      input,
      select: selector,
      output: selector ? shareStructure(last?.output, selector(input)) : input,
    }
  } catch (thrown) {
    const error = reuseError(last?.error, toRequestError(thrown))
    return { input, select: selector, output: isShowing ? last?.output : undefined, error }
  }
}

function toPlaceholder(
  resolved: ResolvedQuery,
  previous: Projection | undefined,
  last: Projection | undefined,
): Projection | undefined {
  const { keepPreviousData, placeholderData } = resolved.options
  if (keepPreviousData && previous && !previous.error) return previous
  try {
    const data: unknown =
      typeof placeholderData === 'function' ? placeholderData(previous?.input) : placeholderData
    return data === undefined
      ? undefined
      : select(shareStructure(last?.input, data), resolved, last)
  } catch (thrown) {
    const error = reuseError(last?.error, toRequestError(thrown))
    return { input: undefined, select: undefined, output: undefined, error }
  }
}

interface Facts {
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

function toState(facts: Facts): QueryState {
  const { data, hasData, error, updatedAt, isIdle, isFetching = false, failureCount = 0 } = facts
  const isError = !!error
  const isSuccess = hasData && !isError
  const isPending = !hasData && !isError
  const waiting = isIdle ? 'idle' : 'pending'
  return {
    status: isPending ? waiting : isError ? 'error' : 'success',
    data,
    error: error ?? null,
    isPending,
    isLoading: isPending && isFetching,
    isSuccess,
    isError,
    isFetching,
    isPlaceholderData: isSuccess && !!facts.isPlaceholder,
    isLive: !!facts.isLive,
    failureCount,
    updatedAt,
  } as QueryState
}
