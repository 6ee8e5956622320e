import { pinsOf } from '../client/pins.ts'
import type { QueryState } from '../client/query-state.ts'
import type { Source } from '../client/source.ts'
import type { Store } from '../client/store.ts'
import type { Draft } from '../handle/model.ts'
import { startTimer } from '../http/timer.ts'
import { expandUrl } from '../request/options.ts'
import { toPlan, type Plan } from './plan.ts'
import { QueryModel, type QueryMode } from './query-model.ts'

/** Nothing but real data may end a suspension, whatever the options or the client's say. */
const ALWAYS = { enabled: true, keepPreviousData: false, placeholderData: () => undefined }

/** For a component that waits for its data before it mounts. */
export const SUSPENDING: QueryMode = {
  toPlan: (store, options, resolve) =>
    toPlan(store, options && { ...expandUrl(options), ...ALWAYS }, resolve),
  createModel: (store, publish) => new SuspenseModel(store, publish),
}

class SuspenseModel extends QueryModel {
  readonly #store: Store
  #isStarted = false

  constructor(store: Store, publish: () => void) {
    super(store, publish)
    this.#store = store
  }

  override draft(options: unknown): Draft<QueryState> {
    return this.draftPlan(SUSPENDING.toPlan(this.#store, options))
  }

  override draftPlan(plan: Plan): Draft<QueryState> {
    const own = super.draftPlan({ ...plan, source: plan.source && this.#adjust(plan.source) })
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
  #adjust(source: Source): Source {
    const isAwaited = () => pinsOf(this.#store).get(source.signature)?.isLoaded
    const isShown = () => this.plan.signature === source.signature
    return {
      ...source,
      get staleTime() {
        return isAwaited() ? Infinity : Math.min(source.staleTime, source.maxStale)
      },
      get options() {
        const isRepeat = source.options.refetchOnMount === 'always' && isAwaited()
        return isRepeat ? { ...source.options, refetchOnMount: true } : source.options
      },
      get maxStale() {
        return isAwaited() || isShown() ? Infinity : source.maxStale
      },
    }
  }

  /** Waits out the task, because StrictMode subscribes twice. */
  #unpin(): void {
    const pins = pinsOf(this.#store)
    const pin = this.#isStarted && this.plan.source && pins.get(this.plan.source.signature)
    if (pin) startTimer(0, () => pins.delete(pin))
  }
}
