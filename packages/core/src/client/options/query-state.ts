import type { RequestError } from '../../errors/request-error.ts'

interface Activity {
  /** A request is in flight, or waiting to be retried. */
  readonly isFetching: boolean
  /** The number of failed attempts in the current fetch, or in the last fetch if that failed. */
  readonly failureCount: number
  /**
   * When the data was fetched or set, in milliseconds since 1970; 0 with no data or a placeholder.
   */
  readonly updatedAt: number
  /** The feed of `live` is open, and the data has caught up with it. A handle always sets it. */
  readonly isLive?: boolean
}

interface Pending extends Activity {
  /** `idle` when the query is disabled. */
  readonly status: 'idle' | 'pending'
  readonly data: undefined
  readonly error: null
  /** There is no data and no error. */
  readonly isPending: true
  /** Pending and fetching. */
  readonly isLoading: boolean
  readonly isSuccess: false
  readonly isError: false
  readonly isPlaceholderData: false
}

interface Succeeded<Data> extends Activity {
  readonly status: 'success'
  readonly data: Data
  readonly error: null
  readonly isPending: false
  readonly isLoading: false
  readonly isSuccess: true
  readonly isError: false
  /** `data` comes from `placeholderData` or `keepPreviousData`. */
  readonly isPlaceholderData: boolean
}

interface Failed<Data> extends Activity {
  readonly status: 'error'
  /** A failed refetch keeps the data. */
  readonly data: Data | undefined
  readonly error: RequestError
  readonly isPending: false
  readonly isLoading: false
  readonly isSuccess: false
  readonly isError: true
  readonly isPlaceholderData: false
}

/** Ruling out `isPending` and `isError` narrows `data`. */
export type QueryState<Data = unknown> = Pending | Succeeded<Data> | Failed<Data>
