import type { Client } from '../client/client.ts'
import { retainedEntriesOf, type LoadFailure } from '../client/fetching/suspense-retention.ts'
import type { QueryState } from '../client/options/query-state.ts'
import type { resolveQuery, ResolvedQuery } from '../client/options/resolve-query.ts'
import { clientStateOf, type ClientState } from '../client/client-state.ts'
import type { HandleKind } from '../handle/model.ts'
import { controlFlowOf } from '../errors/control-flow.ts'
import { RequestError } from '../errors/request-error.ts'
import { createQueryMethods, type QUERY } from './create-query.ts'
import { QueriesModel } from './queries-model.ts'
import { SUSPENSE_MODE } from './suspense-model.ts'

/** For how many milliseconds renders rethrow a failure, unless it appears on the screen sooner. */
const RETHROW_FOR = 500

/** A query for a component that waits for its data before it mounts. */
export const SUSPENSE_QUERY: typeof QUERY = {
  createModel: (clientState, publisher) => SUSPENSE_MODE.createModel(clientState, publisher),
  createMethods: createQueryMethods,
}

/** Like `SUSPENSE_QUERY`, for a list of queries. */
export const SUSPENSE_QUERIES: HandleKind<QueriesModel> = {
  createModel: (clientState, publisher) => new QueriesModel(clientState, publisher, SUSPENSE_MODE),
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
 * Returns what a render must throw: a promise to wait for, or an error. All missing data loads in
 * parallel. A failure is thrown only once every load has ended, so that one retry covers them all.
 */
export function suspend(
  client: Client,
  { options, states, isMounted, whenShown }: SuspendedRender,
  resolve?: typeof resolveQuery,
): unknown {
  const clientState = clientStateOf(client)
  const queries: ResolvedQuery[] = []
  for (const [at, state] of states.entries()) {
    const { resolved, error } = SUSPENSE_MODE.toPlan(clientState, options[at], resolve)
    if (!resolved) {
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
    queries.push(resolved)
  }

  const waits: Promise<void>[] = []
  const failures: LoadFailure[] = []
  for (const [at, resolved] of queries.entries()) {
    const outcome =
      lacksData(states[at]!) && loadOrFailure(clientState, resolved, states[at]!, isMounted)
    if (outcome && 'error' in outcome) failures.push(outcome)
    else if (outcome) waits.push(outcome)
  }
  if (waits.length) {
    // Data that is already there must not be collected while the rest loads.
    if (queries.length > 1)
      for (const resolved of queries) retainedEntriesOf(clientState).add(resolved).isInList = true
    return waits.length > 1 ? Promise.all(waits) : waits[0]!
  }
  for (const failure of failures) {
    if (failure.expiresAt === Infinity) startExpiry(clientState, failure, whenShown)
  }
  return failures[0]!.error
}

/** A promise for one query's data, or the failure of its last load if that is still current. */
function loadOrFailure(
  clientState: ClientState,
  resolved: ResolvedQuery,
  state: QueryState,
  isMounted: boolean,
): Promise<void> | LoadFailure {
  const retained = retainedEntriesOf(clientState)
  const { entry, failure, pause } = retained.get(resolved.signature) ?? {}
  // After `reset({ refetch: false })`, a mounted query waits until something else fetches its data.
  const isIdle = pause || (state.isPending && !state.isFetching)
  if (clientState.epoch.isPaused && isMounted && isIdle) return retained.pause(resolved)
  const isCurrent = failure?.invalidatedAt === entry?.invalidatedAt
  if (!failure || !isCurrent || failure.expiresAt <= clientState.time.now())
    return retained.load(resolved)
  return failure
}

function startExpiry(
  clientState: ClientState,
  failure: LoadFailure,
  whenShown: (callback: () => void) => void,
): void {
  failure.expiresAt = clientState.time.now() + RETHROW_FOR
  whenShown(() => (failure.expiresAt = 0))
}
