import type { EditAll, EntryName } from '../client/client.ts'
import type { Filter } from '../client/filters/filter.ts'
import type { RequestError } from '../errors/request-error.ts'
import type { Key } from '../options/identity.ts'
import type { Optional, RequestOptions, SharedFields } from '../options/request-options.ts'

/**
 * Shows a change over a query's data until the write settles. `update` may run more than once, so
 * it must not change its argument. If the query has no data yet, the patch shows once it has.
 */
export interface Patch {
  <Data = unknown>(query: EntryName<Data>, update: (data: Data) => NoInfer<Data> | undefined): void
  /** Patches each entry in memory that matches and has data, unless `update` gives `undefined`. */
  all: EditAll
}

/** The callbacks of a mutation. One call of `mutate` can be given its own as well. */
export interface MutationCallbacks<Data, Input> {
  /** Called on success. The write stays pending until a promise from any callback has settled. */
  onSuccess: (data: Data, input: Input) => unknown
  /** Called on failure, once the patches have been taken away. */
  onError: (error: RequestError, input: Input) => unknown
  /** Called after `onSuccess` or `onError`. */
  onSettled: (data: Data | undefined, error: RequestError | null, input: Input) => unknown
}

interface MutationFields<Data, Input>
  extends
    MutationCallbacks<Data, Input>,
    Pick<SharedFields, 'retry' | 'timeout' | 'deadline' | 'meta'> {
  /** Names its writes, for `useWrites` and in events. */
  key: Key
  /**
   * Shows the write's result before the server answers. A failure takes the patches away.
   * @example
   * optimistic: (todo, patch) => patch(todosQuery, (todos) => [...todos, todo])
   */
  optimistic: (input: Input, patch: Patch) => void
  /** What a success makes stale, besides the entries that it patched. */
  invalidates: readonly Filter[] | ((input: Input, data: Data) => readonly Filter[])
  /** Writes with the same name go one at a time, in order. */
  queue: string
  /**
   * Stores each write until the server has answered, through reloads and offline spells. It needs
   * `request`, and the `outbox` plugin of `@tidewell/core/offline`.
   * @default false
   */
  durable: boolean
  /**
   * With `false`, a success refetches a patched query only if the patch held back a fetch or an
   * invalidation. Use it where the patch is all that the write changes.
   * @default true
   */
  refetchPatched: boolean
  /**
   * A disabled mutation refuses to write.
   * @default true
   */
  enabled: boolean
}

interface FromRequest<Data, Input> {
  /** The request that makes the change. */
  request: (input: Input) => string | RequestOptions<Data>
  fetcher?: undefined
}

interface FromFetcher<Data, Input> {
  /** Makes the change through any SDK. It is retried only if this mutation sets `retry`. */
  fetcher: (input: Input, context: { signal: AbortSignal }) => Data | Promise<Data>
  request?: undefined
}

/** A write, and what it does to the cache. */
export type MutationOptions<Data = unknown, Input = void> = (
  | FromRequest<Data, Input>
  | FromFetcher<Data, Input>
) &
  Optional<MutationFields<Data, Input>>

interface State<Status, Data, Failure, Input> {
  readonly status: Status
  readonly data: Data
  readonly error: Failure
  readonly input: Input
  readonly isPending: Status extends 'pending' ? true : false
  readonly isSuccess: Status extends 'success' ? true : false
  readonly isError: Status extends 'error' ? true : false
  /** Pending, but waiting for its `queue` or the network. */
  readonly isQueued: boolean
}

/** The state of a handle's latest write. Checking `status` or a flag narrows the rest. */
export type MutationState<Data = unknown, Input = void> =
  | State<'idle', undefined, null, undefined>
  | State<'pending', undefined, null, Input>
  | State<'success', Data, null, Input>
  | State<'error', undefined, RequestError, Input | undefined>
