import { clientStateOf } from '../client/client-state.ts'
import type { Client } from '../client/client.ts'
import type { QueryOptions } from '../client/options/query-options.ts'
import type { QueryState } from '../client/options/query-state.ts'
import {
  createHandle,
  type ModelAccess,
  type Handle,
  type Reactive,
} from '../handle/create-handle.ts'
import { QueryModel } from './query-model.ts'

/** A URL, a query's options, or `null` to disable. */
export type QueryInput<Data = unknown, Selected = Data> =
  | string
  | QueryOptions<Data, Selected>
  | null

export interface QueryMethods<Selected> {
  /** Fetches again, bypassing HTTP caches. Resolves to the resulting state, and never rejects. */
  refetch: () => Promise<QueryState<Selected>>
}

export interface QueryHandle<Data = unknown, Selected = Data>
  extends Handle<QueryState<Selected>, QueryInput<Data, Selected>>, QueryMethods<Selected> {}

/**
 * Watches one request.
 *
 * @example
 * createQuery<User>(client, '/users/7').subscribe(({ data }) => render(data))
 */
export function createQuery<Data = unknown, Selected = Data>(
  client: Client,
  options: Reactive<QueryInput<Data, Selected>>,
): QueryHandle<Data, Selected> {
  const clientState = clientStateOf(client)
  return createQueryHandle(options, (publish) => new QueryModel(clientState, publish))
}

export function createQueryHandle(
  options: unknown,
  createModel: (publish: () => void) => QueryModel,
): QueryHandle<any> {
  return createHandle(options, createModel, (handle) => ({ refetch: refetch.bind(handle) }))
}

/**
 * A handle's `refetch`. It uses `this`, since a bound function takes half the memory of a closure.
 */
function refetch(this: ModelAccess<QueryModel>): Promise<QueryState> {
  return this.current().refetch()
}
