import { pinsOf } from '../client/fetching/suspense-retention.ts'
import type { QueryState } from '../client/options/query-state.ts'
import type { ResolvedQuery } from '../client/options/resolve-query.ts'
import type { ClientState } from '../client/client-state.ts'
import type { Draft } from '../handle/model.ts'
import { startTimer } from '../platform/timer.ts'
import { expandUrl } from '../options/request-options.ts'
import { toPlan, type Plan } from './plan.ts'
import { QueryModel, type QueryMode } from './query-model.ts'

/** Nothing but real data may end a suspension, whatever the options or the client's say. */
const ALWAYS = { enabled: true, keepPreviousData: false, placeholderData: () => undefined }

/** For a component that waits for its data before it mounts. */
export const SUSPENDING: QueryMode = {
  toPlan: (clientState, options, resolve) =>
    toPlan(clientState, options && { ...expandUrl(options), ...ALWAYS }, resolve),
  createModel: (clientState, publish) => new SuspenseModel(clientState, publish),
}

class SuspenseModel extends QueryModel {
  readonly #clientState: ClientState
  #isStarted = false

  constructor(clientState: ClientState, publish: () => void) {
    super(clientState, publish)
    this.#clientState = clientState
  }

  override draft(options: unknown): Draft<QueryState> {
    return this.draftPlan(SUSPENDING.toPlan(this.#clientState, options))
  }

  override draftPlan(plan: Plan): Draft<QueryState> {
    const own = super.draftPlan({ ...plan, resolved: plan.resolved && this.#adjust(plan.resolved) })
    return {
      read: () => own.read(),
      replay: (recall) => {
        const state = own.replay!(recall)
        // The server waited for data. If that did not come along, what the cache gets must do.
        return state.isPending ? own.read() : state
      },
      commit: () => {
        own.commit()
        this.#unpin()
      },
    }
  }

  override start(): void {
    super.start()
    this.#isStarted = true
    this.#unpin()
  }

  /**
   * Data that a render waited for is fresh when it mounts, however long its other waits took. And
   * data that is on the screen is not taken off it for its age.
   */
  #adjust(resolved: ResolvedQuery): ResolvedQuery {
    const isAwaited = () => pinsOf(this.#clientState).get(resolved.signature)?.isLoaded
    const isShown = () => this.plan.signature === resolved.signature
    return {
      ...resolved,
      get staleTime() {
        return isAwaited() ? Infinity : Math.min(resolved.staleTime, resolved.maxStale)
      },
      get options() {
        const isRepeat = resolved.options.refetchOnMount === 'always' && isAwaited()
        return isRepeat ? { ...resolved.options, refetchOnMount: true } : resolved.options
      },
      get maxStale() {
        return isAwaited() || isShown() ? Infinity : resolved.maxStale
      },
    }
  }

  /** Waits out the task, because StrictMode subscribes twice. */
  #unpin(): void {
    const pins = pinsOf(this.#clientState)
    const pin = this.#isStarted && this.plan.resolved && pins.get(this.plan.resolved.signature)
    if (pin) startTimer(0, () => pins.delete(pin))
  }
}
