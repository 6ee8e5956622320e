import { createEntry, type Entry } from '../client/cache/entry.ts'
import type { ClientState } from '../client/client-state.ts'
import { setData } from '../client/editing/set-data.ts'
import type { QueryState } from '../client/options/query-state.ts'
import { reuseError, reuseIfSame } from '../data/reuse-if-same.ts'
import { toRequestError, type RequestError } from '../errors/request-error.ts'
import type { Model, Publisher } from '../handle/model.ts'
import { doNothing } from '../platform/timer.ts'
import { initialData, isActive, type Plan } from '../query/plan.ts'
import { DEFAULT_MODE } from '../query/query-model.ts'
import { entryWithData, fetchPage, isFetchingPage, pageParamOf } from './fetch-page.ts'
import type { Direction, InfiniteQueryState } from './options.ts'
import { resolvePaged, type ResolvedPagedQuery } from './resolve-paged.ts'

type AnyInfiniteState = InfiniteQueryState<unknown>

/** Whether there is a page beyond each end of the data. */
interface Ends {
  /** What this was worked out from. While these stay the same, it is reused. */
  readonly inputs: readonly unknown[]
  readonly next?: boolean
  readonly previous?: boolean
  readonly error?: RequestError
}

/** A state, and the `Ends` that went into it. */
interface View {
  readonly state: AnyInfiniteState
  readonly ends: Ends
}

/** Wraps a query's model, and adds the page flags to its state and `fetchPage` to its methods. */
export interface InfiniteModel extends Model<AnyInfiniteState, unknown> {
  refetch(): Promise<AnyInfiniteState>
  fetchPage(direction: Direction): Promise<AnyInfiniteState>
}

export function createInfiniteModel(
  clientState: ClientState,
  publisher: Publisher,
  mode = DEFAULT_MODE,
): InfiniteModel {
  const query = mode.createModel(clientState, publisher)
  let view: View | undefined

  const read = () => (view = addPageFlags(query.read(), query.plan, view)).state

  function addPageFlags(plain: QueryState, plan: Plan, last?: View, serverEntry?: Entry): View {
    const resolved = plan.resolved as ResolvedPagedQuery | undefined
    const entry =
      resolved && hasOwnData(plain)
        ? (serverEntry ??
          entryWithData(clientState, resolved) ?? {
            ...createEntry(resolved),
            data: initialData(plan, clientState.epoch),
          })
        : undefined
    const ends = findEnds(entry, resolved, last?.ends)
    const { error, next = false, previous = false } = ends
    const state = {
      ...plain,
      ...(error && !plain.error && { status: 'error', error, isError: true, isSuccess: false }),
      hasNextPage: next,
      hasPreviousPage: previous,
      isFetchingNextPage: !!entry && isFetchingPage(entry, 'next'),
      isFetchingPreviousPage: !!entry && isFetchingPage(entry, 'previous'),
    } as AnyInfiniteState
    return { state: reuseIfSame(last?.state, state), ends }
  }

  return {
    read,
    draft(options) {
      const plan = mode.toPlan(clientState, options, resolvePaged)
      const plain = query.draftPlan(plan)
      let drafted: View | undefined
      return {
        read: () => (drafted = addPageFlags(plain.read(), plan, drafted ?? view)).state,
        readServerState(readServerEntry) {
          let entry: Entry | undefined
          const state = plain.readServerState!((...args) => (entry = readServerEntry(...args)))
          return (drafted = addPageFlags(state, plan, drafted, entry)).state
        },
        commit() {
          view = drafted ?? view
          plain.commit()
        },
      }
    },
    start: () => query.start(),
    stop: () => query.stop(),
    refetch: () => query.refetch().then(read),
    async fetchPage(direction) {
      const { plan } = query
      const resolved = plan.resolved as ResolvedPagedQuery | undefined
      // A scroll listener may call this at any time, so it does not override `enabled`.
      if (resolved && isActive(plan)) {
        // With no listener yet, `initialData` is shown but not cached. The new page must be added
        // to it.
        if (hasOwnData(query.read()) && !entryWithData(clientState, resolved))
          setData(clientState, resolved.pager.options, initialData(plan, clientState.epoch))
        // A failure is in the state.
        await fetchPage(clientState, resolved, direction).catch(doNothing)
      }
      return read()
    },
  }
}

/**
 * Whether a state shows real data. `data` alone does not tell, since `select` may give `undefined`.
 */
function hasOwnData({ data, updatedAt, isSuccess, isPlaceholderData }: QueryState): boolean {
  return (data !== undefined || isSuccess || updatedAt > 0) && !isPlaceholderData
}

function findEnds(
  entry: Entry | undefined,
  resolved: ResolvedPagedQuery | undefined,
  last?: Ends,
): Ends {
  const inputs = [resolved, entry?.data, entry?.meta, entry?.overlay]
  if (last?.inputs.every((value, at) => value === inputs[at])) return last
  if (!resolved || entry?.data === undefined) return { inputs }
  try {
    const has = (direction: Direction) => pageParamOf(entry, resolved, direction) !== undefined
    return { inputs, next: has('next'), previous: has('previous') }
  } catch (thrown) {
    return { inputs, error: reuseError(last?.error, toRequestError(thrown)) }
  }
}
