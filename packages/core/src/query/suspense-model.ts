import type { ClientState } from '../client/client-state.ts'
import { retainedEntriesOf } from '../client/fetching/suspense-retention.ts'
import type { QueryState } from '../client/options/query-state.ts'
import type { ResolvedQuery } from '../client/options/resolve-query.ts'
import type { Draft, Publisher } from '../handle/model.ts'
import { inherit } from '../options/merge-options.ts'
import { expandUrl } from '../options/request-options.ts'
import { startTimer } from '../platform/timer.ts'
import { toPlan, type Plan } from './plan.ts'
import { QueryModel, type QueryMode } from './query-model.ts'

/** Only real data may end a suspension, whatever the query's or the client's options say. */
const SUSPENSE_OVERRIDES = {
  enabled: true,
  keepPreviousData: false,
  placeholderData: () => undefined,
}

/** The mode for a component that waits for its data before it mounts. */
export const SUSPENSE_MODE: QueryMode = {
  toPlan: (clientState, options, resolve) =>
    toPlan(clientState, options && { ...expandUrl(options), ...SUSPENSE_OVERRIDES }, resolve),
  createModel: (clientState, publisher) => new SuspenseModel(clientState, publisher),
}

class SuspenseModel extends QueryModel {
  readonly #clientState: ClientState
  #isStarted = false

  constructor(clientState: ClientState, publisher: Publisher) {
    super(clientState, publisher)
    this.#clientState = clientState
  }

  override draft(options: unknown): Draft<QueryState> {
    return this.draftPlan(SUSPENSE_MODE.toPlan(this.#clientState, options))
  }

  override draftPlan(plan: Plan): Draft<QueryState> {
    const own = super.draftPlan({
      ...plan,
      resolved: plan.resolved && this.#adjustFreshness(plan.resolved),
    })
    return {
      read: () => own.read(),
      readServerState: (readServerEntry) => {
        const state = own.readServerState!(readServerEntry)
        // If the server's data did not come with the page, the cache's data is used instead.
        return state.isPending ? own.read() : state
      },
      commit: () => {
        own.commit()
        this.#releaseRetained()
      },
    }
  }

  override start(): void {
    super.start()
    this.#isStarted = true
    this.#releaseRetained()
  }

  /**
   * Makes the data that a render waited for count as fresh when it mounts, however long its other
   * waits took. Also keeps `maxStale` from hiding data that is already on the screen.
   */
  #adjustFreshness(resolved: ResolvedQuery): ResolvedQuery {
    const isAwaited = () => retainedEntriesOf(this.#clientState).get(resolved.signature)?.isLoaded
    const isShown = () => this.plan.signature === resolved.signature
    return {
      ...resolved,
      get times() {
        const { staleTime, maxStale, gcTime } = resolved.times
        return {
          staleTime: isAwaited() ? Infinity : Math.min(staleTime, maxStale),
          maxStale: isAwaited() || isShown() ? Infinity : maxStale,
          gcTime,
        }
      },
      get options() {
        const isRepeat = resolved.options.refetchOnMount === 'always' && isAwaited()
        return isRepeat ? inherit(resolved.options, { refetchOnMount: true }) : resolved.options
      },
    }
  }

  /** Releases the retained entry after the current task, because StrictMode subscribes twice. */
  #releaseRetained(): void {
    const retainedEntries = retainedEntriesOf(this.#clientState)
    const retained =
      this.#isStarted && this.plan.resolved && retainedEntries.get(this.plan.resolved.signature)
    if (retained) startTimer(0, () => retainedEntries.delete(retained))
  }
}
