import { findEntry } from '../client/cache/cache.ts'
import { createEntry, type Entry } from '../client/cache/entry.ts'
import type { ClientState } from '../client/client-state.ts'
import { setData } from '../client/editing/set-data.ts'
import type { QueryState } from '../client/options/query-state.ts'
import { reuseError, reuseIfSame } from '../data/reuse-if-same.ts'
import { toRequestError, type RequestError } from '../errors/request-error.ts'
import type { Draft, Model, Publisher } from '../handle/model.ts'
import { doNothing } from '../platform/timer.ts'
import { initialData, isActive, type Plan } from '../query/plan.ts'
import { DEFAULT_MODE, type QueryMode, type QueryModel } from '../query/query-model.ts'
import { fetchPage, isFetchingPage, pageParamOf } from './fetch-page.ts'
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
export class InfiniteModel implements Model<AnyInfiniteState, unknown> {
  readonly #clientState: ClientState
  readonly #mode: QueryMode
  readonly #query: QueryModel
  #view: View | undefined

  constructor(clientState: ClientState, publisher: Publisher, mode = DEFAULT_MODE) {
    this.#clientState = clientState
    this.#mode = mode
    this.#query = mode.createModel(clientState, publisher)
  }

  get plan(): Plan {
    return this.#query.plan
  }

  read(): AnyInfiniteState {
    return (this.#view = this.#addPageFlags(this.#query.read(), this.plan, this.#view)).state
  }

  draft(options: unknown): Draft<AnyInfiniteState> {
    const plan = this.#mode.toPlan(this.#clientState, options, resolvePaged)
    const query = this.#query.draftPlan(plan)
    let view: View | undefined
    return {
      read: () => (view = this.#addPageFlags(query.read(), plan, view ?? this.#view)).state,
      readServerState: (readServerEntry) => {
        let entry: Entry | undefined
        const state = query.readServerState!((...args) => (entry = readServerEntry(...args)))
        return (view = this.#addPageFlags(state, plan, view, entry)).state
      },
      commit: () => {
        this.#view = view ?? this.#view
        query.commit()
      },
    }
  }

  start(): void {
    this.#query.start()
  }

  stop(): void {
    this.#query.stop()
  }

  async refetch(): Promise<AnyInfiniteState> {
    await this.#query.refetch()
    return this.read()
  }

  async fetchPage(direction: Direction): Promise<AnyInfiniteState> {
    const { plan } = this
    const resolved = plan.resolved as ResolvedPagedQuery | undefined
    // A scroll listener may call this at any time, so it does not override `enabled`.
    if (resolved && isActive(plan)) {
      // With no listener yet, `initialData` is shown but not cached. The new page must be added to
      // it.
      if (hasOwnData(this.#query.read()) && !this.#entryWithData(resolved)) {
        setData(
          this.#clientState,
          resolved.pager.options,
          initialData(plan, this.#clientState.epoch),
        )
      }
      // A failure is in the state.
      await fetchPage(this.#clientState, resolved, direction).catch(doNothing)
    }
    return this.read()
  }

  #entryWithData({ signature }: ResolvedPagedQuery): Entry | undefined {
    const entry = findEntry(this.#clientState, signature)
    return entry?.data === undefined ? undefined : entry
  }

  #addPageFlags(query: QueryState, plan: Plan, last: View | undefined, serverEntry?: Entry): View {
    const resolved = plan.resolved as ResolvedPagedQuery | undefined
    const entry =
      resolved && hasOwnData(query)
        ? (serverEntry ??
          this.#entryWithData(resolved) ?? {
            ...createEntry(resolved),
            data: initialData(plan, this.#clientState.epoch),
          })
        : undefined
    const ends = findEnds(entry, resolved, last?.ends)
    const { error, next = false, previous = false } = ends
    const state = {
      ...query,
      ...(error && !query.error && { status: 'error', error, isError: true, isSuccess: false }),
      hasNextPage: next,
      hasPreviousPage: previous,
      isFetchingNextPage: !!entry && isFetchingPage(entry, 'next'),
      isFetchingPreviousPage: !!entry && isFetchingPage(entry, 'previous'),
    } as AnyInfiniteState
    return { state: reuseIfSame(last?.state, state), ends }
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
