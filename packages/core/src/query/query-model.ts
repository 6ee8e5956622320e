import { toMs } from '../checks/duration.ts'
import { findEntry } from '../client/cache/cache.ts'
import type { Entry } from '../client/cache/entry.ts'
import type { ClientState } from '../client/client-state.ts'
import { UNIDENTIFIED } from '../client/events.ts'
import { refetch } from '../client/fetching/fetch-query.ts'
import { activateObserver, reconfigure, unobserve } from '../client/fetching/observe.ts'
import type { QueryState } from '../client/options/query-state.ts'
import type { Draft, Model, Publisher } from '../handle/model.ts'
import { listen } from '../platform/listen.ts'
import { derive, matchesEntry, type Derived } from './derive.ts'
import { canShareState, initialData, isActive, NO_PLAN, toPlan, type Plan } from './plan.ts'
import { QueryObserver } from './query-observer.ts'
import { deriveServerState } from './server-state.ts'

/** How a list or an infinite query makes its underlying queries: with or without suspense. */
export interface QueryMode {
  readonly toPlan: typeof toPlan
  createModel(clientState: ClientState, publisher: Publisher): QueryModel
}

export const DEFAULT_MODE: QueryMode = {
  toPlan,
  createModel: (clientState, publisher) => new QueryModel(clientState, publisher),
}

/** The model of one query. It observes the entry that its options name, and derives the state. */
export class QueryModel implements Model<QueryState, unknown> {
  plan = NO_PLAN
  readonly publisher: Publisher
  readonly #clientState: ClientState
  #derived: Derived | undefined
  #observer: QueryObserver | undefined
  #stopListening: (() => void) | undefined
  /** The current plan, if the handle is active and can share its state with other handles. */
  #sharingPlan: Plan | undefined
  #isStarted = false

  constructor(clientState: ClientState, publisher: Publisher) {
    this.#clientState = clientState
    this.publisher = publisher
  }

  read(expectsStart = false): QueryState {
    this.#derived = this.#derive(this.plan, this.#derived, expectsStart)
    return this.#derived.state
  }

  draft(options: unknown): Draft<QueryState> {
    return this.draftPlan(toPlan(this.#clientState, options))
  }

  draftPlan(plan: Plan): Draft<QueryState> {
    let derived: Derived | undefined
    return {
      read: () => {
        if (this.plan === plan) return this.read(true)
        derived = this.#derive(plan, derived ?? this.#derived, true)
        return derived.state
      },
      readServerState: (readServerEntry) =>
        (derived = deriveServerState(plan, readServerEntry, this.#clientState.epoch, derived))
          .state,
      commit: () => {
        if (this.plan === plan) return
        const isNewError = plan.error && plan.error.message !== this.plan.error?.message
        this.plan = plan
        // Keeps the state that was rendered, so that the output of `select` keeps its identity.
        this.#derived = derived ?? this.#derived
        derived = undefined
        if (!this.#isStarted) return
        this.#syncObserver()
        if (isNewError) this.#reportBadOptions()
      },
    }
  }

  start(): void {
    this.#isStarted = true
    this.#syncObserver()
    this.#reportBadOptions()
  }

  stop(): void {
    this.#isStarted = false
    this.#syncObserver()
  }

  async refetch(): Promise<QueryState> {
    const { resolved } = this.plan
    // The rejection is ignored, since the state holds the error.
    if (resolved && !resolved.options.signal?.aborted)
      await refetch(this.#clientState, resolved).catch(() => {})
    return this.read()
  }

  pollInterval(): number {
    const option = this.plan.resolved?.options.refetchInterval
    const interval = typeof option === 'function' ? option(this.#stateBeforeSelect()) : option
    return interval ? toMs(interval, 'refetchInterval') : Infinity
  }

  #derive(plan: Plan, last: Derived | undefined, expectsStart: boolean): Derived {
    // A fast path, since one write may update thousands of handles.
    const shared = plan === this.#sharingPlan && this.#findSharedState(this.#observer!.entry, last)
    if (shared) return shared
    const observer = this.#observer?.isFor(plan.resolved) ? this.#observer : undefined
    const entry =
      observer?.entry ?? (plan.resolved && findEntry(this.#clientState, plan.resolved.signature))
    const isWatching = observer?.isActive
    const { epoch } = this.#clientState
    const isStarting = expectsStart && !isWatching && isActive(plan)
    const derived = derive({ plan, entry, epoch, isNew: !observer, isStarting }, last)
    if (plan === this.#sharingPlan && entry!.data !== undefined) entry!.sharedState = derived
    return derived
  }

  /** A state that still matches the entry: this handle's last, or the one that handles share. */
  #findSharedState(entry: Entry, last: Derived | undefined): Derived | undefined {
    const { epoch } = this.#clientState
    const shared = entry.sharedState as Derived | undefined
    if (entry.data === undefined) return undefined
    return matchesEntry(last, entry, epoch)
      ? last
      : matchesEntry(shared, entry, epoch)
        ? shared
        : undefined
  }

  /** Creates, updates or removes the observer to match the plan. */
  #syncObserver(): void {
    const clientState = this.#clientState
    const resolved = this.#isStarted ? this.plan.resolved : undefined
    const old = this.#observer
    const isSameEntry = old?.isFor(resolved)
    this.#stopListening?.()
    this.#stopListening = this.#isStarted ? this.#listen() : undefined

    if (old && resolved && isSameEntry && old.isActive === isActive(this.plan)) {
      old.resolved = resolved
      this.#updateSharingPlan()
      reconfigure(clientState, old.entry, old)
    } else {
      // Reading now records the time for `maxStale`, while the entry is still new to this handle.
      if (resolved && resolved.times.maxStale !== Infinity) this.read()
      const observer = resolved && new QueryObserver(clientState, resolved, this)
      this.#observer = observer
      this.#updateSharingPlan()
      if (old) unobserve(clientState, old.entry, old)
      if (observer) {
        const seed =
          isSameEntry || observer.entry.data !== undefined
            ? undefined
            : initialData(this.plan, clientState.epoch)
        activateObserver(clientState, observer.entry, observer, seed)
      }
    }
    this.publisher.publish()
  }

  #updateSharingPlan(): void {
    this.#sharingPlan = this.#observer?.isActive && canShareState(this.plan) ? this.plan : undefined
  }

  /**
   * Listens for the changes of state that no entry reports: an aborted `signal`, or an epoch's end.
   */
  #listen(): (() => void) | undefined {
    const { resolved, error } = this.plan
    // Invalid options leave the last data on the screen, but not past a reset.
    if (error) return this.#clientState.epoch.onEnd(() => this.publisher.publish())
    const signal = resolved?.options.signal
    return signal ? listen(signal, 'abort', () => this.#syncObserver()) : undefined
  }

  /** The state for `refetchInterval`, which in shared options cannot know a caller's `select`. */
  #stateBeforeSelect(): QueryState {
    const state = this.read()
    const { shown, placeholder } = this.#derived ?? {}
    const projection = placeholder ?? shown
    if (!projection || (state.data === undefined && !state.updatedAt)) return state
    return { ...state, data: projection.input } as QueryState
  }

  #reportBadOptions(): void {
    if (this.plan.error) this.#clientState.events.fail(UNIDENTIFIED, this.plan.error)
  }
}
