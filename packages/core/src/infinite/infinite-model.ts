import { findEntry } from '../client/cache/cache.ts'
import { createEntry, type Entry } from '../client/cache/entry.ts'
import type { QueryState } from '../client/options/query-state.ts'
import { setData } from '../client/editing/set-data.ts'
import type { ClientState } from '../client/client-state.ts'
import type { Draft, Model } from '../handle/model.ts'
import { reuseError, reuseIfSame } from '../handle/reuse-if-same.ts'
import { doNothing } from '../platform/timer.ts'
import { initialData, isActive, type Plan } from '../query/plan.ts'
import { WATCHING, type QueryMode, type QueryModel } from '../query/query-model.ts'
import { toRequestError, type RequestError } from '../errors/request-error.ts'
import { fetchPage, isFetchingPage, pageParamOf } from './fetch-page.ts'
import type { Direction, InfiniteQueryState } from './options.ts'
import { resolvePaged, type PagedSource } from './paged-source.ts'

type State = InfiniteQueryState<unknown>

/** Whether there are pages beyond each end, and what that was worked out from. */
interface Ends {
  readonly from: readonly unknown[]
  readonly next?: boolean
  readonly previous?: boolean
  readonly error?: RequestError
}

interface View {
  readonly state: State
  readonly ends: Ends
}

/** A query whose state also tells of the pages beyond its data. */
export class InfiniteModel implements Model<State, unknown> {
  readonly #clientState: ClientState
  readonly #mode: QueryMode
  readonly #query: QueryModel
  #view: View | undefined

  constructor(clientState: ClientState, publish: () => void, mode = WATCHING) {
    this.#clientState = clientState
    this.#mode = mode
    this.#query = mode.createModel(clientState, publish)
  }

  get plan(): Plan {
    return this.#query.plan
  }

  read(): State {
    return (this.#view = this.#extend(this.#query.read(), this.plan, this.#view)).state
  }

  draft(options: unknown): Draft<State> {
    const plan = this.#mode.toPlan(this.#clientState, options, resolvePaged)
    const query = this.#query.draftPlan(plan)
    let view: View | undefined
    return {
      read: () => (view = this.#extend(query.read(), plan, view ?? this.#view)).state,
      replay: (recall) => {
        let entry: Entry | undefined
        const state = query.replay!((...args) => (entry = recall(...args)))
        return (view = this.#extend(state, plan, view, entry)).state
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

  async refetch(): Promise<State> {
    await this.#query.refetch()
    return this.read()
  }

  async fetchPage(direction: Direction): Promise<State> {
    const { plan } = this
    const source = plan.resolved as PagedSource | undefined
    // A scroll listener may call this at any time, so it does not override `enabled`.
    if (source && isActive(plan)) {
      // The page follows what is shown, which with no listener yet may be `initialData`.
      if (hasOwnData(this.#query.read()) && !this.#entryWithData(source)) {
        setData(this.#clientState, source.pager.options, initialData(plan, this.#clientState.epoch))
      }
      // A failure is in the state.
      await fetchPage(this.#clientState, source, direction).catch(doNothing)
    }
    return this.read()
  }

  #entryWithData({ signature }: PagedSource): Entry | undefined {
    const entry = findEntry(this.#clientState, signature)
    return entry?.data === undefined ? undefined : entry
  }

  #extend(query: QueryState, plan: Plan, last: View | undefined, recalled?: Entry): View {
    const source = plan.resolved as PagedSource | undefined
    const entry =
      source && hasOwnData(query)
        ? (recalled ??
          this.#entryWithData(source) ?? {
            ...createEntry(source),
            data: initialData(plan, this.#clientState.epoch),
          })
        : undefined
    const ends = findEnds(entry, source, last?.ends)
    const { error, next = false, previous = false } = ends
    const state = {
      ...query,
      ...(error && !query.error && { status: 'error', error, isError: true, isSuccess: false }),
      hasNextPage: next,
      hasPreviousPage: previous,
      isFetchingNextPage: !!entry && isFetchingPage(entry, 'next'),
      isFetchingPreviousPage: !!entry && isFetchingPage(entry, 'previous'),
    } as State
    return { state: reuseIfSame(last?.state, state), ends }
  }
}

/** `data` alone does not tell, since `select` may give `undefined`. */
function hasOwnData({ data, updatedAt, isSuccess, isPlaceholderData }: QueryState): boolean {
  return (data !== undefined || isSuccess || updatedAt > 0) && !isPlaceholderData
}

function findEnds(entry: Entry | undefined, source: PagedSource | undefined, last?: Ends): Ends {
  const from = [source, entry?.data, entry?.meta, entry?.overlay]
  if (last?.from.every((value, at) => value === from[at])) return last
  if (!source || entry?.data === undefined) return { from }
  try {
    const has = (direction: Direction) => pageParamOf(entry, source, direction) !== undefined
    return { from, next: has('next'), previous: has('previous') }
  } catch (thrown) {
    return { from, error: reuseError(last?.error, toRequestError(thrown)) }
  }
}
