import type { QueryState } from '@tidewell/core'
import { lacksData } from '@tidewell/core/internal'

/** A state that always has data. After a failed refetch, `error` is set and the data stays. */
export type WithData<State extends QueryState<any>, Data> = Exclude<State, { isPending: true }> & {
  readonly data: Data
}

/**
 * The options of a suspense hook. The omitted ones are a type error when written inline, and are
 * ignored when they come with shared options such as an endpoint's.
 */
export type Suspending<Options> = Options extends unknown
  ? Omit<Options, 'enabled' | 'placeholderData' | 'keepPreviousData'>
  : never

/**
 * Whether the component must suspend. `isPending` is read through the tracked `view`, so that the
 * component renders again if it loses its data.
 */
export function mustSuspend(view: QueryState, state: QueryState): boolean {
  return view.isPending || lacksData(state)
}

/**
 * Calls back at the next change to the DOM. A component that throws runs no effect, so that change
 * is the only sign that an error boundary has shown its error.
 */
export function whenShown(callback: () => void): void {
  if (!globalThis.window?.MutationObserver) return
  const observer = new window.MutationObserver(() => {
    observer.disconnect()
    callback()
  })
  observer.observe(window.document, { childList: true, subtree: true })
}
