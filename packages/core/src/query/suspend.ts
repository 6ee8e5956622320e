import { pinsOf, type Failure } from '../client/pins.ts'
import type { Client } from '../client/client.ts'
import type { QueryState } from '../client/query-state.ts'
import type { Source } from '../client/source.ts'
import { storeOf, type Store } from '../client/store.ts'
import type { Draft } from '../handle/model.ts'
import { startTimer } from '../http/timer.ts'
import { expandUrl } from '../request/options.ts'
import { RequestError } from '../request/request-error.ts'
import { createQueryHandle, type QueryHandle } from './create-query.ts'
import { toPlan, type Plan } from './plan.ts'
import { QueryModel } from './query-model.ts'

/** How long a failure that has been thrown is thrown again, if nothing ends that sooner. */
const RETHROW_FOR = 500

/** Nothing but real data may end a suspension, whatever the options or the client's say. */
const ALWAYS = { enabled: true, keepPreviousData: false, placeholderData: () => undefined }

/** A query for a component that waits for its data before it mounts. */
export function createSuspenseQuery<Data, Selected>(client: Client): QueryHandle<Data, Selected> {
  const store = storeOf(client)
  return createQueryHandle(null, (publish) => new SuspenseModel(store, publish))
}

/**
 * What a render must throw when its state has no data: a promise to wait for, or an error.
 *
 * A framework renders a failed component more than once before it shows the error, and only a
 * render after that may fetch again. `whenShown` says when that is.
 */
export function suspend(
  client: Client,
  options: unknown,
  state: QueryState,
  isMounted: boolean,
  whenShown: (callback: () => void) => void,
): Promise<void> | RequestError {
  const store = storeOf(client)
  const { source, error } = toSuspensePlan(store, options)
  if (!source) return error ?? new RequestError('usage', 'a suspense query cannot be disabled')
  // There is data, but `select` threw.
  if (state.error && state.updatedAt) return state.error

  const pins = pinsOf(store)
  const { entry, failure, pause } = pins.get(source.signature) ?? {}
  // After `reset({ refetch: false })`, what was in use waits until something asks for its data.
  const isIdle = pause || (state.isPending && !state.isFetching)
  if (store.epoch.isPaused && isMounted && isIdle) return pins.pause(source)
  const stands = failure?.invalidatedAt === entry?.invalidatedAt
  if (!failure || !stands || failure.expiresAt <= store.time.now()) return pins.load(source)
  if (failure.expiresAt === Infinity) startExpiry(store, failure, whenShown)
  return failure.error
}

function startExpiry(
  store: Store,
  failure: Failure,
  whenShown: (callback: () => void) => void,
): void {
  failure.expiresAt = store.time.now() + RETHROW_FOR
  whenShown(() => (failure.expiresAt = 0))
}

function toSuspensePlan(store: Store, options: unknown): Plan {
  return toPlan(store, options && { ...expandUrl(options), ...ALWAYS })
}

class SuspenseModel extends QueryModel {
  readonly #store: Store
  #isStarted = false

  constructor(store: Store, publish: () => void) {
    super(store, publish)
    this.#store = store
  }

  override draft(options: unknown): Draft<QueryState> {
    const plan = toSuspensePlan(this.#store, options)
    const own = this.draftPlan({ ...plan, source: plan.source && this.#adjust(plan.source) })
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
