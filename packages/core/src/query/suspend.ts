import type { Client } from '../client/client.ts'
import { pinsOf, type Failure } from '../client/pins.ts'
import type { QueryState } from '../client/query-state.ts'
import type { resolveSource, Source } from '../client/source.ts'
import { storeOf, type Store } from '../client/store.ts'
import { createHandle, type Handle } from '../handle/create-handle.ts'
import { controlFlowOf } from '../request/control-flow.ts'
import { RequestError } from '../request/request-error.ts'
import { createQueryHandle, type QueryHandle } from './create-query.ts'
import { QueriesModel } from './queries-model.ts'
import { SUSPENDING } from './suspense-model.ts'

/** How long a failure that has been thrown is thrown again, if nothing ends that sooner. */
const RETHROW_FOR = 500

/** A query for a component that waits for its data before it mounts. */
export function createSuspenseQuery<Data, Selected>(client: Client): QueryHandle<Data, Selected> {
  const store = storeOf(client)
  return createQueryHandle(null, (publish) => SUSPENDING.createModel(store, publish))
}

/** The same for a list of queries. */
export function createSuspenseQueries(client: Client): Handle<readonly QueryState[], unknown> {
  const store = storeOf(client)
  const createModel = (publish: () => void) => new QueriesModel(store, publish, SUSPENDING)
  return createHandle(null, createModel, () => ({}))
}

/** Whether a state has nothing for a suspending component to show. */
export function lacksData(state: QueryState): boolean {
  return state.isPending || (state.isError && state.data === undefined)
}

/** A render in which at least one query lacks data. */
export interface SuspendedRender {
  /** The options of each query, in the order of `states`. */
  readonly options: readonly unknown[]
  readonly states: readonly QueryState[]
  readonly isMounted: boolean
  /**
   * Calls back once a thrown error is on the screen. A framework renders a failed component more
   * than once before that, and only a later render may fetch again.
   */
  readonly whenShown: (callback: () => void) => void
}

/**
 * What a render must throw: a promise to wait for, or an error. All that it lacks loads together.
 * A failure is thrown once every load has ended, so that one retry covers all that failed.
 */
export function suspend(
  client: Client,
  { options, states, isMounted, whenShown }: SuspendedRender,
  resolve?: typeof resolveSource,
): unknown {
  const store = storeOf(client)
  const sources: Source[] = []
  for (const [at, state] of states.entries()) {
    const { source, error } = SUSPENDING.toPlan(store, options[at], resolve)
    if (!source) {
      const fault = error ?? state.error
      return (
        controlFlowOf(fault) ??
        fault ??
        new RequestError('usage', 'a suspense query cannot be disabled')
      )
    }
    // There is data, but `select` threw.
    if (lacksData(state) && state.error && state.updatedAt)
      return controlFlowOf(state.error) ?? state.error
    sources.push(source)
  }

  const waits: Promise<void>[] = []
  const failures: Failure[] = []
  for (const [at, source] of sources.entries()) {
    const outcome = lacksData(states[at]!) && request(store, source, states[at]!, isMounted)
    if (outcome && 'error' in outcome) failures.push(outcome)
    else if (outcome) waits.push(outcome)
  }
  if (waits.length) {
    // Data that is already there must not be collected while the rest loads.
    if (sources.length > 1) for (const source of sources) pinsOf(store).add(source).isInList = true
    return waits.length > 1 ? Promise.all(waits) : waits[0]!
  }
  for (const failure of failures) {
    if (failure.expiresAt === Infinity) startExpiry(store, failure, whenShown)
  }
  return failures[0]!.error
}

/** The wait for one query's data, or the failure of its last load if that still stands. */
function request(
  store: Store,
  source: Source,
  state: QueryState,
  isMounted: boolean,
): Promise<void> | Failure {
  const pins = pinsOf(store)
  const { entry, failure, pause } = pins.get(source.signature) ?? {}
  // After `reset({ refetch: false })`, what was in use waits until something asks for its data.
  const isIdle = pause || (state.isPending && !state.isFetching)
  if (store.epoch.isPaused && isMounted && isIdle) return pins.pause(source)
  const stands = failure?.invalidatedAt === entry?.invalidatedAt
  if (!failure || !stands || failure.expiresAt <= store.time.now()) return pins.load(source)
  return failure
}

function startExpiry(
  store: Store,
  failure: Failure,
  whenShown: (callback: () => void) => void,
): void {
  failure.expiresAt = store.time.now() + RETHROW_FOR
  whenShown(() => (failure.expiresAt = 0))
}
