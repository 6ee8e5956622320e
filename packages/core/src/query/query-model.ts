import { toMs } from '../checks/duration.ts'
import { findEntry } from '../client/cache/cache.ts'
import type { Entry } from '../client/cache/entry.ts'
import type { ClientState } from '../client/client-state.ts'
import { UNIDENTIFIED } from '../client/events.ts'
import { refetch } from '../client/fetching/fetch-query.ts'
import { activateObserver, reconfigure, unobserve } from '../client/fetching/observe.ts'
import type { QueryState } from '../client/options/query-state.ts'
import type { Draft, Model } from '../handle/model.ts'
import { listen } from '../platform/listen.ts'
import { derive, mirrors, type Derived } from './derive.ts'
import { initialData, isActive, NO_PLAN, showsAsItIs, toPlan, type Plan } from './plan.ts'
import { QueryObserver } from './query-observer.ts'
import { replay } from './replay.ts'

/** How a list or an infinite query makes the plain queries that it is built on. */
export interface QueryMode {
  readonly toPlan: typeof toPlan
  createModel(clientState: ClientState, publish: () => void): QueryModel
}

export const WATCHING: QueryMode = {
  toPlan,
  createModel: (clientState, publish) => new QueryModel(clientState, publish),
}

/** One query's view of the cache: follows its options from entry to entry, and derives the state. */
export class QueryModel implements Model<QueryState, unknown> {
  plan = NO_PLAN
  readonly #clientState: ClientState
  readonly #publish: () => void
  #derived: Derived | undefined
  #observer: QueryObserver | undefined
  #stopListening: (() => void) | undefined
  /** The plan, while the handle is fetching for an entry that it shows as it is. */
  #mirroring: Plan | undefined
  #isStarted = false

  constructor(clientState: ClientState, publish: () => void) {
    this.#clientState = clientState
    this.#publish = publish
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
      replay: (recall) => (derived = replay(plan, recall, this.#clientState.epoch, derived)).state,
      commit: () => {
        if (this.plan === plan) return
        const isNewError = plan.error && plan.error.message !== this.plan.error?.message
        this.plan = plan
        // What was rendered stays as it is, down to the identity of what `select` made.
        this.#derived = derived ?? this.#derived
        derived = undefined
        if (!this.#isStarted) return
        this.#follow()
        if (isNewError) this.#reportBadOptions()
      },
    }
  }

  start(): void {
    this.#isStarted = true
    this.#follow()
    this.#reportBadOptions()
  }

  stop(): void {
    this.#isStarted = false
    this.#follow()
  }

  async refetch(): Promise<QueryState> {
    const { resolved } = this.plan
    // A failure is in the state.
    if (resolved && !resolved.options.signal?.aborted)
      await refetch(this.#clientState, resolved).catch(() => {})
    return this.read()
  }

  pollInterval(): number {
    const option = this.plan.resolved?.options.refetchInterval
    const interval = typeof option === 'function' ? option(this.#unselected()) : option
    return interval ? toMs(interval, 'refetchInterval') : Infinity
  }

  #derive(plan: Plan, last: Derived | undefined, expectsStart: boolean): Derived {
    // The common case, which one write may bring about for thousands of handles.
    const shared = plan === this.#mirroring && this.#findSharedState(this.#observer!.entry, last)
    if (shared) return shared
    const observer = this.#observer?.isFor(plan.resolved) ? this.#observer : undefined
    const entry =
      observer?.entry ?? (plan.resolved && findEntry(this.#clientState, plan.resolved.signature))
    const isWatching = observer?.isActive
    const { epoch } = this.#clientState
    const isStarting = expectsStart && !isWatching && isActive(plan)
    const derived = derive({ plan, entry, epoch, isNew: !observer, isStarting }, last)
    if (plan === this.#mirroring && entry!.data !== undefined) entry!.view = derived
    return derived
  }

  /** Handles that show an entry as it is can all have one state, however many they are. */
  #findSharedState(entry: Entry, last: Derived | undefined): Derived | undefined {
    const { epoch } = this.#clientState
    const view = entry.view as Derived | undefined
    if (entry.data === undefined) return undefined
    return mirrors(last, entry, epoch) ? last : mirrors(view, entry, epoch) ? view : undefined
  }

  /** Brings the observer in line with the plan. */
  #follow(): void {
    const clientState = this.#clientState
    const resolved = this.#isStarted ? this.plan.resolved : undefined
    const old = this.#observer
    const isSameEntry = old?.isFor(resolved)
    this.#stopListening?.()
    this.#stopListening = this.#isStarted ? this.#listen() : undefined

    if (old && resolved && isSameEntry && old.isActive === isActive(this.plan)) {
      old.resolved = resolved
      this.#noteMirroring()
      reconfigure(clientState, old.entry, old)
    } else {
      // Notes the time for `maxStale`, while the entry is still new to this handle.
      if (resolved && resolved.maxStale !== Infinity) this.read()
      const observer = resolved && new QueryObserver(clientState, resolved, this, this.#publish)
      this.#observer = observer
      this.#noteMirroring()
      if (old) unobserve(clientState, old.entry, old)
      if (observer) {
        const seed =
          isSameEntry || observer.entry.data !== undefined
            ? undefined
            : initialData(this.plan, clientState.epoch)
        activateObserver(clientState, observer.entry, observer, seed)
      }
    }
    this.#publish()
  }

  #noteMirroring(): void {
    this.#mirroring = this.#observer?.isActive && showsAsItIs(this.plan) ? this.plan : undefined
  }

  /** Listens for what changes the state without an entry telling of it. */
  #listen(): (() => void) | undefined {
    const { resolved, error } = this.plan
    // Bad options leave the last data on the screen, but not past a reset.
    if (error) return this.#clientState.epoch.onEnd(() => this.#publish())
    const signal = resolved?.options.signal
    return signal ? listen(signal, 'abort', () => this.#follow()) : undefined
  }

  /** An endpoint's `refetchInterval` cannot know what `select` its callers will add. */
  #unselected(): QueryState {
    const state = this.read()
    const { shown, placeholder } = this.#derived ?? {}
    if (state.data === undefined && !state.updatedAt) return state
    return { ...state, data: (placeholder ?? shown)?.input } as QueryState
  }

  #reportBadOptions(): void {
    if (this.plan.error) this.#clientState.events.fail(UNIDENTIFIED, this.plan.error)
  }
}
