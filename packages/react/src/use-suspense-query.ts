'use client'

import type { QueryMethods, QueryOptions, QueryState } from '@tidewell/core'
import { createSuspenseQuery, suspend } from '@tidewell/core/internal'
import { useClient } from './provider.tsx'
import { useHandle } from './use-handle.ts'

/** `error` is set when a refetch has failed, and `data` is then the last that came. */
export type UseSuspenseQueryResult<Data = unknown> = Exclude<
  QueryState<Data>,
  { isPending: true }
> & { readonly data: Data } & QueryMethods<Data>

/** An endpoint's options may hold these, which are then ignored. Written in place, they are refused. */
type Suspending<Options> = Options extends unknown
  ? Omit<Options, 'enabled' | 'placeholderData' | 'keepPreviousData'>
  : never

/**
 * Watches one request, and suspends until it has data. A failure with no data to show goes to the
 * nearest error boundary, and is fetched again when that retries.
 *
 * @example
 * const { data: user } = useSuspenseQuery<User>({ url: '/users/:id', params: { id } })
 */
export function useSuspenseQuery<Data = unknown, Selected = Data>(
  options: string | Suspending<QueryOptions<Data, Selected>>,
): UseSuspenseQueryResult<Selected> {
  const client = useClient()
  const { state, handle, tracker } = useHandle(createSuspenseQuery<Data, Selected>, options)
  const result = tracker.view(state, { refetch: handle.refetch })
  // `isPending` is read through the view, so that losing the data renders the component again.
  if (result.isPending || (state.isError && state.data === undefined)) {
    throw suspend(client, options, state, handle.lc > 0, onNextCommit)
  }
  return result as UseSuspenseQueryResult<Selected>
}

/** A component that throws runs no effect, so only the page can tell that its error is shown. */
function onNextCommit(callback: () => void): void {
  if (!globalThis.window?.MutationObserver) return
  const observer = new window.MutationObserver(() => {
    observer.disconnect()
    callback()
  })
  observer.observe(window.document, { childList: true, subtree: true })
}
