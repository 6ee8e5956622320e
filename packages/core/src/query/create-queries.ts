import type { Client } from '../client/client.ts'
import type { QueryState } from '../client/options/query-state.ts'
import { createHandle, type Handle, type Reactive } from '../handle/create-handle.ts'
import type { HandleKind } from '../handle/model.ts'
import type { RequestSettings } from '../options/request-options.ts'
import type { QueryInput } from './create-query.ts'
import { QueriesModel } from './queries-model.ts'

/** Any list of queries. The empty tuple makes TypeScript infer a literal list as a tuple. */
export type QueryList = readonly QueryInput<any, any>[] | readonly []

type DataOf<Input> = Input extends { fetcher: (...args: never[]) => infer Data }
  ? Awaited<Data>
  : Input extends Pick<RequestSettings<infer Data>, '~data' | 'schema'>
    ? Data
    : unknown

type SelectedOf<Input> = Input extends null
  ? never
  : 'select' extends keyof Input
    ? NonNullable<Input['select']> extends (data: never) => infer Selected
      ? Selected
      : unknown
    : DataOf<Input>

/** The state of each query in a list. */
export type QueryStates<List extends QueryList> = {
  readonly [Index in keyof List]: QueryState<SelectedOf<List[Index]>>
}

export type QueriesHandle<List extends QueryList> = Handle<
  QueryStates<List>,
  readonly List[number][] | null
>

/**
 * Watches a list of requests as a list of states. Changes that come together publish once.
 *
 * @example
 * createQueries(client, ids.map(userQuery)).subscribe((users) => render(users))
 */
export function createQueries<List extends QueryList>(
  client: Client,
  options: Reactive<List | null>,
): QueriesHandle<List>
/** With a type argument, every query in the list has that data. */
export function createQueries<Data, Selected = Data>(
  client: Client,
  options: Reactive<readonly QueryInput<Data, Selected>[] | null>,
): Handle<readonly QueryState<Selected>[], readonly QueryInput<Data, Selected>[] | null>
export function createQueries(
  client: Client,
  options: unknown,
): Handle<readonly QueryState[], any> {
  return createHandle(QUERIES, client, options)
}

export const QUERIES: HandleKind<QueriesModel> = {
  createModel: (clientState, publisher) => new QueriesModel(clientState, publisher),
}
