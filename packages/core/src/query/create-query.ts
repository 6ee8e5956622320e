import type { Client } from '../client/client.ts'
import type { QueryOptions } from '../client/options/query-options.ts'
import type { QueryState } from '../client/options/query-state.ts'
import { createHandle, type Handle, type Reactive } from '../handle/create-handle.ts'
import type { HandleKind, ModelAccess } from '../handle/model.ts'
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
  return createHandle(QUERY, client, options)
}

export const QUERY: HandleKind<QueryModel, QueryMethods<any>> = {
  createModel: (clientState, publisher) => new QueryModel(clientState, publisher),
  createMethods: createQueryMethods,
}

export function createQueryMethods(access: ModelAccess<QueryModel>): QueryMethods<any> {
  return { refetch: refetch.bind(access) }
}

/**
 * A handle's `refetch`. It uses `this`, since a bound function takes half the memory of a closure.
 */
function refetch(this: ModelAccess<QueryModel>): Promise<QueryState> {
  return this.current().refetch()
}
